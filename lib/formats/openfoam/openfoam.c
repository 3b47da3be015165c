/* Finds the species, the reactions and the thermo data of an OpenFOAM case, from its reaction file
 * or its thermophysicalProperties. */
#include "formats/openfoam/parts.h"

#include "formats/format.h"

#include <string.h>

static const char REACTIONS_KEY[] = "foamChemistryFile";
static const char THERMO_KEY[] = "foamChemistryThermoFile";

/* True if an entry with that key is followed by one of `openers`. */
static bool has_entry(const char *text, const char *key, const char *openers) {
    for (const char *at = text; (at = strstr(at, key)) != NULL; at++) {
        const char *before = at;
        while (before > text && is_blank(before[-1])) {
            before--;
        }
        const char *after = at + strlen(key);
        if ((before == text || strchr(";{}\"", before[-1]) != NULL) && scan_peek(&after) != '\0' &&
            strchr(openers, *after) != NULL) {
            return true;
        }
    }
    return false;
}

static format_fit recognise(report *log, const text_file *file) {
    char *text = strpbrk(file->text, "{;") != NULL
                     ? arena_copy(&log->scratch, file->text, strlen(file->text) + 1, 1)
                     : NULL;
    if (text == NULL) {
        return FIT_NONE;
    }
    const char *open = NULL;
    foam_blank_comments(text, &open);
    return has_entry(text, "reactions", "{") || has_entry(text, "FoamFile", "{") ||
                   has_entry(text, "specie", "{") || has_entry(text, REACTIONS_KEY, "\"")
               ? FIT_SURE
               : FIT_NONE;
}

static bool parse_path(gas_builder *builder, const char *path, source_place named,
                       foam_entry *dictionary) {
    text_file file;
    if (!text_file_read(&file, path, &builder->log->scratch)) {
        report_error(builder->log, named, "cannot read %s: %s", path, file.fault);
        return false;
    }
    return foam_parse(builder, &file, dictionary);
}

static const char *path_in(report *log, const foam_entry *entry) {
    const word name = foam_word(log, entry);
    return name.length > 0 ? foam_path(entry->place.file, name, &log->scratch) : NULL;
}

static bool parse_named(gas_builder *builder, const foam_entry *entry, foam_entry *dictionary) {
    const char *path = path_in(builder->log, entry);
    return path != NULL && parse_path(builder, path, entry->place, dictionary);
}

static bool holds_thermo(const foam_entry *dictionary) {
    for (int i = 0; i < dictionary->count; i++) {
        if (foam_find(&dictionary->entries[i], word_of("thermodynamics")) != NULL) {
            return true;
        }
    }
    return false;
}

/* The thermo file that the thermophysicalProperties beside the reactions names with them, or NULL.
 * That file is searched and not parsed, since its faults are not the mechanism's. */
static const char *thermo_of_case(report *log, const text_file *reactions) {
    text_file file;
    const char *path = text_file_beside(reactions->path, "thermophysicalProperties", &log->scratch);
    const char *open = NULL;
    if (!text_file_read(&file, path, &log->scratch) || !foam_blank_comments(file.text, &open)) {
        return NULL;
    }
    const char *paths[2];
    const char *const keys[] = {REACTIONS_KEY, THERMO_KEY};
    for (int i = 0; i < 2; i++) {
        const char *at = strstr(file.text, keys[i]);
        if (at == NULL) {
            return NULL;
        }
        at += strlen(keys[i]);
        paths[i] = foam_path(path, foam_scan_word(&at), &log->scratch);
    }
    const bool same = text_file_read(&file, paths[0], &log->scratch) &&
                      file.device == reactions->device && file.inode == reactions->inode;
    return same ? paths[1] : NULL;
}

static bool find_thermo(gas_builder *builder, const text_file *file, const foam_entry *given,
                        foam_entry *thermo) {
    report *log = builder->log;
    if (log->source->thermo != NULL) {
        return parse_path(builder, log->source->thermo, given->place, thermo);
    }
    if (foam_find(given, word_of(REACTIONS_KEY)) != NULL) {
        return parse_named(builder, foam_need_value(log, given, THERMO_KEY), thermo);
    }
    if (holds_thermo(given)) {
        *thermo = *given;
        return true;
    }
    const char *path = thermo_of_case(log, file);
    if (path == NULL) {
        report_error(
            log, given->place,
            "these are OpenFOAM's reactions, which need the species' thermo data: give the "
            "case's %s with --thermo FILE",
            THERMO_KEY);
    }
    return path != NULL && parse_path(builder, path, given->place, thermo);
}

static bool read_species(gas_builder *builder, const foam_entry *dictionary) {
    report *log = builder->log;
    foam_list list = foam_list_open(log, foam_need_value(log, dictionary, "species"));
    source_place place = list.failed ? dictionary->place : foam_list_place(&list);
    for (const char *counted = list.at; foam_list_next(&list);) {
        place = place_at_line(place, place.line + count_lines(counted, list.at));
        counted = list.at;
        const word name = foam_scan_word(&list.at);
        if (name.length == 0) {
            foam_list_fail(&list, "the name of a species");
        } else {
            builder_add_species(builder, name, place);
        }
    }
    if (!list.failed && list.seen == 0) {
        report_error(log, list.entry->place, "the list of species is empty");
    }
    return !list.failed && list.seen > 0 && !report_out_of_memory(log);
}

static void describe_species(gas_builder *builder, const foam_entry *thermo) {
    for (int i = 0; i < builder->gas.species_count; i++) {
        const char *name = builder_species_name(builder, i);
        const foam_entry *data = foam_find(thermo, word_of(name));
        if (data == NULL || data->value != NULL) {
            report_error(builder->log, builder->thermo_places[i], "%s has no thermo data in %s",
                         name, thermo->place.file);
        } else {
            foam_read_thermo(builder, i, data);
        }
    }
}

/* False if the file leads to no reactions. */
static bool find_reactions(gas_builder *builder, const foam_entry *given, foam_entry *chemistry) {
    report *log = builder->log;
    const foam_entry *named = foam_find(given, word_of(REACTIONS_KEY));
    if (named != NULL) {
        return parse_named(builder, named, chemistry);
    }
    *chemistry = *given;
    if (foam_find(given, word_of("reactions")) != NULL) {
        return true;
    }
    named = foam_find(given, word_of("CHEMKINFile"));
    const char *path = named != NULL ? path_in(log, named) : NULL;
    if (path != NULL) {
        report_error(log, named->place, "this case reads CHEMKIN: give %s as the mechanism", path);
    } else {
        report_error(log, given->place, "this OpenFOAM file has no 'reactions'%s",
                     holds_thermo(given) ? "; thermo data goes with them, through --thermo" : "");
    }
    return false;
}

static void read_case(report *log, const text_file *file) {
    gas_builder builder = builder_start(log);
    builder.tolerates_repeats = builder.tolerates_imbalance = true;
    foam_entry given;
    foam_entry chemistry;
    foam_entry thermo;
    if (!foam_parse(&builder, file, &given) || !find_reactions(&builder, &given, &chemistry)) {
        return;
    }
    const bool has_thermo = find_thermo(&builder, file, &given, &thermo);
    /* openfoam.org's releases list the species with their thermo data. */
    const bool lists_species = foam_find(&chemistry, word_of("species")) != NULL;
    if ((!lists_species && !has_thermo) ||
        !read_species(&builder, !lists_species && foam_find(&thermo, word_of("species")) != NULL
                                    ? &thermo
                                    : &chemistry)) {
        return;
    }
    if (has_thermo) {
        describe_species(&builder, &thermo);
    }
    const foam_entry *reactions = foam_need_dictionary(log, &chemistry, "reactions");
    for (int i = 0; reactions != NULL && i < reactions->count; i++) {
        foam_read_reaction(&builder, &reactions->entries[i]);
    }
    builder_finish(&builder);
}

const format_reader openfoam_format = {.name = "OpenFOAM",
                                       .signs = "'reactions {'",
                                       .options = TAKES_THERMO,
                                       .recognise = recognise,
                                       .read = read_case};
