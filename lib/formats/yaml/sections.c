/* The lists of elements, species and reactions that a phase names, in its file or in another. */
#include "core/list.h"
#include "formats/yaml/cantera.h"
#include "text/file.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_SECTIONS = 1000 };

cantera_file cantera_parse_file(cantera_reader *reader, const char *path, const char *text) {
    report *log = reader->log;
    const tree_node *root = tree_read(log, builder_open_file(&reader->builder, path, text), text);
    name_table seen = {.keeps_case = true};
    for (const tree_node *item = field_items(log, root, TREE_MAP); item != NULL;
         item = item->next) {
        suggestion search = {.wanted = word_of(item->key)};
        suggestion_consider(&search, word_of("units"));
        if (strcmp(item->key, "units") != 0 && item->kind == TREE_MAP &&
            (search.best.length > 0 || word_is(search.wanted, "units"))) {
            report_error(log, item->place, "unknown field '%s'; did you mean 'units'?", item->key);
        }
        if (names_find_as_written(&seen, search.wanted) >= 0) {
            report_warning(log, item->place, "'%s' is given again; the last counts", item->key);
        }
        names_put(&seen, &log->scratch, search.wanted, 0);
    }
    return (cantera_file){path, root, units_within(log, root, units_default())};
}

/* Beside the main file, in the working folder, then along CANTERA_DATA. Returns the path. */
static const char *search_for(cantera_reader *reader, const char *name, text_file *file) {
    arena *scratch = &reader->log->scratch;
    const char *path = text_file_beside(reader->main.name, name, scratch);
    if (text_file_read(file, path, scratch) || !file->missing) {
        return path;
    }
    path = name;
    const char *folders = getenv("CANTERA_DATA");
    while (!text_file_read(file, path, scratch) && file->missing && folders != NULL &&
           *folders != '\0') {
        const int length = (int)strcspn(folders, ":");
        path = format_text(scratch, "%.*s/%s", length, folders, name);
        folders += length + (folders[length] == ':');
    }
    return path;
}

static cantera_file other_file(cantera_reader *reader, const char *name, source_place place) {
    for (int i = 0; i < reader->other_count; i++) {
        if (strcmp(reader->others[i].name, name) == 0) {
            return reader->others[i];
        }
    }
    text_file file;
    cantera_file other = {0};
    const char *path = search_for(reader, name, &file);
    if (file.text != NULL) {
        other = cantera_parse_file(reader, path, file.text);
    } else if (file.missing) {
        report_error(reader->log, place,
                     "cannot find '%s' beside this file, in the working folder or in $CANTERA_DATA",
                     name);
    } else {
        report_error(reader->log, place, "cannot read '%s': %s", path, file.fault);
    }
    other.name = name;
    list_append(&reader->log->scratch, &reader->others, &reader->other_count, &other, sizeof other);
    return other;
}

cantera_section cantera_find_section(cantera_reader *reader, const char *name, source_place place) {
    report *log = reader->log;
    if (++reader->section_count > MAX_SECTIONS) {
        if (reader->section_count == MAX_SECTIONS + 1) {
            report_error(log, place, "the phase names more than %d sections", MAX_SECTIONS);
        }
        return (cantera_section){0};
    }
    cantera_file file = reader->main;
    const char *slash = strrchr(name, '/');
    if (slash != NULL) {
        file = other_file(reader, format_text(&log->scratch, "%.*s", (int)(slash - name), name),
                          place);
        name = slash + 1;
    }
    const tree_node *list = tree_find(file.root, name);
    if (list == NULL && file.root != NULL) {
        suggestion search = {.wanted = word_of(name)};
        for (const tree_node *item = file.root->first; item != NULL; item = item->next) {
            suggestion_consider(&search, word_of(item->key));
        }
        report_error(log, place, "%s has no section '%s'%s", file.name, name,
                     report_suggestion(log, &search, NULL));
    }
    list = field_as(log, list, TREE_LIST);
    return (cantera_section){units_first_entry(log, list), units_within(log, list, file.units),
                             list != NULL};
}

void cantera_take_sections(cantera_reader *reader, const tree_node *list, cantera_taker *take) {
    for (const tree_node *item = list->first; item != NULL; item = item->next) {
        if (item->kind == TREE_MAP && item->count == 1) {
            take(reader, item->first->key, item->first, item->place);
        } else {
            report_error(reader->log, item->place,
                         "expected one 'section: selection' in each item");
        }
    }
}
