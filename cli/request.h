/* The command line, read but not yet held against a mechanism. */
#ifndef DECADER_CLI_REQUEST_H
#define DECADER_CLI_REQUEST_H

#include "text/buffer.h"
#include "text/list.h"

#include <stdbool.h>
#include <stdio.h>

typedef enum command {
    COMMAND_RUN = 1,
    COMMAND_COMPARE = 2,
    COMMAND_CHECK = 4,
    COMMAND_RATES = 8,
    COMMAND_SOLVERS = 16,
    COMMAND_COMPILE = 32,
    COMMAND_BATCH = 64,
    COMMAND_STRESS = 128,
    COMMAND_ANALYZE = 256,
    COMMAND_IGNITION = 512,
    COMMAND_STEADY = 1024
} command;

/* What was not given is NAN, NULL or empty. */
typedef struct request {
    const char *const *arguments; /* all of the program's, from its name on */
    const char *mechanism, *states;
    const char *thermo, *phase, *state, *reactor, *evaluation, *cell;
    const char *solver, *format;
    const char *stats, *output, *failures, *plot, *report, *sensitivities, *suggestions;
    double rtol, atol, from, to, duration, every, steps, split, temperature, pressure, floor;
    double threads, seed, trials, top;
    list set, species_atol, at, grid, init, passive, solvers, definitions, inputs, show;
    list sensitivity_of, budget;
    const char *reaction_rates, *budget_table, *budget_plot;
    const char *ignition, *basis, *measured;
    double phi, residence_time, preheat;
    list columns, carry;
    list temperatures, pressures, ratios; /* of a sweep */
    list composition, fuel, oxidizer; /* at most one each: all that were given, joined by commas */
    list held, emissions, depositions;
    const char *dilution, *humidity, *date, *photolysis_scale;
    double latitude, longitude;
    list stop_when; /* at most one; its text starts with the comparison */
    list given;     /* every option with its value as text, and with no name every mechanism */
} request;

/* `arguments` are the program's name, the command, and the rest up to NULL. Release the request
 * even on failure. */
bool request_read(request *self, command verb, const char *const *arguments);
void request_release(request *self);

/* Those that apply to any of the `commands`. */
void request_print_options(unsigned commands, FILE *stream);

/* Adds "decader run MECHANISM" or "decader batch MECHANISM -", and the given options that `run` has
 * too, but for those that name a file to write and those in `left_out`, which ends with NULL. */
void request_add_run(const request *self, bool as_batch, const char *const *left_out, buffer *line);

/* False, with a message, if one of the files to write is also read or written otherwise. */
bool request_spares_its_files(const request *self);

/* The same for one more file that is read, which messages call `what`. */
bool request_spares(const request *self, const char *what, const char *path);

#endif
