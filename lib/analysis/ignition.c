/* The ignition delay of a gas. The steps around it are known from its history, and are taken again
 * in short pieces where they are too long to tell the moment. */
#include "analysis/ignition_history.h"
#include "core/solver.h"
#include "core/traps.h"
#include "text/names.h"
#include "text/units.h"

#include <decader/analysis.h>
#include <decader/events.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { PIECES = 8, MAX_REFINEMENTS = 6 };

typedef struct ignition {
    step_observer observer;
    decader_solver *solver;
    ignition_criterion criterion;
    arena memory;
    double *states;               /* at the ends of the pieces */
    ignition_history histories[]; /* of the solver's own integration, then of each lane */
} ignition;

static ignition_history *history_of(step_observer *observer, int lane) {
    return &((ignition *)observer)->histories[lane - OWN_LANE];
}

static bool fits(const ignition *self) {
    return self->solver->context.problem.unknowns == self->criterion.temperature + 2;
}

static void start(step_observer *observer, int lane, double t, const double *y) {
    const ignition *self = (ignition *)observer;
    ignition_history *history = history_of(observer, lane);
    if (fits(self) && (observer->follows_cells || t != history->times[0])) {
        ignition_history_start(history, t, y);
    }
}

/* Bisection on the interpolant of the solver's last step. */
static double find_crossing(ignition *self, decader_solver *solver, double low, double high,
                            double threshold) {
    for (double middle = 0;
         low < (middle = (low + high) / 2) && middle < high &&
         decader_solver_interpolate(solver, middle, self->states) == DECADER_OK;) {
        *(self->states[self->criterion.temperature] < threshold ? &low : &high) = middle;
    }
    return high;
}

static bool step(step_observer *observer, int lane, double t, const double *y) {
    ignition *self = (ignition *)observer;
    ignition_history *history = history_of(observer, lane);
    if (!fits(self) || isnan(history->times[0])) {
        return false;
    }
    ignition_history_add(history, t, y);
    bracket *crossing = &history->crossing;
    if (lane == OWN_LANE && !isnan(crossing->time) && crossing->from < crossing->to) {
        crossing->from = crossing->to = crossing->time =
            find_crossing(self, self->solver, crossing->from, crossing->to,
                          history->start_temperature + self->criterion.rise);
    }
    return ignition_history_is_over(history);
}

static decader_status refine_crossing(ignition *self, decader_solver *solver, bracket *found,
                                      double threshold) {
    const double length = found->to - found->from;
    const double stop = found->to + length;
    decader_status status = decader_solver_start(solver, found->from, found->y, stop, length / 2);
    for (double t = found->from; status == DECADER_OK && t < stop;) {
        const double last = t;
        status = decader_solver_step(solver, stop, &t, self->states);
        if (status == DECADER_OK && self->states[self->criterion.temperature] >= threshold) {
            found->time = find_crossing(self, solver, last, t, threshold);
            break;
        }
    }
    return status;
}

/* Crosses the bracket in equal pieces, and narrows it to those around the largest value: of an
 * unknown at a piece's end, or with `of_slope` of its mean slope. */
static decader_status narrow(ignition *self, decader_solver *solver, bracket *found, int unknown,
                             bool of_slope) {
    const ptrdiff_t n = self->criterion.temperature + 2;
    const double h = (found->to - found->from) / PIECES;
    curve_point points[PIECES + 1] = {{found->from, found->y[unknown]}};
    memcpy(self->states, found->y, sizeof(double) * n);
    decader_status status = decader_solver_start(solver, found->from, found->y, found->to, h);
    double t = found->from;
    for (int k = 1; k <= PIECES; k++) {
        const double end = k < PIECES ? found->from + k * h : found->to;
        double *y = self->states + k * n;
        while (status == DECADER_OK && t < end) {
            status = decader_solver_step(solver, end, &t, y);
        }
        points[k] = of_slope ? (curve_point){end - h / 2, y[unknown] - y[unknown - n]}
                             : (curve_point){end, y[unknown]};
    }
    int best = 1 + of_slope;
    for (int k = best; k < PIECES; k++) {
        best = points[k].value > points[best].value ? k : best;
    }
    const int first = best - 1 - of_slope;
    if (status == DECADER_OK) {
        found->time = parabola_peak(points + best - 1);
        found->to = found->from + (best + 1) * h;
        found->from += first * h;
        memcpy(found->y, self->states + first * n, sizeof(double) * n);
    }
    return status;
}

/* The error of a parabola's peak falls as the square of the spacing, so after a narrowing it is
 * about a tenth of the change. */
static decader_status refine(ignition *self, decader_solver *solver,
                             const ignition_history *history, bracket *found) {
    const double goal =
        10 * fmax(self->solver->context.settings.rtol, 1e-8) * (found->time - history->start_time) +
        1e-13 * fabs(found->time);
    double change = found->to - found->from;
    if (found == &history->crossing && change > 0) {
        return refine_crossing(self, solver, found,
                               history->start_temperature + self->criterion.rise);
    }
    const bool of_slope = found != &history->peak;
    decader_status status = DECADER_OK;
    for (int round = 0; status == DECADER_OK && round < MAX_REFINEMENTS && change > goal; round++) {
        const double before = found->time;
        status = narrow(self, solver, found,
                        of_slope ? self->criterion.temperature : self->criterion.species, of_slope);
        change = fabs(found->time - before);
    }
    return status;
}

/* `solver` is free to take steps again, and is not observed meanwhile. A moment is refined once. */
static decader_status find_delay(ignition *self, decader_solver *solver,
                                 const ignition_history *history, bracket *found, double *delay) {
    decader_status status = DECADER_OK;
    if (found != NULL && found->from < found->to && solver != NULL) {
        step_observer *observer = solver->observer;
        const bool fixed = solver->context.settings.fixed_steps;
        solver->observer = NULL;
        status = fixed ? DECADER_OK : refine(self, solver, history, found);
        solver->observer = observer;
        found->from = found->to;
    }
    *delay = found != NULL && status == DECADER_OK ? found->time - history->start_time : NAN;
    return status;
}

static decader_status finish_cell(step_observer *observer, int lane, const decader_cells *cells,
                                  ptrdiff_t cell) {
    ignition *self = (ignition *)observer;
    ignition_history *history = history_of(observer, lane);
    decader_status status = find_delay(self, self->solver, history, ignition_history_main(history),
                                       decader_array_item(&cells->ignition_delay, cell, 0));
    if (status == DECADER_OK && cells->first_stage_delay.data != NULL) {
        status = find_delay(self, self->solver, history, ignition_history_first_stage(history),
                            decader_array_item(&cells->first_stage_delay, cell, 0));
    }
    return status;
}

static void destroy(step_observer *observer) {
    arena_free(&((ignition *)observer)->memory);
    free(observer);
}

static step_observer *copy_for_cells(const step_observer *observer, decader_solver *solver);

static step_observer *create(decader_solver *solver, ignition_criterion criterion, int lanes) {
    ignition *self = calloc(1, sizeof *self + (1 + (size_t)lanes) * sizeof(ignition_history));
    if (self == NULL) {
        return NULL;
    }
    self->observer =
        (step_observer){start, step, destroy, copy_for_cells, finish_cell, lanes > 0, false};
    self->solver = solver;
    self->criterion = criterion;
    self->states =
        arena_take(&self->memory, criterion.temperature + 2, (PIECES + 1) * sizeof(double));
    for (int i = 0; i <= lanes; i++) {
        ignition_history_create(&self->histories[i], &self->criterion, &self->memory);
    }
    if (self->memory.failed) {
        destroy(&self->observer);
        return NULL;
    }
    return &self->observer;
}

static step_observer *copy_for_cells(const step_observer *observer, decader_solver *solver) {
    return create(solver, ((const ignition *)observer)->criterion, MAX_CELLS);
}

static decader_status read_criterion(const decader_mechanism *mechanism, const char *text,
                                     ignition_criterion *found, failure *record) {
    if (mechanism == NULL || !decader_mechanism_is_gas(mechanism)) {
        return failure_set(record, DECADER_BAD_INPUT, "only a gas has an ignition delay");
    }
    *found = (ignition_criterion){.kind = IGNITION_STEEPEST,
                                  .temperature = decader_mechanism_species_count(mechanism)};
    if (strncmp(text, "peak:", 5) == 0) {
        suggestion search = {.wanted = word_of(text + 5)};
        found->kind = IGNITION_PEAK;
        found->species = decader_mechanism_species_index(mechanism, text + 5);
        for (int i = 0; found->species < 0 && i < found->temperature; i++) {
            suggestion_consider(&search, word_of(decader_mechanism_species_name(mechanism, i)));
        }
        const bool close = search.best.length > 0;
        return found->species >= 0
                   ? DECADER_OK
                   : failure_set(record, DECADER_BAD_INPUT,
                                 "the criterion %s names no species%s%.*s%s", text,
                                 close ? "; did you mean '" : "", search.best.length,
                                 close ? search.best.text : "", close ? "'?" : "");
    }
    const unit_info *unit = NULL;
    if (strncmp(text, "rise:", 5) == 0 &&
        quantity_read(word_of(text + 5), QUANTITY_TEMPERATURE, &found->rise, &unit)) {
        found->kind = IGNITION_RISE;
        found->rise -= unit != NULL ? unit->offset : 0;
    }
    return found->rise > 0 || strcmp(text, "steepest") == 0
               ? DECADER_OK
               : failure_set(record, DECADER_BAD_INPUT,
                             "the criterion must be steepest, peak:SPECIES, or rise:KELVIN with a "
                             "rise above 0, not '%s'",
                             text);
}

decader_status decader_solver_watch_ignition(decader_solver *solver,
                                             const decader_mechanism *mechanism,
                                             const char *criterion) {
    WITHOUT_TRAPS;
    ignition_criterion wanted = {0};
    decader_status status = solver_health(solver);
    if (status == DECADER_OK && criterion != NULL) {
        status = read_criterion(mechanism, criterion, &wanted, &solver->context.failure);
    }
    if (status != DECADER_OK) {
        return status;
    }
    if (solver->observer != NULL) {
        destroy(solver->observer);
    }
    for (int i = 0; i < solver->worker_count; i++) {
        decader_solver *twin = solver->workers[i].solver;
        if (twin != NULL && twin->observer != NULL) {
            destroy(twin->observer);
            twin->observer = NULL;
        }
    }
    solver->observer = criterion != NULL ? create(solver, wanted, 0) : NULL;
    return criterion == NULL || solver->observer != NULL
               ? DECADER_OK
               : failure_no_memory(&solver->context.failure);
}

/* The host's integration must be able to go on, so a twin takes the steps again. Its last step may
 * reach beyond an event at which it has paused. */
static decader_status find_own_delay(ignition *self, bracket *found, double *delay) {
    decader_solver *solver = self->solver;
    decader_solver *twin = NULL;
    decader_status status = DECADER_OK;
    if (found != NULL && found->from < found->to) {
        status = solver_create_twin(&twin, solver);
        status = status != DECADER_OK ? status
                                      : decader_solver_set_problem(twin, &solver->context.problem);
        if (status == DECADER_OK) {
            tolerances_copy(&twin->tolerances, &solver->tolerances);
        }
    }
    status = status != DECADER_OK ? status : find_delay(self, twin, self->histories, found, delay);
    if (status != DECADER_OK) {
        failure_set(&solver->context.failure, status, "while locating the ignition: %s",
                    decader_solver_message(twin));
    } else if (found != NULL && solver->paused &&
               found->time > decader_solver_event(solver, NULL)) {
        *delay = NAN;
    }
    decader_solver_destroy(twin);
    return status;
}

decader_status decader_solver_ignition_delay(decader_solver *solver, double *delay,
                                             double *first_stage) {
    WITHOUT_TRAPS;
    if (solver_health(solver) != DECADER_OK) {
        return solver_health(solver);
    }
    ignition *self = (ignition *)solver->observer;
    if (self == NULL || delay == NULL || !fits(self)) {
        return failure_set(&solver->context.failure, DECADER_BAD_INPUT,
                           "an ignition delay needs a place to go, and a solver that watches the "
                           "ignition of its own gas");
    }
    const decader_status status =
        find_own_delay(self, ignition_history_main(self->histories), delay);
    return status != DECADER_OK || first_stage == NULL
               ? status
               : find_own_delay(self, ignition_history_first_stage(self->histories), first_stage);
}
