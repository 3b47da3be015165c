/* Each reaction's part in the right-hand side, which is also df/d ln k. */
#include "reactors/kind.h"

#include <string.h>

/* A reaction's column has the species that it changes, then the extra unknowns. */
static int fill_columns(void *user, double t, const double *y, double *out) {
    decader_reactor *reactor = user;
    const decader_mechanism *mechanism = reactor->mechanism;
    workspace *work = reactor->evaluator->workspaces[ONE_CELL];
    if (work->kernels.rates(work, &t, y, reactor->rates) != 0) {
        return 1;
    }
    if (reactor->kind->transform != NULL) {
        reactor->kind->transform(reactor, y, reactor->weights);
    }
    for (int i = 0; i < mechanism->reaction_count; i++) {
        const model_terms changes = model_changes(&mechanism->reactions[i]);
        const double *weights = reactor->weights;
        for (int j = 0; j < changes.count; j++) {
            *out++ = reactor->rates[i] * changes.items[j].amount * weights[changes.items[j].index];
        }
        for (int extra = 0; extra < reactor->kind->extra_unknowns; extra++) {
            double sum = 0;
            weights += mechanism->variable_count;
            for (int j = 0; j < changes.count; j++) {
                sum += changes.items[j].amount * weights[changes.items[j].index];
            }
            *out++ = reactor->rates[i] * sum;
        }
    }
    return 0;
}

bool rates_describe(decader_reactor *reactor) {
    const decader_mechanism *mechanism = reactor->mechanism;
    const int count = mechanism->reaction_count;
    const int extras = reactor->kind->extra_unknowns;
    arena *memory = &reactor->memory;
    size_t entry_count = 0;
    for (int i = 0; i < count; i++) {
        entry_count += mechanism->reactions[i].change_count + extras;
    }
    int *starts = arena_take(memory, count + 1, sizeof *starts);
    int *rows = arena_take(memory, entry_count, sizeof *rows);
    reactor->entries = arena_take(memory, entry_count, sizeof(double));
    reactor->rates = arena_take(memory, count, sizeof(double));
    reactor->weights = arena_take(memory, mechanism->variable_count, (1 + extras) * sizeof(double));
    reactor->parameters = (decader_parameter_jacobian){
        sizeof reactor->parameters, count, starts, rows, reactor, fill_columns};
    for (int i = 0; !memory->failed && i < mechanism->variable_count; i++) {
        reactor->weights[i] = 1;
    }
    for (int i = 0; !memory->failed && i < count; i++) {
        const model_terms changes = model_changes(&mechanism->reactions[i]);
        starts[i + 1] = starts[i] + changes.count + extras;
        for (int j = 0; j < changes.count + extras; j++) {
            *rows++ = j < changes.count ? changes.items[j].index
                                        : mechanism->variable_count + j - changes.count;
        }
    }
    return !memory->failed;
}

decader_status decader_reactor_production(decader_reactor *reactor, double t, const double *y,
                                          double *rates) {
    REACTOR_ENTRY(reactor, NULL, NULL);
    if (y == NULL || rates == NULL) {
        return reactor_reject(reactor, "the state and the rates must not be NULL");
    }
    const decader_status status = reactor->kind->check_state(reactor, y);
    if (status == DECADER_OK) {
        workspace *work = reactor->evaluator->workspaces[ONE_CELL];
        work->kernels.rhs(work, &t, y, reactor->scratch);
        memcpy(rates, reactor->kind->transform != NULL ? work->sums.production : reactor->scratch,
               reactor->mechanism->variable_count * sizeof *rates);
    }
    return status;
}

/* An unknown of weight 0 does not count, even if its entry is not a number. */
decader_status decader_reactor_shares(decader_reactor *reactor, double t, const double *y,
                                      const double *weights, double *shares) {
    REACTOR_ENTRY(reactor, NULL, NULL);
    if (y == NULL || weights == NULL || shares == NULL) {
        return reactor_reject(reactor, "the state, the weights and the shares must not be NULL");
    }
    const decader_status status = reactor->kind->check_state(reactor, y);
    if (status != DECADER_OK || fill_columns(reactor, t, y, reactor->entries) != 0) {
        return status != DECADER_OK
                   ? status
                   : reactor_reject(reactor, "the rates are not defined at this state");
    }
    const decader_parameter_jacobian *matrix = &reactor->parameters;
    for (int j = 0; j < matrix->count; j++) {
        shares[j] = 0;
        for (int entry = matrix->starts[j]; entry < matrix->starts[j + 1]; entry++) {
            const double weight = weights[matrix->rows[entry]];
            shares[j] += weight != 0 ? weight * reactor->entries[entry] : 0;
        }
    }
    return DECADER_OK;
}
