/* The source's definitions: NAME = FORMULA, NAME(3) = FORMULA or NAME(a, b) = FORMULA. */
#include "formats/kpp/definitions.h"

#include "text/date.h"
#include "text/number.h"

#include <math.h>
#include <string.h>

/* So that a Fortran module of assignments can be given as it is. */
static const char framework[] = "MODULE|USE|IMPLICIT|PUBLIC|PRIVATE|SAVE|CONTAINS|SUBROUTINE|END|"
                                "REAL|INTEGER|DOUBLE";

/* Fortran's comments are left to kpp_cut_code. A comma before a name starts another definition. */
static void prepare(char *text) {
    int depth = 0;
    bool assigned = false;
    for (char *at = text; *at != '\0'; at++) {
        if (*at == '#' || *at == '!' || (at[0] == '/' && at[1] == '/')) {
            at = blank_out(at, at + strcspn(at, "\n")) - 1;
        } else if (*at == '{' && at[strcspn(at, "}\n")] == '}') {
            at = blank_out(at, at + strcspn(at, "}") + 1) - 1;
        } else if (*at == ',' && depth == 0 && assigned && !is_digit(at[1])) {
            *at = ';';
        }
        depth += (*at == '(' || *at == '[') - (*at == ')' || *at == ']');
        assigned = *at == '=' || (assigned && *at != ';' && *at != '\n');
    }
}

void kpp_cut_formulas(kpp_reader *reader, kpp_statements *formulas) {
    for (const char *const *item = reader->log->source->definitions; *item != NULL; item++) {
        text_file file;
        source_place place = {*item, 1, ++reader->order};
        if (!text_file_read(&file, *item, reader->scratch) && strchr(*item, '=') != NULL) {
            const word start = excerpt_of(*item);
            file.text = arena_copy(reader->scratch, *item, strlen(*item) + 1, 1);
            place.file =
                format_text(reader->scratch, "definition '%.*s'", start.length, start.text);
            place.line = 0;
        }
        if (file.text != NULL) {
            prepare(file.text);
            kpp_cut_code(reader, formulas, LANGUAGE_F90, file.text, place);
        } else {
            place.line = 0;
            report_error(reader->log, place, "it is not NAME=FORMULA, and cannot be read: %s",
                         file.fault);
        }
    }
}

word kpp_scan_defined_name(kpp_reader *reader, const char **at) {
    word name = kpp_scan_variable(at);
    int photolysis = kpp_mcm_photolysis(reader, name);
    photolysis = word_is(name, "J") ? kpp_scan_angled(at) : photolysis;
    const char *next = *at;
    word subscript = {0};
    if (name.length > 0 && (scan_symbol(&next, "(") || scan_symbol(&next, "["))) {
        subscript = scan_name(&next);
        const bool numbered = subscript.length == 0 && scan_mantissa(&next, &subscript);
        if (subscript.length == 0 || (!scan_symbol(&next, ")") && !scan_symbol(&next, "]"))) {
            return name;
        }
        *at = next;
        if (numbered) {
            return kpp_element_name(reader->scratch, name, decimal_value(subscript, 0));
        }
        photolysis = word_is(name, "J") ? kpp_mcm_photolysis(reader, subscript) : 0;
        name = word_of(format_text(reader->scratch, "%.*s(%.*s)", name.length, name.text,
                                   subscript.length, subscript.text));
    }
    return photolysis > 0 ? kpp_element_name(reader->scratch, word_of("J"), photolysis) : name;
}

/* f(x) = 2 * x is a function, but J(J_NO2) = 0.01 and C(ind_A) = 2 * C(ind_A) are not. */
static const char *parameters_of(const char *at, const char *formula) {
    const word name = kpp_scan_variable(&at);
    if (word_is(name, "C") || !scan_symbol(&at, "(")) {
        return NULL;
    }
    const char *parameters = at;
    const word first = scan_name(&at);
    const bool is_function = scan_peek(&at) == ',' || kpp_mentions(formula, first);
    while (scan_symbol(&at, ",")) {
        if (scan_name(&at).length == 0) {
            return NULL;
        }
    }
    return first.length > 0 && is_function && scan_symbol(&at, ")") && scan_peek(&at) == '='
               ? parameters
               : NULL;
}

/* DATE = 2024-06-21 is no difference. Its value is the days since 1970. */
static void take_date(kpp_reader *reader, kpp_statement *formula) {
    const char *text = formula->text;
    const double date = date_read(word_of(text), DATE_YEAR_FIRST_ONLY);
    const char *mark = text + strspn(text, " 0123456789");
    if (!isnan(date)) {
        reader->has_date = true;
        reader->date = date;
        formula->text = format_text(reader->scratch, "%s", format_number(date / 86400).text);
    } else if ((*mark == '-' || *mark == '/') &&
               mark[1 + strspn(mark + 1, "0123456789")] == *mark) {
        report_error(reader->log, formula->place, "there is no such date; write it as 2024-06-21");
    }
}

void kpp_define_formula(kpp_reader *reader, const kpp_statement *statement) {
    const char *at = statement->text;
    const char *colons = strstr(at, "::");
    const char *start = colons != NULL ? colons + 2 : at;
    const char *equals = find_outside_brackets(start, "=");
    const word first = scan_name(&at);
    at = start;
    /* The MCM's module numbers its photolysis frequencies, which are known by name here. */
    const bool numbers = colons != NULL && kpp_mcm_photolysis(reader, scan_name(&at)) > 0;
    if (word_is_among(first, framework) && (*equals != '=' || numbers)) {
        return;
    }
    kpp_definition definition = {.origin = ORIGIN_FORMULA,
                                 .parameters = parameters_of(start, equals)};
    at = start;
    definition.name =
        definition.parameters != NULL ? kpp_scan_variable(&at) : kpp_scan_defined_name(reader, &at);
    if (definition.name.length == 0 || (definition.parameters == NULL && scan_peek(&at) != '=')) {
        const word found = excerpt_of(statement->text);
        report_error(reader->log, statement->place, "expected NAME = FORMULA, not '%.*s'",
                     found.length, found.text);
        return;
    }
    definition.formula =
        (kpp_statement){.text = equals + 1, .place = kpp_place_of(statement, equals)};
    if (word_is(definition.name, "DATE")) {
        take_date(reader, &definition.formula);
    }
    definition.has_unit =
        kpp_expand_unit(reader, definition.name, kpp_quantity_of(reader, definition.name), false,
                        &definition.formula);
    kpp_define(reader, definition);
}
