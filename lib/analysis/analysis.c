/* The handle of an analysis: it samples the steps, follows the invariants and suggests tolerances.
 */
#include "analysis/step_limits.h"
#include "analysis/time_scales.h"
#include "core/list.h"
#include "core/traps.h"

#include <decader/sensitivity.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The end of a step that stands for `weight` steps. */
typedef struct sample {
    const double *y;
    double weight;
} sample;

struct decader_analysis {
    step_limits limits;
    const decader_problem *exact;
    bool is_gas;
    decader_status creation;
    failure failure;
    arena memory;

    long long steps, next_sample;
    sample *samples;
    int sample_count;
    double *first, *start, *end, *peaks; /* of each unknown */
    double *changes, *sizes;             /* the largest of each invariant */

    double *unknown_shares, *reaction_shares, *atol, *drifts, *loss_rates;
    decader_step_report report;
    decader_time_scales scales;
};

static decader_status set_up(decader_analysis *self, decader_solver *solver,
                             decader_reactor *reactor) {
    const decader_parameter_jacobian *reactions = NULL;
    if (solver_health(solver) != DECADER_OK || reactor == NULL) {
        return failure_set(&self->failure, DECADER_BAD_INPUT,
                           "an analysis needs a solver and a reactor");
    }
    decader_status status = decader_reactor_exact_problem(reactor, &self->exact, &reactions);
    if (status != DECADER_OK) {
        return failure_set(&self->failure, status, "%s", decader_reactor_message(reactor));
    }
    const size_t n = (size_t)self->exact->unknowns;
    if (solver->context.problem.unknowns != self->exact->unknowns) {
        return failure_set(&self->failure, DECADER_BAD_INPUT,
                           "the solver does not have the reactor's problem");
    }
    step_limits *limits = &self->limits;
    *limits = (step_limits){.solver = solver, .reactor = reactor, .reactions = reactions->count};
    self->is_gas =
        !isnan(decader_reactor_pressure_at(reactor, 0, decader_reactor_start_state(reactor)));
    double **const vectors[] = {&limits->y,
                                &limits->errors,
                                &limits->weights,
                                &limits->shares,
                                &limits->differences,
                                &limits->unknown_sums,
                                &limits->largest_errors,
                                &limits->reaction_sums,
                                &self->first,
                                &self->start,
                                &self->end,
                                &self->peaks,
                                &self->changes,
                                &self->sizes,
                                &self->unknown_shares,
                                &self->reaction_shares,
                                &self->atol,
                                &self->drifts,
                                &self->loss_rates,
                                NULL};
    for (double **const *each = vectors; *each != NULL; each++) {
        **each = arena_take(&self->memory, n + reactions->count, sizeof(double));
    }
    limits->states = arena_take(&self->memory, n, (STEP_PARTS + 1) * sizeof(double));
    self->report = (decader_step_report){
        sizeof self->report,   0,          self->unknown_shares, limits->largest_errors,
        self->reaction_shares, self->atol, self->drifts};
    status = decader_solver_create(&limits->tight, "imader", &solver->context.problem);
    if (status != DECADER_OK) {
        return failure_set(&self->failure, status, "%s", decader_solver_message(limits->tight));
    }
    return self->memory.failed ? failure_no_memory(&self->failure) : DECADER_OK;
}

decader_status decader_analysis_create(decader_analysis **analysis, decader_solver *solver,
                                       decader_reactor *reactor) {
    WITHOUT_TRAPS;
    if (analysis == NULL || (*analysis = calloc(1, sizeof **analysis)) == NULL) {
        return analysis == NULL ? DECADER_BAD_INPUT : DECADER_NO_MEMORY;
    }
    return (*analysis)->creation = set_up(*analysis, solver, reactor);
}

void decader_analysis_destroy(decader_analysis *analysis) {
    if (analysis != NULL) {
        decader_solver_destroy(analysis->limits.tight);
        arena_free(&analysis->memory);
        free(analysis);
    }
}

const char *decader_analysis_message(const decader_analysis *analysis) {
    return analysis != NULL ? analysis->failure.message : "out of memory";
}

static bool is_ready(const decader_analysis *self) {
    return self != NULL && self->creation == DECADER_OK;
}

static void follow_invariants(decader_analysis *self) {
    const int n = self->exact->unknowns;
    for (int k = 0; k < self->exact->invariant_count; k++) {
        const double *row = self->exact->invariants + (size_t)k * n;
        double change = 0;
        double size = 0;
        for (int i = 0; i < n; i++) {
            change += row[i] * (self->end[i] - self->first[i]);
            size += fabs(row[i] * self->end[i]);
        }
        self->changes[k] = fmax(self->changes[k], fabs(change));
        self->sizes[k] = fmax(self->sizes[k], size);
        self->drifts[k] = self->sizes[k] > 0 ? self->changes[k] / self->sizes[k] : 0;
    }
}

/* The first 400 steps are all samples, or 40 of a large problem; then ever fewer are. */
decader_status decader_analysis_add_step(decader_analysis *analysis, double from, double to) {
    WITHOUT_TRAPS;
    decader_analysis *self = analysis;
    if (!is_ready(self)) {
        return DECADER_BAD_INPUT;
    }
    decader_solver *solver = self->limits.solver;
    const int n = self->exact->unknowns;
    if (solver->context.problem.unknowns != n ||
        decader_solver_interpolate(solver, from, self->start) != DECADER_OK ||
        decader_solver_interpolate(solver, to, self->end) != DECADER_OK) {
        return failure_set(&self->failure, DECADER_BAD_INPUT,
                           "%g to %g is not within the solver's last step on this reactor", from,
                           to);
    }
    for (int i = 0; i < n; i++) {
        self->first[i] = self->steps == 0 ? self->start[i] : self->first[i];
        self->peaks[i] = fmax(self->peaks[i], fmax(fabs(self->start[i]), fabs(self->end[i])));
    }
    follow_invariants(self);
    if (self->steps++ < self->next_sample) {
        return DECADER_OK;
    }
    const long long spacing = 1 + self->next_sample / (n <= 1000 ? 400 : 40);
    const sample next = {arena_copy(&self->memory, self->end, n, sizeof(double)), (double)spacing};
    self->next_sample += spacing;
    self->report.measured_steps +=
        step_limits_add(&self->limits, from, to, self->start, self->end, next.weight);
    return next.y != NULL && list_append(&self->memory, &self->samples, &self->sample_count, &next,
                                         sizeof next)
               ? DECADER_OK
               : failure_no_memory(&self->failure);
}

static void normalise(const double *sums, int count, double *shares) {
    double total = 0;
    for (int i = 0; i < count; i++) {
        total += sums[i];
    }
    for (int i = 0; i < count; i++) {
        shares[i] = total > 0 ? sums[i] / total : 0;
    }
}

/* The power of ten below rtol / 100 times the species' geometric mean. Values far under its peak,
 * or under the largest start value, need no relative accuracy. */
static void suggest_atol(decader_analysis *self) {
    const decader_settings *given = &self->limits.solver->context.settings;
    const int species = self->exact->unknowns - 2 * self->is_gas;
    double scale = self->is_gas;
    for (int i = 0; i < species; i++) {
        scale = isfinite(given->atol[i]) ? fmax(scale, fabs(self->first[i])) : scale;
    }
    memcpy(self->atol, given->atol, sizeof(double) * self->exact->unknowns);
    for (int i = 0; i < species && given->rtol > 0; i++) {
        const double least = fmax(1e-6 * self->peaks[i], 1e-14 * (scale > 0 ? scale : 1));
        double mean = 0;
        for (int k = 0; k < self->sample_count; k++) {
            mean += self->samples[k].weight / (double)self->next_sample *
                    log10(fmax(fabs(self->samples[k].y[i]), least));
        }
        if (isfinite(given->atol[i])) {
            self->atol[i] = pow(10, fmax(floor(mean + log10(given->rtol) - 2 + 1e-9), -300));
        }
    }
}

const decader_step_report *decader_analysis_report(decader_analysis *analysis) {
    WITHOUT_TRAPS;
    if (is_ready(analysis) && analysis->steps > 0 &&
        analysis->limits.solver->context.problem.unknowns == analysis->exact->unknowns) {
        normalise(analysis->limits.unknown_sums, analysis->exact->unknowns,
                  analysis->unknown_shares);
        normalise(analysis->limits.reaction_sums, analysis->limits.reactions,
                  analysis->reaction_shares);
        suggest_atol(analysis);
    }
    return is_ready(analysis) ? &analysis->report : NULL;
}

const decader_time_scales *decader_analysis_time_scales(decader_analysis *analysis, double t,
                                                        const double *y, double duration) {
    WITHOUT_TRAPS;
    if (is_ready(analysis) && y == NULL) {
        failure_set(&analysis->failure, DECADER_BAD_INPUT, "the state must not be NULL");
    } else if (is_ready(analysis)) {
        if (time_scales_find(analysis->exact, analysis->is_gas, t, y, duration,
                             analysis->loss_rates, &analysis->scales)) {
            return &analysis->scales;
        }
        failure_no_memory(&analysis->failure);
    }
    return NULL;
}
