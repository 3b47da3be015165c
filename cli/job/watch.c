#include "job/watch.h"

#include "job/job.h"

#include <decader/events.h>
#include <float.h>
#include <math.h>
#include <string.h>

enum { IGNITION, STOP, EVENT_COUNT };

static const double ignition_rise = 400; /* K */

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
                                              : decader_reactor_pressure(work->reactor, y);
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
    const watch *self = user;
    out[IGNITION] = self->for_ignition ? decader_reactor_temperature(self->work->reactor, y) -
                                             self->ignition_temperature
                                       : -1;
    out[STOP] = margin(self, t, y);
    return 0;
}

decader_status watch_attach(watch *self, decader_solver *solver) {
    static const int rising[EVENT_COUNT] = {1, 1};
    const decader_events events = {sizeof events, EVENT_COUNT, self, measure, rising};
    return self->for_ignition || self->condition != NULL
               ? decader_solver_set_events(solver, &events)
               : DECADER_OK;
}

bool watch_begin(watch *self, double t, const double *y) {
    self->start_time = t;
    self->ignition_delay = NAN;
    if (self->for_ignition) {
        self->ignition_temperature =
            decader_reactor_temperature(self->work->reactor, y) + ignition_rise;
    }
    self->stop_time = margin(self, t, y) > 0 ? t : NAN;
    return !isnan(self->stop_time);
}

bool watch_note(watch *self, const decader_solver *solver) {
    int crossings[EVENT_COUNT] = {0};
    const double t = decader_solver_event(solver, crossings);
    if (crossings[IGNITION] != 0 && isnan(self->ignition_delay)) {
        self->ignition_delay = t - self->start_time;
    }
    self->stop_time = crossings[STOP] != 0 ? t : NAN;
    return crossings[STOP] != 0;
}
