/* The box as a kind of reactor, and the public functions that only it has. */
#include "network/invariants.h"
#include "rates/forcing.h"
#include "reactors/box/box.h"

#include <limits.h>
#include <math.h>
#include <string.h>

/* Tables with the gradients of wide factors too. They number their rates and slots alike. */
typedef struct exact_box {
    box_tables tables;
    box_workspace work;
    decader_problem problem;
    decader_cell_callbacks cells; /* a batch has no lanes for this Jacobian */
} exact_box;

typedef struct box_reactor {
    box_tables tables;
    exact_box *exact; /* made when it is first needed */

    value_range *ranges;
    bool *nonnegative;
} box_reactor;

static box_evaluator *evaluator_of(const decader_reactor *reactor) {
    return (box_evaluator *)reactor->evaluator;
}

static bool create(decader_reactor *reactor) {
    const decader_mechanism *mechanism = reactor->mechanism;
    decader_problem *problem = &reactor->problem;
    arena *memory = &reactor->memory;
    box_reactor *box = reactor->self = arena_take(memory, 1, sizeof *box);
    bool *passive = arena_take(memory, mechanism->variable_count, sizeof *passive);
    invariants found;
    if (memory->failed || !invariants_find(&found, mechanism, memory)) {
        return false;
    }
    for (int i = 0; i < mechanism->variable_count; i++) {
        const model_species *species = &mechanism->species[mechanism->variables[i]];
        passive[i] = species->passive;
        problem->passive = passive[i] ? passive : problem->passive;
        int *count = &box->tables.start_node_count;
        *count = species->value < *count ? *count : species->value + 1;
    }
    problem->invariants = found.rows;
    problem->invariant_count = found.count;
    problem->nonnegative = box->nonnegative =
        arena_take(memory, mechanism->variable_count, sizeof(bool));
    box->ranges = arena_take(memory, mechanism->graph.count, sizeof(value_range));
    reactor->has_breakpoints = forcing_has_breakpoints(&mechanism->graph);
    reactor->net = &box->tables.rates.net;
    const bool built = box_tables_build(&box->tables, mechanism, USUAL_WIDEST_GRADIENT, memory);
    reactor->omits_gradients = box->tables.origins[FROM_FORMULAS].factors.omits_gradients;
    return built;
}

static void equip(evaluator *self) {
    box_equip(self, &((box_reactor *)self->reactor->self)->tables);
}

/* The rates wait until they are needed, since a host may set every species in turn. */
static void update(decader_reactor *reactor) {
    box_find_start(evaluator_of(reactor), reactor->given, reactor->start);
    evaluator_of(reactor)->is_behind = true;
}

static double given_temperature(const decader_reactor *reactor) {
    const double given = reactor->given[GIVEN_TEMPERATURE];
    return isnan(given) ? reactor->mechanism->settings[SETTING_TEMP] : given;
}

/* To be called after any change to the settings. */
static void apply_settings(decader_reactor *reactor) {
    const expression_graph *graph = &reactor->mechanism->graph;
    box_evaluator *self = evaluator_of(reactor);
    if (self->is_behind) {
        expression_evaluate(graph, graph->count, reactor->given, self->values);
        self->settings.temperature = given_temperature(reactor);
        self->is_behind = false;
    }
    self->settings.version++;
    box_apply_settings(self);
}

/* A cell that was loaded stays, unless the host has set something since. */
static void catch_up(evaluator *self) {
    if (((box_evaluator *)self)->is_behind) {
        apply_settings(self->reactor);
    }
}

static void set_multiplier(decader_reactor *reactor, int reaction, double multiplier) {
    evaluator_of(reactor)->multipliers[reaction] = multiplier;
    apply_settings(reactor);
}

static double temperature(const decader_reactor *reactor, const double *y) {
    (void)y;
    return evaluator_of(reactor)->is_behind ? given_temperature(reactor)
                                            : evaluator_of(reactor)->temperature;
}

/* The solver is promised that some species stay at or above zero. That holds for a cell whose
 * constants have the reactor's signs. */
static decader_status check_problem(decader_reactor *reactor) {
    const decader_mechanism *mechanism = reactor->mechanism;
    const box_reactor *box = reactor->self;
    box_evaluator *self = evaluator_of(reactor);
    apply_settings(reactor);
    if (box_check_start(reactor) != DECADER_OK) {
        return DECADER_BAD_INPUT;
    }
    signs_find_nonnegative(mechanism, self->values,
                           self->settings.has_host_constants ? self->host_constants : NULL,
                           box->ranges, box->nonnegative);
    for (int i = 0; i < mechanism->reaction_count; i++) {
        const model_reaction *reaction = &mechanism->reactions[i];
        bool matters = false;
        for (int j = 0; j < reaction->change_count; j++) {
            matters |= box->nonnegative[reaction->changes[j].index];
        }
        self->signs[i] = self->values[reaction->constant] < 0 ? -matters : matters;
        self->signs[FROM_HOST * mechanism->reaction_count + i] = matters;
    }
    return DECADER_OK;
}

static decader_status check_state(decader_reactor *reactor, const double *y) {
    (void)y;
    catch_up(reactor->evaluator);
    return box_check_rates(reactor);
}

static int exact_jacobian(void *user, double t, const double *y, double *out) {
    const evaluator *self = user;
    const box_reactor *box = self->reactor->self;
    workspace *work = &box->exact->work.base;
    workspace_follow(work, self->workspaces[ONE_CELL]);
    work->variant =
        box->exact->tables.origins + ((const rate_origin *)work->variant - box->tables.origins);
    return work->kernels.jacobian(work, &t, y, out);
}

static exact_box *create_exact(decader_reactor *reactor) {
    arena *memory = &reactor->memory;
    memory->failed = false; /* an earlier try may have failed */
    exact_box *exact = arena_take(memory, 1, sizeof *exact);
    if (exact == NULL || !box_tables_build(&exact->tables, reactor->mechanism, INT_MAX, memory)) {
        return NULL;
    }
    box_workspace_start(&exact->work, &exact->tables, reactor->set, 1, memory);
    workspace_create(&exact->work.base, &exact->tables.rates.net, ONE_CELL, memory);
    exact->problem = reactor->problem;
    exact->problem.jacobian = exact_jacobian;
    exact->problem.pattern_starts = exact->tables.rates.net.starts;
    exact->problem.pattern_indices = exact->tables.rates.net.indices;
    exact->problem.cells = &exact->cells;
    exact->cells =
        (decader_cell_callbacks){.size = sizeof exact->cells, .advice = &reactor->advice};
    return memory->failed ? NULL : exact;
}

static const decader_problem *make_exact(decader_reactor *reactor) {
    box_reactor *box = reactor->self;
    if (!reactor->omits_gradients) {
        return &reactor->problem;
    }
    box->exact = box->exact != NULL ? box->exact : create_exact(reactor);
    return box->exact != NULL ? &box->exact->problem : NULL;
}

static bool follows_time(const workspace *work, int lane) {
    return ((const rate_origin *)work->variant)->factors.time_step_count > 0 &&
           isnan(work->conditions[ITEM_FROZEN_TIME * work->lanes + lane]);
}

const reactor_kind box_kind = {
    .name = "a KPP mechanism",
    .amount = "value of",
    .source_names = {"emission", "deposition", "dilution"},
    .evaluator_size = sizeof(box_evaluator),
    .create = create,
    .equip = equip,
    .update = update,
    .catch_up = catch_up,
    .replicate = box_replicate,
    .set_multiplier = set_multiplier,
    .temperature = temperature,
    .check_problem = check_problem,
    .check_state = check_state,
    .make_exact = make_exact,
    .load = box_load,
    .follows_time = follows_time,
    .store = box_store,
    .next_breakpoint = box_next_breakpoint,
};

decader_status decader_reactor_set_rate_constants(decader_reactor *reactor,
                                                  const double *constants) {
    REACTOR_ENTRY(reactor, &box_kind, "a list of rate constants");
    const int count = constants != NULL ? reactor->mechanism->reaction_count : 0;
    for (int i = 0; i < count; i++) {
        if (!isfinite(constants[i])) {
            return reactor_reject(reactor, "the rate constant of reaction %s must be finite",
                                  reactor->mechanism->reactions[i].label);
        }
    }
    if (constants != NULL) {
        memcpy(evaluator_of(reactor)->host_constants, constants, count * sizeof *constants);
    }
    evaluator_of(reactor)->settings.has_host_constants = constants != NULL;
    apply_settings(reactor);
    return DECADER_OK;
}

static void evaluate_graph(const decader_reactor *reactor, double t, const double *y) {
    const double frozen = evaluator_of(reactor)->settings.frozen_time;
    box_evaluate_graph(evaluator_of(reactor), reactor->given, isnan(frozen) ? t : frozen, y);
}

decader_status decader_reactor_fill_held(decader_reactor *reactor, double t, double *y) {
    REACTOR_ENTRY(reactor, NULL, NULL);
    const decader_mechanism *mechanism = reactor->mechanism;
    if (y == NULL) {
        return reactor_reject(reactor, "the state must not be NULL");
    }
    if (mechanism->has_followers) {
        evaluate_graph(reactor, t, y);
    }
    for (int i = 0; mechanism->has_followers && i < mechanism->variable_count; i++) {
        const int follows = mechanism->species[mechanism->variables[i]].follows;
        y[i] = follows >= 0 ? evaluator_of(reactor)->node_values[follows] : y[i];
    }
    return DECADER_OK;
}

decader_status decader_reactor_rate_constants(decader_reactor *reactor, double t, const double *y,
                                              double *constants) {
    REACTOR_ENTRY(reactor, &box_kind, "a list of rate constants");
    if (y == NULL || constants == NULL) {
        return reactor_reject(reactor, "the state and the constants must not be NULL");
    }
    const decader_mechanism *mechanism = reactor->mechanism;
    const box_evaluator *self = evaluator_of(reactor);
    const decader_status status = check_state(reactor, y);
    evaluate_graph(reactor, t, y);
    for (int i = 0; i < mechanism->reaction_count; i++) {
        constants[i] = self->settings.has_host_constants
                           ? self->host_constants[i]
                           : self->node_values[mechanism->reactions[i].coefficient];
    }
    return status;
}

decader_status decader_reactor_select_parameters(decader_reactor *reactor, int count,
                                                 const char *const *names) {
    REACTOR_ENTRY(reactor, count != 0 ? &box_kind : NULL, "a list of parameters");
    if (count < 0) {
        return reactor_reject(reactor, "the number of parameters must not be negative");
    }
    for (int i = 0; i < count; i++) {
        if (names == NULL || names[i] == NULL) {
            return reactor_reject(reactor, "the name of a parameter must not be NULL");
        }
    }
    if (reactor->kind != &box_kind) {
        return DECADER_OK;
    }
    box_evaluator *self = evaluator_of(reactor);
    const decader_status status =
        box_find_parameters(reactor->mechanism, count, names, self->parameters, &reactor->failure);
    self->settings.parameter_count = status == DECADER_OK ? count : self->settings.parameter_count;
    self->settings.version++;
    return status;
}

void decader_reactor_freeze_time(decader_reactor *reactor, double t) {
    if (reactor_admit(reactor, &box_kind, NULL) == DECADER_OK) {
        evaluator_of(reactor)->settings.frozen_time = t;
        evaluator_change(reactor->evaluator)->conditions[ITEM_FROZEN_TIME] = t;
    }
}
