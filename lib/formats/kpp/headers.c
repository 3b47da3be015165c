/* Where the functions of inline code start and end. */
#include "formats/kpp/kpp.h"

#include "core/list.h"

#include <string.h>

word kpp_next_parameter(const char **at, bool *is_integer) {
    word name = {*at, 0};
    *is_integer = false;
    for (word next = scan_name(at); next.length > 0; next = scan_name(at)) {
        *is_integer |= word_is_among(name, "int|long");
        name = next;
    }
    scan_symbol(at, ",");
    return word_is(name, "void") ? (word){*at, 0} : name;
}

/* [type] FUNCTION name(parameters) [RESULT(name)], or MATLAB's function result = name(parameters).
 * A generic INTERFACE is a function with no body, so that a call of it is an error. */
static bool read_keyword_header(const char *at, kpp_function *function) {
    word name = scan_name(&at);
    while (name.length > 0 && !word_is_among(name, "FUNCTION|INTERFACE|END")) {
        if (scan_symbol(&at, "(")) {
            at = find_outside_brackets(at, "");
        }
        at += strspn(at, ")* \t0123456789");
        name = scan_name(&at);
    }
    if (name.length == 0 || word_is(name, "END")) {
        return false;
    }
    scan_symbol(&at, "[");
    function->name = function->result = scan_name(&at);
    scan_symbol(&at, "]");
    if (scan_symbol(&at, "=")) {
        function->name = scan_name(&at);
    }
    scan_symbol(&at, "(");
    function->parameters = at;
    at = find_outside_brackets(at, "");
    if (scan_symbol(&at, ")") && word_is(scan_name(&at), "RESULT") && scan_symbol(&at, "(")) {
        function->result = scan_name(&at);
    }
    return function->name.length > 0;
}

/* type name(parameters), followed by a brace. */
static bool read_c_header(const char *at, kpp_function *function) {
    bool is_integer = false;
    function->name = function->result = kpp_next_parameter(&at, &is_integer);
    const bool found = function->name.length > 0 && scan_symbol(&at, "(");
    function->parameters = at;
    return found;
}

static bool ends_function(const char *at, kpp_language language, int *braces) {
    if (language == LANGUAGE_C) {
        *braces += (*at == '{') - (*at == '}');
        return *braces == 0;
    }
    const word first = scan_name(&at);
    if (language == LANGUAGE_MATLAB) {
        return word_is(first, "function");
    }
    const word second = scan_name(&at);
    return word_is(first, "ENDFUNCTION") ||
           (word_is(first, "END") &&
            (second.length == 0 || word_is_among(second, "FUNCTION|INTERFACE")));
}

void kpp_find_functions(kpp_reader *reader, const kpp_statements *code, kpp_language language) {
    const bool in_c = language == LANGUAGE_C;
    for (int i = 0; i + 1 < code->count; i++) {
        const char *header = code->items[i].text;
        kpp_function function = {.place = code->items[i].place, .language = language};
        if (in_c ? *code->items[i + 1].text != '{' || !read_c_header(header, &function)
                 : !read_keyword_header(header, &function)) {
            continue;
        }
        i += in_c;
        function.body.items = &code->items[i + 1];
        for (int braces = 1;
             i + 1 < code->count && !ends_function(code->items[i + 1].text, language, &braces);
             i++) {
            function.body.count++;
        }
        if (names_find(&reader->function_names, function.name) >= 0) {
            report_warning(reader->log, function.place,
                           "the function %.*s has a definition already, which this replaces",
                           function.name.length, function.name.text);
        }
        if (list_append(reader->scratch, &reader->functions, &reader->function_count, &function,
                        sizeof function)) {
            names_put(&reader->function_names, reader->scratch, function.name,
                      reader->function_count - 1);
        }
    }
}
