#include "stress/jury.h"

#include "common.h"
#include "job/solvers.h"

#include <stdlib.h>

/* Two opinions agree within so many times the tolerance under trial. */
enum { AGREEMENT = WRONG / 20 };

/* Each rtol is `factor` times that of the trial, but within the bounds. A gas's atol falls further
 * still: any method damps a pool of radicals that grows below it, and all would miss the ignition.
 */
static const struct {
    int juror;
    double factor, loosest, tightest, further;
} hearings[OPINION_COUNT] = {
    {JUROR_IMADER, 1e-3, 1e-6, 1e-13, 1e-3}, {JUROR_CVODE, 1e-3, 1e-7, 1e-14, 1e-1},
    {JUROR_IMADER, 1e-5, 1e-9, 1e-13, 1e-6}, {JUROR_CVODE, 1e-5, 1e-10, 1e-14, 1e-3},
    {JUROR_IMDEC, 1e-4, 1e-8, 1e-13, 1e-3},
};

bool jury_init(jury *self, job *work) {
    static const char *const names[JUROR_COUNT] = {"imader", "cvode", "imdec"};
    *self = (jury){0};
    for (int i = 0; i < OPINION_COUNT; i++) {
        self->opinions[i].y = allocate((size_t)work->unknowns, sizeof(double));
    }
    for (int juror = 0; juror < JUROR_COUNT; juror++) {
        if (juror == JUROR_CVODE && !solver_exists(names[juror])) {
            continue;
        }
        decader_solver *solver = self->solvers[juror] = job_create_solver(work, names[juror]);
        if (solver == NULL || watch_attach(&work->events, solver) != DECADER_OK) {
            return false;
        }
        decader_solver_set_option(solver, "max_steps", "100000");
    }
    return true;
}

void jury_release(jury *self) {
    for (int i = 0; i < OPINION_COUNT; i++) {
        free(self->opinions[i].y);
    }
    for (int juror = 0; juror < JUROR_COUNT; juror++) {
        decader_solver_destroy(self->solvers[juror]);
    }
}

static const answer *hear(jury *self, int index, const trial *task, job *work) {
    answer *opinion = &self->opinions[index];
    decader_solver *solver = self->solvers[hearings[index].juror];
    const double rtol = fmax(hearings[index].tightest,
                             fmin(hearings[index].loosest, hearings[index].factor * task->rtol));
    opinion->status = DECADER_NOT_FOUND;
    if (solver != NULL) {
        const double factor = rtol / task->rtol;
        answer_find(opinion, task, work, solver,
                    (tightening){factor, factor * (work->is_gas ? hearings[index].further : 1)});
    }
    return opinion->status == DECADER_OK ? opinion : NULL;
}

const answer *jury_propose(jury *self, const trial *task, job *work) {
    return hear(self, 0, task, work);
}

/* imader and imdec share their error control, so they count as two only if CVODE has no opinion. */
static bool are_independent(const jury *self, int first, int second) {
    const int a = hearings[first].juror;
    const int b = hearings[second].juror;
    bool cvode_spoke = false;
    for (int i = 0; i <= second; i++) {
        cvode_spoke |= hearings[i].juror == JUROR_CVODE && self->opinions[i].status == DECADER_OK;
    }
    return a != b && (a == JUROR_CVODE || b == JUROR_CVODE || !cvode_spoke);
}

const answer *jury_settle(jury *self, const trial *task, job *work) {
    for (int latest = 1; latest < OPINION_COUNT; latest++) {
        const answer *heard = hear(self, latest, task, work);
        for (int earlier = latest - 1; heard != NULL && earlier >= 0; earlier--) {
            const answer *other = &self->opinions[earlier];
            if (other->status == DECADER_OK && are_independent(self, earlier, latest) &&
                answer_deviation(other, heard, task, work).size <= AGREEMENT) {
                return hearings[latest].juror == JUROR_CVODE ? other : heard;
            }
        }
    }
    return NULL;
}
