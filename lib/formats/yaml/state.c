/* The phase's `state`, which is where a run starts unless it is told otherwise. */
#include "formats/yaml/cantera.h"

#include <math.h>
#include <string.h>

static const tree_node *either(const tree_node *state, const char *name, const char *letter) {
    const tree_node *found = tree_find(state, name);
    return found != NULL ? found : tree_find(state, letter);
}

static void set_amount(cantera_reader *reader, double *amounts, word name, double amount,
                       source_place place) {
    const int species = builder_need_species(&reader->builder, name, place);
    if (species >= 0) {
        amounts[species] = fmax(amount, 0); /* as Cantera does, for the rounding in a saved state */
    }
}

/* "H2:2, O2:1", where a name may hold commas and colons. */
static void read_amounts_from_text(cantera_reader *reader, const tree_node *node, double *amounts) {
    const char *at = node->text;
    while (*(at += strspn(at, " ,;\n")) != '\0') {
        const char *start = at;
        word name;
        double amount = NAN;
        do {
            const char *colon = strchr(at, ':');
            if (colon == NULL) {
                report_error(reader->log, node->place, "expected NAME:AMOUNT at '%s'", start);
                return;
            }
            name = word_trimmed((word){start, (int)(colon - start)});
            at = colon + 1;
        } while (!word_to_number(scan_word(&at, ",;:"), &amount) || *at == ':');
        set_amount(reader, amounts, name, amount, node->place);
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
    if (node->kind == TREE_SCALAR) {
        read_amounts_from_text(reader, node, amounts);
    } else {
        for (const tree_node *item = field_items(reader->log, node, TREE_MAP); item != NULL;
             item = item->next) {
            set_amount(reader, amounts, word_of(item->key), field_number(reader->log, item),
                       item->place);
        }
    }
    double mass = 0;
    for (int i = 0; i < builder->gas.species_count; i++) {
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

/* R / W. With no composition, Cantera's gas is all its first species. */
static double specific_gas_constant(const gas_builder *builder) {
    const double *fractions = builder->gas.start_fractions;
    double moles = 0;
    for (int i = 0; i < builder->gas.species_count; i++) {
        moles += (fractions != NULL ? fractions[i] : i == 0) / builder->species[i].molar_mass;
    }
    return GAS_CONSTANT * moles;
}

static double positive(report *log, const tree_node *node, const unit_system *units,
                       dimension wanted) {
    const double value = field_quantity(log, node, units, wanted);
    if (value <= 0 || isinf(value)) {
        report_error(log, node->place, "'%s' must be positive and finite", node->key);
    }
    return value;
}

void cantera_read_state(cantera_reader *reader, unit_system units) {
    report *log = reader->log;
    gas_data *gas = &reader->builder.gas;
    const tree_node *state = field_as(log, tree_find(reader->phase, "state"), TREE_MAP);
    if (state == NULL) {
        return;
    }
    field_check_keys(log, state,
                     "T|temperature|P|pressure|D|density|V|specific-volume|X|mole-fractions|Y|"
                     "mass-fractions|H|enthalpy|U|int-energy|internal-energy|S|entropy|units");
    units = units_within(log, state, units);
    const tree_node *moles = either(state, "mole-fractions", "X");
    const tree_node *amounts = moles != NULL ? moles : either(state, "mass-fractions", "Y");
    gas->start_fractions = amounts != NULL ? read_fractions(reader, amounts, moles != NULL) : NULL;

    const double t =
        positive(log, either(state, "temperature", "T"), &units, dimension_of(UNIT_TEMPERATURE));
    const double p =
        positive(log, either(state, "pressure", "P"), &units, dimension_of(UNIT_PRESSURE));
    const double density = positive(log, either(state, "density", "D"), &units,
                                    (dimension){{[UNIT_MASS] = 1, [UNIT_LENGTH] = -3}});
    const double volume = positive(log, either(state, "specific-volume", "V"), &units,
                                   (dimension){{[UNIT_MASS] = -1, [UNIT_LENGTH] = 3}});
    const double p_over_t =
        (isnan(density) ? 1 / volume : density) * specific_gas_constant(&reader->builder);
    gas->start_temperature = isnan(t) ? p / p_over_t : t;
    gas->start_pressure = isnan(p) ? t * p_over_t : p;
    for (const tree_node *item = state->first; item != NULL; item = item->next) {
        if (choice_index(item->key, "H|enthalpy|U|int-energy|internal-energy|S|entropy") >= 0 &&
            isnan(gas->start_temperature + gas->start_pressure)) {
            report_warning(log, item->place,
                           "a start state is not derived from '%s'; give the run its temperature "
                           "and pressure",
                           item->key);
        }
    }
}
