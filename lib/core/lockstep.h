/* Where a batch meets a solver that takes cells side by side, one to a lane. */
#ifndef DECADER_CORE_LOCKSTEP_H
#define DECADER_CORE_LOCKSTEP_H

#include "simd/cell_mask.h"
#include <decader/plugin.h>

typedef struct cell_outcomes {
    cell_mask accepted;
    cell_mask stuck; /* no step will do */
    double t[MAX_CELLS];
} cell_outcomes;

/* Times are offsets from each cell's own start. */
struct decader_lockstep {
    /* Allocates for the present tolerances. *lanes is 0 if the cells are to go one by one. */
    decader_status (*open)(void *state, int *lanes);
    void (*start)(void *state, int lane, const double *y, double first_step);

    /* One attempt in each live lane, at a step that ends no later than its limit. */
    decader_status (*attempt)(void *state, cell_mask live, const double *limits,
                              cell_outcomes *outcomes);

    /* Copies the lane's state, and gives the hint for that cell's next start. */
    double (*finish)(void *state, int lane, double *y);
};

/* Call this from `open`. False if memory ran out. */
bool context_open_cells(decader_context *context, int lanes);

/* These evaluate every lane, and count the live ones. */
decader_status context_cell_rhs(decader_context *context, cell_mask live, const double *t,
                                const double *y, double *f);
decader_status context_cell_jacobian(decader_context *context, cell_mask live, const double *t,
                                     const double *y, double *values);

#endif
