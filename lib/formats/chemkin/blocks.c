/* Sorting the lines of a file into its blocks. A keyword ends the block before it, as END does. */
#include "core/list.h"
#include "formats/chemkin/chemkin.h"

#include <string.h>

typedef struct cutter {
    report *log;
    chemkin_file file;
    chemkin_block block;
    bool has_warned; /* of the text since the last block */
} cutter;

static chemkin_block block_named(word name) {
    static const char *const keywords[] = {"ELEM|ELEMENT|ELEMENTS", "SPEC|SPECIE|SPECIES",
                                           "THER|THERM|THERMO|THERMODYNAMICS",
                                           "REAC|REACT|REACTION|REACTIONS", "TRAN|TRANS|TRANSPORT"};
    int block = 0;
    while (block < CHEMKIN_OUTSIDE && !word_is_among(name, keywords[block])) {
        block++;
    }
    return (chemkin_block)block;
}

static void keep(cutter *cut, const char *text, source_place place, bool opens_block) {
    const chemkin_line line = {text, place, opens_block};
    if (cut->block < CHEMKIN_SKIPPED && (opens_block || *text != '\0')) {
        chemkin_lines *lines = &cut->file.blocks[cut->block];
        list_append(&cut->log->scratch, &lines->items, &lines->count, &line, sizeof line);
    }
}

/* Names may share a line with END, and with the next block. Returns what follows the names. */
static char *keep_names(cutter *cut, char *text, source_place place, bool opens_block) {
    const char *at = text;
    word name = scan_word(&at, "/");
    while (name.length > 0 || *at != '\0') {
        if (word_is(name, "END")) {
            text[name.text - text] = '\0';
            keep(cut, text, place, opens_block);
            cut->block = CHEMKIN_OUTSIDE;
            return text + (at - text);
        }
        at += *at == '/';
        name = scan_word(&at, "/");
    }
    keep(cut, text, place, opens_block);
    return text + (at - text);
}

static void pass_over(cutter *cut, word first, source_place place) {
    if (word_is_among(first, "SITE|BULK|MATERIAL")) {
        report_error(cut->log, place,
                     "%.*s belongs to a surface mechanism, and only gases are supported",
                     first.length, first.text);
        cut->file.is_surface = true;
    } else if (!cut->has_warned) {
        report_warning(cut->log, place, "this text is in no block, and is skipped up to the next");
    }
    cut->has_warned = true;
}

static void sort_line(cutter *cut, char *text, source_place place) {
    while (text[strspn(text, " \t\f\v")] != '\0') {
        const char *after = text;
        const word first = scan_word(&after, "/");
        const bool may_be_keyword = cut->block != CHEMKIN_REACTIONS || strchr(text, '=') == NULL ||
                                    word_is(first, "REACTIONS");
        const chemkin_block named = may_be_keyword ? block_named(first) : CHEMKIN_OUTSIDE;
        if (named != CHEMKIN_OUTSIDE) {
            cut->block = named;
            cut->has_warned = false;
            text += after - text;
        } else if (may_be_keyword && word_is_among(first, "END|ENDOFDATA")) {
            cut->block = CHEMKIN_OUTSIDE;
            return;
        }
        if (cut->block == CHEMKIN_OUTSIDE) {
            pass_over(cut, first, place);
            return;
        }
        if (cut->block > CHEMKIN_SPECIES) {
            keep(cut, text, place, named != CHEMKIN_OUTSIDE);
            return;
        }
        text = keep_names(cut, text, place, named != CHEMKIN_OUTSIDE);
    }
}

static void strip(char *line) {
    size_t length = strcspn(line, "!");
    for (size_t i = 0; i < length; i++) {
        /* A no-break space in Latin-1; one in UTF-8 is gone already. */
        if (line[i] == '\xA0' && (i == 0 || !(line[i - 1] & 0x80) || line[i - 1] == '\xA0')) {
            line[i] = ' ';
        }
    }
    while (length > 0 && is_blank(line[length - 1])) {
        length--;
    }
    line[length] = '\0';
}

chemkin_file chemkin_cut(chemkin_reader *reader, const char *path, char *text,
                         chemkin_block first) {
    cutter cut = {.log = reader->log, .block = first};
    const source_place start = builder_open_file(&reader->builder, path, text);
    keep(&cut, "", start, true);
    for (int number = 1; *text != '\0' && !report_out_of_memory(reader->log); number++) {
        char *line = text;
        text += strcspn(text, "\n");
        if (*text != '\0') {
            *text++ = '\0';
        }
        strip(line);
        sort_line(&cut, line, place_at_line(start, number));
    }
    return cut.file;
}

bool chemkin_next_item(const char **at, chemkin_item *item) {
    if (scan_peek(at) == '\0') {
        return false;
    }
    *item = (chemkin_item){.name = scan_word(at, "/")};
    if (scan_symbol(at, "/")) {
        item->values = (word){*at, (int)strcspn(*at, "/")};
        *at += item->values.length;
        scan_symbol(at, "/");
    }
    return true;
}

word chemkin_columns(const char *line, int from, int width) {
    line += strnlen(line, from);
    return (word){line, (int)strnlen(line, width)};
}

word chemkin_last_word(word *text) {
    *text = word_trimmed(*text);
    const int end = text->length;
    while (text->length > 0 && !is_blank(text->text[text->length - 1])) {
        text->length--;
    }
    return (word){text->text + text->length, end - text->length};
}
