#include "stress/draw.h"

#include "common.h"
#include "job/solvers.h"

#include <stdlib.h>

static const double day = 86400;

void state_space_init(state_space *self, job *work) {
    *self = (state_space){.start = copy_numbers(work->start, (size_t)work->species_count),
                          .temperature = decader_reactor_temperature(work->reactor, work->start),
                          .scale = work->scale,
                          .follows_time = work->problem->next_breakpoint != NULL};
    if (work->is_gas) {
        gas_species_sort(&self->gas, work);
    }
}

void state_space_release(state_space *self) {
    free(self->start);
    free(self->gas.stable);
    free(self->gas.fuels);
}

/* Each state has its own spread, and its own share of species that are absent or have appeared. */
static void perturb(trial *self, const state_space *from, int count, generator *random) {
    static const char *const kinds[] = {"near the start", "perturbed", "far from the start"};
    static const double spreads[] = {2, 10, 100};
    const int kind = random_below(random, 3);
    const double vanishing = 0.15 * random_below(random, 3);
    const double appearing = 0.5 * random_below(random, 3);
    self->kind = kinds[kind];
    for (int i = 0; i < count; i++) {
        const double chance = random_uniform(random, 0, 1);
        double value = 0;
        if (from->start[i] != 0 && chance >= vanishing) {
            value = from->start[i] * random_log_uniform(random, 1 / spreads[kind], spreads[kind]);
        } else if (from->start[i] == 0 && chance < appearing) {
            value = from->scale * random_log_uniform(random, 1e-10, 1e-4);
        }
        self->amounts[i] = rounded(value, 3);
    }
}

/* Up to the mechanism's own interval; where the sun counts, up to a day, from any hour. */
static void draw_kpp(trial *self, const state_space *from, const job *work, generator *random) {
    const request *asked = work->asked;
    const double own = decader_mechanism_setting(work->mechanism, "TEND") - self->from;
    const double span = own > 0 ? own : day;
    const double longest = from->follows_time ? fmin(span, day) : span;
    perturb(self, from, work->species_count, random);
    if (asked->state == NULL) {
        self->temperature = first_given(
            asked->temperature, rounded(from->temperature * random_uniform(random, 0.7, 1.1), 4));
    }
    if (from->follows_time && isnan(asked->from) && isnan(asked->to)) {
        self->from += rounded(random_uniform(random, 0, longest), 4);
    }
    self->to = self->from + rounded(longest * random_log_uniform(random, 1e-4, 1), 3);
}

bool trial_draw(trial *self, const state_space *from, job *work, decader_solver *pilot,
                long long index) {
    const request *asked = work->asked;
    generator random = random_for((uint64_t)first_given(asked->seed, 1), (uint64_t)index);
    self->temperature = self->pressure = NAN;
    self->from = schedule_start_time(asked, work->mechanism);
    self->rtol = first_given(asked->rtol, rounded(random_log_uniform(&random, 1e-8, 1e-2), 1));
    if (work->is_gas) {
        trial_draw_gas(self, &from->gas, work, pilot, &random);
    } else {
        draw_kpp(self, from, work, &random);
    }
    self->to = first_given(asked->to, first_given(self->from + asked->duration, self->to));
    self->stale_hint = rounded((self->to - self->from) * random_log_uniform(&random, 1e-8, 1), 2);
    if (!trial_apply(self, work)) {
        self->atol = NAN;
        return false;
    }
    job_set_tolerances(work, pilot, self->rtol, asked->atol);
    self->atol = first_given(asked->atol, rounded(first_given(job_common_atol(work), 1), 2));
    job_set_tolerances(work, pilot, self->rtol, self->atol);
    work->rtol = self->rtol;
    return true;
}
