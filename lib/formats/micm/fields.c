#include "formats/micm/micm.h"

#include <string.h>

void micm_check_keys(const micm_model *model, const tree_node *map, const char *known) {
    report *log = model->reader->log;
    for (const tree_node *field = field_items(log, map, TREE_MAP); field != NULL;
         field = field->next) {
        const bool is_comment = strncmp(field->key, "__", 2) == 0;
        if (!is_comment && choice_index(field->key, known) < 0) {
            report_error(log, field->place, "unknown field '%s'%s", field->key,
                         nearest_choice(log, field->key, known));
        } else if (!is_comment && tree_find(map, field->key) != field) {
            report_warning(log, field->place, "'%s' is given again; the last counts", field->key);
        }
    }
}

double micm_number(const micm_model *model, const tree_node *map, const char *key,
                   double fallback) {
    const tree_node *field = tree_find(map, key);
    return field != NULL ? field_number(model->reader->log, field) : fallback;
}

const tree_node *micm_read_file(const micm_model *model, const tree_node *name) {
    kpp_reader *reader = model->reader;
    if (field_text(reader->log, name) == NULL) {
        return NULL;
    }
    const char *path = text_file_beside(name->place.file, name->text, reader->scratch);
    const char *text = translation_read_file(reader, path, name->place);
    return text != NULL
               ? tree_read_map_or_list(reader->log, translation_start_of(reader, path, text), text)
               : NULL;
}

int micm_find_species(const micm_model *model, word name, source_place place) {
    report *log = model->reader->log;
    const name_table *names = &log->mechanism->species_names;
    const int species = names_find_as_written(names, name);
    if (species < 0 &&
        report_is_new(log, format_text(&log->scratch, "species %.*s", name.length, name.text))) {
        suggestion search = {.wanted = name};
        report_error(log, place, "the gas phase has no species '%.*s'%s", name.length, name.text,
                     report_suggestion(log, &search, names));
    }
    return species < model->species_count ? species : -1;
}
