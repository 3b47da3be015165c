/* The four-line thermo entry. Columns count from 0:
 *
 *   name 0, date 18, four elements 24, phase 44, low 45, high 55, joint 65, a fifth element 73
 *   then 14 coefficients, the upper range first, in fields of 15; the line's number is in column 79
 *
 * Editors and web pages move these, so where the columns do not fit, the items are sought.
 */
#include "formats/chemkin/chemkin.h"

#include <math.h>
#include <string.h>

enum { FORMULA = 24, PHASE = 44, LOW = 45, HIGH = 55, JOINT = 65, FIFTH = 73, MARK = 79 };
enum { FIELD = 15, COEFFICIENTS = 7 };

typedef struct header {
    term_list atoms;
    double low, joint, high; /* NAN if not given */
} header;

static bool number_or_blank(word field, double *value) {
    return word_trimmed(field).length == 0 || word_to_number(field, value);
}

static bool is_phase(char c) {
    return c != '\0' && strchr("GLSC", ascii_upper(c)) != NULL;
}

/* Pairs such as "C   2", that some programs put after column 79 or on lines that follow an '&'. */
static bool read_more_atoms(chemkin_reader *reader, const char *text, source_place place,
                            term_list *atoms) {
    for (int pass = 0; pass < 2; pass++) {
        for (const char *at = text; scan_peek(&at) != '\0' && *at != '&';) {
            const word symbol = scan_word(&at, "0123456789-&");
            double amount = 0;
            if (!chemkin_is_element(reader, symbol) ||
                !word_to_number(scan_word(&at, "&"), &amount)) {
                return false;
            }
            if (pass == 1) {
                const int element = names_find(&reader->builder.element_names, symbol);
                chemkin_add_atoms(reader, symbol,
                                  amount - terms_amount(terms_of(*atoms), element, 0), place,
                                  atoms);
            }
        }
    }
    return true;
}

/* With the line taken to be `shift` columns to the right of where it should be. */
static bool read_in_columns(chemkin_reader *reader, const chemkin_line *line, int shift,
                            header *out) {
    const char *text = line->text;
    header found = {.low = NAN, .joint = NAN, .high = NAN};
    const word phase = chemkin_columns(text, PHASE + shift, 1);
    if ((phase.length == 1 && !is_letter(*phase.text) && *phase.text != ' ' &&
         *phase.text != '0') ||
        !number_or_blank(chemkin_columns(text, LOW + shift, 10), &found.low) ||
        !number_or_blank(chemkin_columns(text, HIGH + shift, 10), &found.high) ||
        found.low >= found.high ||
        !chemkin_read_formula(reader, chemkin_columns(text, FORMULA + shift, 20), 5, line->place,
                              &found.atoms)) {
        return false;
    }
    const word fifth = chemkin_columns(text, FIFTH + shift, 5);
    if (!word_to_number(chemkin_columns(text, JOINT + shift, 10), &found.joint)) {
        word_to_number(chemkin_columns(text, JOINT + shift, FIFTH - JOINT), &found.joint);
        if (fifth.length > 0 &&
            chemkin_is_element(reader, word_trimmed(chemkin_columns(fifth.text, 0, 2)))) {
            chemkin_read_formula(reader, fifth, 5, line->place, &found.atoms);
        }
    }
    read_more_atoms(reader, chemkin_columns(text, MARK + shift + 1, 0).text, line->place,
                    &found.atoms);
    *out = found;
    return true;
}

/* The last letter of a phase that at least two temperatures follow, or NULL. */
static const char *find_phase(const char *name_end, double *temperatures) {
    for (const char *at = name_end + strlen(name_end) - 1; at > name_end; at--) {
        const char *after = at + 1;
        double *t = temperatures;
        if (is_phase(*at) && !is_letter(at[-1]) && chemkin_split_numbers(&after, t, 2) == 2 &&
            t[0] >= 10 && t[1] > t[0]) {
            if (chemkin_split_numbers(&after, t + 2, 1) != 1 || t[2] < 10) {
                t[2] = NAN;
            }
            return at;
        }
    }
    return NULL;
}

static const char *back_over(const char *start, const char *at, const char *characters) {
    while (at > start && strchr(characters, at[-1]) != NULL) {
        at--;
    }
    return at;
}

/* Backwards from the phase, for as long as there are pairs of an element and a count. */
static void read_loose_formula(chemkin_reader *reader, const char *start, const char *at,
                               source_place place, term_list *atoms) {
    for (int pairs = 0; pairs < 4;) {
        const char *end = back_over(start, at, " \t");
        const char *digits = back_over(start, end, "0123456789.-");
        const char *symbol_end = back_over(start, digits, " \t");
        double amount = 0;
        if (!word_to_number((word){digits, (int)(end - digits)}, &amount)) {
            return;
        }
        at = symbol_end;
        while (at > start && at > symbol_end - 2 && is_letter(at[-1])) {
            at--;
        }
        const word symbol = {at, (int)(symbol_end - at)};
        if (amount != 0 && (names_find(&reader->builder.element_names, symbol) < 0 &&
                            (reader->declares_elements || !chemkin_is_element(reader, symbol)))) {
            return;
        }
        chemkin_add_atoms(reader, symbol, amount, place, atoms);
        pairs += symbol.length > 0;
    }
}

static bool read_header(chemkin_reader *reader, const chemkin_line *line, header *out) {
    const char *name_end = line->text;
    scan_word(&name_end, "");
    double t[3];
    const char *phase = find_phase(name_end, t);
    const int shift = phase != NULL ? (int)(phase - line->text) - PHASE : 0;
    const bool is_intact = strchr(line->text, '\t') == NULL && FORMULA + shift >= 1;
    if (is_intact && read_in_columns(reader, line, shift, out)) {
        if (phase != NULL) { /* the temperatures may have moved against the phase */
            out->low = t[0];
            out->high = t[1];
            out->joint = t[2] > t[0] && t[2] < t[1] ? t[2] : out->joint;
        }
        return true;
    }
    if (phase == NULL) {
        return false;
    }
    *out = (header){.low = t[0], .high = t[1], .joint = t[2]};
    read_loose_formula(reader, name_end, phase, line->place, &out->atoms);
    return true;
}

static bool read_row_in_columns(const char *text, int number, double *values, int count) {
    const word mark = chemkin_columns(text, MARK, 1);
    bool fits = mark.length == 1 && *mark.text == '0' + number;
    for (int i = 0; fits && i < count; i++) {
        values[i] = 0;
        fits = number_or_blank(chemkin_columns(text, i * FIELD, FIELD), &values[i]);
    }
    return fits;
}

/* The line's number, if it is there, must not be taken for a coefficient. */
static bool read_loose_row(const char *text, int number, double *values, int count) {
    const char *at = text;
    if (chemkin_split_numbers(&at, values, count) != count) {
        return false;
    }
    const bool took_mark = *at == '\0' && at[-1] == '0' + number && is_blank(at[-2]);
    double rest[2];
    const int more = chemkin_split_numbers(&at, rest, 2);
    return !took_mark && (number == 4 || more <= 0 || rest[0] == number);
}

static bool read_rows(chemkin_reader *reader, const chemkin_line *rows, double *values) {
    bool is_sound = true;
    for (int i = 0; i < CHEMKIN_NASA7_LINES; i++) {
        const int count = i < 2 ? 5 : 4;
        if (!read_loose_row(rows[i].text, i + 2, values + 5 * i, count) &&
            !read_row_in_columns(rows[i].text, i + 2, values + 5 * i, count)) {
            report_error(reader->log, rows[i].place, "expected %d thermo coefficients", count);
            is_sound = false;
        }
    }
    return is_sound;
}

static bool all_zero(const double *values) {
    for (int i = 0; i < COEFFICIENTS; i++) {
        if (values[i] != 0) {
            return false;
        }
    }
    return true;
}

static double first_known(double a, double b, double c) {
    return !isnan(a) ? a : !isnan(b) ? b : c;
}

static bool make_fits(chemkin_reader *reader, const chemkin_entry *entry, header head,
                      const double *values, gas_species *species) {
    const double low = first_known(head.low, entry->default_range[0], 300);
    const double high = first_known(head.high, entry->default_range[2], 5000);
    /* NASA's own files have the molar mass in place of the joint. */
    const double given = head.joint < low ? NAN : head.joint;
    const double joint = first_known(given, entry->default_range[1], 1000);
    gas_fit fits[2] = {{.low = fmin(low, joint), .high = joint},
                       {.low = joint, .high = fmax(high, joint)}};
    memcpy(fits[0].a + 2, values + COEFFICIENTS, COEFFICIENTS * sizeof *values);
    memcpy(fits[1].a + 2, values, COEFFICIENTS * sizeof *values);
    species->fit_count = 2;
    if (all_zero(values) || all_zero(values + COEFFICIENTS)) {
        fits[0] = fits[all_zero(values) ? 0 : 1];
        fits[0].low = low;
        fits[0].high = high;
        species->fit_count = 1;
    } else if (head.joint < low || (isnan(head.joint) && isnan(entry->default_range[1]))) {
        report_habit(reader->log, entry->lines->place,
                     "this entry has no joint temperature in its range; %g K is taken", joint);
    }
    species->fits = arena_copy(reader->builder.memory, fits, species->fit_count, sizeof *fits);
    return species->fits != NULL;
}

bool chemkin_read_nasa7(chemkin_reader *reader, const chemkin_entry *entry, gas_species *species) {
    report *log = reader->log;
    const chemkin_line *lines = entry->lines;
    const int rows = entry->count - CHEMKIN_NASA7_LINES;
    if (rows < 1) {
        report_error(log, lines->place, "three lines of coefficients must follow this one");
        return false;
    }
    header head = {0};
    bool has_formula = read_header(reader, lines, &head);
    for (int i = 1; i < rows; i++) {
        has_formula &= read_more_atoms(reader, lines[i].text, lines[i].place, &head.atoms);
    }
    has_formula &= head.atoms.count > 0;
    if (!has_formula) {
        report_error(log, lines->place,
                     "expected elements from column 25, the phase in column 45, and then the low, "
                     "high and joint temperatures");
    }
    double values[2 * COEFFICIENTS];
    species->atoms = terms_of(head.atoms);
    return read_rows(reader, lines + rows, values) && has_formula &&
           make_fits(reader, entry, head, values, species);
}
