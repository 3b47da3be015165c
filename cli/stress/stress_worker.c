#include "stress/stress_worker.h"

#include "common.h"
#include "job/explain.h"
#include "job/solvers.h"

#include <stdlib.h>
#include <string.h>

static answer *answers_of(const stress_worker *self, int solver) {
    return self->answers + (ptrdiff_t)(1 + HINT_COUNT) * solver;
}

bool stress_worker_init(stress_worker *self) {
    job *work = &self->work;
    if (!job_set_conditions(work)) {
        return false;
    }
    job_assume(work, work->is_gas ? ASSUME_STATE : 0);
    if (!job_set_problem(work) || !watch_init(&work->events, work, true)) {
        return false;
    }
    self->task.amounts = allocate((size_t)work->species_count, sizeof(double));
    self->nonnegative = allocate((size_t)work->species_count, sizeof(bool));
    for (int i = 0; i < work->species_count; i++) {
        self->nonnegative[i] = !may_go_negative(work, i);
    }
    const bool fine =
        trial_reference_init(&self->reference, work) && solver_set_init(&self->set, work);
    self->answers = answers_create((1 + HINT_COUNT) * self->set.count, work);
    return fine;
}

void stress_worker_release(stress_worker *self) {
    solver_set_release(&self->set);
    free(self->answers);
    free(self->nonnegative);
    free(self->task.amounts);
    trial_reference_release(&self->reference);
    job_release(&self->work);
}

/* Another temperature can change the sign of a rate, and with it what the solvers were promised. */
static void follow_problem(stress_worker *self) {
    const job *work = &self->work;
    bool changed = false;
    for (int i = 0; i < work->species_count; i++) {
        changed = changed || self->nonnegative[i] == may_go_negative(work, i);
        self->nonnegative[i] = !may_go_negative(work, i);
    }
    const int count = self->set.count;
    for (int i = 0; changed && i < count + METHOD_COUNT; i++) {
        decader_solver *solver =
            i < count ? self->set.solvers[i] : self->reference.solvers[i - count];
        if (solver != NULL) {
            decader_solver_set_problem(solver, work->problem);
        }
    }
}

/* The first solution stands if no solver is wrong by it, and CVODE was among them. */
static const answer *find_truth(stress_worker *self) {
    const answer *proposed = trial_reference_first(&self->reference, &self->task, &self->work);
    bool contradicted = proposed == NULL;
    bool confirmed = false;
    for (int i = 0; !contradicted && i < (1 + HINT_COUNT) * self->set.count; i++) {
        const answer *own = &self->answers[i];
        const char *name = decader_solver_name(self->set.solvers[i / (1 + HINT_COUNT)]);
        if (own->status == DECADER_OK) {
            contradicted = answer_deviation(own, proposed, &self->task, &self->work).size > WRONG;
            confirmed = confirmed || strcmp(name, "cvode") == 0;
        }
    }
    return confirmed && !contradicted
               ? proposed
               : trial_reference_confirm(&self->reference, &self->task, &self->work);
}

static void add_error(const job *work, const answer *own, const answer *truth, deviation error,
                      buffer *text) {
    if (error.unknown != IGNITION_DELAY) {
        buffer_print(text, "%s is %.10g, not %.10g", job_unknown_name(work, error.unknown),
                     own->y[error.unknown], truth->y[error.unknown]);
    } else if (isnan(own->delay)) {
        buffer_print(text, "it misses the ignition at %.10g", truth->delay);
    } else {
        buffer_print(text, "the ignition delay is %.10g, not %.10g", own->delay, truth->delay);
    }
    buffer_print(text, " (%.0f times the tolerance)", error.size);
}

static void add_faults(stress_worker *self, const answer *own, const answer *truth, score *mark,
                       buffer *text) {
    job *work = &self->work;
    mark->steps += own->steps;
    if (own->status != DECADER_OK) {
        mark->failed = 1;
        buffer_print(text, " failed: %s", own->message);
        return;
    }
    const deviation error =
        truth != NULL ? answer_deviation(own, truth, &self->task, work) : (deviation){0, 0};
    const int negative = answer_negative(own, work);
    const bool wrong = truth != NULL && error.size > WRONG;
    mark->worst = fmax(mark->worst, error.size);
    mark->wrong |= wrong;
    mark->negative |= negative >= 0;
    if (wrong) {
        buffer_add(text, " wrong: ");
        add_error(work, own, truth, error, text);
    }
    if (negative >= 0) {
        buffer_print(text, "%s negative: %s is %.3g", wrong ? ";" : "",
                     job_species_name(work, negative), own->y[negative]);
    }
}

static void add_finding(const stress_worker *self, trial_result *result, const char *fault,
                        double hint, const char *options) {
    buffer_print(&result->findings, "trial %lld (%s): %s\n  ", result->index, self->task.kind,
                 fault);
    trial_add_command(&self->task, &self->work, hint, &result->findings);
    buffer_print(&result->findings, "%s\n", options);
}

/* Of a batch, only the first cell with a fault is listed. */
static void check_solver(stress_worker *self, int solver, const answer *truth,
                         trial_result *result) {
    bool listed = false;
    for (int i = 0; i <= HINT_COUNT; i++) {
        const answer *own = answers_of(self, solver) + i;
        buffer text = {0};
        buffer_print(&text, "%s%s", decader_solver_name(self->set.solvers[solver]),
                     i > 0 ? "/batch" : "");
        const size_t length = text.length;
        add_faults(self, own, truth, &result->scores[2 * solver + (i > 0)], &text);
        if (text.length > length && !listed) {
            add_finding(self, result, text.data, own->hint,
                        buffer_text(&self->set.options[solver]));
            listed = i > 0;
        }
        buffer_release(&text);
    }
}

void stress_worker_try(stress_worker *self, const state_space *states, trial_result *result) {
    job *work = &self->work;
    result->findings.length = 0;
    memset(result->scores, 0, 2 * (size_t)self->set.count * sizeof(score));
    result->no_reference = !trial_draw(&self->task, states, work,
                                       self->reference.solvers[METHOD_IMADER], result->index);
    if (result->no_reference) {
        add_finding(self, result, "the mechanism refuses it", NAN, "");
        return;
    }
    follow_problem(self);
    for (int i = 0; i < self->set.count; i++) {
        answer_find(answers_of(self, i), work, self->set.solvers[i], 1, 1);
        answers_find_in_batch(answers_of(self, i) + 1, &self->task, work, self->set.solvers[i]);
    }
    const answer *truth = find_truth(self);
    result->no_reference = truth == NULL;
    if (result->no_reference) {
        add_finding(self, result, "no reference: no two methods agree at tight tolerances", NAN,
                    "");
    }
    for (int i = 0; i < self->set.count; i++) {
        check_solver(self, i, truth, result);
    }
}
