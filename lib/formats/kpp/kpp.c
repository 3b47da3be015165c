#include "formats/kpp/definitions.h"

#include <string.h>

static format_fit recognise(report *log, const text_file *file) {
    (void)log;
    for (const char *at = strchr(file->text, '#'); at != NULL; at = strchr(at, '#')) {
        at++;
        if (is_letter(*at) &&
            word_is_among(scan_name(&at),
                          "DEFVAR|DEFFIX|DEFRAD|EQUATIONS|INCLUDE|MODEL|INITVALUES")) {
            return FIT_GOOD;
        }
    }
    return FIT_NONE;
}

/* A file may say the same in several languages. That of #LANGUAGE wins if it is there. */
static kpp_language language_of(const kpp_reader *reader, kpp_block block) {
    const kpp_statements *code = reader->code[block];
    for (int language = 0; code[reader->language].count == 0 && language < LANGUAGE_COUNT;
         language++) {
        if (code[language].count > 0) {
            return (kpp_language)language;
        }
    }
    return reader->language;
}

static void run_block(kpp_reader *reader, kpp_block block) {
    const kpp_language language = language_of(reader, block);
    if (reader->names_language && language != reader->language && block != BLOCK_GLOBAL) {
        report_warning(reader->log, reader->code[block][language].items[0].place,
                       "this code is followed, though it is not in the #LANGUAGE and KPP would "
                       "leave it out");
    }
    kpp_run_block(reader, block, language);
}

static bool names_other_code(const kpp_statements *code) {
    for (int i = 0; i < code->count; i++) {
        const char *at = code->items[i].text;
        scan_symbol(&at, "#");
        if (word_is_among(scan_name(&at), "USE|INCLUDE")) {
            return true;
        }
    }
    return false;
}

static void survey_code(kpp_reader *reader, const kpp_statements *formulas) {
    reader->is_mcm =
        reader->is_mcm || kpp_mentions_mcm(&reader->statements) || kpp_mentions_mcm(formulas);
    for (int block = 0; block < BLOCK_COUNT; block++) {
        const kpp_statements *code = &reader->code[block][language_of(reader, (kpp_block)block)];
        reader->is_mcm = reader->is_mcm || kpp_mentions_mcm(code);
        reader->uses_other_code |= names_other_code(code);
    }
}

static void read_supplies(kpp_reader *reader, const kpp_statements *formulas) {
    const decader_source *source = reader->log->source;
    if (source->state != NULL) {
        kpp_read_state(reader, source->state);
    }
    for (int i = 0; i < formulas->count; i++) {
        kpp_define_formula(reader, &formulas->items[i]);
    }
    kpp_read_holds(reader);
    for (const char *const *path = source->inputs; *path != NULL; path++) {
        kpp_read_input(reader, *path);
    }
    /* With a sun of the user's own, J(4) can only be the MCM's. */
    reader->is_mcm |= kpp_find_definition(reader, word_of("ZENITH")) != NULL;
    const bool has_place = kpp_find_definition(reader, word_of("LATITUDE")) != NULL;
    reader->is_mcm |= has_place && kpp_numbers_photolysis(&reader->statements);
    reader->input_series_count = reader->graph->series_count;
    kpp_define_synonyms(reader);
    if (reader->hooks.define != NULL) {
        reader->hooks.define(reader, reader->hooks.context);
    }
    kpp_define_air(reader);
    if (reader->is_mcm) {
        kpp_define_mcm(reader);
    }
}

static void read_start(kpp_reader *reader) {
    kpp_scope *globals = &reader->globals;
    expression_graph *graph = reader->graph;
    kpp_bind(globals, word_of("TEMP"), expression_leaf(graph, OP_GIVEN, GIVEN_TEMPERATURE));
    kpp_bind(globals, word_of("CFACTOR"), NODE_ONE);
    kpp_bind(globals, word_of("ASSOC"), NODE_ONE);
    kpp_bind(globals, word_of("DISSOC"), expression_number(graph, 2));
    for (int block = BLOCK_RATES; block <= BLOCK_UTIL; block++) {
        const kpp_language language = language_of(reader, (kpp_block)block);
        kpp_find_functions(reader, &reader->code[block][language], language);
    }
    run_block(reader, BLOCK_GLOBAL);
    kpp_read_start_values(reader);
    run_block(reader, BLOCK_INIT);
    kpp_give_namesakes_values(reader);
    kpp_define_species(reader, false);
}

static void read_rates(kpp_reader *reader) {
    const int time = expression_leaf(reader->graph, OP_TIME, 0);
    kpp_bind(&reader->globals, word_of("TIME"), time);
    kpp_bind(&reader->globals, word_of("SUN"),
             expression_apply(reader->graph, OP_SUN, time, NODE_ZERO));
    reader->running = true;
    reader->assignments++;
    reader->in_rconst = true;
    if (!kpp_skips_formulas(reader)) {
        run_block(reader, BLOCK_RCONST);
    }
    reader->in_rconst = false;
    kpp_define_species(reader, true);
    kpp_read_equations(reader);
    kpp_read_rates(reader);
    if (reader->hooks.add_sources != NULL && !kpp_out_of_memory(reader)) {
        reader->hooks.add_sources(reader, reader->hooks.context);
    }
    kpp_read_sources(reader);
    kpp_finish_definitions(reader);
    kpp_finish_state(reader);
    kpp_report_undefined(reader);
}

kpp_reader kpp_open(report *log) {
    return (kpp_reader){.log = log,
                        .mechanism = log->mechanism,
                        .graph = &log->mechanism->graph,
                        .scratch = &log->scratch,
                        .conditions = "",
                        .globals = {.memory = &log->scratch}};
}

void kpp_read_statements(kpp_reader *reader, const char *path) {
    report *log = reader->log;
    decader_mechanism *mechanism = reader->mechanism;
    kpp_statements formulas = {0};
    kpp_cut_formulas(reader, &formulas);
    survey_code(reader, &formulas);
    kpp_read_species(reader);
    reader->definition_of_species =
        arena_take(reader->scratch, mechanism->species_count, sizeof(int));
    reader->has_own_value = arena_take(reader->scratch, mechanism->species_count, sizeof(bool));
    reader->is_held = arena_take(reader->scratch, mechanism->species_count, sizeof(bool));
    /* What a lost file declares would be reported as missing, name by name. */
    if (reader->lost_a_file || kpp_out_of_memory(reader)) {
        return;
    }
    const source_place whole = {path, 1, reader->order + 1};
    if (mechanism->variable_count == 0) {
        report_error(log, whole,
                     "no variable species is declared: add #DEFVAR, or give the .def or .kpp file "
                     "that includes this one");
        return;
    }
    read_supplies(reader, &formulas);
    read_start(reader);
    read_rates(reader);
    if (mechanism->reaction_count == 0 && log->error_count == 0) {
        report_error(log, whole,
                     "there is no equation: add #EQUATIONS, or give the .def or .kpp file that "
                     "includes this one");
    }
    model_split_rates(mechanism, reader->scratch);

    kpp_find_input_span(reader);
}

static void read_kpp(report *log, const text_file *file) {
    kpp_reader reader = kpp_open(log);
    reader.is_shipped = file->missing;
    kpp_cut_file(&reader, file->path, file);
    kpp_read_statements(&reader, file->path);
}

const format_reader kpp_format = {"KPP", "#DEFVAR, #EQUATIONS, #INCLUDE or #MODEL",
                                  TAKES_RATE_INPUTS, recognise, read_kpp};
