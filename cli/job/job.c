#include "job/job.h"

#include "common.h"
#include "job/source.h"
#include "text/number.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static bool can_read(const request *asked, bool host_rates) {
    job trial = {.asked = asked};
    const decader_status status =
        source_read(&trial.mechanism, asked, (decader_source){.host_rates = host_rates});
    job_release(&trial);
    return status == DECADER_OK;
}

bool job_needs_host_rates(const request *asked) {
    return !can_read(asked, false) && can_read(asked, true);
}

static bool is_about_input(const request *asked, const char *line) {
    bool found = strstr(line, ": warning: nothing uses") != NULL;
    for (int i = 0; i < asked->inputs.count; i++) {
        found |=
            strncmp(line, asked->inputs.items[i].name, strlen(asked->inputs.items[i].name)) == 0;
    }
    return found;
}

/* A large mechanism can have hundreds of warnings, and `check` is the place for them all. Those
 * about what the user has added are always shown. */
static void print_diagnostics(const job *self, FILE *stream, int most_warnings) {
    const char *line = NULL;
    bool is_error = false;
    int warnings = 0;
    for (int i = 0; (line = decader_mechanism_diagnostic(self->mechanism, i, &is_error)); i++) {
        if (is_error || (most_warnings > 0 && is_about_input(self->asked, line)) ||
            warnings++ < most_warnings) {
            fprintf(stream, "%s\n", line);
        }
    }
    if (most_warnings > 0 && warnings > most_warnings) {
        complain("%d more warnings; `decader check` lists them all", warnings - most_warnings);
    }
}

decader_status job_read(job *self, const request *asked, decader_source manner, FILE *diagnostics) {
    *self = (job){.asked = asked};
    const decader_status status = source_read(&self->mechanism, asked, manner);
    if (diagnostics == NULL || status == DECADER_NOT_FOUND) {
        print_diagnostics(self, stderr, 0);
    } else {
        print_diagnostics(self, diagnostics, manner.thorough ? INT_MAX : 10);
    }
    if (status != DECADER_OK && decader_mechanism_diagnostic(self->mechanism, 0, NULL) == NULL) {
        complain("%s: %s", asked->mechanism, decader_status_text(status));
    }
    if (status != DECADER_OK) {
        return status;
    }
    self->is_gas = decader_mechanism_is_gas(self->mechanism);
    self->species_count = decader_mechanism_species_count(self->mechanism);
    if (diagnostics != NULL && asked->state != NULL && !isnan(asked->temperature)) {
        complain("warning: --temperature does not change the rate constants that %s holds",
                 asked->state);
    }
    return status;
}

void job_borrow(job *self, const job *owner) {
    *self = (job){.asked = owner->asked,
                  .mechanism = owner->mechanism,
                  .borrows_mechanism = true,
                  .is_gas = owner->is_gas,
                  .species_count = owner->species_count,
                  .times = owner->times};
}

static bool set_own_atol(job *self, const char *option, const char *name, double atol) {
    const int column = job_find_column(self, option, name, true);
    if (column >= 0) {
        self->own_atol[column - job_first_species_column(self)] = atol;
    }
    return column >= 0;
}

bool job_controls(const job *self, int unknown) {
    const bool *passive = self->problem->passive;
    return !isinf(self->own_atol[unknown]) && (passive == NULL || !passive[unknown]);
}

static bool controls_something(const job *self) {
    for (int i = 0; i < self->unknowns; i++) {
        if (job_controls(self, i)) {
            return true;
        }
    }
    complain("--passive leaves no species to control the error");
    return false;
}

static bool set_error_norm(job *self) {
    const request *asked = self->asked;
    bool fine = true;
    for (int i = 0; i < self->unknowns; i++) {
        self->own_atol[i] = NAN;
    }
    for (int i = 0; fine && i < asked->species_atol.count; i++) {
        const list_item *each = &asked->species_atol.items[i];
        fine = set_own_atol(self, "--atol", each->name, each->number);
    }
    buffer name = {0};
    for (int i = 0; fine && i < asked->passive.count;) {
        i += job_join_parts(self, &asked->passive, i, &name);
        fine = set_own_atol(self, "--passive", buffer_text(&name), INFINITY);
    }
    buffer_release(&name);
    return fine && controls_something(self);
}

static double find_scale(const job *self) {
    double largest = 0;
    for (int i = 0; !self->is_gas && i < self->species_count; i++) {
        largest = job_controls(self, i) ? fmax(largest, fabs(self->start[i])) : largest;
    }
    return largest > 0 ? largest : 1;
}

bool job_set_problem(job *self) {
    if (decader_reactor_problem(self->reactor, &self->problem) != DECADER_OK) {
        const bool bare = self->is_gas && (!job_has_mixture(self) || !job_has_temperature(self));
        complain("%s%s", decader_reactor_message(self->reactor),
                 bare ? "; give one, as in --temperature 1200 --composition H2:2,O2:1" : "");
        return false;
    }
    const size_t count = (size_t)self->problem->unknowns;
    if (self->start == NULL) {
        self->unknowns = self->problem->unknowns;
        self->start = allocate(count, sizeof(double));
        self->own_atol = allocate(count, sizeof(double));
        self->atol = allocate(count, sizeof(double));
        self->y = allocate(count, sizeof(double));
        if (!set_error_norm(self)) {
            return false;
        }
    }
    memcpy(self->start, decader_reactor_start_state(self->reactor), count * sizeof(double));
    self->scale = find_scale(self);
    return true;
}

bool job_load(job *self, const request *asked) {
    return job_read(self, asked, (decader_source){0}, stderr) == DECADER_OK &&
           job_set_conditions(self) && job_set_problem(self);
}

void job_warn_of_inputs(const job *self, double from, double to) {
    const double first = decader_mechanism_setting(self->mechanism, "INPUT_START");
    const double last = decader_mechanism_setting(self->mechanism, "INPUT_END");
    if (from < first || to > last) {
        complain("warning: --input covers only the times from %s to %s; beyond them its end values "
                 "hold",
                 format_number(first).text, format_number(last).text);
    }
}

bool job_set_times(job *self, double from) {
    if (!schedule_init(&self->times, self->asked, self->mechanism, from)) {
        return false;
    }
    job_warn_of_inputs(self, from, self->times.to);
    return true;
}

bool job_init(job *self, const request *asked) {
    return job_load(self, asked) &&
           job_set_times(self, schedule_start_time(asked, self->mechanism));
}

void job_release(job *self) {
    free(self->printed);
    free(self->mole_fractions);
    free(self->y);
    free(self->atol);
    free(self->own_atol);
    free(self->start);
    decader_reactor_destroy(self->reactor);
    if (!self->borrows_mechanism) {
        decader_mechanism_destroy(self->mechanism);
    }
    *self = (job){0};
}
