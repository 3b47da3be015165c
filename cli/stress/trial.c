#include "stress/trial.h"

#include "common.h"
#include "job/solvers.h"
#include "text/number.h"

#include <stdlib.h>

static const double day = 86400;

double rounded(double value, int digits) {
    char text[NUMBER_ROOM];
    snprintf(text, sizeof text, "%.*g", digits, value);
    return strtod(text, NULL);
}

void pool_init(pool *self, job *work) {
    *self = (pool){.start = copy_numbers(work->start, (size_t)work->species_count),
                   .temperature = decader_reactor_temperature(work->reactor, work->start),
                   .scale = work->scale,
                   .follows_time = work->problem->next_breakpoint != NULL};
    if (work->is_gas) {
        pool_sort_gas(self, work);
    }
}

void pool_release(pool *self) {
    free(self->start);
    free(self->stable);
    free(self->fuels);
}

/* Each state has its own spread, and its own share of species that are absent or have appeared. */
static void perturb(trial *self, const pool *from, int count, dice *random) {
    static const char *const kinds[] = {"near the start", "perturbed", "far from the start"};
    static const double spreads[] = {2, 10, 100};
    const int kind = dice_below(random, 3);
    const double vanishing = 0.15 * dice_below(random, 3);
    const double appearing = 0.5 * dice_below(random, 3);
    self->kind = kinds[kind];
    for (int i = 0; i < count; i++) {
        const double chance = dice_between(random, 0, 1);
        double value = 0;
        if (from->start[i] != 0 && chance >= vanishing) {
            value = from->start[i] * dice_decades(random, 1 / spreads[kind], spreads[kind]);
        } else if (from->start[i] == 0 && chance < appearing) {
            value = from->scale * dice_decades(random, 1e-10, 1e-4);
        }
        self->amounts[i] = rounded(value, 3);
    }
}

/* Up to the mechanism's own interval; where the sun counts, up to a day, from any hour. */
static void draw_kpp(trial *self, const pool *from, const job *work, dice *random) {
    const request *asked = work->asked;
    const double own = decader_mechanism_setting(work->mechanism, "TEND") - self->from;
    const double span = own > 0 ? own : day;
    const double longest = from->follows_time ? fmin(span, day) : span;
    perturb(self, from, work->species_count, random);
    if (asked->state == NULL) {
        self->temperature = first_given(
            asked->temperature, rounded(from->temperature * dice_between(random, 0.7, 1.1), 4));
    }
    if (from->follows_time && isnan(asked->from) && isnan(asked->to)) {
        self->from += rounded(dice_between(random, 0, longest), 4);
    }
    self->to = self->from + rounded(longest * dice_decades(random, 1e-4, 1), 3);
}

bool trial_draw(trial *self, const pool *from, job *work, decader_solver *pilot, long long index) {
    const request *asked = work->asked;
    dice random = dice_for((uint64_t)first_given(asked->seed, 1), (uint64_t)index);
    self->temperature = self->pressure = NAN;
    self->from = schedule_start_time(asked, work->mechanism);
    self->rtol = first_given(asked->rtol, rounded(dice_decades(&random, 1e-8, 1e-2), 1));
    if (work->is_gas) {
        trial_draw_gas(self, from, work, pilot, &random);
    } else {
        draw_kpp(self, from, work, &random);
    }
    self->to = first_given(asked->to, first_given(self->from + asked->duration, self->to));
    if (!trial_apply(self, work)) {
        self->atol = NAN;
        return false;
    }
    job_set_tolerances(work, pilot, self->rtol, asked->atol);
    self->atol = first_given(asked->atol, rounded(first_given(job_common_atol(work), 1), 2));
    return true;
}

static void add_amounts(const trial *self, const job *work, buffer *text) {
    for (int i = 0; i < work->species_count; i++) {
        if (self->amounts[i] != 0 || !work->is_gas) {
            buffer_print(text, "%s%s%c%.3g", text->length > 0 ? "," : "", job_species_name(work, i),
                         work->is_gas ? ':' : '=', self->amounts[i]);
        }
    }
}

static decader_status set_amounts(const trial *self, job *work) {
    if (!work->is_gas) {
        return decader_reactor_set_start_state(work->reactor, self->amounts);
    }
    buffer moles = {0};
    add_amounts(self, work, &moles);
    const decader_status status =
        decader_reactor_set_composition(work->reactor, buffer_text(&moles));
    buffer_release(&moles);
    return status;
}

bool trial_apply(const trial *self, job *work) {
    decader_reactor *reactor = work->reactor;
    const series whole = {.count = 1, .from = self->from, .to = self->to};
    work->times = (schedule){self->from, self->to, STEPPING_CONTROLLED, whole, whole};
    if ((!isnan(self->temperature) &&
         decader_reactor_set_temperature(reactor, self->temperature) != DECADER_OK) ||
        (!isnan(self->pressure) &&
         decader_reactor_set_pressure(reactor, self->pressure) != DECADER_OK) ||
        set_amounts(self, work) != DECADER_OK) {
        complain("%s", decader_reactor_message(reactor));
        return false;
    }
    return job_set_problem(work);
}

static void add_option(buffer *line, const char *name, double value) {
    if (!isnan(value)) {
        buffer_print(line, " %s %s", name, format_number(value).text);
    }
}

void trial_add_command(const trial *self, const job *work, buffer *line) {
    const char *const left_out[] = {"--set", "--rtol",     "--from", "--to",
                                    "--for", "--pressure", NULL};
    request_add_run(work->asked, left_out, line);
    add_option(line, "--temperature", isnan(work->asked->temperature) ? self->temperature : NAN);
    add_option(line, "--pressure", self->pressure);
    buffer amounts = {0};
    add_amounts(self, work, &amounts);
    buffer_add(line, work->is_gas ? " --composition=" : " --init=");
    buffer_add_shell_word(line, buffer_text(&amounts));
    buffer_release(&amounts);
    add_option(line, "--from", self->from);
    add_option(line, "--to", self->to);
    add_option(line, "--rtol", self->rtol);
    add_option(line, "--atol", isnan(work->asked->atol) ? self->atol : NAN);
}
