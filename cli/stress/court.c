#include "stress/court.h"

#include "common.h"
#include "job/explain.h"
#include "job/solvers.h"

#include <stdlib.h>
#include <string.h>

static bool enter(court *self, const char *name) {
    contender *who = &self->contenders[self->count++];
    who->result.y = allocate((size_t)self->work.unknowns, sizeof(double));
    who->solver = job_create_solver(&self->work, name);
    buffer_add(&who->options, " --solver ");
    buffer_add_shell_word(&who->options, name);
    return who->solver != NULL && watch_attach(&self->work.events, who->solver) == DECADER_OK;
}

/* A setting goes to every solver that takes it, and one must. */
static bool apply_setting(court *self, const list_item *setting) {
    bool taken = false;
    for (contender *who = self->contenders; who < self->contenders + self->count; who++) {
        if (decader_solver_set_option(who->solver, setting->name, setting->text) == DECADER_OK) {
            taken = true;
            buffer_print(&who->options, " --set %s=", setting->name);
            buffer_add_shell_word(&who->options, setting->text);
        }
    }
    if (!taken) {
        complain("%s", decader_solver_message(self->contenders[0].solver));
    }
    return taken;
}

bool court_init(court *self, const list *solvers) {
    job *work = &self->work;
    if (!job_set_conditions(work)) {
        return false;
    }
    job_assume(work, work->is_gas ? ASSUME_STATE : 0);
    if (!job_set_problem(work) || !watch_init(&work->events, work, true)) {
        return false;
    }
    self->task.amounts = allocate((size_t)work->species_count, sizeof(double));
    self->contenders = allocate((size_t)solvers->count, sizeof *self->contenders);
    self->nonnegative = allocate((size_t)work->species_count, sizeof(bool));
    for (int i = 0; i < work->species_count; i++) {
        self->nonnegative[i] = !may_go_negative(work, i);
    }
    bool fine = jury_init(&self->reference, work);
    for (int i = 0; fine && i < solvers->count; i++) {
        fine = enter(self, solvers->items[i].name);
    }
    for (int i = 0; fine && i < work->asked->set.count; i++) {
        fine = apply_setting(self, &work->asked->set.items[i]);
    }
    for (int i = 0; fine && i < self->count; i++) {
        fine = solver_prepare(self->contenders[i].solver);
    }
    return fine;
}

void court_release(court *self) {
    for (int i = 0; i < self->count; i++) {
        decader_solver_destroy(self->contenders[i].solver);
        buffer_release(&self->contenders[i].options);
        free(self->contenders[i].result.y);
    }
    free(self->contenders);
    free(self->nonnegative);
    free(self->task.amounts);
    jury_release(&self->reference);
    job_release(&self->work);
}

/* Another temperature can change the sign of a rate, and with it what the solvers were promised. */
static void follow_problem(court *self) {
    const job *work = &self->work;
    bool changed = false;
    for (int i = 0; i < work->species_count; i++) {
        changed = changed || self->nonnegative[i] == may_go_negative(work, i);
        self->nonnegative[i] = !may_go_negative(work, i);
    }
    for (int i = 0; changed && i < self->count + JUROR_COUNT; i++) {
        decader_solver *solver =
            i < self->count ? self->contenders[i].solver : self->reference.solvers[i - self->count];
        if (solver != NULL) {
            decader_solver_set_problem(solver, work->problem);
        }
    }
}

/* The first opinion stands if no solver is wrong by it, and CVODE was among them. */
static const answer *find_truth(court *self) {
    const answer *proposed = jury_propose(&self->reference, &self->task, &self->work);
    bool disputed = proposed == NULL;
    bool seconded = false;
    for (const contender *who = self->contenders; !disputed && who < self->contenders + self->count;
         who++) {
        if (who->result.status == DECADER_OK) {
            disputed =
                answer_deviation(&who->result, proposed, &self->task, &self->work).size > WRONG;
            seconded = seconded || strcmp(decader_solver_name(who->solver), "cvode") == 0;
        }
    }
    return seconded && !disputed ? proposed
                                 : jury_settle(&self->reference, &self->task, &self->work);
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

static void add_faults(const court *self, const contender *who, const answer *truth, score *mark,
                       buffer *text) {
    const job *work = &self->work;
    const answer *own = &who->result;
    *mark = (score){.failed = own->status != DECADER_OK, .steps = own->steps};
    if (mark->failed) {
        buffer_print(text, " failed: %s", decader_solver_message(who->solver));
        return;
    }
    const deviation error =
        truth != NULL ? answer_deviation(own, truth, &self->task, work) : (deviation){0, 0};
    const int negative = answer_negative(own, work);
    mark->worst = error.size;
    mark->wrong = error.size > WRONG;
    mark->negative = negative >= 0;
    if (truth != NULL && mark->wrong) {
        buffer_add(text, " wrong: ");
        add_error(work, own, truth, error, text);
    }
    if (mark->negative) {
        buffer_print(text, "%s negative: %s is %.3g", mark->wrong ? ";" : "",
                     job_species_name(work, negative), own->y[negative]);
    }
}

static void add_finding(const court *self, verdict *result, const char *who, const char *fault,
                        const char *options) {
    buffer_print(&result->findings, "trial %lld (%s): %s%s\n  ", result->index, self->task.kind,
                 who, fault);
    trial_add_command(&self->task, &self->work, &result->findings);
    buffer_print(&result->findings, "%s\n", options);
}

void court_try(court *self, const pool *states, verdict *result) {
    job *work = &self->work;
    result->findings.length = 0;
    memset(result->scores, 0, (size_t)self->count * sizeof(score));
    result->unsettled = !trial_draw(&self->task, states, work,
                                    self->reference.solvers[JUROR_IMADER], result->index);
    if (result->unsettled) {
        add_finding(self, result, "", "the mechanism refuses it", "");
        return;
    }
    follow_problem(self);
    for (contender *who = self->contenders; who < self->contenders + self->count; who++) {
        answer_find(&who->result, &self->task, work, who->solver, (tightening){1, 1});
    }
    const answer *truth = find_truth(self);
    result->unsettled = truth == NULL;
    if (result->unsettled) {
        add_finding(self, result, "", "no reference: no two methods agree at tight tolerances", "");
    }
    for (int i = 0; i < self->count; i++) {
        contender *who = &self->contenders[i];
        buffer faults = {0};
        add_faults(self, who, truth, &result->scores[i], &faults);
        if (faults.length > 0) {
            add_finding(self, result, decader_solver_name(who->solver), buffer_text(&faults),
                        buffer_text(&who->options));
        }
        buffer_release(&faults);
    }
}
