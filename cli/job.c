#include "job.h"

#include "common.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

decader_status job_read(job *self, const request *asked, FILE *diagnostics) {
    *self = (job){.asked = asked};
    const decader_status status = decader_mechanism_create(&self->mechanism, asked->mechanism);
    require_memory(self->mechanism);
    const char *line = NULL;
    for (int i = 0; (line = decader_mechanism_diagnostic(self->mechanism, i, NULL)) != NULL; i++) {
        fprintf(status == DECADER_NOT_FOUND ? stderr : diagnostics, "%s\n", line);
    }
    if (status != DECADER_OK && decader_mechanism_diagnostic(self->mechanism, 0, NULL) == NULL) {
        complain("%s: %s", asked->mechanism, decader_status_text(status));
    }
    return status;
}

static bool reactor_accepts(const job *self, decader_status status, const char *prefix) {
    if (status != DECADER_OK) {
        complain("%s%s", prefix, decader_reactor_message(require_memory(self->reactor)));
    }
    return status == DECADER_OK;
}

bool job_set_conditions(job *self) {
    const request *asked = self->asked;
    bool fine = reactor_accepts(self, decader_reactor_create(&self->reactor, self->mechanism), "");
    if (fine && !isnan(asked->temperature)) {
        fine = reactor_accepts(self,
                               decader_reactor_set_temperature(self->reactor, asked->temperature),
                               "--temperature: ");
    }
    for (int i = 0; fine && i < asked->init.count; i++) {
        const item *value = &asked->init.items[i];
        fine = reactor_accepts(
            self, decader_reactor_set_species(self->reactor, value->name, value->number),
            "--init: ");
    }
    return fine;
}

bool job_load(job *self, const request *asked) {
    if (job_read(self, asked, stderr) != DECADER_OK || !job_set_conditions(self)) {
        return false;
    }
    if (decader_reactor_problem(self->reactor, &self->problem) != DECADER_OK) {
        fprintf(stderr, "%s\n", decader_reactor_message(self->reactor));
        return false;
    }
    self->species_count = self->problem->unknowns;
    self->start = decader_reactor_start_state(self->reactor);
    self->own_atol = allocate((size_t)self->species_count, sizeof(double));
    self->atol = allocate((size_t)self->species_count, sizeof(double));
    self->y = allocate((size_t)self->species_count, sizeof(double));
    return true;
}

/* An item that is a bare name makes the species passive. */
static bool set_own_atol(job *self, const char *option, const list *named) {
    for (int i = 0; i < named->count; i++) {
        const item *each = &named->items[i];
        const int species = decader_mechanism_species_index(self->mechanism, each->name);
        if (species < 0) {
            complain("%s: %s has no variable species '%s'", option, self->asked->mechanism,
                     each->name);
            return false;
        }
        self->own_atol[species] = each->text != NULL ? each->number : INFINITY;
    }
    return true;
}

static bool controls_some_species(const job *self) {
    for (int i = 0; i < self->species_count; i++) {
        if (!isinf(self->own_atol[i])) {
            return true;
        }
    }
    complain("--passive leaves no species to control the error");
    return false;
}

bool job_init(job *self, const request *asked) {
    if (!job_load(self, asked)) {
        return false;
    }
    for (int i = 0; i < self->species_count; i++) {
        self->own_atol[i] = NAN;
    }
    return set_own_atol(self, "--atol", &asked->species_atol) &&
           set_own_atol(self, "--passive", &asked->passive) && controls_some_species(self) &&
           schedule_init(&self->times, asked, self->mechanism);
}

void job_release(job *self) {
    free(self->y);
    free(self->atol);
    free(self->own_atol);
    decader_reactor_destroy(self->reactor);
    decader_mechanism_destroy(self->mechanism);
}

const char *job_species_name(const job *self, int species) {
    return decader_mechanism_species_name(self->mechanism, species);
}

bool job_start_rates(job *self, double t) {
    return self->problem->rhs(self->problem->user, t, self->start, self->y) == 0;
}

static double largest_controlled(const job *self, const double *values) {
    double largest = 0;
    for (int i = 0; i < self->species_count; i++) {
        largest = isinf(self->own_atol[i]) ? largest : fmax(largest, fabs(values[i]));
    }
    return largest;
}

double job_scale(job *self) {
    double scale = largest_controlled(self, self->start);
    if (scale == 0 && job_start_rates(self, self->times.from)) {
        /* What the sources could build up. Sinks may keep it far lower, hence the bound. */
        scale = fmin(1, largest_controlled(self, self->y) * (self->times.to - self->times.from));
    }
    return scale > 0 ? scale : 1;
}

decader_solver *job_create_solver(const job *self, const char *name) {
    decader_solver *solver = NULL;
    if (decader_solver_create(&solver, name, self->problem) != DECADER_OK) {
        complain("%s", decader_solver_message(require_memory(solver)));
        decader_solver_destroy(solver);
        return NULL;
    }
    return solver;
}

decader_status job_set_tolerances(job *self, decader_solver *solver, double rtol, double atol) {
    for (int i = 0; i < self->species_count; i++) {
        self->atol[i] = isnan(self->own_atol[i]) ? atol : self->own_atol[i];
    }
    const decader_status status = decader_solver_set_tolerances(solver, rtol, atol);
    return status != DECADER_OK ? status : decader_solver_set_atol_vector(solver, self->atol);
}
