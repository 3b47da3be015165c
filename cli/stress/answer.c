#include "stress/answer.h"

#include "common.h"
#include "job/explain.h"
#include "job/solve.h"
#include "job/solvers.h"

#include <math.h>
#include <string.h>

answer *answers_create(int count, const job *work) {
    answer *made =
        allocate((size_t)count, sizeof(answer) + (size_t)work->unknowns * sizeof(double));
    for (int i = 0; i < count; i++) {
        made[i].y = (double *)(made + count) + (ptrdiff_t)i * work->unknowns;
    }
    return made;
}

void answer_find(answer *self, job *work, decader_solver *solver, double rtol_factor,
                 double atol_factor) {
    decader_solver_reset_stats(solver);
    self->status = job_tighten(work, solver, rtol_factor, atol_factor);
    if (self->status == DECADER_OK) {
        self->status = solve(work, solver, NULL, NULL);
    }
    memcpy(self->y, work->y, (size_t)work->unknowns * sizeof(double));
    self->delay = work->events.ignition_delay;
    self->hint = NAN;
    snprintf(self->message, sizeof self->message, "%s", decader_solver_message(solver));
    self->steps = decader_solver_stats(solver)->steps;
}

void answers_find_in_batch(answer *cells, const trial *task, job *work, decader_solver *solver) {
    double hints[HINT_COUNT] = {0, decader_solver_step_hint(solver), task->stale_hint,
                                task->to - task->from};
    int statuses[HINT_COUNT] = {0};
    for (int i = 0; i < HINT_COUNT; i++) {
        cells[i] = (answer){.y = cells[i].y, .delay = NAN, .hint = hints[i]};
    }
    decader_solver_reset_stats(solver);
    const decader_status status =
        solve_as_batch(work, solver, HINT_COUNT, hints, cells->y, statuses);
    for (int i = 0; i < HINT_COUNT; i++) {
        cells[i].status = status == DECADER_CELLS_FAILED ? (decader_status)statuses[i] : status;
        snprintf(cells[i].message, sizeof cells->message, "%s", decader_solver_message(solver));
    }
    cells->steps = decader_solver_stats(solver)->steps / HINT_COUNT;
}

deviation answer_deviation(const answer *self, const answer *truth, const trial *task, job *work) {
    const double shift = isnan(truth->delay) ? 0 : task->rtol * truth->delay;
    if (shift > 0 && isnan(self->hint)) {
        /* An ignition that was missed is later than the end, by an unknown amount. */
        const double delay = first_given(self->delay, task->to - task->from);
        return (deviation){fabs(delay - truth->delay) / (task->rtol * truth->delay),
                           IGNITION_DELAY};
    }
    deviation worst = {0, 0};
    double *f = work->y;
    if (shift > 0 && (truth->delay + 10 * shift > task->to - task->from ||
                      work->problem->rhs(work->problem->user, task->to, truth->y, f) != 0)) {
        return worst; /* a slightly later ignition would be after the end */
    }
    for (int i = 0; i < work->species_count + work->is_gas; i++) {
        const double tolerance =
            work->atol[i] + task->rtol * fabs(truth->y[i]) + (shift > 0 ? shift * fabs(f[i]) : 0);
        const double size = fabs(self->y[i] - truth->y[i]) / tolerance;
        worst = size > worst.size ? (deviation){size, i} : worst;
    }
    return worst;
}

int answer_negative(const answer *self, const job *work) {
    int lowest = -1;
    for (int i = 0; i < work->species_count; i++) {
        if (self->y[i] < (lowest >= 0 ? self->y[lowest] : 0) && !may_go_negative(work, i)) {
            lowest = i;
        }
    }
    return lowest;
}
