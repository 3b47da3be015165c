/* Each command returns the program's exit status. */
#ifndef DECADER_CLI_COMMANDS_H
#define DECADER_CLI_COMMANDS_H

#include "request.h"

int command_run(const request *asked);
int command_batch(const request *asked);
int command_compare(const request *asked);
int command_analyze(const request *asked);
int command_ignition(const request *asked);
int command_steady(const request *asked);
int command_stress(const request *asked);
int command_check(const request *asked);
int command_rates(const request *asked);
int command_compile(const request *asked);
int command_solvers(const request *asked);

/* The whole program; `arguments` start with its name and end with NULL. */
int run_program(const char *const *arguments);

#endif
