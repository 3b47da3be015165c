#include "formats/yaml/cantera.h"

#include "formats/format.h"

#include <math.h>
#include <string.h>

static bool is_ideal_gas(const tree_node *phase) {
    return choice_index(tree_text(phase, "thermo"), "ideal-gas|IdealGas") >= 0;
}

static const char *usable_phases(report *log, const tree_node *first) {
    enum { MAX_LISTED = 50 };
    const char *names = "";
    int count = 0;
    for (const tree_node *phase = first; phase != NULL && count < MAX_LISTED; phase = phase->next) {
        if (is_ideal_gas(phase)) {
            names = format_text(&log->scratch, "%s%s%s", names, count++ > 0 ? ", " : "",
                                tree_text(phase, "name"));
        }
    }
    return count > 0 ? format_text(&log->scratch, "usable phases (choose with --phase): %s", names)
                     : "the file has no usable phase";
}

static const tree_node *choose_phase(report *log, const tree_node *phases) {
    const char *wanted = log->source->phase;
    const tree_node *first = units_first_entry(log, phases);
    const tree_node *phase = first;
    while (phase != NULL && wanted != NULL && strcmp(tree_text(phase, "name"), wanted) != 0) {
        phase = phase->next;
    }
    if (phase == NULL) {
        report_error(log, phases->place, "there is no phase%s; %s",
                     wanted != NULL ? format_text(&log->scratch, " '%s'", wanted) : "",
                     usable_phases(log, first));
        return NULL;
    }
    const tree_node *thermo = field_need(log, phase, "thermo");
    if (thermo != NULL && !is_ideal_gas(phase)) {
        report_error(log, thermo->place,
                     "the phase '%s' is '%s', and only 'ideal-gas' is supported; %s",
                     tree_text(phase, "name"), thermo->text, usable_phases(log, first));
    }
    return is_ideal_gas(phase) ? phase : NULL;
}

static void read_end_time(cantera_reader *reader, const unit_system *units) {
    const tree_node *node = tree_find(reader->phase, "end-time");
    const double end = field_quantity(reader->log, node, units, dimension_of(UNIT_TIME));
    if (end <= 0 || isinf(end)) {
        report_error(reader->log, node->place, "'end-time' must be positive and finite");
    }
    reader->log->mechanism->settings[SETTING_TEND] = end;
}

static void read_cantera(report *log, const text_file *file) {
    cantera_reader reader = {.log = log, .builder = builder_start(log)};
    reader.main = cantera_parse_file(&reader, file->path, file->text);
    const tree_node *phases = field_need(log, reader.main.root, "phases");
    reader.phase = phases != NULL ? choose_phase(log, phases) : NULL;
    if (reader.phase == NULL) {
        return;
    }
    field_check_open_keys(log, reader.phase,
                          "name|thermo|elements|species|kinetics|reactions|state|units|transport|"
                          "skip-undeclared-elements|skip-undeclared-third-bodies|adjacent-phases|"
                          "explicit-third-body-duplicates|rate-multipliers|deprecated|end-time",
                          "");
    const unit_system units =
        units_within(log, reader.phase, units_within(log, phases, reader.main.units));
    cantera_read_species(&reader);
    if (reader.lost_species || report_out_of_memory(log)) {
        return;
    }
    if (reader.builder.gas.species_count == 0) {
        report_error(log, reader.phase->place, "the phase has no species");
        return;
    }
    cantera_read_state(&reader, units);
    read_end_time(&reader, &units);
    cantera_read_reactions(&reader);
    builder_finish(&reader.builder);
}

static bool starts_with_key(const char *line, const char *keys) {
    line += strspn(line, " \t{\"'");
    const word name = *line != '\n' ? scan_name(&line) : word_of("");
    return word_is_among(name, keys) && line[strspn(line, " \t\"'")] == ':';
}

static bool names_phases(const char *line) {
    return (line[strspn(line, " \t")] == '"' || !is_blank(*line)) &&
           starts_with_key(line, "phases");
}

static bool opens_section(const char *line) {
    return starts_with_key(line, "phases|species|reactions");
}

static format_fit recognise(report *log, const text_file *file) {
    (void)log;
    return find_line(file->text, names_phases) != NULL    ? FIT_GOOD
           : find_line(file->text, opens_section) != NULL ? FIT_WEAK
                                                          : FIT_NONE;
}

const format_reader cantera_format = {"Cantera YAML", "'phases:'", TAKES_PHASE, recognise,
                                      read_cantera};

static bool is_cti_or_ctml(const char *line) {
    const word name = {line, (int)strcspn(line, "(> \n")};
    return (word_is_among(name, "ideal_gas|species|units") && line[name.length] == '(') ||
           word_is(name, "<ctml");
}

static format_fit recognise_old(report *log, const text_file *file) {
    (void)log;
    return find_line(file->text, is_cti_or_ctml) != NULL ? FIT_GOOD : FIT_NONE;
}

static void refuse_old(report *log, const text_file *file) {
    report_error(log, (source_place){.file = file->path, .line = 1},
                 "this is one of Cantera's former formats: convert it with cti2yaml or ctml2yaml");
}

const format_reader old_cantera_format = {"CTI or CTML", NULL, TAKES_PHASE, recognise_old,
                                          refuse_old};
