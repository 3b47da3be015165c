/* The thermo entry of NASA/TP-2002-211556. Columns count from 0:
 *
 *   the name
 *   the count of ranges, a date, five elements from column 10 in fields of 8
 *   for each range: its ends in fields of 11, and the powers of T
 *                   a1 to a5
 *                   a6, a7, nothing, b1, b2
 */
#include "formats/chemkin/chemkin.h"

#include <math.h>
#include <string.h>

enum { FORMULA = 10 };

static bool read_range(const char *text, gas_fit *fit) {
    static const double powers[] = {-2, -1, 0, 1, 2, 3, 4};
    enum { POWERS = sizeof powers / sizeof *powers };
    double found[3 + POWERS];
    const char *at = text;
    const int count = chemkin_split_numbers(&at, found, 3 + POWERS);
    if (count < 2) {
        return false;
    }
    /* The count of coefficients, 7, touches the upper end. */
    const bool touches = count > 2 && found[2] != POWERS;
    fit->low = found[0];
    fit->high = touches ? floor(found[1] * 1000 + 1e-6) / 1000 : found[1];
    for (int i = 0; count > 2 && i < POWERS; i++) {
        if (i + 3 - touches >= count || found[i + 3 - touches] != powers[i]) {
            return false;
        }
    }
    return fit->high > fit->low;
}

static bool read_five(const char *text, double *values, bool has_gap) {
    const char *at = text;
    const int count = chemkin_split_numbers(&at, values, 5);
    if (has_gap && count == 4) {
        memmove(values + 3, values + 2, 2 * sizeof *values);
    }
    return count == 5 || (has_gap && count == 4);
}

/* From the count of ranges on. */
static term_list read_atoms(chemkin_reader *reader, const char *text, source_place place) {
    term_list atoms = {0};
    const word formula = chemkin_columns(text, FORMULA - 1, 40);
    if (formula.length == 40 && strstr(text, "  ") != NULL &&
        chemkin_formula_fits(reader, formula, 8, false)) {
        chemkin_read_formula(reader, formula, 8, place, &atoms);
        return atoms;
    }
    word rest = word_of(text);
    for (int i = 0; i < 3; i++) { /* the enthalpy, the molar mass and the phase */
        chemkin_last_word(&rest);
    }
    chemkin_read_loose_formula(reader, rest, place, &atoms);
    return atoms;
}

static bool read_fit(report *log, const chemkin_line *lines, gas_fit *fit) {
    double last[5] = {0};
    if (!read_range(lines[0].text, fit)) {
        report_error(log, lines[0].place,
                     "expected two ascending temperatures and the powers -2 to 4");
        return false;
    }
    const bool has_first = read_five(lines[1].text, fit->a, false);
    if (!has_first || !read_five(lines[2].text, last, true)) {
        report_error(log, lines[has_first ? 2 : 1].place, "expected %d thermo coefficients",
                     5 - has_first);
        return false;
    }
    memcpy(fit->a + 5, last, 2 * sizeof *last);
    memcpy(fit->a + 7, last + 3, 2 * sizeof *last);
    fit->owns_low = true;
    return true;
}

bool chemkin_read_nasa9(chemkin_reader *reader, const chemkin_entry *entry, gas_species *species) {
    report *log = reader->log;
    const chemkin_line *lines = entry->lines;
    const char *digit = lines[1].text;
    const int count = scan_peek(&digit) - '0';
    if (count == 0 || entry->count != 2 + 3 * count) {
        report_error(log, lines[1].place, "three lines must follow for each of one or more ranges");
        return false;
    }
    const term_list atoms = read_atoms(reader, digit, lines[1].place);
    if (atoms.count == 0) {
        report_error(log, lines[1].place, "expected elements from column 11, in fields of 8");
        return false;
    }
    gas_fit *fits = arena_take(reader->builder.memory, count, sizeof *fits);
    for (int i = 0; i < count; i++) {
        if (fits == NULL || !read_fit(log, lines + 2 + 3 * i, &fits[i])) {
            return false;
        }
        if (i > 0 && fabs(fits[i].low - fits[i - 1].high) > 0.01) {
            report_error(log, lines[2 + 3 * i].place,
                         "this range does not start where the last ends");
            return false;
        }
    }
    species->atoms = terms_of(atoms);
    species->fits = fits;
    species->fit_count = count;
    return true;
}
