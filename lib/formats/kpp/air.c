/* The air of a box: values with units, and the densities that pressure and humidity give. */
#include "formats/kpp/definitions.h"

#include "text/number.h"

#include <math.h>
#include <string.h>

/* In molecules/cm3, by the ideal gas law. The vapour pressure over water is Buck's (1996). */
static const char air_density[] = "PRESSURE / (1.380649e-17 * TEMP)";
static const char water_density[] =
    "RH / 100 * 611.21 * exp((18.678 - (TEMP - 273.15) / 234.5) * (TEMP - 273.15) / (TEMP - 16.01))"
    " / (1.380649e-17 * TEMP)";

/* What WRF-Chem and GEOS-Chem call them. */
static const char *const host_names[][2] = {{"C_M", "M"}, {"NUMDEN", "M"}, {"C_H2O", "H2O"}};

static bool counts_moles(const kpp_reader *reader) {
    return reader->mechanism->unit != NULL && strcmp(reader->mechanism->unit, "mol/m3") == 0;
}

static quantity quantity_named(const kpp_reader *reader, word name) {
    static const struct {
        const char *names;
        quantity kind;
    } known[] = {{"TEMP|temperature", QUANTITY_TEMPERATURE},
                 {"PRESSURE", QUANTITY_PRESSURE},
                 {"RH|relative_humidity", QUANTITY_FRACTION},
                 {"ZENITH|LATITUDE|LONGITUDE|DECLINATION", QUANTITY_ANGLE},
                 {"TSTART|TEND|DT", QUANTITY_TIME},
                 {"M|O2|N2|H2O|C_M|NUMDEN|C_H2O", QUANTITY_NUMBER_DENSITY}};
    for (size_t i = 0; i < sizeof known / sizeof *known; i++) {
        if (word_is_among(name, known[i].names)) {
            return known[i].kind;
        }
    }
    if (kpp_namesake(reader, name) >= 0 || kpp_after_prefix(name, "C(ind_").length > 0) {
        return QUANTITY_NUMBER_DENSITY;
    }
    return kpp_is_photolysis(name) ? QUANTITY_FREQUENCY : QUANTITY_ANY;
}

/* No unit of number density fits a mechanism in mol/m3. */
quantity kpp_quantity_of(const kpp_reader *reader, word name) {
    const quantity kind = quantity_named(reader, name);
    return kind == QUANTITY_NUMBER_DENSITY && counts_moles(reader) ? QUANTITY_MIXING_RATIO : kind;
}

const unit_info *kpp_find_unit(word unit, quantity kind) {
    const unit_info *found = unit_find(unit, kind);
    return found == NULL && kind == QUANTITY_NUMBER_DENSITY ? unit_find(unit, QUANTITY_MIXING_RATIO)
                                                            : found;
}

double kpp_convert(word name, const unit_info *unit, double value) {
    const double own_unit = word_is_among(name, "RH|relative_humidity")             ? 0.01
                            : word_is_among(name, "LATITUDE|LONGITUDE|DECLINATION") ? acos(-1) / 180
                                                                                    : 1;
    return unit != NULL ? unit_convert(unit, value) / own_unit : value;
}

bool kpp_expand_unit(kpp_reader *reader, word name, quantity kind, bool is_rate,
                     kpp_statement *formula) {
    double value = 0;
    const char *at = formula->text;
    scan_peek(&at);
    at = number_read(at, &value);
    word written = word_trimmed(word_of(at != NULL ? at : ""));
    const char *slash = strrchr(written.text, '/');
    const unit_info *per_time =
        is_rate && slash != NULL ? unit_find(word_of(slash), QUANTITY_FREQUENCY) : NULL;
    written.length = per_time != NULL ? (int)(slash - written.text) : written.length;
    const unit_info *unit = kpp_find_unit(written, kind);
    if (unit != NULL && is_rate && per_time == NULL) {
        report_error(reader->log, formula->place, "a rate needs a time in its unit, as in 2ppb/h");
    } else if (unit == NULL && is_letter(*written.text) &&
               unit_find(written, QUANTITY_ANY) != NULL) {
        report_error(reader->log, formula->place, "'%.*s' is no unit for %.*s; use %s",
                     written.length, written.text, name.length, name.text,
                     unit_examples(kind == QUANTITY_NUMBER_DENSITY ? QUANTITY_MIXING_RATIO : kind));
        formula->text = "1";
    }
    /* The h of 1 / h may be a name. */
    if (unit == NULL || (kind == QUANTITY_ANY && *written.text == '/')) {
        return false;
    }
    value = unit_convert(per_time, kpp_convert(name, unit, value));
    formula->text = format_text(reader->scratch, "%s%s", format_number(value).text,
                                unit->kind == QUANTITY_MIXING_RATIO ? " * M" : "");
    return true;
}

static bool any_mentions(const kpp_statements *code, word name) {
    for (int i = 0; i < code->count; i++) {
        const kpp_statement *statement = &code->items[i];
        const bool is_equation = statement->section == SECTION_EQUATIONS;
        if ((is_equation || statement->section == SECTION_NONE) &&
            kpp_mentions(is_equation ? find_outside_brackets(statement->text, ":")
                                     : statement->text,
                         name)) {
            return true;
        }
    }
    return false;
}

/* A bare number under a name that the user's own formulas read may be in any unit. */
static const kpp_definition *find_condition(const kpp_reader *reader, const char *text) {
    const word name = word_of(text);
    const kpp_definition *given = kpp_find_definition(reader, name);
    if (given == NULL || given->has_unit) {
        return given;
    }
    bool is_read = any_mentions(&reader->statements, name);
    for (int i = 0; i < BLOCK_COUNT * LANGUAGE_COUNT; i++) {
        is_read =
            is_read || any_mentions(&reader->code[i / LANGUAGE_COUNT][i % LANGUAGE_COUNT], name);
    }
    for (int i = 0; i < reader->definition_count; i++) {
        const char *formula = reader->definitions[i].formula.text;
        is_read = is_read || (formula != NULL && kpp_mentions(formula, name));
    }
    return is_read ? NULL : given;
}

/* As if the user had defined it, unless they have. */
static bool derive(kpp_reader *reader, const char *name, const char *formula, const char *from) {
    const kpp_definition *given = find_condition(reader, from);
    if (given == NULL || kpp_find_definition(reader, word_of(name)) != NULL) {
        return false;
    }
    kpp_define(reader, (kpp_definition){.name = word_of(name),
                                        .origin = ORIGIN_FORMULA,
                                        .formula = {.text = formula, .place = given->formula.place},
                                        .has_unit = given->has_unit,
                                        .is_derived = true,
                                        .used = true});
    return true;
}

void kpp_assume(kpp_reader *reader, word name, const char *formula) {
    const kpp_statement statement = {.text = formula, .place = {.file = reader->log->source->file}};
    if (kpp_find_definition(reader, name) == NULL) {
        kpp_define(reader,
                   (kpp_definition){.name = name, .origin = ORIGIN_BUILT_IN, .formula = statement});
    }
}

void kpp_define_synonyms(kpp_reader *reader) {
    derive(reader, "TEMP", "temperature", "temperature");
    derive(reader, "RH", "relative_humidity", "relative_humidity");
}

void kpp_define_air(kpp_reader *reader) {
    derive(reader, "M", air_density, "PRESSURE");
    const int water = kpp_namesake(reader, word_of("H2O"));
    const char *moisture = format_text(reader->scratch, "%s%s", water_density,
                                       counts_moles(reader) ? " / 6.02214076e17" : "");
    if (derive(reader, "H2O", moisture, "RH") && water >= 0) {
        reader->is_held[water] = true;
    }
    for (size_t i = 0; i < sizeof host_names / sizeof *host_names; i++) {
        const word own = word_of(host_names[i][1]);
        const kpp_definition *given = kpp_find_definition(reader, word_of(host_names[i][0]));
        if (given != NULL && given->origin != ORIGIN_BUILT_IN) {
            kpp_assume(reader, own, host_names[i][0]);
        } else if (reader->is_mcm || kpp_find_definition(reader, own) != NULL ||
                   kpp_namesake(reader, own) >= 0) {
            kpp_assume(reader, word_of(host_names[i][0]), own.text);
        }
    }
}

/* The largest value of a definition that is in use; NAN if that is not known. */
static double largest_value(const kpp_reader *reader, const kpp_definition *definition) {
    const expression_graph *graph = reader->graph;
    const expression_node *table = &graph->nodes[definition->node];
    return !definition->used        ? NAN
           : table->op == OP_SERIES ? graph->series[table->index].high
                                    : graph->nodes[definition->value.node].value;
}

void kpp_check_air(kpp_reader *reader) {
    static const struct {
        const char *name;
        const char *gives; /* it is checked only if it gave this */
        double least, most;
        const char *advice;
    } usual[] = {
        {"ZENITH", NULL, -6.2832, 6.2832, "is in radians, and %s is more than a full turn"},
        {"LATITUDE", NULL, -90, 90, "is in degrees, and %s is beyond the pole"},
        {"PRESSURE", "M", 1200, INFINITY,
         "is in Pa, and %s is very little; it may have a unit, such as hPa"},
        {"RH", "H2O", 1.0001, 120, "is in percent, for which %s is unusual"},
    };
    for (size_t i = 0; i < sizeof usual / sizeof *usual; i++) {
        const kpp_definition *given = kpp_find_definition(reader, word_of(usual[i].name));
        const kpp_definition *result =
            usual[i].gives != NULL ? kpp_find_definition(reader, word_of(usual[i].gives)) : NULL;
        if (given == NULL || given->origin == ORIGIN_BUILT_IN ||
            (usual[i].gives != NULL ? (given->has_unit && isinf(usual[i].most)) || result == NULL ||
                                          !result->is_derived
                                    : !reader->is_mcm)) {
            continue;
        }
        const double value = largest_value(reader, given);
        const char *gap = strstr(usual[i].advice, "%s");
        if ((value < usual[i].least && value != 0) || value > usual[i].most) {
            report_warning(reader->log, given->formula.place, "%s %.*s%g%s", usual[i].name,
                           (int)(gap - usual[i].advice), usual[i].advice, value, gap + 2);
        }
    }
}
