#include "stress/trial.h"

#include "common.h"
#include "text/number.h"

#include <math.h>
#include <stdlib.h>

double rounded(double value, int digits) {
    char text[NUMBER_ROOM];
    snprintf(text, sizeof text, "%.*g", digits, value);
    return strtod(text, NULL);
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

void trial_add_command(const trial *self, const job *work, double hint, buffer *line) {
    const char *const left_out[] = {"--set", "--rtol",     "--from", "--to",
                                    "--for", "--pressure", NULL};
    if (!isnan(hint)) {
        buffer_print(line, "printf 'step_hint\\n%s\\n' | ", format_number(hint).text);
    }
    request_add_run(work->asked, !isnan(hint), left_out, line);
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
