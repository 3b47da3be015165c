#include "formats/facsimile/facsimile.h"

#include "core/list.h"

#include <math.h>
#include <string.h>

/* In KPP's reader, MATLAB is the language in which 1/2 is a half. */
static const kpp_language real_arithmetic = LANGUAGE_MATLAB;

typedef struct facsimile {
    kpp_reader *reader;
    kpp_block block; /* that the next assignment belongs to */
    bool lists_species;
} facsimile;

static int declare(const facsimile *file, word name, source_place place, bool is_listed) {
    kpp_reader *reader = file->reader;
    const decader_mechanism *mechanism = reader->mechanism;
    const int alike = names_find(&mechanism->species_names, name);
    if (names_find_as_written(&mechanism->species_names, name) < 0) {
        if (alike >= 0) {
            report_warning(reader->log, place, "'%.*s' and '%s' are taken for two species",
                           name.length, name.text, mechanism->species[alike].name);
        } else if (file->lists_species && !is_listed) {
            suggestion search = {.wanted = name};
            report_habit(reader->log, place,
                         "'%.*s' is not listed under VARIABLE, and is taken for a new species%s",
                         name.length, name.text,
                         report_suggestion(reader->log, &search, &mechanism->species_names));
        }
    }
    return translation_species(reader, name, place);
}

/* Up to the symbol `end`, which may be the end of the text. */
static bool read_side(const facsimile *file, const kpp_statement *statement, const char **at,
                      char end, bool is_reactant, kpp_equation *equation) {
    for (bool first = true; scan_peek(at) != end; first = false) {
        if (!first && !scan_symbol(at, "+")) {
            kpp_reject(file->reader, statement, *at, end == '=' ? "'+' or '='" : "'+' or ';'");
            return false;
        }
        const double amount = kpp_scan_count(at);
        scan_symbol(at, "*");
        const word name = scan_name(at);
        if (name.length == 0 || !isfinite(amount)) {
            kpp_reject(file->reader, statement, *at, "the name of a species");
            return false;
        }
        const int species = declare(file, name, kpp_place_of(statement, name.text), false);
        translation_add_term(file->reader, equation, species, amount, is_reactant);
    }
    *at += end != '\0';
    return true;
}

/* % rate : A + B = C, or % forward rate % backward rate : A + B = C */
static void read_reaction(const facsimile *file, const kpp_statement *statement) {
    kpp_reader *reader = file->reader;
    const char *colon = strchr(statement->text, ':');
    if (colon == NULL) {
        kpp_reject(reader, statement, strchr(statement->text, '\0'), "':' and an equation");
        return;
    }
    const char *rate = statement->text + 1;
    for (int direction = 0; direction < 2 && rate <= colon; direction++) {
        const int length = (int)strcspn(rate, direction == 0 ? "%:" : ":");
        kpp_equation equation = {
            .place = statement->place,
            .rate = {.text = format_text(reader->scratch, "%.*s", length, rate),
                     .place = kpp_place_of(statement, rate)}};
        const char *at = colon + 1;
        if (read_side(file, statement, &at, '=', direction == 0, &equation) &&
            read_side(file, statement, &at, '\0', direction != 0, &equation)) {
            translation_add_equation(reader, equation);
        }
        rate += length + 1;
    }
}

static void add_code(const facsimile *file, kpp_block block, kpp_statement statement) {
    kpp_statements *code = &file->reader->code[block][real_arithmetic];
    list_append(file->reader->scratch, &code->items, &code->count, &statement, sizeof statement);
}

/* Each name after VARIABLE or PARAMETER may be followed by its start value. */
static void read_declarations(facsimile *file, const kpp_statement *statement, const char *at,
                              bool of_species) {
    file->lists_species |= of_species;
    source_place place = statement->place;
    for (const char *counted = statement->text; scan_peek(&at) != '\0'; scan_symbol(&at, ",")) {
        const word name = scan_name(&at);
        if (name.length == 0) {
            kpp_reject(file->reader, statement, at, "a name");
            return;
        }
        place.line += count_lines(counted, name.text);
        counted = name.text;
        if (of_species) {
            declare(file, name, place, true);
        }
        at = of_species ? at : kpp_after_brackets(at);
        if (scan_peek(&at) != '\0' && !is_letter(*at) && *at != ',') {
            const word value = scan_word(&at, ",");
            const char *text = format_text(file->reader->scratch, "%.*s = %.*s", name.length,
                                           name.text, value.length, value.text);
            add_code(file, BLOCK_INIT, (kpp_statement){.text = text, .place = place});
        }
    }
}

static void read_assignment(const facsimile *file, kpp_statement statement, word name) {
    kpp_reader *reader = file->reader;
    const char *formula = strchr(statement.text, '=') + 1;
    if (word_is(name, "RO2") && scan_peek(&formula) == '\0') {
        statement.text = "RO2 = 0";
    }
    if (word_is_among(name, reader->conditions)) {
        report_warning(reader->log, statement.place,
                       "this is skipped: %.*s comes from the model's configuration", name.length,
                       name.text);
    } else {
        add_code(file, file->block, statement);
    }
}

static void read_statement(facsimile *file, const kpp_statement *statement) {
    const char *at = statement->text;
    const word first = scan_name(&at);
    const char *after = kpp_after_brackets(at);
    if (*statement->text == '%') {
        read_reaction(file, statement);
    } else if (first.length > 0 && scan_peek(&after) == '=') {
        read_assignment(file, *statement, first);
    } else if (word_is_among(first, "VARIABLE|PARAMETER|CONSTANT")) {
        read_declarations(file, statement, at, word_is(first, "VARIABLE"));
    } else if (word_is(first, "COMPILE") &&
               word_is_among(scan_name(&after), "INSTANT|INITIAL|GENERAL|EQUATIONS")) {
        file->block = word_is_among(scan_name(&at), "INSTANT|INITIAL") ? BLOCK_INIT : BLOCK_RCONST;
    } else {
        const word found = excerpt_of(statement->text);
        report_error(file->reader->log, statement->place,
                     "'%.*s' is not supported: expected a reaction (%% rate : A = B ;), NAME = "
                     "FORMULA, VARIABLE or PARAMETER",
                     found.length, found.text);
    }
}

/* Before the run, an assignment to a species is its start value. */
static void find_start_values(kpp_reader *reader) {
    const kpp_statements *code = &reader->code[BLOCK_INIT][real_arithmetic];
    for (int i = 0; i < code->count; i++) {
        const char *at = code->items[i].text;
        const word name = scan_name(&at);
        if (names_find(&reader->mechanism->species_names, name) >= 0) {
            code->items[i].text =
                format_text(reader->scratch, "C(ind_%.*s)%s", name.length, name.text, at);
        }
    }
}

static bool sums_species(const kpp_reader *reader, const char *at) {
    word name = kpp_next_name(&at);
    while (name.length > 0 && names_find(&reader->mechanism->species_names, name) >= 0) {
        name = kpp_next_name(&at);
    }
    return name.length == 0;
}

/* The sum RO2 stands after the rate coefficients, which may use it all the same. */
static void order_coefficients(kpp_reader *reader) {
    const kpp_statements *code = &reader->code[BLOCK_RCONST][real_arithmetic];
    bool has_sum = false;
    for (int i = 0; i < code->count; i++) {
        const kpp_statement statement = code->items[i];
        const char *at = statement.text;
        const word name = scan_name(&at);
        if (word_is(name, "RO2") && !has_sum && sums_species(reader, at)) {
            memmove(code->items + 1, code->items, i * sizeof statement);
            code->items[0] = statement;
        } else if (names_find_as_written(&reader->mechanism->species_names, name) >= 0) {
            report_warning(reader->log, statement.place,
                           "this sets a coefficient %.*s, and not the species of that name",
                           name.length, name.text);
        }
        has_sum |= word_is(name, "RO2");
    }
}

bool facsimile_translate(kpp_reader *reader, const char *path, char *text) {
    const kpp_statements statements = facsimile_cut(reader, path, text);
    facsimile file = {.reader = reader, .block = BLOCK_RCONST};
    reader->language = real_arithmetic;
    reader->is_mcm = true;
    reader->mechanism->unit = "molecules/cm3";
    for (int i = 0; i < statements.count && !kpp_out_of_memory(reader); i++) {
        read_statement(&file, &statements.items[i]);
    }
    find_start_values(reader);
    order_coefficients(reader);
    const bool reacts = reader->equation_count > 0 && reader->mechanism->species_count > 0;
    if (!reacts && reader->log->error_count == 0) {
        report_error(reader->log, (source_place){path, 1, 0},
                     "there is no reaction, such as '%% 1.0D-3 : A = B ;'");
    }
    return reacts;
}

static bool is_reaction(const char *line) {
    line += strspn(line, " \t");
    const char *colon = line + strcspn(line, ":\n");
    return *line == '%' && *colon == ':' && colon[strcspn(colon, "=\n")] == '=';
}

static format_fit recognise(report *log, const text_file *file) {
    (void)log;
    const char *extension = strrchr(file->path, '.');
    if (find_line(file->text, is_reaction) != NULL) {
        return FIT_GOOD;
    }
    return extension != NULL && word_is(word_of(extension), ".fac") && *file->text != '\0'
               ? FIT_WEAK
               : FIT_NONE;
}

static void read_facsimile(report *log, const text_file *file) {
    kpp_reader reader = kpp_open(log);
    if (facsimile_translate(&reader, file->path, file->text)) {
        kpp_read_statements(&reader, file->path);
    }
}

const format_reader facsimile_format = {"FACSIMILE", "'% rate : A = B ;'", TAKES_RATE_INPUTS,
                                        recognise, read_facsimile};
