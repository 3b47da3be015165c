/* One thread's part of a batch. Cells go side by side where the solver and the problem allow it.
 * Any cell that is odd or gets stuck there goes alone, which also explains a failure. */
#include "core/batch_worker.h"

#include "core/lockstep.h"
#include <math.h>

typedef struct lane {
    ptrdiff_t cell;
    moment limit;
    long long steps;
} lane;

/* The lanes share one atol. A cell whose default atol is another waits until they are empty. */
enum { MAX_WAITING = 128 };
typedef struct waiting_cell {
    ptrdiff_t cell;
    double atol;
} waiting_cell;

typedef struct worker {
    decader_solver *solver;
    batch_job *job;
    const decader_cells *cells;
    decader_cell_callbacks callbacks;
    ptrdiff_t next; /* of the chunk in hand */
    ptrdiff_t end;
    double *y;

    step_observer *observer; /* or NULL */

    const decader_batch_method *method;
    int lane_count;
    cell_mask live;
    bool primed; /* every lane has been loaded */
    lane lanes[MAX_CELLS];
    double atol; /* the default of the cells in the lanes */
    int waiting_count;
    waiting_cell waiting[MAX_WAITING];
} worker;

/* -1 when none is left. */
static ptrdiff_t take_cell(worker *self) {
    const ptrdiff_t count = self->cells->count;
    if (self->next == self->end && self->end < count) {
        const ptrdiff_t first = atomic_fetch_add(&self->job->next, self->job->chunk);
        self->next = first < count ? first : count;
        self->end = count - self->next < self->job->chunk ? count : self->next + self->job->chunk;
    }
    return self->next < self->end ? self->next++ : -1;
}

/* The next cell for a lane, with its default atol if that is known; or the cell -1. */
static waiting_cell take_for_lane(worker *self) {
    for (int i = 0; i < self->waiting_count; i++) {
        const waiting_cell found = self->waiting[i];
        if (self->live == 0 || found.atol == self->atol) {
            self->waiting[i] = self->waiting[--self->waiting_count];
            return found;
        }
    }
    return (waiting_cell){self->waiting_count < MAX_WAITING ? take_cell(self) : -1, NAN};
}

static double own_or(const decader_array *array, ptrdiff_t cell, double common) {
    return array->data != NULL ? *decader_array_item(array, cell, 0) : common;
}

/* A cell with no end time is followed until its observer is satisfied, but at most for this long.
 */
static const double longest_watch = 1e6;

static bool is_open_ended(const worker *self, ptrdiff_t cell) {
    return self->observer != NULL && own_or(&self->cells->to, cell, self->job->to) == INFINITY;
}

static double end_time(const worker *self, ptrdiff_t cell, double from) {
    return is_open_ended(self, cell) ? from + longest_watch
                                     : own_or(&self->cells->to, cell, self->job->to);
}

static const char *load(worker *self, int lanes, int lane_index, ptrdiff_t cell) {
    const decader_problem *problem = &self->solver->context.problem;
    if (self->callbacks.load != NULL) {
        return self->callbacks.load(problem->user, lanes, lane_index, self->cells, cell, self->y);
    }
    for (int i = 0; i < problem->unknowns; i++) {
        self->y[i] = *decader_array_item(&self->cells->state, cell, i);
    }
    return NULL;
}

static void store(worker *self, int lanes, int lane_index, ptrdiff_t cell, double hint) {
    const decader_problem *problem = &self->solver->context.problem;
    const decader_cells *cells = self->cells;
    if (self->callbacks.store != NULL) {
        self->callbacks.store(problem->user, lanes, lane_index, cells, cell, self->y);
    }
    for (int i = 0; self->callbacks.store == NULL && i < problem->unknowns; i++) {
        *decader_array_item(&cells->state, cell, i) = self->y[i];
    }
    if (cells->step_hint.data != NULL) {
        *decader_array_item(&cells->step_hint, cell, 0) = hint;
    }
    if (cells->status != NULL) {
        cells->status[cell] = DECADER_OK;
    }
}

static void report(worker *self, ptrdiff_t cell, decader_status status, double t, const double *y) {
    batch_job *job = self->job;
    const failure *record = &self->solver->context.failure;
    if (self->cells->status != NULL) {
        self->cells->status[cell] = (int)status;
    }
    const decader_array *delays[] = {&self->cells->ignition_delay, &self->cells->first_stage_delay};
    for (int i = 0; i < 2 && delays[i]->data != NULL; i++) {
        *decader_array_item(delays[i], cell, 0) = NAN;
    }
    pthread_mutex_lock(&job->lock);
    if (job->failed++ == 0 || cell < job->first_failed) {
        job->first_failed = cell;
        job->first_failure = *record;
    }
    if (self->cells->on_failure != NULL) {
        const decader_cell_failure told = {.size = sizeof told,
                                           .cell = cell,
                                           .status = status,
                                           .culprit_count = failure_culprit_count(record),
                                           .culprits = record->culprits,
                                           .message = record->message,
                                           .t = t,
                                           .y = y};
        self->cells->on_failure(self->cells->user, &told);
    }
    pthread_mutex_unlock(&job->lock);
}

/* A cell that has left a lane starts again without its hint, which may have been the cause. */
static decader_status integrate_observed(worker *self, ptrdiff_t cell, double from, double to,
                                         double *hint) {
    decader_solver *solver = self->solver;
    decader_status status = decader_solver_start(solver, from, self->y, to, *hint);
    bool ends = !(from < to);
    for (long long steps = 0; status == DECADER_OK && !ends; steps++) {
        status =
            (double)steps < solver->max_steps
                ? decader_solver_step(solver, to, &from, self->y)
                : failure_set(&solver->context.failure, DECADER_TOO_MANY_STEPS,
                              "at t = %.12g: max_steps was reached before the ignition was over",
                              from);
        *hint = decader_solver_step_hint(solver);
        ends = !(from < to) || (self->observer->is_satisfied && is_open_ended(self, cell));
    }
    return status != DECADER_OK
               ? status
               : self->observer->finish_cell(self->observer, OWN_LANE, self->cells, cell);
}

static void integrate_alone(worker *self, ptrdiff_t cell, bool uses_hint) {
    decader_solver *solver = self->solver;
    const double from = own_or(&self->cells->from, cell, self->job->from);
    const double to = end_time(self, cell, from);
    double hint = uses_hint ? own_or(&self->cells->step_hint, cell, 0) : 0;
    const char *refusal = load(self, 1, 0, cell);
    const decader_status status =
        refusal != NULL ? failure_set(&solver->context.failure, DECADER_BAD_INPUT, "%s", refusal)
        : self->observer != NULL ? integrate_observed(self, cell, from, to, &hint)
                                 : decader_solver_integrate(solver, from, to, self->y, &hint);
    if (status == DECADER_OK) {
        store(self, 1, 0, cell, hint);
    } else if (status == DECADER_BAD_INPUT) {
        report(self, cell, status, from, NULL);
    } else {
        report(self, cell, status, decader_solver_time(solver), self->y);
    }
}

static bool aim(worker *self, int lane_index) {
    decader_solver *solver = self->solver;
    time_state *path = &solver->context.cell_times[lane_index];
    const breakpoint_source source = {&solver->breakpoints.active, &solver->context.problem,
                                      self->lane_count, lane_index};
    const bool clear = time_state_look_ahead(path, &source);
    self->lanes[lane_index].limit = time_state_limit(path, path->stop, solver->max_step);
    return clear;
}

/* Of the cell that has just been loaded. The problem's own f needs it loaded once more. */
static double find_default_atol(worker *self, ptrdiff_t cell, double from, double to) {
    const double atol =
        tolerances_default_atol(&self->solver->tolerances, from, self->y, to, false);
    return !isnan(atol) || load(self, 1, 0, cell) != NULL
               ? atol
               : tolerances_default_atol(&self->solver->tolerances, from, self->y, to, true);
}

/* Makes the lane live, or has the cell wait. False if the cell has to go alone. */
static bool enter_lane(worker *self, int lane_index, waiting_cell next) {
    const ptrdiff_t cell = next.cell;
    decader_solver *solver = self->solver;
    const decader_problem *problem = &solver->context.problem;
    const double from = own_or(&self->cells->from, cell, self->job->from);
    const double to = end_time(self, cell, from);
    const double hint = own_or(&self->cells->step_hint, cell, 0);
    if (!(to - from > 0 && to - from < INFINITY && hint >= 0 && hint < INFINITY) ||
        load(self, self->lane_count, lane_index, cell) != NULL ||
        solver_first_nonfinite(solver, self->y) >= 0) {
        return false;
    }
    next.atol = isnan(next.atol) ? find_default_atol(self, cell, from, to) : next.atol;
    if (self->live != 0 && next.atol != self->atol) {
        self->waiting[self->waiting_count++] = next;
        return true;
    }
    self->atol = next.atol;
    tolerances_apply(&solver->tolerances, self->atol);
    if (problem->before_start != NULL) {
        problem->before_start(problem->user);
    }
    for (int other = 0; other < self->lane_count; other++) {
        if (!self->primed && other != lane_index) {
            load(self, self->lane_count, other, cell);
        }
        if (!self->primed || other == lane_index) {
            time_state_start(&solver->context.cell_times[other], from, to, true);
            self->method->start(solver->instance, other, self->y, hint);
        }
    }
    self->primed = true;
    if (self->observer != NULL) {
        self->observer->start(self->observer, lane_index, from, self->y);
    }
    self->lanes[lane_index] = (lane){.cell = cell};
    const bool clear = aim(self, lane_index);
    self->live |= clear ? cell_bit(lane_index) : 0;
    return clear;
}

/* False if no cell is left. */
static bool fill_lanes(worker *self) {
    for (int lane_index = 0; lane_index < self->lane_count; lane_index++) {
        waiting_cell next;
        while (!cell_is_in(self->live, lane_index) && (next = take_for_lane(self)).cell >= 0) {
            if (!enter_lane(self, lane_index, next)) {
                integrate_alone(self, next.cell, true);
            }
        }
    }
    return self->live != 0;
}

/* Follows up an accepted step. False if the cell has to go alone. */
static bool move_on(worker *self, int lane_index, double reached) {
    decader_solver *solver = self->solver;
    time_state *path = &solver->context.cell_times[lane_index];
    lane *own = &self->lanes[lane_index];
    solver->context.stats.steps++;
    time_state_advance(path, own->limit, reached);
    bool ends = reached >= time_state_moment(path, path->stop).offset;
    if (self->observer != NULL) {
        self->method->finish(solver->instance, lane_index, self->y);
        ends |= self->observer->step(self->observer, lane_index, path->now.time, self->y) &&
                is_open_ended(self, own->cell);
    }
    if (!ends) {
        return (double)++own->steps < solver->max_steps && aim(self, lane_index);
    }
    if (self->observer != NULL &&
        (load(self, 1, 0, own->cell) != NULL ||
         self->observer->finish_cell(self->observer, lane_index, self->cells, own->cell) !=
             DECADER_OK)) {
        return false;
    }
    const double hint = self->method->finish(solver->instance, lane_index, self->y);
    if (solver_first_nonfinite(solver, self->y) >= 0) {
        return false;
    }
    store(self, self->lane_count, lane_index, own->cell, hint);
    self->live &= ~cell_bit(lane_index);
    return true;
}

/* The host must be able to tell the cells that are done from those that never will be. */
static void give_up(worker *self, decader_status status) {
    int *statuses = self->cells->status;
    EACH_CELL(c, statuses != NULL ? self->live : 0) {
        statuses[self->lanes[c].cell] = (int)status;
    }
    self->live = 0;
    for (ptrdiff_t cell = -1; (cell = take_for_lane(self).cell) >= 0 && statuses != NULL;) {
        statuses[cell] = (int)status;
    }
}

static decader_status integrate_in_lanes(worker *self) {
    while (fill_lanes(self)) {
        tolerances_apply(&self->solver->tolerances, self->atol);
        double limits[MAX_CELLS];
        decader_outcomes outcomes;
        EACH_CELL(c, self->live) {
            limits[c] = self->lanes[c].limit.offset;
        }
        const decader_status status =
            self->method->attempt(self->solver->instance, self->live, limits, &outcomes);
        if (status != DECADER_OK) {
            give_up(self, status);
            return status;
        }
        EACH_CELL(c, outcomes.accepted | outcomes.stuck) {
            if (cell_is_in(outcomes.stuck, c) || !move_on(self, c, outcomes.t[c])) {
                integrate_alone(self, self->lanes[c].cell, false);
                self->live &= ~cell_bit(c);
            }
        }
    }
    return DECADER_OK;
}

decader_status batch_prepare(batch_worker *own, batch_job *job) {
    decader_solver *solver = own->solver;
    const decader_problem *problem = &solver->context.problem;
    const decader_batch_method *method = batch_method_of(&solver->plugin.descriptor);
    const decader_status status = decader_solver_prepare(solver);
    (void)job;
    tolerances_apply(&solver->tolerances, 1);
    breakpoints_activate(&solver->breakpoints);
    if (status != DECADER_OK || method == NULL || problem->cells == NULL ||
        problem->cells->rhs == NULL || problem->cells->jacobian == NULL ||
        problem->nonstiff_rhs != NULL) {
        return status;
    }
    return context_open_cells(&solver->context, method, solver->instance, &own->lane_count);
}

decader_status batch_work(batch_worker *own, batch_job *job) {
    decader_solver *solver = own->solver;
    worker self = {.solver = solver,
                   .job = job,
                   .cells = &job->cells,
                   .y = solver->cell_state,
                   .observer = job->cells.ignition_delay.data != NULL ? solver->observer : NULL,
                   .method = batch_method_of(&solver->plugin.descriptor),
                   .lane_count = own->lane_count};
    if (solver->context.problem.cells != NULL) {
        self.callbacks = *solver->context.problem.cells;
    }
    if (self.lane_count > 0) {
        return integrate_in_lanes(&self);
    }
    for (ptrdiff_t cell = -1; (cell = take_cell(&self)) >= 0;) {
        integrate_alone(&self, cell, true);
    }
    return DECADER_OK;
}
