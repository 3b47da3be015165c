/* One of the paper's fixed-step schemes on one grid, beside the reference solution. */
#ifndef PAPER_TRIAL_H
#define PAPER_TRIAL_H

#include "problems.h"

enum { MAX_STEPS = 1000, FAMILY_COUNT = 4 };

extern const char *const node_families[FAMILY_COUNT];

/* `order` nodes and as many sweeps. */
typedef struct ode_method {
    const char *solver;
    const char *nodes;
    int order;
} ode_method;

typedef struct time_grid {
    int steps;
    double times[MAX_STEPS + 1];
} time_grid;

typedef struct ode_trial {
    decader_status status;
    char message[512];
    int steps_done;
    ode_state states[MAX_STEPS + 1];
    ode_state exact[MAX_STEPS + 1];
} ode_trial;

time_grid even_grid(int steps, double end);

/* 0, then `steps` times from `first` to `end` in a constant ratio. */
time_grid log_grid(int steps, double first, double end);

/* Each step twice the last, from `first`; the last is cut short at `end`. */
time_grid doubling_grid(double first, double end);

/* `problem` may be NULL. Destroy the solver whatever the status. */
decader_status method_create(decader_solver **solver, ode_method method,
                             const ode_problem *problem);

void trial_run(ode_trial *trial, const ode_problem *problem, ode_method method,
               const time_grid *grid);

/* The paper's norm: the root mean square over all steps and unknowns. */
double trial_l2_error(const ode_trial *trial, int unknowns);

/* The largest error over all steps and species, with y2 scaled by 1e4. */
double trial_robertson_error(const ode_trial *trial);

#endif
