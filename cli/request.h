/* The command line, read but not yet held against a mechanism. */
#ifndef DECADER_CLI_REQUEST_H
#define DECADER_CLI_REQUEST_H

#include <stdbool.h>
#include <stdio.h>

typedef enum command {
    COMMAND_RUN = 1,
    COMMAND_COMPARE = 2,
    COMMAND_CHECK = 4,
    COMMAND_RATES = 8,
    COMMAND_SOLVERS = 16
} command;

/* One item of a list option: NAME, NUMBER, NAME=NUMBER or NAME=TEXT. */
typedef struct item {
    char *name; /* owns `text` too */
    const char *text;
    double number;
} item;

typedef struct list {
    item *items;
    int count;
} list;

/* What was not given is NAN, NULL or empty. */
typedef struct request {
    const char *mechanism;
    const char *solver;
    const char *stats;
    const char *format;
    double rtol, atol, from, to, every, steps, split, temperature, floor;
    list set, species_atol, at, grid, init, passive, solvers;
} request;

/* `arguments` follow the command and end with NULL. Release the request even on failure. */
bool request_read(request *self, command verb, const char *const *arguments);
void request_release(request *self);

void request_print_options(FILE *stream);

#endif
