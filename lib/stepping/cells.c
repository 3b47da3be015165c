/* The stepper with lanes as cells. All lanes share one plan, which depends on rtol alone, and every
 * attempt factors afresh, so that nothing in a lane depends on the others. */
#include "stepping/stepper.h"

#include <math.h>
#include <stdlib.h>

/* Beyond this, the factors of several cells leave the caches, and one cell's can be reused. */
static const double max_updates = 2e5;

static bool suits_cells(const stepper *self) {
    const plan_set *set = &self->set;
    const decader_l1 l1 = set->method.l1;
    return self->fixed_sweeps == 0 && self->family == NODES_RADAU && !set->conservative_update &&
           !set->method.use_klu && (l1 == DECADER_L1_COUPLED || l1 == DECADER_L1_BLENDED) &&
           self->structure.updates <= max_updates;
}

/* Below this, too little of the time is in the LU for single precision to pay. */
static const double min_updates_for_single = 400;

static bool prefers_mixed(const stepper *self) {
    return self->set.mixed_precision ||
           (self->may_mix && self->structure.updates >= min_updates_for_single);
}

/* A register of cells, but no fewer than 4 and no more than the problem takes. */
static int choose_lanes(const stepper *self, int most) {
    const int in_register = (prefers_mixed(self) ? 4 : 2) << self->set.instructions;
    return in_register < 4 ? 4 : in_register > most ? most : in_register;
}

static int choose_stages(const stepper *self) {
    if (self->set.count == 1) {
        return self->set.plans[0].stages;
    }
    const double rtol = decader_context_settings(self->context)->rtol;
    /* At equal digits; the blended operator contracts more slowly with more stages. */
    const double min_rtol_of_3 = self->set.method.l1 == DECADER_L1_COUPLED ? 5e-5 : 3e-6;
    return rtol == 0 || rtol > min_rtol_of_3 ? 3 : rtol > 3e-10 ? 5 : 7;
}

static bool create_cells(stepper *self, int stages, int lanes) {
    arena memory = {0};
    cell_stepper *cells = self->cells = arena_take(&memory, 1, sizeof *cells);
    if (cells == NULL) {
        return false;
    }
    cells->memory = memory;
    cells->set = self->set;
    cells->set.count = 1;
    if (prefers_mixed(self)) {
        stepper_use_mixed_precision(self, &cells->set);
    }
    plan_fill(&cells->set.plans[0], &cells->set.method, self->family, stages, lanes,
              cells->set.instructions);
    return stepper_create_integrator(self, &cells->path, &cells->set, &cells->memory);
}

static decader_status open_cells(void *state, int *lanes) {
    stepper *self = state;
    *lanes = suits_cells(self) ? choose_lanes(self, *lanes) : 0;
    const int stages = choose_stages(self);
    if (*lanes == 0 || (self->cells != NULL && self->cells->set.plans[0].stages == stages)) {
        return DECADER_OK;
    }
    stepper_close_cells(self);
    if (!create_cells(self, stages, *lanes)) {
        stepper_close_cells(self);
        return DECADER_NO_MEMORY;
    }
    return DECADER_OK;
}

static integrator *path_of(void *state) {
    return &((stepper *)state)->cells->path;
}

static void start_cell(void *state, int lane, const double *y, double first_step) {
    integrator_start(path_of(state), lane, 0, y, first_step);
}

static decader_status attempt_cells(void *state, cell_mask live, const double *limits,
                                    decader_outcomes *outcomes) {
    return integrator_attempt(path_of(state), live, limits, outcomes);
}

static double finish_cell(void *state, int lane, double *y) {
    sweeper_read(&path_of(state)->sweeper, lane, y);
    return path_of(state)->cells[lane].hint;
}

const decader_lockstep decader_stepper_lockstep = {
    {open_cells, start_cell, attempt_cells, finish_cell}};

const decader_batch_method *decader_stepper_batch(void) {
    return &decader_stepper_lockstep.method;
}
