/* Finding the entries of THERMO blocks. Only those of declared species are read any further, since
 * large databases hold entries that nothing can read. */
#include "formats/chemkin/chemkin.h"

#include <math.h>
#include <string.h>

int chemkin_split_numbers(const char **at, double *values, int most) {
    int count = 0;
    for (; count < most && scan_peek(at) != '\0'; count++) {
        const char *start = *at;
        word mantissa;
        int exponent = 0;
        *at += **at == '-' || **at == '+';
        if (!scan_mantissa(at, &mantissa)) {
            return -1;
        }
        const char *letter = *at;
        if (!is_blank(*letter) && scan_exponent(at, true, &exponent) && **at == '.') {
            *at = letter + strcspn(letter, "0123456789") + 2; /* E+020.5 is E+02, then 0.5 */
        }
        if (!word_to_number((word){start, (int)(*at - start)}, &values[count])) {
            return -1;
        }
    }
    return count;
}

/* A name may start with a digit, but never with two numbers of which the first has a point. */
static bool holds_coefficients(const char *text) {
    double values[2];
    const char *at = text;
    const word first = scan_word(&at, "");
    return memchr(first.text, '.', first.length) != NULL &&
           chemkin_split_numbers(&text, values, 2) == 2;
}

static bool has_mark(const chemkin_line *line, char mark) {
    const word column = chemkin_columns(line->text, 79, 1);
    return column.length == 1 && *column.text == mark;
}

static bool is_row(const chemkin_line *line) {
    return holds_coefficients(line->text) || has_mark(line, '2') || has_mark(line, '3') ||
           has_mark(line, '4');
}

static bool is_continued(const chemkin_line *line) {
    return *line->text != '\0' && line->text[strlen(line->text) - 1] == '&';
}

/* The line with the name, those that continue its formula, and up to three rows. */
static int nasa7_length(const chemkin_line *lines, int available) {
    int count = 1;
    while (count < available && is_continued(&lines[count - 1])) {
        count++;
    }
    const int end = count + CHEMKIN_NASA7_LINES;
    while (count < end && count < available && is_row(&lines[count])) {
        count++;
    }
    return count;
}

/* The line with the name, one with the count of ranges, and three for each; 0 if it is not so. */
static int nasa9_length(const chemkin_line *lines, int available) {
    const char *at = available > 2 && holds_coefficients(lines[2].text) ? lines[1].text : "";
    const word ranges = scan_word(&at, "");
    if (ranges.length != 1 || !is_digit(*ranges.text) || holds_coefficients(lines[0].text)) {
        return 0;
    }
    const int count = *ranges.text == '0' ? 3 : 2 + 3 * (*ranges.text - '0');
    return count < available ? count : available;
}

/* A long name may touch the date, which starts in column 19, or in old files 17. */
static chemkin_match match_name(const chemkin_reader *reader, const char *text, int *species) {
    static const int widths[] = {24, 18, 16};
    const name_table *names = &reader->log->mechanism->species_names;
    const word name = scan_word(&text, "");
    *species = names_find_as_written(names, name);
    if (*species >= 0) {
        return MATCH_EXACT;
    }
    *species = names_find(names, name);
    if (*species >= 0) {
        return MATCH_ANY_CASE;
    }
    for (size_t i = 0; *species < 0 && i < sizeof widths / sizeof *widths; i++) {
        *species = name.length > widths[i] ? names_find(names, (word){name.text, widths[i]}) : -1;
    }
    return *species >= 0 ? MATCH_CUT_SHORT : MATCH_NONE;
}

static void offer(chemkin_reader *reader, chemkin_entry entry) {
    int species = -1;
    entry.match = match_name(reader, entry.lines->text, &species);
    if (entry.match == MATCH_NONE) {
        return;
    }
    chemkin_entry *best = &reader->entries[species];
    const bool replaces_stub = best->count == 1 && entry.count > 1;
    if (entry.match > best->match || replaces_stub) {
        *best = entry;
    } else if (entry.match == best->match && entry.count > 1) {
        report_habit(reader->log, entry.lines->place,
                     "%s has thermo data already; the first, at %s:%d, counts",
                     builder_species_name(&reader->builder, species), best->lines->place.file,
                     best->lines->place.line);
    }
}

/* Low, joint and high, in whatever order. */
static void read_default_range(const char *text, double *range) {
    double t[3];
    if (chemkin_split_numbers(&text, t, 3) == 3) {
        range[0] = fmin(t[0], fmin(t[1], t[2]));
        range[1] = fmax(fmin(t[0], t[1]), fmin(fmax(t[0], t[1]), t[2]));
        range[2] = fmax(t[0], fmax(t[1], t[2]));
    }
}

static void find_in_block(chemkin_reader *reader, const chemkin_line *lines, int count) {
    chemkin_entry entry = {.default_range = {NAN, NAN, NAN}};
    if (count > 0) {
        read_default_range(lines->text, entry.default_range);
    }
    for (int i = 0; i < count; i += entry.count) {
        entry.lines = lines + i;
        entry.count = nasa9_length(entry.lines, count - i);
        entry.is_nasa9 = entry.count > 0;
        if (!entry.is_nasa9) {
            entry.count =
                holds_coefficients(lines[i].text) ? 1 : nasa7_length(entry.lines, count - i);
        }
        offer(reader, entry);
    }
}

void chemkin_find_entries(chemkin_reader *reader, chemkin_lines lines) {
    for (int first = 0, end = 0; first < lines.count; first = end) {
        do {
            end++;
        } while (end < lines.count && !lines.items[end].opens_block);
        find_in_block(reader, lines.items + first + 1, end - first - 1);
    }
}
