/* The correction sweep that every method shares, and the step that it works on.
 *
 * A sweeper holds one cell, or several side by side, each with its own time and step.
 */
#ifndef DECADER_STEPPING_SWEEP_H
#define DECADER_STEPPING_SWEEP_H

#include "stepping/l1.h"
#include "stepping/projection.h"

/* A finished step. Its polynomial is the dense output, and predicts the next step. */
typedef struct finished_step {
    const plan *scheme;
    double *start; /* kept for one cell only */
    double *increments;
    double t[MAX_CELLS];
    double h[MAX_CELLS]; /* 0 after a start */
} finished_step;

typedef struct sweeper {
    decader_context *context;
    const decader_settings *settings;
    decader_stats *stats;
    const vector_kernels *vectors;
    l1_operator l1;
    projection projection;

    int cells;
    const plan *scheme;
    double t[MAX_CELLS];
    double h[MAX_CELLS];
    double times[MAX_LANES]; /* of the stages of one cell */
    iterate step;
    double *slopes;     /* F, then f(t_n, y_n) */
    double *correction; /* -L1^-1 L2(Z) */
    double *end;        /* y_(n+1) */
    double *end_carry;  /* what rounding kept out of that */
    double *scratch;    /* a plain vector */
    cell_mask guarded;  /* the cells that started with no nonnegative unknown below zero */
    cell_mask negative; /* the guarded ones that have such an unknown in `end` */

    finished_step last;
} sweeper;

bool sweeper_create(sweeper *self, decader_context *context, const plan_set *set, arena *memory);
void sweeper_start(sweeper *self, int cell, double t, const double *y);

/* Copies the present state of one cell. */
void sweeper_read(const sweeper *self, int cell, double *y);

/* Sets up a step from the present time, of the lengths in `h`. The caller then sets the first
 * iterate. */
void sweeper_set_up_step(sweeper *self, const plan *scheme);

/* Stage m of the states or the slopes. */
static inline stage_view sweeper_stage(const sweeper *self, const double *array, int m) {
    const ptrdiff_t cells = self->cells;
    return cells == 1 ? (stage_view){array + m, self->scheme->lanes}
                      : (stage_view){array + m * cells * self->step.unknowns, cells};
}

/* The following concern the `live` cells; what they leave in the others means nothing. */

/* f at the states y, which are a fraction `node` into the step. */
decader_status sweeper_evaluate(sweeper *self, cell_mask live, double node, const double *y,
                                double *f);

/* Gives f(t_n, y_n). For several cells that is the only way to get it. */
decader_status sweeper_start_slope(sweeper *self, cell_mask live, const double **slope);

/* J at the states y, which are a fraction `node` into the step. */
decader_status sweeper_update_jacobian(sweeper *self, cell_mask live, double node, const double *y);

/* *bad receives the cells whose matrix has a bad pivot. */
decader_status sweeper_factor(sweeper *self, cell_mask live, cell_mask *bad);

/* Z <- Z - L1^-1 L2(Z); the other cells keep their Z. `changes` receives the size of each cell's
 * correction, in tolerances. With `start_slope` the spare lane of one cell gets f(t_n, y_n). */
decader_status sweep(sweeper *self, cell_mask live, bool start_slope, double *changes);

/* Computes `end` and `negative`, and completes the step's polynomial. */
decader_status sweeper_finish(sweeper *self);

/* Moves the chosen cells to `end`, at the times t. */
void sweeper_accept(sweeper *self, cell_mask chosen, const double *t);

/* The polynomial of one cell's last finished step, at time t. */
void sweeper_interpolate(const sweeper *self, double t, double *y);

#endif
