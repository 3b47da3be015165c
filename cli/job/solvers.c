#include "job/solvers.h"

#include "common.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

bool solver_exists(const char *name) {
    decader_solver *solver = NULL;
    const decader_status status = decader_solver_create(&solver, name, NULL);
    decader_solver_destroy(solver);
    return status != DECADER_NOT_FOUND;
}

void job_name_solvers(const request *asked, list *names) {
    static const char *const usual[] = {"imader", "imdec", "cvode"};
    const list *given = &asked->solvers;
    const int count = given->count > 0 ? given->count : 2 + solver_exists("cvode");
    *names = (list){0};
    for (int i = 0; i < count; i++) {
        const char *name = given->count > 0 ? given->items[i].name : usual[i];
        list_append(names, name, strlen(name));
    }
}

static decader_solver *give_up(decader_solver *solver) {
    complain("%s", decader_solver_message(require_memory(solver)));
    decader_solver_destroy(solver);
    return NULL;
}

decader_solver *job_create_solver(const job *self, const char *name) {
    decader_solver *solver = NULL;
    const decader_status status = decader_solver_create(&solver, name, self->problem);
    return status == DECADER_OK ? solver : give_up(solver);
}

static double choose(double given, const job *self, const char *setting, double fallback) {
    const double in_file = decader_mechanism_setting(self->mechanism, setting);
    return first_given(given, in_file > 0 ? in_file : fallback);
}

double job_rtol(const job *self) {
    return choose(self->asked->rtol, self, "RTOL", 1e-6);
}

/* Whether the gas is past the slow start of its chain of radicals: a mass fraction changes by
 * 0.01 in a second, and next to none of the species that are forming is still absent. */
static bool is_reacting(const job *self, const double *y) {
    double *rates = allocate((size_t)self->unknowns, sizeof *rates);
    const bool known = self->problem->rhs(self->problem->user, 0, y, rates) == 0;
    double fastest = 0;
    int present = 0;
    int appearing = 0;
    for (int i = 0; i < self->species_count; i++) {
        fastest = fmax(fastest, fabs(rates[i]));
        present += y[i] > 0;
        appearing += y[i] <= 0 && rates[i] > 0;
    }
    free(rates);
    return known && fastest > 1e-2 && 8 * appearing <= present;
}

/* In steps of 1000, so that the cells of a batch fall into few groups. */
static double scale_of_cell(const job *self, const double *y) {
    const double largest = job_largest_controlled(self, y);
    double scale = self->scale;
    while (largest > 0 && largest < 1e-3 * scale) {
        scale *= 1e-3;
    }
    return scale;
}

double job_atol(const job *self, double rtol, const double *y) {
    const double given = choose(self->asked->atol, self, "ATOL", NAN);
    if (!isnan(given)) {
        return given;
    }
    if (!self->is_gas) {
        return fmax(rtol * 1e-10 * scale_of_cell(self, y), DBL_MIN);
    }
    /* A chain multiplies the error of its seed, which in a fresh gas can be 1e-25. */
    return is_reacting(self, y) ? rtol * 1e-10 : fmax(rtol, 1e-8) * 1e-25;
}

decader_status job_set_tolerances(job *self, decader_solver *solver, double rtol, double atol) {
    for (int i = 0; i < self->unknowns; i++) {
        self->atol[i] = first_given(self->own_atol[i], atol);
    }
    const decader_status status = decader_solver_set_tolerances(solver, rtol, atol);
    return status != DECADER_OK ? status : decader_solver_set_atol_vector(solver, self->atol);
}

static bool set_options(const job *self, decader_solver *solver) {
    const list *settings = &self->asked->set;
    decader_status status =
        decader_solver_set_fixed_steps(solver, self->times.mode == STEPPING_FIXED);
    decader_solver_set_option(solver, "threads", "1");
    for (int i = 0; status == DECADER_OK && i < settings->count; i++) {
        status =
            decader_solver_set_option(solver, settings->items[i].name, settings->items[i].text);
    }
    return status == DECADER_OK;
}

bool solver_prepare(decader_solver *solver) {
    const bool ready = decader_solver_prepare(solver) == DECADER_OK;
    if (!ready) {
        complain("%s", decader_solver_message(solver));
    }
    return ready;
}

decader_solver *job_prepare_solver(job *self, bool for_ignition) {
    const char *name = self->asked->solver != NULL ? self->asked->solver : "imader";
    decader_solver *solver =
        watch_init(&self->events, self, for_ignition) ? job_create_solver(self, name) : NULL;
    if (solver == NULL) {
        return NULL;
    }
    const double rtol = job_rtol(self);
    const double atol = job_atol(self, rtol, self->start);
    const bool ready = set_options(self, solver) &&
                       job_set_tolerances(self, solver, rtol, atol) == DECADER_OK &&
                       watch_attach(&self->events, solver) == DECADER_OK &&
                       decader_solver_prepare(solver) == DECADER_OK;
    return ready ? solver : give_up(solver);
}
