/* The species and phases of a mechanism, and the files over which it is spread. */
#include "formats/micm/micm.h"

#include "core/list.h"

#include <math.h>
#include <string.h>

static const char species_keys[] =
    "name|type|tracer type|is third body|absolute tolerance|molecular weight [kg mol-1]|"
    "diffusion coefficient [m2 s-1]|constant concentration [mol m-3]|"
    "constant mixing ratio [mol mol-1]|density [kg m-3]|N star|HLC(298K) [mol m-3 Pa-1]|"
    "HLC exponential factor [K]";
static const char diffusion_key[] = "diffusion coefficient [m2 s-1]";

typedef struct entries {
    tree_node *items;
    int count;
} entries;

static void add_entries(const micm_model *model, entries *all, const tree_node *list) {
    for (const tree_node *item = field_items(model->reader->log, list, TREE_LIST); item != NULL;
         item = item->next) {
        list_append(model->reader->scratch, &all->items, &all->count, item, sizeof *item);
    }
}

/* NULL for an unknown. */
static const char *fixed_value(const micm_model *model, const tree_node *fields) {
    kpp_reader *reader = model->reader;
    const tree_node *amount = tree_find(fields, "constant concentration [mol m-3]");
    const tree_node *ratio = tree_find(fields, "constant mixing ratio [mol mol-1]");
    const tree_node *tracer = tree_find(fields, "tracer type");
    const bool is_air = field_flag(reader->log, tree_find(fields, "is third body")) ||
                        strcmp(tree_text(fields, "tracer type"), "THIRD_BODY") == 0;
    if (is_air + (amount != NULL) + (ratio != NULL) > 1) {
        report_error(reader->log, fields->place,
                     "a species is a third body, or has a constant concentration, or a constant "
                     "mixing ratio, but not two of these");
    }
    if (tracer != NULL && strcmp(tracer->text, "CONSTANT") == 0) {
        report_habit(reader->log, tracer->place,
                     "as in MICM, the tracer type CONSTANT does not hold %s; --hold does",
                     tree_text(fields, "name"));
    }
    if (amount == NULL && ratio == NULL) {
        return is_air ? "M" : NULL;
    }
    const double value = field_number(reader->log, amount != NULL ? amount : ratio);
    if (value < 0) {
        report_error(reader->log, fields->place, "a concentration cannot be negative");
    }
    return format_text(reader->scratch, "%s%s", translation_number(reader, value),
                       amount != NULL ? "" : " * M");
}

/* `member` is its entry in the gas phase. */
static void declare(micm_model *model, const tree_node *fields, const tree_node *member) {
    kpp_reader *reader = model->reader;
    const char *name = field_text(reader->log, field_need(reader->log, fields, "name"));
    micm_check_keys(model, fields, species_keys);
    const double diffusion = micm_number(model, fields, diffusion_key, NAN);
    const micm_species species = {
        .molar_mass = micm_number(model, fields, "molecular weight [kg mol-1]", NAN),
        .diffusion = micm_number(model, member, diffusion_key, diffusion),
        .fixed = fixed_value(model, fields),
        .place = fields->place};
    const tree_node *tolerance = tree_find(fields, "absolute tolerance");
    if (tolerance != NULL && report_is_new(reader->log, "absolute tolerance")) {
        report_warning(reader->log, tolerance->place,
                       "the species' absolute tolerances are skipped; --atol NAME=VALUE sets one");
    }
    const int index = name != NULL ? translation_species(reader, word_of(name), fields->place) : -1;
    if (index >= 0 && index < model->species_count) {
        report_error(reader->log, member->place, "the species '%s' is listed twice", name);
    } else if (index >= 0) {
        list_append(reader->scratch, &model->species, &model->species_count, &species,
                    sizeof species);
    }
}

static void read_camp(micm_model *model, const tree_node *root) {
    report *log = model->reader->log;
    entries all = {0};
    entries reactions = {0};
    micm_check_keys(model, root, "camp-files|camp-data|version");
    add_entries(model, &all, tree_find(root, "camp-data"));
    for (const tree_node *name = field_items(log, tree_find(root, "camp-files"), TREE_LIST);
         name != NULL; name = name->next) {
        const tree_node *file = micm_read_file(model, name);
        model->reader->lost_a_file |= file == NULL;
        add_entries(model, &all, field_need(log, file, "camp-data"));
    }
    for (int i = 0; i < all.count; i++) {
        const tree_node *entry = &all.items[i];
        const char *type = tree_text(entry, "type");
        if (strcmp(type, "CHEM_SPEC") == 0 && strcmp(tree_text(entry, "phase"), "AEROSOL") == 0) {
            report_error(log, entry->place, "the aerosol species '%s' is not supported",
                         tree_text(entry, "name"));
        } else if (strcmp(type, "CHEM_SPEC") == 0) {
            declare(model, entry, entry);
        } else if (strcmp(type, "RELATIVE_TOLERANCE") == 0) {
            log->mechanism->settings[SETTING_RTOL] =
                field_number(log, field_need(log, entry, "value"));
        } else if (strcmp(type, "MECHANISM") == 0) {
            micm_check_keys(model, entry, "type|name|reactions");
            add_entries(model, &reactions, field_need(log, entry, "reactions"));
        } else {
            list_append(&log->scratch, &reactions.items, &reactions.count, entry, sizeof *entry);
        }
    }
    for (int i = 0; i < reactions.count && !model->reader->lost_a_file; i++) {
        micm_read_reaction(model, &reactions.items[i]);
    }
}

/* A list, or {"files": [...]} with a list in each. */
static entries read_section(const micm_model *model, const tree_node *section) {
    report *log = model->reader->log;
    const tree_node *files = tree_find(section, "files");
    entries all = {0};
    add_entries(model, &all, files == NULL ? section : NULL);
    for (const tree_node *name = field_items(log, files, TREE_LIST); name != NULL;
         name = name->next) {
        const tree_node *file = micm_read_file(model, name);
        model->reader->lost_a_file |= file == NULL;
        add_entries(model, &all, file);
    }
    return all;
}

/* The only phase, or else the one called gas. */
static const tree_node *find_gas(const micm_model *model, entries phases) {
    report *log = model->reader->log;
    const tree_node *gas = NULL;
    for (int i = 0; phases.items != NULL && i < phases.count; i++) {
        const tree_node *phase = &phases.items[i];
        const char *name = tree_text(phase, "name");
        micm_check_keys(model, phase, "name|species");
        if (gas == NULL && (phases.count == 1 || word_is(word_of(name), "gas"))) {
            gas = phase;
        } else {
            report_error(log, phase->place,
                         "the phase '%s' is not supported: there can be no aerosol or aqueous "
                         "phase, only one called 'gas'",
                         name);
        }
    }
    return gas;
}

static void declare_gas(micm_model *model, const tree_node *gas, entries species) {
    report *log = model->reader->log;
    name_table declared = {.keeps_case = true};
    for (int i = 0; i < species.count; i++) {
        const char *name = field_text(log, field_need(log, &species.items[i], "name"));
        if (name != NULL && names_find_as_written(&declared, word_of(name)) >= 0) {
            report_error(log, species.items[i].place, "the species '%s' is declared twice", name);
        } else if (name != NULL) {
            names_put(&declared, &log->scratch, word_of(name), i);
        }
    }
    for (const tree_node *member = field_items(log, field_need(log, gas, "species"), TREE_LIST);
         member != NULL; member = member->next) {
        const bool is_bare = member->kind == TREE_SCALAR;
        micm_check_keys(model, is_bare ? NULL : member,
                        "name|diffusion coefficient [m2 s-1]|density [kg m-3]");
        const char *name = field_text(log, is_bare ? member : field_need(log, member, "name"));
        const int index = name != NULL ? names_find_as_written(&declared, word_of(name)) : -1;
        if (index >= 0 && index < species.count) {
            declare(model, &species.items[index], member);
        } else if (name != NULL) {
            suggestion search = {.wanted = word_of(name)};
            report_error(log, member->place, "the species '%s' is not declared%s", name,
                         report_suggestion(log, &search, &declared));
        }
    }
}

static void refuse_other_parts(const micm_model *model, const tree_node *root) {
    for (const tree_node *part = root->first; part != NULL; part = part->next) {
        const int kind =
            choice_index(part->key, "emissions|aerosol representations|aerosol processes|models");
        if (kind >= 0 && part->count > 0) {
            report_error(model->reader->log, part->place, "'%s' is not supported: %s", part->key,
                         kind == 0 ? "a box has no gridded inventories; use EMISSION reactions"
                                   : "there can be no aerosol or aqueous phase");
        }
    }
}

static void read_version_1(micm_model *model, const tree_node *root) {
    report *log = model->reader->log;
    const tree_node *version = field_need(log, root, "version");
    if (version != NULL && strncmp(version->text, "1.", 2) != 0 &&
        strcmp(version->text, "1") != 0) {
        report_error(log, version->place,
                     "version '%s' is not supported: only 1.x and CAMP's files", version->text);
        return;
    }
    micm_check_keys(model, root,
                    "version|name|species|phases|reactions|emissions|aerosol representations|"
                    "aerosol processes|models");
    refuse_other_parts(model, root);
    const entries species = read_section(model, field_need(log, root, "species"));
    const tree_node *gas = find_gas(model, read_section(model, field_need(log, root, "phases")));
    const entries reactions = read_section(model, tree_find(root, "reactions"));
    if (gas == NULL || model->reader->lost_a_file) {
        return;
    }
    declare_gas(model, gas, species);
    for (int i = 0; i < reactions.count; i++) {
        const tree_node *phase = tree_find(&reactions.items[i], "gas phase");
        if (phase != NULL && strcmp(phase->text, tree_text(gas, "name")) != 0) {
            report_error(log, phase->place, "the gas phase is '%s', not '%s'",
                         tree_text(gas, "name"), phase->text);
        }
        micm_read_reaction(model, &reactions.items[i]);
    }
}

void micm_read_mechanism(micm_model *model, const tree_node *root) {
    if (field_as(model->reader->log, root, TREE_MAP) == NULL) {
        return;
    }
    model->is_camp = tree_find(root, "camp-files") != NULL || tree_find(root, "camp-data") != NULL;
    (model->is_camp ? read_camp : read_version_1)(model, root);
}
