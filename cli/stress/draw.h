/* Draws the trials of `decader stress`. */
#ifndef DECADER_CLI_STRESS_DRAW_H
#define DECADER_CLI_STRESS_DRAW_H

#include "stress/gas.h"

/* What the states are drawn from. It does not change, so threads share it. */
typedef struct state_space {
    double *start; /* of the mechanism, with its temperature and the size of its values */
    double temperature, scale;
    bool follows_time;
    gas_species gas;
} state_space;

/* The job's start state is changed. */
void state_space_init(state_space *self, job *work);
void state_space_release(state_space *self);

/* Draws the state with that number, and applies it. `pilot` finds out when a gas ignites. */
bool trial_draw(trial *self, const state_space *from, job *work, decader_solver *pilot,
                long long index);

#endif
