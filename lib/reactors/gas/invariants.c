/* What the exact solution of a gas keeps to, so that a solver can too. The elements serve better
 * than a basis from the stoichiometry: they are few, positive and well scaled. */
#include "reactors/gas/gas.h"

#include "rates/gas/constants.h"

#include <math.h>
#include <string.h>

/* True if no reaction changes the sum of amount x moles by more than rounding. */
static bool is_kept(const gas_tables *tables, const double *amounts) {
    for (int i = 0; i < tables->channel_count; i++) {
        const model_terms changes = tables->details[i].changes;
        double net = 0;
        double gross = 0;
        for (int j = 0; j < changes.count; j++) {
            const double term = changes.items[j].amount * amounts[changes.items[j].index];
            net += term;
            gross += fabs(term);
        }
        if (fabs(net) > 1e-14 * gross) {
            return false;
        }
    }
    return true;
}

static double dot(const double *a, const double *b, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
        sum += a[i] * b[i];
    }
    return sum;
}

/* Gram-Schmidt: makes row `known` of `basis` orthogonal to those before it. */
static bool is_independent(double *basis, int known, int length) {
    double *row = basis + (size_t)known * length;
    const double before = dot(row, row, length);
    for (const double *other = basis; other < row; other += length) {
        const double share = dot(row, other, length) / dot(other, other, length);
        for (int i = 0; i < length; i++) {
            row[i] -= share * other[i];
        }
    }
    return dot(row, row, length) > 1e-20 * before;
}

/* After the elements comes the mass, which matters if one of them is not kept. */
static void fill_amounts(const gas_data *gas, int element, double *amounts) {
    for (int i = 0; i < gas->species_count; i++) {
        const gas_species *species = &gas->species[i];
        amounts[i] = element < gas->element_count ? model_amount_of(species->atoms, element, 0)
                                                  : species->molar_mass;
    }
}

static void find_invariants(decader_problem *problem, const gas_data *gas, const gas_tables *tables,
                            double *rows, double *basis) {
    const int species = gas->species_count;
    double *row = rows;
    int count = 0;
    for (int element = 0; element <= gas->element_count; element++) {
        double *amounts = basis + (size_t)count * species;
        fill_amounts(gas, element, amounts);
        for (int i = 0; i < species; i++) {
            row[i] = amounts[i] / gas->species[i].molar_mass;
        }
        if (is_kept(tables, amounts) && is_independent(basis, count, species)) {
            count++;
            row += problem->unknowns;
        }
    }
    for (int i = 0; i < species; i++) {
        row[i] = -1 / gas->species[i].molar_mass;
    }
    row[species + GAS_MOLES] = 1;
    row[problem->unknowns + species + GAS_TEMPERATURE] = 1;
    problem->invariants = rows;
    problem->invariant_count = count + 1;
}

static bool is_negative(const gas_reaction *reaction) {
    return gas_rate_is_negative(&reaction->rate) ||
           (reaction->reverse == GAS_EXPLICIT && gas_rate_is_negative(reaction->reverse_rate));
}

/* A negative constant is usually the lesser part of a duplicate. One that stands alone takes away
 * its products, whether there are any or not. */
static void find_nonnegative(bool *nonnegative, const gas_data *gas, const gas_tables *tables,
                             bool *has_positive) {
    memset(nonnegative, true, gas->species_count);
    for (int i = 0; i < gas->reaction_count; i++) {
        has_positive[tables->parallel[i].leader] |= !is_negative(&gas->reactions[i]);
    }
    for (int i = 0; i < gas->reaction_count; i++) {
        const model_terms changes = tables->details[tables->channel_of_reaction[i]].changes;
        for (int j = 0; j < changes.count && !has_positive[tables->parallel[i].leader]; j++) {
            nonnegative[changes.items[j].index] = false;
        }
    }
}

bool gas_find_invariants(decader_problem *problem, const decader_mechanism *mechanism,
                         const gas_tables *tables, arena *memory) {
    const gas_data *gas = mechanism->gas;
    arena scratch = {0};
    const size_t most = (size_t)gas->element_count + 3;
    double *rows = arena_take(memory, most * problem->unknowns, sizeof *rows);
    bool *nonnegative = arena_take(memory, problem->unknowns, sizeof *nonnegative);
    double *basis = arena_take(&scratch, most * gas->species_count, sizeof *basis);
    bool *has_positive = arena_take(&scratch, gas->reaction_count, sizeof *has_positive);
    const bool has_room = !memory->failed && !scratch.failed;
    if (has_room) {
        find_invariants(problem, gas, tables, rows, basis);
        find_nonnegative(nonnegative, gas, tables, has_positive);
        problem->nonnegative = nonnegative;
    }
    arena_free(&scratch);
    return has_room;
}
