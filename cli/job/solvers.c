#include "job/solvers.h"

#include "common.h"

#include <math.h>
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

/* A chain of radicals multiplies the error of its seed, which in a fresh gas can be 1e-25. The
 * cells of a batch get theirs from their neighbours in the host's grid. */
double job_atol(const job *self, double rtol) {
    const request *asked = self->asked;
    const bool is_fresh_gas = self->is_gas && asked->states == NULL && asked->cell == NULL;
    return choose(asked->atol, self, "ATOL",
                  is_fresh_gas ? fmax(rtol, 1e-8) * 1e-25 : rtol * 1e-10 * self->scale);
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

decader_solver *job_prepare_solver(job *self, bool for_ignition) {
    const char *name = self->asked->solver != NULL ? self->asked->solver : "imader";
    decader_solver *solver =
        watch_init(&self->events, self, for_ignition) ? job_create_solver(self, name) : NULL;
    const double rtol = job_rtol(self);
    const bool ready = solver == NULL || (set_options(self, solver) &&
                                          job_set_tolerances(self, solver, rtol,
                                                             job_atol(self, rtol)) == DECADER_OK &&
                                          watch_attach(&self->events, solver) == DECADER_OK &&
                                          decader_solver_prepare(solver) == DECADER_OK);
    return ready ? solver : give_up(solver);
}
