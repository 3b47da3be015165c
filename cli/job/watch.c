#include "job/watch.h"

#include "common.h"
#include "job/job.h"
#include "text/units.h"

#include <decader/analysis.h>
#include <decader/events.h>
#include <float.h>
#include <math.h>
#include <string.h>

bool watch_init(watch *self, const job *work, bool for_ignition) {
    const list *conditions = &work->asked->stop_when;
    const char *type = work->asked->reactor;
    const bool heats = work->is_gas && (type == NULL || strstr(type, "isothermal") == NULL);
    const char *given = work->asked->ignition;
    *self = (watch){.work = work,
                    .for_ignition = (for_ignition && heats) || given != NULL,
                    .criterion = given != NULL ? given : "rise:400",
                    .rise = NAN};
    if (given != NULL && work->is_gas && !heats && strncmp(given, "peak:", 5) != 0) {
        complain("--ignition: an isothermal gas has only the criterion peak:SPECIES");
        return false;
    }
    const unit_info *unit = NULL;
    if (strncmp(self->criterion, "rise:", 5) == 0 &&
        quantity_read(word_of(self->criterion + 5), QUANTITY_TEMPERATURE, &self->rise, &unit)) {
        self->rise -= unit != NULL ? unit->offset : 0;
    }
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
        return job_in_basis(work, y)[species];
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
    const decader_status status =
        self->for_ignition
            ? decader_solver_watch_ignition(solver, self->work->mechanism, self->criterion)
            : DECADER_OK;
    return status == DECADER_OK && self->condition != NULL
               ? decader_solver_set_events(solver, &events)
               : status;
}

bool watch_begin(watch *self, decader_solver *solver, double t, const double *y) {
    self->ignition_delay = self->first_stage_delay = NAN;
    if (self->for_ignition) {
        self->ignition_temperature =
            decader_reactor_temperature(self->work->reactor, y) + self->rise;
        if (decader_solver_watch_ignition(solver, self->work->mechanism, self->criterion) !=
            DECADER_OK) {
            require_memory(NULL);
        }
    }
    self->stop_time = margin(self, t, y) > 0 ? t : NAN;
    return !isnan(self->stop_time);
}

decader_status watch_end(watch *self, decader_solver *solver, decader_status status) {
    self->stop_time = status == DECADER_EVENT ? decader_solver_event(solver, NULL) : NAN;
    double *first_stage =
        self->for_ignition && self->work->asked->ignition != NULL ? &self->first_stage_delay : NULL;
    const decader_status found =
        self->for_ignition
            ? decader_solver_ignition_delay(solver, &self->ignition_delay, first_stage)
            : DECADER_OK;
    return status == DECADER_OK || status == DECADER_EVENT ? found : status;
}
