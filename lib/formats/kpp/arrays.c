/* The shape of a Fortran array, and lists of values for it: DATA, (/ ... /) and [ ... ]. */
#include "formats/kpp/code_run.h"

#include <string.h>

void run_declare_shape(code_run *run, const kpp_statement *statement, word name, const char *at) {
    const char *colons = strstr(statement->text, "::");
    const char *search = statement->text;
    while (scan_peek(&at) != '(' && colons != NULL && search < colons) {
        at = word_is(kpp_next_name(&search), "DIMENSION") && search < colons ? search : at;
    }
    if (!scan_symbol(&at, "(")) {
        return;
    }
    kpp_parser parser = run_parser(run, statement, at);
    const int rows = kpp_parse_sum(&parser).node;
    const expression_node extent = run->reader->graph->nodes[rows];
    const char *rest = find_outside_brackets(at, ",");
    const bool is_plain = parser.fault.cause == NULL && extent.is_literal && extent.value >= 1 &&
                          extent.value < MAX_CALLS && *find_outside_brackets(at, ":") != ':';
    kpp_binding *binding = kpp_find(run_scope(run), name);
    if (binding != NULL) {
        binding->rows = is_plain ? (int)extent.value : -1;
        binding->is_matrix = *rest == ',';
    }
}

/* Fortran fills a matrix column by column. */
static void assign_item(code_run *run, const kpp_statement *statement, word name, kpp_binding shape,
                        int index, word value) {
    arena *memory = run_scope(run)->memory;
    const char *subscript = shape.is_matrix ? format_text(memory, "(%d,%d)", index % shape.rows + 1,
                                                          index / shape.rows + 1)
                            : shape.rows > 0 ? format_text(memory, "(%d)", index + 1)
                                             : "";
    const kpp_statement item = {.text =
                                    format_text(run->reader->scratch, "%.*s%s = %.*s", name.length,
                                                name.text, subscript, value.length, value.text),
                                .place = kpp_place_of(statement, value.text)};
    kpp_parser parser = run_parser(run, &item, item.text);
    if (*item.text != '\0') {
        kpp_assign(&parser, run_certainty(run));
    }
}

/* Up to the first of `ends` but a comma. In DATA, 3*0.0 is three values. NULL if they do not fit.
 */
static const char *assign_list(code_run *run, const kpp_statement *statement, word name,
                               const char *at, const char *ends) {
    const kpp_binding *declared = kpp_find(run_scope(run), name);
    const kpp_binding shape = declared != NULL ? *declared : (kpp_binding){0};
    int index = 0;
    do {
        const char *after = at;
        const double count = kpp_scan_count(&after);
        const bool repeats = strcmp(ends, ",/") == 0 && scan_symbol(&after, "*");
        at = repeats ? after : at;
        const char *end = find_outside_brackets(at, ends);
        const word value = {at, (int)(end - at) - (*end == ')' && end[-1] == '/')};
        for (int i = 0; i < (repeats ? count : 1); i++) {
            if (shape.rows < 0 || (!shape.is_matrix && index >= shape.rows + (shape.rows == 0)) ||
                ++run->reader->calls > MAX_CALLS) {
                return NULL;
            }
            assign_item(run, statement, name, shape, index++, value);
        }
        at = end;
    } while (scan_symbol(&at, ","));
    return at;
}

bool run_data(code_run *run, const kpp_statement *statement, const char *at) {
    while (scan_peek(&at) != '\0') {
        const word name = scan_name(&at);
        const char *section = at;
        at = scan_symbol(&section, "(1:") ? kpp_after_brackets(at) : at;
        if (name.length == 0 || !scan_symbol(&at, "/") ||
            (at = assign_list(run, statement, name, at, ",/")) == NULL || !scan_symbol(&at, "/")) {
            return false;
        }
        scan_symbol(&at, ",");
    }
    return true;
}

bool run_constructor(code_run *run, const kpp_statement *statement, const char *at) {
    const word name = scan_name(&at);
    const kpp_binding *declared = kpp_find(run_scope(run), name);
    const char *equals = find_outside_brackets(at, "=");
    const bool is_whole = equals == at + strspn(at, " ") || scan_symbol(&at, "(:)") ||
                          strstr(statement->text, "::") != NULL;
    at = equals + (*equals == '=');
    if (declared == NULL || declared->rows <= 0 || !is_whole ||
        !(scan_symbol(&at, "(/") || scan_symbol(&at, "["))) {
        return false;
    }
    const char *end = find_outside_brackets(at, "");
    const char *rest = end + (*end != '\0');
    return strchr(",", scan_peek(&rest)) != NULL &&
           assign_list(run, statement, name, at, ",") != NULL;
}
