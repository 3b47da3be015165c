/* Data that is legal, but can hardly be right. */
#include "formats/gas/builder.h"
#include "rates/gas/constants.h"

#include <math.h>

/* A molecule of n atoms is taken for a sphere of this diameter (m) times the cube root of n. That
 * is more than Lennard-Jones diameters are, so what exceeds this limit exceeds theirs. */
static const double ATOM_DIAMETER = 3.5e-10;
static const double PI = 3.14159265358979323846;

/* The thresholds are Cantera's. */
static void check_joint(gas_builder *builder, int species, const gas_fit *below) {
    const double joint = below->high;
    const gas_thermo low = gas_fit_thermo(below, joint);
    const gas_thermo high = gas_fit_thermo(below + 1, joint);
    const double capacity = fabs(low.heat_capacity);
    const struct {
        const char *name;
        double low, high, allowed;
    } properties[] = {
        {"cp/R", low.heat_capacity, high.heat_capacity, 1e-2 * (capacity + 1e-4)},
        {"h/RT", low.enthalpy, high.enthalpy, 1e-3 * capacity},
        {"s/R", low.entropy, high.entropy, 1e-3 * (fabs(low.entropy) + capacity)},
    };
    for (size_t i = 0; i < sizeof properties / sizeof *properties; i++) {
        if (fabs(properties[i].low - properties[i].high) > properties[i].allowed) {
            report_warning(builder->log, builder->thermo_places[species],
                           "the thermo fits of %s jump at %g K: %s goes from %g to %g",
                           builder_species_name(builder, species), joint, properties[i].name,
                           properties[i].low, properties[i].high);
        }
    }
}

void builder_check_thermo_joints(gas_builder *builder) {
    for (int i = 0; i < builder->gas.species_count; i++) {
        for (int fit = 0; fit + 1 < builder->species[i].fit_count; fit++) {
            check_joint(builder, i, &builder->species[i].fits[fit]);
        }
    }
}

/* NAN for an ion, which attracts from afar, and if the atoms are not known. */
static double diameter_of(const gas_builder *builder, const gas_species *species) {
    double atoms = species->atoms.count > 0 ? 0 : NAN;
    for (int i = 0; i < species->atoms.count; i++) {
        const model_term atom = species->atoms.items[i];
        atoms += word_is(word_of(builder->elements[atom.index]), "E") ? NAN : atom.amount;
    }
    return ATOM_DIAMETER * cbrt(atoms);
}

/* Hard spheres: N_A pi d^2 sqrt(8 R T / (pi mu)). NAN unless the side is two neutral molecules. */
static double collision_limit(const gas_builder *builder, model_terms side, double temperature) {
    if (side.count > 2 || side.items[0].amount != 3 - side.count ||
        side.items[side.count - 1].amount != 3 - side.count) {
        return NAN;
    }
    const gas_species *a = &builder->species[side.items[0].index];
    const gas_species *b = &builder->species[side.items[side.count - 1].index];
    const double diameter = (diameter_of(builder, a) + diameter_of(builder, b)) / 2;
    const double reduced_mass = 1 / (1 / a->molar_mass + 1 / b->molar_mass);
    return AVOGADRO * diameter * diameter *
           sqrt(8 * PI * GAS_CONSTANT * temperature / reduced_mass);
}

static void check_direction(gas_builder *builder, int index, bool forward) {
    static const double temperatures[] = {300, 500, 1000, 1500, 2000, 2500};
    const gas_reaction *reaction = &builder->reactions[index];
    const model_terms side = forward ? reaction->reactants : reaction->products;
    double worst = 1;
    double worst_at = 0;
    for (size_t i = 0; i < sizeof temperatures / sizeof *temperatures; i++) {
        const double limit = collision_limit(builder, side, temperatures[i]);
        if (isnan(limit)) {
            return;
        }
        const gas_constants k =
            gas_rate_constants(&builder->gas, index, temperatures[i], GAS_ATMOSPHERE);
        const double ratio = reaction->multiplier * (forward ? k.forward : k.reverse) / limit;
        if (ratio > worst) {
            worst = ratio;
            worst_at = temperatures[i];
        }
    }
    if (worst > 1) {
        report_warning(builder->log, builder->notes[index].place,
                       "the %s rate constant is %.3g times the collision limit at %g K",
                       forward ? "forward" : "reverse", worst, worst_at);
    }
}

static bool has_thermo(const gas_builder *builder, model_terms side) {
    for (int i = 0; i < side.count; i++) {
        if (builder->species[side.items[i].index].fit_count == 0) {
            return false;
        }
    }
    return true;
}

void builder_check_collision_limits(gas_builder *builder) {
    for (int i = 0; i < builder->gas.reaction_count; i++) {
        const gas_reaction *reaction = &builder->reactions[i];
        const bool has_third_molecule =
            reaction->third_body.present && !gas_falls_off(&reaction->rate);
        if (has_third_molecule || reaction->orders.count + reaction->reverse_orders.count > 0 ||
            !has_thermo(builder, reaction->reactants) || !has_thermo(builder, reaction->products)) {
            continue;
        }
        check_direction(builder, i, true);
        if (reaction->reverse != GAS_IRREVERSIBLE) {
            check_direction(builder, i, false);
        }
    }
}
