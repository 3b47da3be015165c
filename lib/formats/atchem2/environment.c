/* environmentVariables.config: each is a number, CONSTRAINED, CALC or NOTUSED. */
#include "formats/atchem2/atchem2.h"

#include <math.h>

/* From the relative humidity, with the vapour pressure of Vaisala (2013), in Pa. */
#define VAPOUR "(RH * 6.116441 * 10**(7.591386 * (TEMP - 273.15) / (TEMP - 32.4237)))"
static const char water[] = "M * " VAPOUR " / (PRESSURE - " VAPOUR ")";

typedef struct variable {
    const char *name;
    const char *unused; /* its formula if it is NOTUSED; with NULL, no rate may use it */
    double least;
} variable;

static const variable variables[] = {
    {"TEMP", "298.15", 1e-30}, {"PRESS", "101325", 1e-30}, {"RH", NULL, 0},
    {"H2O", "3.91e17", 0},     {"DEC", "0.41", -2},        {"BLHEIGHT", NULL, 0},
    {"DILUTE", NULL, 0},       {"JFAC", "1", 0},           {"ROOF", NULL, 0},
    {"ASA", NULL, 0},
};

enum { VARIABLE_COUNT = sizeof variables / sizeof *variables };

/* The series of Spencer (1971), in radians. */
static const char *declination(const atchem2_model *model) {
    const char *x = atchem2_day_angle(model);
    return format_text(model->reader->scratch,
                       "0.006918 - 0.399912 * cos(%s) + 0.070257 * sin(%s) - 0.006758 * cos(2 * %s)"
                       " + 0.000907 * sin(2 * %s) - 0.002697 * cos(3 * %s) + 0.00148 * sin(3 * %s)",
                       x, x, x, x, x, x);
}

/* The formula that a word stands for; NULL if there is none. */
static const char *formula_of(atchem2_model *model, const variable *wanted, word setting,
                              source_place place) {
    const word name = word_of(wanted->name);
    if (word_is(name, "ROOF")) {
        model->closed_roof = word_is(setting, "CLOSED") ? place : (source_place){0};
        return word_is(setting, "CLOSED") ? "0" : word_is(setting, "OPEN") ? "1" : NULL;
    }
    if (word_is(setting, "CALC")) {
        return word_is(name, "H2O") ? water : word_is(name, "DEC") ? declination(model) : NULL;
    }
    return word_is(setting, "NOTUSED") ? wanted->unused : NULL;
}

static const char *choices_of(word name) {
    return word_is(name, "ROOF")            ? "OPEN or CLOSED"
           : word_is(name, "JFAC")          ? "a number, CONSTRAINED, NOTUSED or a rate such as J4"
           : word_is_among(name, "H2O|DEC") ? "a number, CONSTRAINED, CALC or NOTUSED"
                                            : "a number, CONSTRAINED or NOTUSED";
}

/* PRESS is in mbar, and is kept as PRESSURE, in Pa. */
static void read_variable(atchem2_model *model, const variable *wanted, atchem2_line *line) {
    kpp_reader *reader = model->reader;
    const word name = word_of(wanted->name);
    const char *defined = word_is(name, "PRESS") ? "PRESSURE" : wanted->name;
    const double scale = word_is(name, "PRESS") ? 100 : 1;
    atchem2_line rest = *line;
    const word setting = atchem2_next_field(&rest);
    const char *formula = formula_of(model, wanted, setting, line->place);
    int node = NODE_ONE;
    if (formula != NULL) {
        translation_define(reader, defined, formula, line->place);
        return;
    }
    if (word_is(name, "JFAC") && kpp_photolysis_number(setting) > 0) {
        model->jfac_number = kpp_photolysis_number(setting);
        model->jfac_place = line->place;
        return;
    }
    const bool is_roof = word_is(name, "ROOF");
    if (!is_roof && word_is(setting, "NOTUSED")) {
        return;
    }
    if (!is_roof && word_is(setting, "CONSTRAINED")) {
        node = atchem2_read_constraint(model, word_is(name, "JFAC") ? "photolysis" : "environment",
                                       name, scale, line->place);
    } else if (is_roof || setting.length == 0 || is_letter(*setting.text)) {
        report_error(reader->log, line->place, "%s must be %s, not '%.*s'", wanted->name,
                     choices_of(name), setting.length, setting.text);
    } else {
        const double value = atchem2_next_number(model, line, wanted->name);
        atchem2_expect_end(model, line);
        if (value < wanted->least || (word_is(name, "DEC") && value > -wanted->least)) {
            report_error(reader->log, line->place, "%s cannot be %g", wanted->name, value);
        }
        node = value >= wanted->least ? expression_number(reader->graph, scale * value) : NODE_ONE;
    }
    translation_define_node(reader, defined, node, line->place);
}

static int find_variable(const atchem2_model *model, word name, source_place place) {
    suggestion search = {.wanted = name};
    for (int i = 0; i < VARIABLE_COUNT; i++) {
        if (word_is(name, variables[i].name)) {
            return i;
        }
        suggestion_consider(&search, word_of(variables[i].name));
    }
    report_error(model->reader->log, place,
                 "expected a number and the name of an environment variable, not '%.*s'%s",
                 name.length, name.text, report_suggestion(model->reader->log, &search, NULL));
    return -1;
}

/* What the user gives under another name replaces the folder's value too. */
static void follow_the_user(kpp_reader *reader, source_place place) {
    static const struct {
        const char *given, *name, *formula;
    } rules[] = {{"PRESS", "PRESSURE", "100 * PRESS"},
                 {"RH", "H2O", water},
                 {"DECLINATION", "DEC", "DECLINATION * M_PI / 180"}};
    for (size_t i = 0; i < sizeof rules / sizeof *rules; i++) {
        if (translation_has(reader, rules[i].given)) {
            translation_define(reader, rules[i].name, rules[i].formula, place);
        }
    }
}

void atchem2_define_environment(atchem2_model *model) {
    kpp_reader *reader = model->reader;
    const atchem2_file file = atchem2_read_file(model, "environmentVariables.config", true);
    bool seen[VARIABLE_COUNT] = {false};
    follow_the_user(reader, file.place);
    for (int i = 0; i < file.count; i++) {
        atchem2_line *line = &file.lines[i];
        word name = atchem2_next_field(line);
        name = name.length > 0 && is_digit(*name.text) ? atchem2_next_field(line) : name;
        const int index = find_variable(model, name, line->place);
        if (index >= 0 && seen[index]) {
            report_error(reader->log, line->place, "%s is given twice", variables[index].name);
        } else if (index >= 0) {
            seen[index] = true;
            read_variable(model, &variables[index], line);
        }
    }
    /* ASA, the last, came with version 1.2.2. */
    for (int i = 0; i < VARIABLE_COUNT - 1; i++) {
        if (!seen[i] && file.exists) {
            report_error(reader->log, place_at_line(file.place, 1), "%s is missing",
                         variables[i].name);
        }
    }
    const kpp_definition *humid = kpp_find_definition(reader, word_of("H2O"));
    if (humid != NULL && humid->formula.text == water && !translation_has(reader, "RH")) {
        report_error(reader->log, humid->formula.place, "H2O is CALC, which needs a value of RH");
    }
    translation_define(reader, "PRESS", "PRESSURE / 100", file.place);
    translation_define(reader, "ROOFOPEN", "ROOF", file.place);
    translation_define(reader, "M", "6.02214129e17 / 8.3144621 * PRESSURE / TEMP", file.place);
    translation_define(reader, "O2", "0.2095 * M", file.place);
    translation_define(reader, "N2", "0.7809 * M", file.place);
}
