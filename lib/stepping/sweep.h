/* The correction sweep that every method shares, and the step that it works on. */
#ifndef DECADER_STEPPING_SWEEP_H
#define DECADER_STEPPING_SWEEP_H

#include "stepping/l1.h"

/* A finished step. Its polynomial is the dense output, and predicts the next step. */
typedef struct finished_step {
    const plan *scheme; /* NULL after a start */
    double t;
    double h;
    double *start;
    double *increments;
} finished_step;

typedef struct sweeper {
    decader_context *context;
    const decader_settings *settings;
    decader_stats *stats;
    l1_operator l1;

    const plan *scheme;
    double t;
    double h;
    double times[MOST_LANES];
    iterate step;
    double *slopes;          /* F */
    double *correction;      /* -L1^-1 L2(Z) */
    double *end;             /* y_(n+1) */
    double *scratch;         /* a plain vector */
    const bool *nonnegative; /* NULL if the start already breaks it */

    finished_step last;
} sweeper;

bool sweeper_create(sweeper *self, decader_context *context, const plan_set *set, arena *memory);
void sweeper_start(sweeper *self, double t, const double *y);

/* Sets up a step of length h from the present time. The caller then sets the first iterate. */
void sweeper_aim(sweeper *self, const plan *scheme, double h);

decader_status sweeper_update_jacobian(sweeper *self, double t, const double *y);
decader_status sweeper_factor(sweeper *self);

/* Z <- Z - L1^-1 L2(Z). *change is the size of that correction, in tolerances. With `start_slope`
 * the spare lane of F receives f(t_n, y_n). */
decader_status sweep(sweeper *self, bool start_slope, double *change);

/* Computes `end`, and completes the step's polynomial. */
decader_status sweeper_finish(sweeper *self);

/* Moves to `end`, at time t. */
void sweeper_accept(sweeper *self, double t);

/* The last finished step's polynomial at time t. */
void sweeper_interpolate(const sweeper *self, double t, double *y);

#endif
