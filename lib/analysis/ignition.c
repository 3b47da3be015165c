/* The ignition delay of a gas, found between the solver's steps. */
#include "core/solver.h"
#include "core/traps.h"
#include "text/number.h"

#include <decader/analysis.h>
#include <decader/events.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct ignition {
    step_observer observer;
    decader_solver *solver;
    int temperature; /* its index among the unknowns */
    double rise;
    double start_time, last_time, threshold;
    double time; /* of the ignition, or NAN */
    double y[];
} ignition;

static void start(step_observer *observer, double t, const double *y) {
    ignition *self = (ignition *)observer;
    if (t != self->last_time) {
        const bool fits = self->solver->context.problem.unknowns == self->temperature + 2;
        self->start_time = self->last_time = t;
        self->threshold = fits ? y[self->temperature] + self->rise : NAN;
        self->time = NAN;
    }
}

static void step(step_observer *observer, double t, const double *y) {
    ignition *self = (ignition *)observer;
    if (isnan(self->time) && !isnan(self->threshold) && y[self->temperature] >= self->threshold) {
        self->time = t;
        for (double low = self->last_time, middle = 0;
             low < (middle = (low + self->time) / 2) && middle < self->time &&
             decader_solver_interpolate(self->solver, middle, self->y) == DECADER_OK;) {
            *(self->y[self->temperature] < self->threshold ? &low : &self->time) = middle;
        }
    }
    self->last_time = t;
}

static void destroy(step_observer *observer) {
    free(observer);
}

decader_status decader_solver_watch_ignition(decader_solver *solver,
                                             const decader_mechanism *mechanism,
                                             const char *criterion) {
    WITHOUT_TRAPS;
    if (solver_health(solver) != DECADER_OK) {
        return solver_health(solver);
    }
    failure *record = &solver->context.failure;
    free(solver->observer);
    solver->observer = NULL;
    if (criterion == NULL) {
        return DECADER_OK;
    }
    double rise = 0;
    const char *end =
        strncmp(criterion, "rise:", 5) == 0 ? number_read(criterion + 5, &rise) : NULL;
    if (!decader_mechanism_is_gas(mechanism) || end == NULL || *end != '\0' || !(rise > 0)) {
        return failure_set(record, DECADER_BAD_INPUT,
                           "an ignition needs a gas, and a criterion such as rise:400");
    }
    const int species = decader_mechanism_species_count(mechanism);
    ignition *self = malloc(sizeof *self + ((size_t)species + 2) * sizeof(double));
    if (self == NULL) {
        return failure_no_memory(record);
    }
    *self = (ignition){{start, step, destroy}, solver, species, rise, NAN, NAN, NAN, NAN};
    solver->observer = &self->observer;
    return DECADER_OK;
}

/* The last step may reach beyond an event at which the integration has paused. */
double decader_solver_ignition_delay(decader_solver *solver) {
    WITHOUT_TRAPS;
    const ignition *self = solver != NULL ? (const ignition *)solver->observer : NULL;
    return self == NULL || (solver->paused && self->time > decader_solver_event(solver, NULL))
               ? NAN
               : self->time - self->start_time;
}
