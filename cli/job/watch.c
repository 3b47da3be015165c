#include "job/watch.h"

#include "common.h"
#include "job/job.h"

#include <decader/analysis.h>
#include <decader/events.h>
#include <float.h>
#include <math.h>
#include <string.h>

bool watch_init(watch *self, const job *work, bool for_ignition) {
    const list *conditions = &work->asked->stop_when;
    const char *type = work->asked->reactor;
    const bool heats = work->is_gas && (type == NULL || strcmp(type, "isothermal") != 0);
    *self = (watch){.work = work, .for_ignition = for_ignition && heats};
    if (conditions->count > 0) {
        self->condition = conditions->items;
        self->column = job_find_column(work, "--stop-when", self->condition->name, false);
    }
    return self->column >= 0;
}

static double column_value(const watch *self, double t, const double *y) {
    const job *work = self->work;
    const int species = self->column - job_first_species_column(work);
    if (species >= 0) {
        return y[species];
    }
    if (self->column == TIME_COLUMN) {
        return t;
    }
    return self->column == TEMPERATURE_COLUMN ? decader_reactor_temperature(work->reactor, y)
                                              : decader_reactor_pressure_at(work->reactor, t, y);
}

/* Positive where the condition holds. It is never 0, since to leave 0 is no event. */
static double margin(const watch *self, double t, const double *y) {
    if (self->condition == NULL) {
        return -1;
    }
    const char *comparison = self->condition->text;
    const double excess = column_value(self, t, y) - self->condition->number;
    if (excess == 0) {
        return comparison[1] == '=' ? DBL_MIN : -DBL_MIN;
    }
    return comparison[0] == '>' ? excess : -excess;
}

static int measure(void *user, double t, const double *y, double *out) {
    *out = margin(user, t, y);
    return 0;
}

decader_status watch_attach(watch *self, decader_solver *solver) {
    const decader_events events = {sizeof events, 1, self, measure, (const int[]){1}};
    return self->condition != NULL ? decader_solver_set_events(solver, &events) : DECADER_OK;
}

bool watch_begin(watch *self, decader_solver *solver, double t, const double *y) {
    self->ignition_delay = NAN;
    if (self->for_ignition) {
        self->ignition_temperature = decader_reactor_temperature(self->work->reactor, y) + 400;
        if (decader_solver_watch_ignition(solver, self->work->mechanism, "rise:400") !=
            DECADER_OK) {
            require_memory(NULL);
        }
    }
    self->stop_time = margin(self, t, y) > 0 ? t : NAN;
    return !isnan(self->stop_time);
}
