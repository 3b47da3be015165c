/* A reaction's column has the species that it changes, then the temperature and the moles. */
#include "reactors/gas/parameters.h"

/* A rate is the sum of each of its coefficients times its slope by that coefficient. */
static double rate_of(const gas_tables *tables, const gas_workspace *work, int reaction) {
    const int channel = tables->channel_of_reaction[reaction];
    const gas_detail *detail = &tables->details[channel];
    double rate = 0;
    for (int direction = 0; direction < DIRECTIONS; direction++) {
        if (detail->reaction[direction] == reaction) {
            rate += *scalar_item(work->values, tables->channels[channel].coefficient[direction]) *
                    work->slopes[detail->first_slope + SLOPE_COEFFICIENTS + direction];
        }
    }
    return rate;
}

static model_terms changes_of(const gas_tables *tables, int reaction) {
    return tables->details[tables->channel_of_reaction[reaction]].changes;
}

static int fill_columns(void *user, double t, const double *y, double *out) {
    gas_evaluator *self = user;
    const gas_tables *tables = self->tables;
    const gas_call call = gas_evaluator_call(self, 1, y, NULL);
    const gas_workspace *work = call.work;
    (void)t;
    if (!self->kernels[GAS_SCALAR]->slopes(&call)) {
        return 1;
    }
    const double shift = call.type == GAS_CONSTANT_VOLUME;
    double capacity = 0;
    for (int i = 0; i < tables->species_count; i++) {
        capacity += work->concentrations[i] * (work->heat_capacities[i] - shift);
    }
    const double temperature = y[tables->species_count + GAS_TEMPERATURE];
    const double warming = call.type != GAS_ISOTHERMAL ? temperature / capacity : 0;
    const double volume = 1 / gas_evaluator_density(self, y);
    const int count = decader_mechanism_reaction_count(self->mechanism);
    for (int reaction = 0; reaction < count; reaction++) {
        const model_terms changes = changes_of(tables, reaction);
        const double rate = rate_of(tables, work, reaction);
        double release = 0;
        for (int i = 0; i < changes.count; i++) {
            const model_term change = changes.items[i];
            *out++ = rate * volume * change.amount * tables->species[change.index].molar_mass;
            release -= change.amount * (work->enthalpies[change.index] - shift);
        }
        *out++ = rate * release * warming;
        *out++ = rate * volume * model_sum_of(changes);
    }
    return 0;
}

bool gas_parameters_build(decader_parameter_jacobian *matrix, gas_evaluator *evaluator,
                          arena *memory) {
    const gas_tables *tables = evaluator->tables;
    const int count = decader_mechanism_reaction_count(evaluator->mechanism);
    int *starts = arena_take(memory, count + 1, sizeof *starts);
    for (int i = 0; starts != NULL && i < count; i++) {
        starts[i + 1] = starts[i] + changes_of(tables, i).count + GAS_EXTRA_UNKNOWNS;
    }
    int *rows = starts != NULL ? arena_take(memory, starts[count], sizeof *rows) : NULL;
    *matrix =
        (decader_parameter_jacobian){sizeof *matrix, count, starts, rows, evaluator, fill_columns};
    for (int reaction = 0; rows != NULL && reaction < count; reaction++) {
        const model_terms changes = changes_of(tables, reaction);
        for (int i = 0; i < changes.count; i++) {
            *rows++ = changes.items[i].index;
        }
        *rows++ = tables->species_count + GAS_TEMPERATURE;
        *rows++ = tables->species_count + GAS_MOLES;
    }
    return rows != NULL;
}
