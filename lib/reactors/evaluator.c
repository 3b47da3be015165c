#include "reactors/evaluator.h"

#include "network/generated.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

void workspace_create(workspace *work, const network *net, int index, arena *memory) {
    work->lanes = workspace_lanes(index);
    work->conditions = arena_take(memory, work->condition_count, work->lanes * sizeof(double));
    network_work_create(&work->sums, net, work->kernels.lanes,
                        index == ONE_CELL || index >= FIRST_CELLS, memory);
}

evaluator *evaluator_create(decader_reactor *reactor) {
    evaluator *self = calloc(1, reactor->kind->evaluator_size);
    if (self == NULL) {
        return NULL;
    }
    self->reactor = reactor;
    reactor->kind->equip(self);
    for (int i = 0; i < WORKSPACE_COUNT && !self->memory.failed; i++) {
        workspace_create(self->workspaces[i], reactor->net, i, &self->memory);
    }
    if (self->memory.failed) {
        evaluator_destroy(self);
        return NULL;
    }
    return self;
}

void evaluator_destroy(void *user) {
    if (user != NULL) {
        arena_free(&((evaluator *)user)->memory);
        free(user);
    }
}

static void catch_up(evaluator *self) {
    if (self->reactor->kind->catch_up != NULL) {
        self->reactor->kind->catch_up(self);
    }
}

static void update_kernels(evaluator *self, workspace *const *workspaces, int count) {
    bool generated = false;
    for (int i = 0; i < count; i++) {
        generated |= generated_update(self->reactor->net, &workspaces[i]->sums);
    }
    if (atomic_load(&self->reactor->ran_generated) != generated) {
        atomic_store(&self->reactor->ran_generated, generated);
    }
}

void evaluator_refresh(void *user) {
    catch_up(user);
    update_kernels(user, ((evaluator *)user)->workspaces, FIRST_CELLS);
}

workspace *evaluator_change(evaluator *self) {
    memset(self->stages_follow, false, sizeof self->stages_follow);
    return self->workspaces[ONE_CELL];
}

void workspace_follow(workspace *work, const workspace *original) {
    double *to = work->conditions;
    for (int i = 0; i < original->condition_count; i++) {
        for (int lane = 0; lane < work->lanes; lane++) {
            *to++ = original->conditions[i];
        }
    }
    work->variant = original->variant;
    work->condition_count = original->condition_count;
}

static int rhs(void *user, double t, const double *y, double *out) {
    workspace *work = ((evaluator *)user)->workspaces[ONE_CELL];
    return work->kernels.rhs(work, &t, y, out);
}

static int jacobian(void *user, double t, const double *y, double *out) {
    workspace *work = ((evaluator *)user)->workspaces[ONE_CELL];
    return work->kernels.jacobian(work, &t, y, out);
}

static bool is_lane_count(int lanes) {
    return lanes == 4 || lanes == 8 || lanes == 16;
}

static int stages_rhs(void *user, int lanes, const double *t, const double *y, double *out) {
    evaluator *self = user;
    if (!is_lane_count(lanes)) {
        return -1;
    }
    const int index = FIRST_STAGES + lanes / 8;
    workspace *work = self->workspaces[index];
    if (!self->stages_follow[index]) {
        workspace_follow(work, self->workspaces[ONE_CELL]);
        self->stages_follow[index] = true;
    }
    return work->kernels.rhs(work, t, y, out);
}

static workspace *cells_of(const evaluator *self, int lanes) {
    return self->workspaces[lanes == 1 ? ONE_CELL : FIRST_CELLS + lanes / 8];
}

/* A lane that makes no sense shows only in its NaN. */
static int run_cells(void *user, int task, int lanes, const double *t, const double *y,
                     double *out) {
    if (!is_lane_count(lanes)) {
        return -1;
    }
    workspace *work = cells_of(user, lanes);
    (task == TASK_RHS ? work->kernels.rhs : work->kernels.jacobian)(work, t, y, out);
    return 0;
}

static int cells_rhs(void *user, int lanes, const double *t, const double *y, double *out) {
    return run_cells(user, TASK_RHS, lanes, t, y, out);
}

static int cells_jacobian(void *user, int lanes, const double *t, const double *y, double *out) {
    return run_cells(user, TASK_JACOBIAN, lanes, t, y, out);
}

static double cell_breakpoint(void *user, int lanes, int lane, double t) {
    evaluator *self = user;
    return self->reactor->kind->next_breakpoint(self, cells_of(self, lanes), lane, t);
}

static bool is_autonomous(void *user, int lanes, int lane) {
    evaluator *self = user;
    const reactor_kind *kind = self->reactor->kind;
    return kind->follows_time == NULL || !kind->follows_time(cells_of(self, lanes), lane);
}

static double next_breakpoint(void *user, double t) {
    return cell_breakpoint(user, 1, 0, t);
}

decader_status evaluator_refuse(evaluator *self, const char *what, const char *name, double value) {
    const char *fault = value < 0 ? "negative" : "out of range";
    return failure_set(&self->refusal, DECADER_BAD_INPUT, "the %s%s%s is %s (%g)", what,
                       *name != '\0' ? " " : "", name, isfinite(value) ? fault : "not finite",
                       value);
}

static decader_status load_cell(evaluator *self, int lanes, int lane, const decader_cells *cells,
                                ptrdiff_t cell, double *y) {
    const decader_reactor *reactor = self->reactor;
    if (cells->state.data == NULL) {
        return reactor->kind->load(self, NULL, lane, cells, cell, y);
    }
    const double temperature = cell_value_or(&cells->temperature, cell, 1);
    if (!(temperature > 0 && isfinite(temperature))) {
        return evaluator_refuse(self, "temperature", "", temperature);
    }
    const double *from = decader_array_item(&cells->state, cell, 0);
    const ptrdiff_t stride = cells->state.item_stride;
    for (int i = 0; i < reactor->mechanism->variable_count; i++) {
        y[i] = from[i * stride];
        if (!isfinite(y[i])) {
            return evaluator_refuse(self, reactor->kind->amount,
                                    decader_mechanism_species_name(reactor->mechanism, i), y[i]);
        }
    }
    workspace *work = lanes == 1 ? evaluator_change(self) : cells_of(self, lanes);
    if (lanes > 1) {
        update_kernels(self, &work, 1);
    }
    return reactor->kind->load(self, work, lane, cells, cell, y);
}

static const char *load(void *user, int lanes, int lane, const decader_cells *cells, ptrdiff_t cell,
                        double *y) {
    evaluator *self = user;
    if ((lanes != 1 && !is_lane_count(lanes)) || lane < 0 || lane >= lanes) {
        return "cells are loaded into 1, 4, 8 or 16 lanes";
    }
    catch_up(self);
    return load_cell(self, lanes, lane, cells, cell, y) == DECADER_OK ? NULL
                                                                      : self->refusal.message;
}

static void store(void *user, int lanes, int lane, const decader_cells *cells, ptrdiff_t cell,
                  const double *y) {
    const decader_reactor *reactor = ((evaluator *)user)->reactor;
    double *to = decader_array_item(&cells->state, cell, 0);
    for (int i = 0; i < reactor->mechanism->variable_count; i++) {
        to[i * cells->state.item_stride] = y[i];
    }
    reactor->kind->store(user, cells_of(user, lanes), lane, cells, cell, y);
}

static void *replicate(void *user, void *earlier) {
    evaluator *original = user;
    catch_up(original);
    evaluator *replica = earlier != NULL ? earlier : evaluator_create(original->reactor);
    if (replica != NULL) {
        original->reactor->kind->replicate(replica, original);
    }
    return replica;
}

void evaluator_describe(decader_reactor *reactor) {
    const bool has_breakpoints = reactor->has_breakpoints;
    reactor->cells = (decader_cell_callbacks){
        .size = sizeof reactor->cells,
        .load = load,
        .store = store,
        .rhs = cells_rhs,
        .jacobian = cells_jacobian,
        .next_breakpoint = has_breakpoints ? cell_breakpoint : NULL,
        .replicate = replicate,
        .release = evaluator_destroy,
        .advice = &reactor->advice,
        .takes_16_lanes = true,
        .costly_rhs = reactor->mechanism->gas != NULL,
        .exact_jacobian = reactor->net->root_count == 0 && !reactor->omits_gradients,
        .is_autonomous = is_autonomous,
    };
    decader_problem *problem = &reactor->problem;
    problem->size = sizeof *problem;
    problem->user = reactor->evaluator;
    problem->rhs = rhs;
    problem->rhs_lanes = stages_rhs;
    problem->jacobian = jacobian;
    problem->layout = DECADER_CSR;
    problem->pattern_starts = reactor->net->starts;
    problem->pattern_indices = reactor->net->indices;
    problem->next_breakpoint = has_breakpoints ? next_breakpoint : NULL;
    problem->before_start = evaluator_refresh;
    problem->cells = &reactor->cells;
}
