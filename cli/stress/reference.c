#include "stress/reference.h"

#include "common.h"
#include "job/solvers.h"

#include <math.h>
#include <stdlib.h>

/* Two solutions agree within so many times the tolerance under trial. */
enum { AGREEMENT = WRONG / 20 };

/* Each rtol is `factor` times that of the trial, but within the bounds. A gas's atol falls further
 * still: any method damps a pool of radicals that grows below it, and all would miss the ignition.
 */
static const struct {
    int method;
    double factor, loosest, tightest, further;
} tight_runs[TIGHT_RUN_COUNT] = {
    {METHOD_IMADER, 1e-3, 1e-6, 1e-13, 1e-3}, {METHOD_CVODE, 1e-3, 1e-7, 1e-14, 1e-1},
    {METHOD_IMADER, 1e-5, 1e-9, 1e-13, 1e-6}, {METHOD_CVODE, 1e-5, 1e-10, 1e-14, 1e-3},
    {METHOD_IMDEC, 1e-4, 1e-8, 1e-13, 1e-3},
};

bool trial_reference_init(trial_reference *self, job *work) {
    static const char *const names[METHOD_COUNT] = {"imader", "cvode", "imdec"};
    *self = (trial_reference){.solutions = answers_create(TIGHT_RUN_COUNT, work)};
    for (int method = 0; method < METHOD_COUNT; method++) {
        if (method == METHOD_CVODE && !solver_exists(names[method])) {
            continue;
        }
        decader_solver *solver = self->solvers[method] = job_create_solver(work, names[method]);
        if (solver == NULL) {
            return false;
        }
        decader_solver_set_option(solver, "max_steps", "100000");
    }
    return true;
}

void trial_reference_release(trial_reference *self) {
    free(self->solutions);
    for (int method = 0; method < METHOD_COUNT; method++) {
        decader_solver_destroy(self->solvers[method]);
    }
}

static const answer *solve_tightly(trial_reference *self, int index, const trial *task, job *work) {
    answer *solution = &self->solutions[index];
    decader_solver *solver = self->solvers[tight_runs[index].method];
    const double rtol =
        fmax(tight_runs[index].tightest,
             fmin(tight_runs[index].loosest, tight_runs[index].factor * task->rtol));
    solution->status = DECADER_NOT_FOUND;
    if (solver != NULL) {
        const double factor = rtol / task->rtol;
        answer_find(solution, work, solver, factor,
                    factor * (work->is_gas ? tight_runs[index].further : 1));
    }
    return solution->status == DECADER_OK ? solution : NULL;
}

const answer *trial_reference_first(trial_reference *self, const trial *task, job *work) {
    return solve_tightly(self, 0, task, work);
}

/* imader and imdec share their error control, so they count as two only if CVODE has no solution.
 */
static bool are_independent(const trial_reference *self, int first, int second) {
    const int a = tight_runs[first].method;
    const int b = tight_runs[second].method;
    bool cvode_solved = false;
    for (int i = 0; i <= second; i++) {
        cvode_solved |=
            tight_runs[i].method == METHOD_CVODE && self->solutions[i].status == DECADER_OK;
    }
    return a != b && (a == METHOD_CVODE || b == METHOD_CVODE || !cvode_solved);
}

const answer *trial_reference_confirm(trial_reference *self, const trial *task, job *work) {
    for (int latest = 1; latest < TIGHT_RUN_COUNT; latest++) {
        const answer *newest = solve_tightly(self, latest, task, work);
        for (int earlier = latest - 1; newest != NULL && earlier >= 0; earlier--) {
            const answer *other = &self->solutions[earlier];
            if (other->status == DECADER_OK && are_independent(self, earlier, latest) &&
                answer_deviation(other, newest, task, work).size <= AGREEMENT) {
                return tight_runs[latest].method == METHOD_CVODE ? other : newest;
            }
        }
    }
    return NULL;
}
