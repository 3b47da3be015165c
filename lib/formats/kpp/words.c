/* Small pieces of KPP's syntax that several readers share. */
#include "formats/kpp/kpp.h"

word kpp_scan_variable(const char **at) {
    word name = scan_name(at);
    while (name.length > 0 && (*at)[0] == '%' && is_letter((*at)[1])) {
        ++*at;
        name.length += 1 + scan_name(at).length;
    }
    return name;
}

word kpp_next_name(const char **at) {
    word mantissa;
    int exponent = 0;
    while (**at != '\0' && !is_letter(**at)) {
        if (scan_mantissa(at, &mantissa)) {
            scan_exponent(at, false, &exponent);
        } else {
            ++*at;
        }
    }
    return scan_name(at);
}

word kpp_after_prefix(word name, const char *prefix) {
    const int length = word_of(prefix).length;
    return name.length > length && word_is((word){name.text, length}, prefix)
               ? (word){name.text + length, name.length - length}
               : (word){0};
}

const char *kpp_after_brackets(const char *at) {
    while (scan_symbol(&at, "(") || scan_symbol(&at, "[")) {
        at = find_outside_brackets(at, "");
        at += *at != '\0';
    }
    return at;
}

bool kpp_mentions(const char *text, word name) {
    word found = kpp_next_name(&text);
    while (found.length > 0 && !word_equals(found, name)) {
        found = kpp_next_name(&text);
    }
    return found.length > 0;
}

double kpp_scan_count(const char **at) {
    word mantissa;
    scan_peek(at);
    return scan_mantissa(at, &mantissa) ? decimal_value(mantissa, 0) : 1;
}

int kpp_scan_angled(const char **at) {
    const char *next = *at + (**at == '<');
    word digits;
    if (next == *at || !scan_mantissa(&next, &digits) || digits.length > 4 || *next != '>') {
        return 0;
    }
    *at = next + 1;
    return (int)decimal_value(digits, 0);
}
