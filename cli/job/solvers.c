#include "job/solvers.h"

#include "common.h"

#include <math.h>
#include <stdlib.h>

bool solver_exists(const char *name) {
    decader_solver *solver = NULL;
    const decader_status status = decader_solver_create(&solver, name, NULL);
    decader_solver_destroy(solver);
    return status != DECADER_NOT_FOUND;
}

static decader_solver *give_up(decader_solver *solver) {
    complain("%s", decader_solver_message(require_memory(solver)));
    decader_solver_destroy(solver);
    return NULL;
}

decader_solver *job_create_solver(job *self, const char *name) {
    decader_solver *solver = NULL;
    const decader_status status = decader_solver_create(&solver, name, self->problem);
    return status == DECADER_OK && watch_attach(&self->events, solver) == DECADER_OK
               ? solver
               : give_up(solver);
}

decader_status job_set_tolerances(job *self, decader_solver *solver, double rtol, double atol) {
    rtol = first_given(rtol, DECADER_DEFAULT_TOLERANCE);
    atol = first_given(atol, DECADER_DEFAULT_TOLERANCE);
    for (int i = 0; i < self->unknowns; i++) {
        self->atol[i] = first_given(self->own_atol[i], atol);
    }
    decader_status status = decader_solver_set_tolerances(solver, rtol, atol);
    status = status != DECADER_OK ? status : decader_solver_set_atol_vector(solver, self->atol);
    return status != DECADER_OK ? status : job_find_tolerances(self, solver);
}

decader_status job_find_tolerances(job *self, decader_solver *solver) {
    return decader_solver_tolerances(solver, self->times.from, self->start, self->times.to,
                                     &self->rtol, self->atol);
}

decader_status job_tighten(const job *self, decader_solver *solver, double rtol_factor,
                           double atol_factor) {
    double *atol = copy_numbers(self->atol, (size_t)self->unknowns);
    for (int i = 0; i < self->unknowns; i++) {
        atol[i] *= atol_factor;
    }
    decader_status status = decader_solver_set_tolerances(solver, self->rtol * rtol_factor, 1);
    status = status != DECADER_OK ? status : decader_solver_set_atol_vector(solver, atol);
    free(atol);
    return status;
}

double job_common_atol(const job *self) {
    for (int i = 0; i < self->unknowns; i++) {
        if (isnan(self->own_atol[i]) && isfinite(self->atol[i])) {
            return self->atol[i];
        }
    }
    return NAN;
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

/* A setting goes to every solver that takes it, and one must. */
static bool apply_setting(solver_set *self, const list_item *setting) {
    bool taken = false;
    for (int i = 0; i < self->count; i++) {
        if (decader_solver_set_option(self->solvers[i], setting->name, setting->text) ==
            DECADER_OK) {
            taken = true;
            buffer_print(&self->options[i], " --set %s=", setting->name);
            buffer_add_shell_word(&self->options[i], setting->text);
        }
    }
    for (int i = 0; !taken && i < self->count; i++) {
        complain("%s", decader_solver_message(self->solvers[i]));
    }
    return taken;
}

bool solver_set_init(solver_set *self, job *work) {
    static const char *const usual[] = {"imader", "imdec", "cvode"};
    const list *given = &work->asked->solvers;
    const int count = given->count > 0 ? given->count : 2 + solver_exists("cvode");
    *self = (solver_set){count, allocate((size_t)count, sizeof(decader_solver *)),
                         allocate((size_t)count, sizeof(buffer))};
    bool fine = true;
    for (int i = 0; fine && i < count; i++) {
        const char *name = given->count > 0 ? given->items[i].name : usual[i];
        buffer_add(&self->options[i], " --solver ");
        buffer_add_shell_word(&self->options[i], name);
        fine = (self->solvers[i] = job_create_solver(work, name)) != NULL;
    }
    for (int i = 0; fine && i < work->asked->set.count; i++) {
        fine = apply_setting(self, &work->asked->set.items[i]);
    }
    for (int i = 0; fine && i < count; i++) {
        fine = decader_solver_prepare(self->solvers[i]) == DECADER_OK;
        self->solvers[i] = fine ? self->solvers[i] : give_up(self->solvers[i]);
    }
    return fine;
}

void solver_set_release(solver_set *self) {
    for (int i = 0; i < self->count; i++) {
        decader_solver_destroy(self->solvers[i]);
        buffer_release(&self->options[i]);
    }
    free(self->solvers);
    free(self->options);
}

decader_solver *job_prepare_solver(job *self, bool for_ignition) {
    const char *name = self->asked->solver != NULL ? self->asked->solver : "auto";
    decader_solver *solver =
        watch_init(&self->events, self, for_ignition) ? job_create_solver(self, name) : NULL;
    if (solver == NULL) {
        return NULL;
    }
    const request *asked = self->asked;
    const bool ready = set_options(self, solver) &&
                       job_set_tolerances(self, solver, asked->rtol, asked->atol) == DECADER_OK &&
                       decader_solver_prepare(solver) == DECADER_OK;
    return ready ? solver : give_up(solver);
}
