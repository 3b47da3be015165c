#include "text/scan.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_DIGITS = 100, HUGE_EXPONENT = 100000, EXCERPT_LENGTH = 30 };

char scan_peek(const char **at) {
    while (is_blank(**at)) {
        ++*at;
    }
    return **at;
}

bool scan_symbol(const char **at, const char *symbol) {
    if (scan_peek(at) != *symbol || strncmp(*at, symbol, strlen(symbol)) != 0) {
        return false;
    }
    *at += strlen(symbol);
    return true;
}

word scan_name(const char **at) {
    const bool found = is_letter(scan_peek(at));
    const char *start = *at;
    while (found && (is_letter(**at) || is_digit(**at))) {
        ++*at;
    }
    return (word){start, (int)(*at - start)};
}

bool scan_mantissa(const char **at, word *mantissa) {
    const char *start = *at;
    if (!is_digit(start[*start == '.'])) {
        return false;
    }
    for (bool point = false; is_digit(**at) || (**at == '.' && !point); ++*at) {
        point |= **at == '.';
    }
    *mantissa = (word){start, (int)(*at - start)};
    return true;
}

static const char *after_spaces(const char *text, bool spaced) {
    return spaced ? text + strspn(text, " \t") : text;
}

bool scan_exponent(const char **at, bool spaced, int *exponent) {
    const char *next = after_spaces(*at, spaced);
    *exponent = 0;
    if (ascii_upper(*next) != 'E' && ascii_upper(*next) != 'D') {
        return false;
    }
    next = after_spaces(next + 1, spaced);
    const int sign = *next == '-' ? -1 : 1;
    next = after_spaces(next + (*next == '-' || *next == '+'), spaced);
    if (!is_digit(*next)) {
        return false;
    }
    for (; is_digit(*next); next++) {
        *exponent = *exponent < HUGE_EXPONENT ? 10 * *exponent + (*next - '0') : *exponent;
    }
    *exponent *= sign;
    *at = next;
    return true;
}

/* strtod gets no decimal point, which is all that a locale changes. */
double decimal_value(word mantissa, int exponent) {
    char text[MAX_DIGITS + 16] = "0";
    int length = 1;
    bool after_point = false;
    for (int i = 0; i < mantissa.length; i++) {
        const char c = mantissa.text[i];
        if (c == '.') {
            after_point = true;
            continue;
        }
        exponent -= after_point;
        if (length == MAX_DIGITS) {
            exponent++;
        } else if (length > 1 || c != '0') {
            text[length++] = c;
        }
    }
    (void)snprintf(text + length, sizeof text - length, "e%d", exponent);
    return strtod(text, NULL);
}

bool word_to_number(word text, double *value) {
    char copy[4 * MAX_DIGITS];
    text = word_trimmed(text);
    if (text.length + 2 > (int)sizeof copy) {
        return false;
    }
    memcpy(copy, text.text, text.length);
    copy[text.length] = '\0';
    const char *at = copy + (*copy == '-' || *copy == '+');
    word mantissa;
    int exponent = 0;
    if (!scan_mantissa(&at, &mantissa)) {
        return false;
    }
    if ((*at == '-' || *at == '+') && memchr(mantissa.text, '.', mantissa.length) != NULL) {
        memmove(copy + (at - copy) + 1, at, strlen(at) + 1);
        copy[at - copy] = 'E';
    }
    scan_exponent(&at, true, &exponent);
    const double size = *at == '\0' ? decimal_value(mantissa, exponent) : NAN;
    if (isfinite(size)) {
        *value = *copy == '-' ? -size : size;
    }
    return isfinite(size);
}

word scan_word(const char **at, const char *stops) {
    scan_peek(at);
    const char *start = *at;
    while (!is_blank(**at) && strchr(stops, **at) == NULL) {
        ++*at;
    }
    return (word){start, (int)(*at - start)};
}

word word_trimmed(word text) {
    while (text.length > 0 && is_blank(*text.text)) {
        text = (word){text.text + 1, text.length - 1};
    }
    while (text.length > 0 && is_blank(text.text[text.length - 1])) {
        text.length--;
    }
    return text;
}

word word_unbracketed(word text) {
    text = word_trimmed(text);
    const bool bracketed = text.length >= 2 && (*text.text == '(' || *text.text == '[') &&
                           strchr(")]", text.text[text.length - 1]) != NULL;
    return bracketed ? word_trimmed((word){text.text + 1, text.length - 2}) : text;
}

const char *find_line(const char *text, bool (*fits)(const char *line)) {
    while (*text != '\0' && !fits(text)) {
        text += strcspn(text, "\n");
        text += *text == '\n';
    }
    return *text != '\0' ? text : NULL;
}

const char *find_outside_brackets(const char *text, const char *symbols) {
    for (int depth = 0; *text != '\0'; text++) {
        if (depth == 0 && strchr(symbols, *text) != NULL) {
            break;
        }
        depth += (*text == '(' || *text == '[') - (*text == ')' || *text == ']');
        if (depth < 0) {
            break;
        }
    }
    return text;
}

word excerpt_of(const char *text) {
    scan_peek(&text);
    int length = 0;
    while (text[length] != '\0' && text[length] != '\n' &&
           (length < EXCERPT_LENGTH || (length < 2 * EXCERPT_LENGTH && (text[length] & 0x80)))) {
        length++;
    }
    while (length > 0 && is_blank(text[length - 1])) {
        length--;
    }
    return (word){text, length};
}

int count_lines(const char *from, const char *to) {
    int count = 0;
    for (; from < to; from++) {
        count += *from == '\n';
    }
    return count;
}

char *blank_out(char *from, char *to) {
    for (; from < to; from++) {
        *from = *from == '\n' ? '\n' : ' ';
    }
    return to;
}
