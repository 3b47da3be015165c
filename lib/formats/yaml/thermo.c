#include "formats/yaml/cantera.h"

#include <limits.h>
#include <math.h>

enum { NASA7, NASA9, SHOMATE, CONSTANT_CP };

/* From A to G in a[2] to a[8], which are for T / 1000, in J/mol/K and, for F, kJ/mol. */
static void convert_shomate(gas_fit *fit) {
    const double *s = fit->a + 2;
    const double molar[GAS_FIT_SIZE] = {s[4] * 1e6, 0,          s[0],
                                        s[1] / 1e3, s[2] / 1e6, s[3] / 1e9,
                                        0,          s[5] * 1e3, s[6] - s[0] * log(1e3)};
    for (int i = 0; i < GAS_FIT_SIZE; i++) {
        fit->a[i] = molar[i] * 1e3 / GAS_CONSTANT;
    }
}

static void read_polynomials(cantera_reader *reader, const tree_node *thermo,
                             const unit_system *units, int model, gas_species *species) {
    const bool has_nine = model == NASA9;
    report *log = reader->log;
    field_check_open_keys(log, thermo, "model|temperature-ranges|data|reference-pressure|units",
                          "");
    const tree_node *ranges = field_need(log, thermo, "temperature-ranges");
    const tree_node *data = field_need(log, thermo, "data");
    if (!field_has_length(log, ranges, 2, has_nine ? INT_MAX : 3) ||
        !field_has_length(log, data, ranges->count - 1, ranges->count - 1)) {
        return;
    }
    gas_fit *fits = arena_take(reader->builder.memory, data->count, sizeof *fits);
    if (fits == NULL) {
        return;
    }
    const int skipped = has_nine ? 0 : 2;
    const tree_node *limit = ranges->first;
    const tree_node *row = data->first;
    species->fits = fits;
    for (gas_fit *fit = fits; row != NULL; fit++, row = row->next) {
        fit->low = field_quantity(log, limit, units, dimension_of(UNIT_TEMPERATURE));
        limit = limit->next;
        fit->high = field_quantity(log, limit, units, dimension_of(UNIT_TEMPERATURE));
        fit->owns_low = has_nine;
        field_numbers(log, row, fit->a + skipped, GAS_FIT_SIZE - skipped);
        if (model == SHOMATE) {
            convert_shomate(fit);
        }
        species->fit_count++;
    }
    /* Only NASA7's joint has an effect, and converted files have it outside the ends. */
    if (!has_nine && species->fit_count == 2) {
        fits[0].low = fmin(fits[0].low, fits[0].high);
        fits[1].high = fmax(fits[1].low, fits[1].high);
    }
    for (int i = 0; i < species->fit_count; i++) {
        if (fits[i].high < fits[i].low) {
            report_error(log, ranges->place, "the temperatures must ascend");
        }
    }
}

static double optional(report *log, const tree_node *map, const char *key, const unit_system *units,
                       dimension wanted, double otherwise) {
    const tree_node *node = tree_find(map, key);
    return node != NULL ? field_quantity(log, node, units, wanted) : otherwise;
}

static void read_constant_cp(cantera_reader *reader, const tree_node *thermo,
                             const unit_system *units, gas_species *species) {
    field_check_keys(reader->log, thermo,
                     "model|T0|h0|s0|cp0|T-min|T-max|reference-pressure|units");
    const dimension kelvin = dimension_of(UNIT_TEMPERATURE);
    const dimension enthalpy = {{[UNIT_ENERGY] = 1, [UNIT_QUANTITY] = -1}};
    const dimension entropy = {{[UNIT_ENERGY] = 1, [UNIT_QUANTITY] = -1, [UNIT_TEMPERATURE] = -1}};
    const double t0 = optional(reader->log, thermo, "T0", units, kelvin, 298.15);
    const double h0 = optional(reader->log, thermo, "h0", units, enthalpy, 0) / GAS_CONSTANT;
    const double s0 = optional(reader->log, thermo, "s0", units, entropy, 0) / GAS_CONSTANT;
    const double cp = optional(reader->log, thermo, "cp0", units, entropy, 0) / GAS_CONSTANT;
    if (t0 <= 0) {
        report_error(reader->log, thermo->place, "'T0' must be positive");
    }
    const gas_fit fit = {.low = optional(reader->log, thermo, "T-min", units, kelvin, 0),
                         .high = optional(reader->log, thermo, "T-max", units, kelvin, INFINITY),
                         .a = {[2] = cp, [7] = h0 - cp * t0, [8] = s0 - cp * log(t0)}};
    species->fits = arena_copy(reader->builder.memory, &fit, 1, sizeof fit);
    species->fit_count = species->fits != NULL;
}

void cantera_read_thermo(cantera_reader *reader, const tree_node *thermo, unit_system units,
                         gas_species *species) {
    report *log = reader->log;
    units = units_within(log, thermo, units);
    const int model =
        field_choice(log, field_need(log, thermo, "model"), "NASA7|NASA9|Shomate|constant-cp");
    if (model == CONSTANT_CP) {
        read_constant_cp(reader, thermo, &units, species);
    } else if (model >= 0) {
        read_polynomials(reader, thermo, &units, model, species);
    }
    species->reference_pressure = optional(log, thermo, "reference-pressure", &units,
                                           dimension_of(UNIT_PRESSURE), GAS_ATMOSPHERE);
    if (species->reference_pressure <= 0) {
        report_error(log, thermo->place, "'reference-pressure' must be positive");
    }
}
