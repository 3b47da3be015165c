#include "formats/micm/micm.h"

#include "text/units.h"

#include <math.h>
#include <string.h>
#include <unistd.h>

/* As JSON or YAML writes it. */
static bool has_key(const char *text, const char *key) {
    for (const char *at = strstr(text, key); at != NULL; at = strstr(at + 1, key)) {
        const char *after = at + strlen(key);
        after += *after == '"' || *after == '\'';
        if ((at == text || strchr("\"' \t\n{", at[-1]) != NULL) && scan_peek(&after) == ':') {
            return true;
        }
    }
    return false;
}

/* A folder stands for the configuration in it. NULL if there is none. */
static const char *file_in(arena *memory, const char *folder) {
    static const char *const names[] = {"my_config.json", "config.yaml", "config.json"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        const bool has_slash = *folder != '\0' && strchr(folder, '\0')[-1] == '/';
        const char *path = format_text(memory, "%s%s%s", folder, has_slash ? "" : "/", names[i]);
        if (access(path, F_OK) == 0) {
            return path;
        }
    }
    return NULL;
}

/* Cantera's files have phases too, but each with a thermo model. */
static format_fit recognise(report *log, const text_file *file) {
    const char *text = file->text;
    if (file->is_folder) {
        return file_in(&log->scratch, file->path) != NULL ? FIT_WEAK : FIT_NONE;
    }
    return has_key(text, "box model options") || has_key(text, "camp-files") ||
                   has_key(text, "camp-data") ||
                   (has_key(text, "phases") && !has_key(text, "thermo") &&
                    (has_key(text, "version") || has_key(text, "gas phase")))
               ? FIT_SURE
               : FIT_NONE;
}

/* The field "`name` [unit]", in seconds. */
static double read_duration(report *log, const tree_node *options, const char *name) {
    for (const tree_node *field = options->first; field != NULL; field = field->next) {
        const word rest = kpp_after_prefix(word_of(field->key), name);
        const unit_info *unit = rest.length > 0 ? unit_find(rest, QUANTITY_TIME) : NULL;
        if (unit != NULL) {
            const double value = unit_convert(unit, field_number(log, field));
            if (value <= 0 || isinf(value)) {
                report_error(log, field->place, "the %s must be above 0 and finite", name);
            }
            return value;
        }
    }
    report_error(log, options->place, "'%s [sec]' is missing; the unit may also be min, hr or day",
                 name);
    return NAN;
}

/* The chemistry time step and the limit on iterations only steer MusicBox's solver. */
static void read_options(report *log, const tree_node *options) {
    if (field_as(log, options, TREE_MAP) != NULL) {
        double *settings = log->mechanism->settings;
        settings[SETTING_TSTART] = 0;
        settings[SETTING_OUTPUT_STEP] = read_duration(log, options, "output time step");
        settings[SETTING_TEND] = read_duration(log, options, "simulation length");
        field_choice(log, tree_find(options, "grid"), "box");
    }
}

/* "override species": {"M": {"mixing ratio mol mol-1": 1}} */
static void override_species(micm_model *model, const tree_node *overrides) {
    static const char key[] = "mixing ratio mol mol-1";
    kpp_reader *reader = model->reader;
    for (const tree_node *each = field_items(reader->log, overrides, TREE_MAP); each != NULL;
         each = each->next) {
        const int index =
            names_find_as_written(&reader->mechanism->species_names, word_of(each->key));
        const double ratio = field_number(reader->log, field_need(reader->log, each, key));
        if (index < 0 || index >= model->species_count) {
            continue; /* MusicBox's own files override M whether or not there is one */
        }
        if (model->species[index].fixed == NULL) {
            report_warning(reader->log, each->place,
                           "%s is fixed at this mixing ratio; MusicBox 3 would not do that",
                           each->key);
        }
        model->species[index].fixed =
            format_text(reader->scratch, "%s * M", translation_number(reader, ratio));
    }
}

static void read_component(micm_model *model, const tree_node *components) {
    report *log = model->reader->log;
    if (field_has_length(log, components, 1, 1)) {
        const tree_node *component = components->first;
        micm_check_keys(model, component,
                        "type|configuration file|override species|suppress output");
        field_choice(log, tree_find(component, "type"), "CAMP|MICM");
        micm_read_mechanism(
            model, micm_read_file(model, field_need(log, component, "configuration file")));
        override_species(model, tree_find(component, "override species"));
    }
}

static void read_box(micm_model *model, const tree_node *root) {
    static const char former[] =
        "environmental conditions|initial conditions|evolving conditions|chemical species";
    report *log = model->reader->log;
    const tree_node *components = tree_find(root, "model components");
    model->box = root;
    for (const tree_node *part = root->first; part != NULL; part = part->next) {
        if (choice_index(part->key, former) >= 0 && part->count > 0) {
            report_error(log, part->place,
                         "'%s' is of MusicBox before version 3: move its values to 'conditions'",
                         part->key);
        }
    }
    micm_check_keys(model, root,
                    format_text(&log->scratch,
                                "box model options|conditions|mechanism|model components|%s",
                                former));
    read_options(log, field_need(log, root, "box model options"));
    if (components == NULL || components->count == 0) {
        micm_read_mechanism(model, field_need(log, root, "mechanism"));
        return;
    }
    if (tree_find(root, "mechanism") != NULL) {
        report_warning(log, tree_find(root, "mechanism")->place,
                       "this is skipped: as in MusicBox, 'model components' names the mechanism");
    }
    read_component(model, components);
}

static void read_micm(report *log, const text_file *file) {
    kpp_reader reader = kpp_open(log);
    micm_model model = {.reader = &reader, .parameter_keys = {.keeps_case = true}};
    const char *inside = file->is_folder ? file_in(&log->scratch, file->path) : NULL;
    const char *path = inside != NULL ? inside : file->path;
    const char *text =
        inside != NULL ? translation_read_file(&reader, path, (source_place){.file = file->path})
                       : file->text;
    const tree_node *root =
        text != NULL ? tree_read(log, translation_start_of(&reader, path, text), text) : NULL;
    if (root == NULL) {
        return;
    }
    log->mechanism->unit = "mol/m3";
    reader.language = LANGUAGE_C;
    reader.conditions = "TEMP|PRESSURE|M";
    reader.hooks = (kpp_hooks){micm_define_conditions, micm_add_resets, &model};
    if (tree_find(root, "box model options") != NULL || tree_find(root, "mechanism") != NULL) {
        read_box(&model, root);
    } else {
        micm_read_mechanism(&model, root);
    }
    model.concentrations = arena_take(&log->scratch, model.species_count, sizeof(micm_history));
    int variable_count = 0;
    for (int i = 0; i < model.species_count && !report_out_of_memory(log); i++) {
        log->mechanism->species[i].fixed = model.species[i].fixed != NULL;
        variable_count += model.species[i].fixed == NULL;
    }
    if (log->error_count == 0 && (variable_count == 0 || reader.equation_count == 0)) {
        report_error(log, root->place, "the mechanism has no %s",
                     variable_count == 0 ? "gas-phase species that can change" : "reaction");
    }
    /* What a broken mechanism lacks would be reported again for each column. */
    if (log->error_count == 0 && !report_out_of_memory(log)) {
        micm_read_conditions(&model,
                             model.box != NULL ? field_need(log, root, "conditions") : NULL);
        kpp_read_statements(&reader, path);
    }
}

const format_reader micm_format = {"MICM", "'version' with 'phases', or 'camp-files'",
                                   TAKES_RATE_INPUTS, recognise, read_micm};
