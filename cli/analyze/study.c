#include "analyze/study.h"

#include "common.h"
#include "job/solvers.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

void study_add_reaction(study *self, int reaction) {
    const decader_mechanism *mechanism = self->work.mechanism;
    if (reaction < 0) {
        for (int i = 0; i < 3; i++) {
            page_cell(&self->report, "-");
        }
        return;
    }
    const char *place = decader_mechanism_reaction_place(mechanism, reaction);
    const char *slash = strrchr(place, '/');
    page_cell(&self->report, "%s", decader_mechanism_reaction_label(mechanism, reaction));
    page_cell(&self->report, "%s", slash != NULL ? slash + 1 : place);
    page_cell(&self->report, "%s", decader_mechanism_reaction_equation(mechanism, reaction));
}

decader_solver *study_create_solver(const study *self, const decader_problem *problem,
                                    double factor) {
    const job *work = &self->work;
    double *atol = copy_numbers(work->atol, (size_t)work->unknowns);
    for (int i = 0; i < work->unknowns; i++) {
        atol[i] *= factor;
    }
    const double rtol = fmax(factor * work->rtol, fmin(work->rtol, 1e-13));
    decader_solver *solver = NULL;
    const bool ready = decader_solver_create(&solver, "imader", problem) == DECADER_OK &&
                       decader_solver_set_tolerances(solver, rtol, 1) == DECADER_OK &&
                       decader_solver_set_atol_vector(solver, atol) == DECADER_OK;
    free(atol);
    if (!ready) {
        complain("%s", decader_solver_message(require_memory(solver)));
        decader_solver_destroy(solver);
    }
    return ready ? solver : NULL;
}
