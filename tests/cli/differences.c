#include "differences.h"

#include "program.h"

#include <decader/events.h>
#include <decader/reactor.h>
#include <stdio.h>
#include <stdlib.h>

enum { MAX_OUTPUTS = 128, MAX_REACTIONS = 400 };

/* Outputs are in the order of the CSV: for a gas the delay and the temperature, then the species.
 */
typedef struct rig {
    const experiment *trial;
    decader_mechanism *mechanism;
    decader_reactor *reactor;
    int species;
    int first_species;
    double ignition_temperature;
} rig;

static int excess_heat(void *user, double t, const double *y, double *out) {
    const rig *self = user;
    (void)t;
    *out = self->first_species > 0 ? y[self->species] - self->ignition_temperature : -1;
    return 0;
}

static void run_scaled(rig *self, int reaction, double multiplier, double *outputs) {
    const decader_problem *problem = NULL;
    decader_solver *solver = NULL;
    double y[MAX_OUTPUTS];
    decader_reactor_set_multiplier(self->reactor, reaction, multiplier);
    cr_assert_eq(decader_reactor_problem(self->reactor, &problem), DECADER_OK);
    cr_assert_eq(decader_solver_create(&solver, "imader", problem), DECADER_OK);
    memcpy(y, decader_reactor_start_state(self->reactor), problem->unknowns * sizeof *y);
    self->ignition_temperature = decader_reactor_temperature(self->reactor, y) + 400;
    const decader_events events = {sizeof events, 1, self, excess_heat, NULL};
    decader_solver_set_events(solver, &events);
    decader_solver_set_tolerances(solver, 1e-12, self->trial->atol);
    decader_status status =
        decader_solver_integrate(solver, self->trial->from, self->trial->to, y, NULL);
    outputs[0] = decader_solver_event(solver, NULL);
    if (status == DECADER_EVENT) {
        status = decader_solver_advance(solver, self->trial->to, y);
    }
    cr_assert_eq(status, DECADER_OK);
    outputs[1] = decader_reactor_temperature(self->reactor, y);
    memcpy(outputs + self->first_species, y, self->species * sizeof *y);
    decader_solver_destroy(solver);
    decader_reactor_set_multiplier(self->reactor, reaction, 1);
}

/* NAN for an output that is not compared. */
static void take_differences(rig *self, int reaction, double *slopes) {
    const double step = 1e-4;
    double below[MAX_OUTPUTS];
    double above[MAX_OUTPUTS];
    run_scaled(self, reaction, exp(-step), below);
    run_scaled(self, reaction, exp(step), above);
    for (int k = 0; k < self->first_species + self->species; k++) {
        const bool counts = k < self->first_species || above[k] > self->trial->floor;
        slopes[k] = counts ? log(above[k] / below[k]) / (2 * step) : NAN;
    }
}

/* Reads the last `count` fields of the next line. */
static const char *read_row(const char *line, int count, double *values) {
    const char *end = strchr(line, '\n');
    cr_assert_not_null(end);
    const char *field = end;
    for (int k = count - 1; k >= 0; k--) {
        while (*--field != ',') {
        }
        values[k] = field[1] == ',' || field[1] == '\n' ? NAN : strtod(field + 1, NULL);
    }
    return end + 1;
}

static const char *analyze(const experiment *trial) {
    const char *path = temporary_file("");
    char start[256] = "";
    if (trial->composition != NULL) {
        snprintf(start, sizeof start, "--temperature %g --composition %s", trial->temperature,
                 trial->composition);
    }
    exits(0, decader("analyze '%s' %s --from %g --to %g --atol %g --sensitivities '%s'",
                     trial->mechanism, start, trial->from, trial->to, trial->atol, path));
    return strchr(read_text(path), '\n') + 1;
}

static void set_up(rig *self) {
    cr_assert_eq(decader_mechanism_create(&self->mechanism, self->trial->mechanism), DECADER_OK);
    cr_assert_eq(decader_reactor_create(&self->reactor, self->mechanism), DECADER_OK);
    if (self->trial->composition != NULL) {
        decader_reactor_set_temperature(self->reactor, self->trial->temperature);
        decader_reactor_set_composition(self->reactor, self->trial->composition);
    }
    self->species = decader_mechanism_species_count(self->mechanism);
    self->first_species = decader_mechanism_is_gas(self->mechanism) ? 2 : 0;
    cr_assert_leq(self->species + 2, MAX_OUTPUTS);
    cr_assert_leq(decader_mechanism_reaction_count(self->mechanism), MAX_REACTIONS);
}

void expect_central_differences(const experiment *trial) {
    static double expected[MAX_REACTIONS][MAX_OUTPUTS];
    double largest[MAX_OUTPUTS] = {0};
    rig self = {.trial = trial};
    set_up(&self);
    const int reactions = decader_mechanism_reaction_count(self.mechanism);
    const int outputs = self.first_species + self.species;
    for (int j = 0; j < reactions; j++) {
        take_differences(&self, j, expected[j]);
        for (int k = 0; k < outputs; k++) {
            largest[k] = fmax(largest[k], fabs(expected[j][k]));
        }
    }
    const char *line = analyze(trial);
    int compared = 0;
    double worst = 0;
    for (int j = 0; j < reactions; j++) {
        double found[MAX_OUTPUTS];
        line = read_row(line, outputs, found);
        for (int k = 0; k < outputs; k++) {
            /* The last term is the noise of the differences. */
            const double size = fmax(fmax(fabs(expected[j][k]), 0.01 * largest[k]), 1e-3);
            const double error = fabs(found[k] - expected[j][k]) / size;
            if (!isnan(expected[j][k]) && !(error <= 1e-4)) {
                cr_expect_fail("reaction %d, output %d: %.8g, not %.8g", j + 1, k, found[k],
                               expected[j][k]);
            }
            worst = fmax(worst, error);
            compared += fabs(expected[j][k]) > 1e-3;
        }
    }
    cr_expect_geq(compared, 20);
    cr_log_info("%s to %g: %d entries above 1e-3, worst error %.1e", trial->mechanism, trial->to,
                compared, worst);
    decader_reactor_destroy(self.reactor);
    decader_mechanism_destroy(self.mechanism);
}
