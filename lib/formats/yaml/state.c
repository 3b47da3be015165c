/* The phase's `state`, which is where a run starts unless it is told otherwise. */
#include "formats/yaml/cantera.h"
#include "rates/gas/mixture.h"
#include "reactors/gas/composition.h"

#include <math.h>

static const tree_node *either(const tree_node *state, const char *name, const char *letter) {
    const tree_node *found = tree_find(state, name);
    return found != NULL ? found : tree_find(state, letter);
}

static void read_amounts(cantera_reader *reader, const tree_node *node, double *amounts) {
    report *log = reader->log;
    if (node->kind == TREE_SCALAR) {
        failure fault;
        const decader_status status = gas_read_amounts(log->mechanism, node->text, amounts, &fault);
        log->scratch.failed |= status == DECADER_NO_MEMORY;
        if (status != DECADER_OK) {
            report_error(log, node->place, "%s", fault.message);
        }
        return;
    }
    for (const tree_node *item = field_items(log, node, TREE_MAP); item != NULL;
         item = item->next) {
        const int species = builder_need_species(&reader->builder, word_of(item->key), item->place);
        const double amount = field_number(log, item);
        if (species >= 0) {
            amounts[species] = amount;
        }
    }
}

/* NULL after an error. */
static const double *read_fractions(cantera_reader *reader, const tree_node *node, bool in_moles) {
    const gas_builder *builder = &reader->builder;
    const int errors = reader->log->error_count;
    double *amounts = arena_take(builder->memory, builder->gas.species_count, sizeof *amounts);
    if (amounts == NULL) {
        return NULL;
    }
    read_amounts(reader, node, amounts);
    double mass = 0;
    for (int i = 0; i < builder->gas.species_count; i++) {
        amounts[i] = fmax(amounts[i], 0); /* as Cantera does, for the rounding in a saved state */
        amounts[i] *=
            in_moles && builder->species[i].fit_count > 0 ? builder->species[i].molar_mass : 1;
        mass += amounts[i];
    }
    if (reader->log->error_count == errors && !(mass > 0 && isfinite(mass))) {
        report_error(reader->log, node->place, "the amounts must have a positive, finite sum");
    }
    for (int i = 0; i < builder->gas.species_count; i++) {
        amounts[i] /= mass;
    }
    return reader->log->error_count == errors ? amounts : NULL;
}

static double quantity(report *log, const tree_node *node, const unit_system *units,
                       dimension wanted, int *count) {
    *count += node != NULL;
    return field_quantity(log, node, units, wanted);
}

static double positive(report *log, const tree_node *node, const unit_system *units,
                       dimension wanted, int *count) {
    const double value = quantity(log, node, units, wanted, count);
    if (value <= 0 || isinf(value)) {
        report_error(log, node->place, "'%s' must be positive and finite", node->key);
    }
    return value;
}

/* `*count` goes up for each that is given. */
static gas_properties read_properties(report *log, const tree_node *state, const unit_system *units,
                                      int *count) {
    const dimension density = {{[UNIT_MASS] = 1, [UNIT_LENGTH] = -3}};
    const dimension volume = {{[UNIT_MASS] = -1, [UNIT_LENGTH] = 3}};
    const dimension energy = {{[UNIT_ENERGY] = 1, [UNIT_MASS] = -1}};
    const dimension entropy = {{[UNIT_ENERGY] = 1, [UNIT_MASS] = -1, [UNIT_TEMPERATURE] = -1}};
    const tree_node *internal = either(state, "internal-energy", "int-energy");
    gas_properties given;
    given.temperature = positive(log, either(state, "temperature", "T"), units,
                                 dimension_of(UNIT_TEMPERATURE), count);
    given.pressure =
        positive(log, either(state, "pressure", "P"), units, dimension_of(UNIT_PRESSURE), count);
    given.density =
        fmax(positive(log, either(state, "density", "D"), units, density, count),
             1 / positive(log, either(state, "specific-volume", "V"), units, volume, count));
    given.enthalpy = quantity(log, either(state, "enthalpy", "H"), units, energy, count);
    given.energy =
        quantity(log, internal != NULL ? internal : tree_find(state, "U"), units, energy, count);
    given.entropy = quantity(log, either(state, "entropy", "S"), units, entropy, count);
    return given;
}

/* As in Cantera, the temperature and the pressure come before all else, and may stand alone. */
static void settle_properties(cantera_reader *reader, const tree_node *state, unit_system units) {
    report *log = reader->log;
    gas_data *gas = &reader->builder.gas;
    int count = 0;
    gas_properties given = read_properties(log, state, &units, &count);
    const int direct = !isnan(given.temperature) + !isnan(given.pressure);
    if (direct < 2 && count > direct && log->error_count == 0) {
        if (count != 2) {
            report_error(log, state->place, "the state needs two of T, P, D, V, H, U and S, not %d",
                         count);
        } else if (!gas_complete_properties(reader->builder.species, gas->species_count,
                                            gas->start_fractions, &given)) {
            report_error(log, state->place, "these two properties fix no temperature and pressure");
        }
    }
    log->mechanism->settings[SETTING_TEMP] = given.temperature;
    gas->start_pressure = given.pressure;
}

void cantera_read_state(cantera_reader *reader, unit_system units) {
    report *log = reader->log;
    const tree_node *state = field_as(log, tree_find(reader->phase, "state"), TREE_MAP);
    if (state == NULL) {
        return;
    }
    field_check_keys(log, state,
                     "T|temperature|P|pressure|D|density|V|specific-volume|X|mole-fractions|Y|"
                     "mass-fractions|H|enthalpy|U|int-energy|internal-energy|S|entropy|units");
    const tree_node *moles = either(state, "mole-fractions", "X");
    const tree_node *amounts = moles != NULL ? moles : either(state, "mass-fractions", "Y");
    if (amounts != NULL) {
        reader->builder.gas.start_fractions = read_fractions(reader, amounts, moles != NULL);
    }
    if (!report_out_of_memory(log)) {
        settle_properties(reader, state, units_within(log, state, units));
    }
}
