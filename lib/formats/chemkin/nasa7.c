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

/* Where the first two or three numbers start that can be the temperatures, or NULL. */
static const char *find_temperatures(const char *name_end, header *out) {
    for (const char *at = name_end; *at != '\0'; at++) {
        const char *after = at;
        double t[3];
        if (is_digit(*at) && !is_digit(at[-1]) && at[-1] != '.' &&
            at[strspn(at, "0123456789")] == '.' && chemkin_split_numbers(&after, t, 2) == 2 &&
            t[0] >= 10 && t[1] > t[0]) {
            const bool has_joint = chemkin_split_numbers(&after, t + 2, 1) == 1 && t[2] >= t[0];
            *out = (header){.low = t[0], .joint = has_joint ? t[2] : NAN, .high = t[1]};
            return at;
        }
    }
    return NULL;
}

/* After the high temperature. The line is `shift` columns to the right of where it should be. */
static void read_last_atoms(chemkin_reader *reader, const chemkin_line *line, int shift,
                            term_list *atoms) {
    const word fifth = chemkin_columns(line->text, FIFTH + shift, 5);
    if (chemkin_formula_fits(reader, fifth, 5, true)) {
        chemkin_read_formula(reader, fifth, 5, line->place, atoms);
    }
    chemkin_read_pairs(reader, chemkin_columns(line->text, MARK + shift + 1, 0).text, line->place,
                       atoms);
}

static bool read_in_columns(chemkin_reader *reader, const chemkin_line *line, header *out) {
    const char *text = line->text;
    const word formula = chemkin_columns(text, FORMULA, PHASE - FORMULA);
    const word mark = chemkin_columns(text, MARK, 2);
    *out = (header){.low = NAN, .joint = NAN, .high = NAN};
    if (mark.length == 0 || *mark.text != '1' || is_digit(mark.text[1]) ||
        !number_or_blank(chemkin_columns(text, LOW, 10), &out->low) ||
        !number_or_blank(chemkin_columns(text, HIGH, 10), &out->high) || out->low >= out->high ||
        !chemkin_formula_fits(reader, formula, 5, false)) {
        return false;
    }
    if (!word_to_number(chemkin_columns(text, JOINT, 10), &out->joint)) {
        word_to_number(chemkin_columns(text, JOINT, FIFTH - JOINT), &out->joint);
    }
    chemkin_read_formula(reader, formula, 5, line->place, &out->atoms);
    read_last_atoms(reader, line, 0, &out->atoms);
    return true;
}

/* The formula ends at column `end`. It may have kept its start, or its width. */
static void read_moved_formula(chemkin_reader *reader, const chemkin_line *line, int name_end,
                               int end, term_list *atoms) {
    const int moved = end - (PHASE - FORMULA);
    const int starts[] = {moved < FORMULA ? moved : FORMULA, moved < FORMULA ? FORMULA : moved};
    const bool has_columns = strchr(line->text, '\t') == NULL && strstr(line->text, "  ") != NULL;
    for (int i = 0; has_columns && i < 2 && atoms->count == 0; i++) {
        if (starts[i] <= name_end || starts[i] >= end) {
            continue;
        }
        const word formula = {line->text + starts[i], end - starts[i]};
        if (chemkin_formula_fits(reader, formula, 5, true)) {
            chemkin_read_formula(reader, formula, 5, line->place, atoms);
        }
    }
    if (atoms->count == 0) {
        chemkin_read_loose_formula(reader, (word){line->text + name_end, end - name_end},
                                   line->place, atoms);
    }
}

static bool read_header(chemkin_reader *reader, const chemkin_line *line, header *out) {
    const char *text = line->text;
    if (read_in_columns(reader, line, out)) {
        return true;
    }
    const char *name_end = text;
    scan_word(&name_end, "");
    *out = (header){.low = NAN, .joint = NAN, .high = NAN};
    const char *end = find_temperatures(name_end, out);
    end = end != NULL ? end : name_end + strlen(name_end);
    const word before = word_trimmed((word){name_end, (int)(end - name_end)});
    const bool has_phase = before.length > 0 && is_letter(before.text[before.length - 1]);
    const int column = (int)(before.text - text) + before.length - has_phase;
    read_moved_formula(reader, line, (int)(name_end - text), column, &out->atoms);
    if (has_phase && column >= FORMULA) {
        read_last_atoms(reader, line, column - PHASE, &out->atoms);
    }
    return !isnan(out->low) || has_phase;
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
        has_formula &= chemkin_read_pairs(reader, lines[i].text, lines[i].place, &head.atoms);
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
