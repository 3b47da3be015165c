/* Each reaction's part in the right-hand side, which is also df/d ln k. */
#include "reactors/kind.h"

#include <string.h>

/* Fills `rates` and `weights`. False if the state makes no sense. */
static bool linearise(decader_reactor *reactor, double t, const double *y) {
    workspace *work = reactor->evaluator->workspaces[ONE_CELL];
    const bool sane = work->kernels.rates(work, &t, y, reactor->rates) == 0;
    if (sane && reactor->kind->transform != NULL) {
        reactor->kind->transform(reactor, t, y, reactor->weights);
    }
    return sane;
}

static decader_status find_rates(decader_reactor *reactor, double t, const double *y) {
    const decader_status status = reactor->kind->check_state(reactor, y);
    return status != DECADER_OK || linearise(reactor, t, y)
               ? status
               : reactor_reject(reactor, "the rates are not defined at this state");
}

/* A reaction's column has the species that it changes, then the extra unknowns. */
static void fill_columns(const decader_reactor *reactor, double *out) {
    const decader_mechanism *mechanism = reactor->mechanism;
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
}

static int parameter_values(void *user, double t, const double *y, double *out) {
    const bool sane = linearise(user, t, y);
    fill_columns(user, out);
    return !sane;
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
        sizeof reactor->parameters, count, starts, rows, reactor, parameter_values};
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
    const decader_status status = find_rates(reactor, t, y);
    if (status != DECADER_OK) {
        return status;
    }
    fill_columns(reactor, reactor->entries);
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

decader_status decader_reactor_reaction_rates(decader_reactor *reactor, double t, const double *y,
                                              double *rates) {
    REACTOR_ENTRY(reactor, NULL, NULL);
    if (y == NULL || rates == NULL) {
        return reactor_reject(reactor, "the state and the rates must not be NULL");
    }
    const decader_status status = find_rates(reactor, t, y);
    if (status == DECADER_OK) {
        memcpy(rates, reactor->rates, reactor->mechanism->reaction_count * sizeof *rates);
    }
    return status;
}

const char *decader_reactor_source_name(const decader_reactor *reactor, int source) {
    for (int kind = 0; reactor_admit(reactor, NULL, NULL) == DECADER_OK && kind < SOURCE_KIND_COUNT;
         kind++) {
        if (reactor->kind->source_names[kind] != NULL && source-- == 0) {
            return reactor->kind->source_names[kind];
        }
    }
    return NULL;
}

/* Sources whose coefficients are not among the conditions in use are shut. */
static double sum_sources(const decader_reactor *reactor, source_kind kind, int species,
                          double value) {
    const workspace *work = reactor->evaluator->workspaces[ONE_CELL];
    double sum = 0;
    for (int i = 0; i < reactor->net->source_count; i++) {
        const source_term term = reactor->net->sources[i];
        if (term.kind == kind && term.unknown == species &&
            ITEM_K + term.item < work->condition_count) {
            sum += work->conditions[ITEM_K + term.item] * (kind == SOURCE_EMISSION ? 1 : -value);
        }
    }
    return sum;
}

decader_status decader_reactor_budget(decader_reactor *reactor, double t, const double *y,
                                      int species, double *terms) {
    REACTOR_ENTRY(reactor, NULL, NULL);
    const decader_mechanism *mechanism = reactor->mechanism;
    if (y == NULL || terms == NULL) {
        return reactor_reject(reactor, "the state and the terms must not be NULL");
    }
    if (species < 0 || species >= mechanism->variable_count) {
        return reactor_reject(reactor,
                              "there is no species %d: the mechanism has %d, counted from 0",
                              species, mechanism->variable_count);
    }
    const decader_status status = find_rates(reactor, t, y);
    for (int i = 0; status == DECADER_OK && i < mechanism->reaction_count; i++) {
        const double amount = decader_mechanism_stoichiometry(mechanism, i, species);
        *terms++ = amount != 0 ? amount * reactor->rates[i] * reactor->weights[species] : 0;
    }
    for (source_kind kind = 0; status == DECADER_OK && kind < SOURCE_KIND_COUNT; kind++) {
        if (reactor->kind->source_names[kind] != NULL) {
            *terms++ = sum_sources(reactor, kind, species, y[species]);
        }
    }
    return status;
}
