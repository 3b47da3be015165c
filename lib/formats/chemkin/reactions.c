/* The REACTIONS block: its units, and which lines belong to which reaction. */
#include "formats/chemkin/chemkin.h"

#include <string.h>

static chemkin_units read_block_units(report *log, chemkin_line line) {
    chemkin_units units = {0};
    chemkin_set_unit(word_of("CAL/MOLE"), &units);
    chemkin_set_unit(word_of("MOLES"), &units);
    const char *at = line.text;
    for (word name = scan_word(&at, "="); name.length > 0 || *at != '\0';
         name = scan_word(&at, "=")) {
        if (scan_symbol(&at, "=")) {
            scan_word(&at, "");
        }
        if (!word_is_among(name, "MAXSP|MWON|MWOFF") && !chemkin_set_unit(name, &units)) {
            report_error(log, line.place, "'%.*s' is not supported after REACTIONS", name.length,
                         name.text);
        }
    }
    return units;
}

/* A name may hold '=', as in "C=C/2.0/", but none holds '/'. */
static bool starts_reaction(const char *text) {
    return strchr(text, '=') != NULL && strchr(text, '/') == NULL;
}

static const char *with_single_blanks(arena *memory, word text) {
    char *copy = arena_take(memory, text.length + 1, 1);
    char *out = copy;
    text = word_trimmed(text);
    for (int i = 0; copy != NULL && i < text.length; i++) {
        if (!is_blank(text.text[i])) {
            *out++ = text.text[i];
        } else if (!is_blank(text.text[i + 1])) {
            *out++ = ' ';
        }
    }
    return copy != NULL ? copy : "";
}

static void read_first_line(chemkin_reader *reader, const char *line, chemkin_reaction *reaction) {
    word rest = word_of(line);
    for (int i = 2; i >= 0; i--) {
        word number = chemkin_last_word(&rest);
        number.length -= number.length > 1 && number.text[number.length - 1] == ',';
        if (!word_to_number(number, &reaction->arrhenius[i])) {
            report_error(reader->log, reaction->place,
                         "expected A, b and E after the equation, but '%.*s' is no number",
                         number.length, number.text);
            return;
        }
    }
    reaction->equation = with_single_blanks(&reader->log->scratch, rest);
    chemkin_read_equation(reader, reaction);
}

static bool is_continued(chemkin_lines lines, int index) {
    const char *text = lines.items[index].text;
    return index + 1 < lines.count && !lines.items[index].opens_block &&
           !lines.items[index + 1].opens_block && text[strlen(text) - 1] == '&';
}

/* Joins the lines that end in '&' to the next, and moves `*index` beyond them all. */
static chemkin_line take_line(arena *memory, chemkin_lines lines, int *index) {
    const int first = *index;
    chemkin_line line = lines.items[first];
    size_t size = strlen(line.text) + 1;
    while (is_continued(lines, (*index)++)) {
        size += strlen(lines.items[*index].text);
    }
    char *joined = *index > first + 1 ? arena_take(memory, size, 1) : NULL;
    line.text = joined != NULL ? joined : line.text;
    for (int i = first; joined != NULL && i < *index; i++) {
        joined = stpcpy(joined, lines.items[i].text);
        if (i + 1 < *index) {
            joined[-1] = ' ';
        }
    }
    return line;
}

void chemkin_read_reactions(chemkin_reader *reader, chemkin_lines lines) {
    report *log = reader->log;
    chemkin_units units = {0};
    chemkin_reaction reaction = {0};
    int errors = -1; /* before the reaction that is being read, if one is */
    for (int index = 0; !report_out_of_memory(log);) {
        const bool at_end = index == lines.count;
        const chemkin_line line =
            at_end ? (chemkin_line){.opens_block = true} : take_line(&log->scratch, lines, &index);
        if ((line.opens_block || starts_reaction(line.text)) && errors == log->error_count) {
            chemkin_add_reaction(reader, &reaction);
        }
        if (at_end) {
            return;
        }
        if (line.opens_block) {
            units = read_block_units(log, line);
            errors = -1;
        } else if (starts_reaction(line.text)) {
            errors = log->error_count;
            reaction = (chemkin_reaction){.place = line.place, .units = units};
            read_first_line(reader, line.text, &reaction);
        } else if (errors >= 0) {
            chemkin_read_auxiliary(reader, line, &reaction);
        } else {
            report_error(log, line.place, "expected a reaction, with '=', '<=>' or '=>'");
        }
    }
}
