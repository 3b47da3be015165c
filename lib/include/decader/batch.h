/* The interface for many cells at once, in the host's own memory layout. */
#ifndef DECADER_BATCH_H
#define DECADER_BATCH_H

#include <decader/decader.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Item i of cell c is data[c * cell_stride + i * item_stride]. With data NULL it is not given.
 * A cell_stride of 0 gives all cells one value, and is refused for an array that is written. */
typedef struct decader_array {
    double *data;
    ptrdiff_t cell_stride;
    ptrdiff_t item_stride;
} decader_array;

static inline double *decader_array_item(const decader_array *array, ptrdiff_t cell, int item) {
    return array->data + cell * array->cell_stride + item * array->item_stride;
}

/* It and what it points to last until `on_failure` returns. */
typedef struct decader_cell_failure {
    size_t size;
    ptrdiff_t cell;
    decader_status status;
    int culprit_count;
    const int *culprits; /* as from decader_solver_culprits */
    const char *message;
    double t;
    const double *y; /* the problem's last good state, at t; NULL if the cell was refused */
} decader_cell_failure;

/* Only size, count and state are required. A cell that fails keeps all of its input. */
typedef struct decader_cells {
    size_t size;
    ptrdiff_t count;
    decader_array state;     /* in and out: the unknowns, or a reactor's variable species */
    decader_array step_hint; /* in and out: the first step to try; 0 leaves it to the solver */
    decader_array from;      /* each cell's own interval, in place of the batch's */
    decader_array to;
    decader_array parameters; /* the problem's own; see decader_reactor_select_parameters */

    /* For a reactor. What is not given is as the reactor has it. */
    decader_array temperature;    /* K; a gas needs it, and there it is in and out */
    decader_array pressure;       /* Pa; of a gas, in and out */
    decader_array rate_constants; /* as for decader_reactor_set_rate_constants */
    decader_array frozen_time;    /* as for decader_reactor_freeze_time */

    int *status; /* out: a decader_status for each cell, or NULL */

    /* Told of each cell that fails, in any order, by one thread at a time. */
    void (*on_failure)(void *user, const decader_cell_failure *failure);
    void *user;

    /* Out, if the solver watches a gas's ignition (analysis.h); NAN where there is none. The second
     * needs the first. A cell whose end time is INFINITY then ends once they are known, or after
     * 1e6 s. */
    decader_array ignition_delay;
    decader_array first_stage_delay;
} decader_cells;

/* Integrates every cell from a cold start, on as many threads as the option `threads` says. A
 * cell's result depends neither on the other cells nor on the number of threads. Gives
 * DECADER_CELLS_FAILED if any failed; the solver's message is then about the first. The first batch
 * allocates; one of no cells does only that. */
decader_status decader_solver_batch(decader_solver *solver, double from, double to,
                                    const decader_cells *cells);

/* How a problem takes on a cell's conditions. All but `size` are optional. */
typedef struct decader_cell_callbacks {
    size_t size;

    /* Takes on the conditions of one cell, and writes its unknowns to the plain vector y. With
     * `lanes` 1 they hold for the problem's own callbacks; with 4 or 8, for that lane of the two
     * below. Gives NULL, or why the cell is refused, as text that lasts until the next call.
     * If the cells have no `state`, a KPP reactor only writes its start values under the cell's
     * conditions. */
    const char *(*load)(void *user, int lanes, int lane, const decader_cells *cells, ptrdiff_t cell,
                        double *y);

    /* Writes the result of the cell in that lane to the host's arrays. */
    void (*store)(void *user, int lanes, int lane, const decader_cells *cells, ptrdiff_t cell,
                  const double *y);

    /* Each lane is a cell, and no lane's result may depend on another's. Every lane has been
     * loaded. `jacobian` writes every entry, in the problem's layout. NaN in a lane asks for a
     * shorter step; a value other than 0 ends the batch. Without the two, cells go one by one. */
    decader_lanes_callback rhs;
    decader_lanes_callback jacobian;

    /* The breakpoints of the cell in a lane, where they are not the problem's. */
    double (*next_breakpoint)(void *user, int lanes, int lane, double t);

    /* A `user` for one thread alone, that stands as `user` does now. `replica` is NULL or an
     * earlier result, to bring up to date. Gives NULL if memory ran out, and `replica` is then
     * still to be released. Without these a batch runs on one thread, on `user` itself. */
    void *(*replicate)(void *user, void *replica);
    void (*release)(void *replica);

    /* A reactor's default tolerances and its explanations of failures; else NULL. */
    const struct decader_advice *advice;

    /* True if `lanes` may also be 16. */
    bool takes_16_lanes;

    /* True if f costs more than a solve with its Jacobian, as a gas's does. `auto` heeds this. */
    bool costly_rhs;

    /* These two serve Rosenbrock methods, for a single cell too. The first says that `jacobian`
     * leaves nothing out; otherwise it is tested along the way, and cells go one by one. The second
     * says that the cell's f does not depend on t, which spares each step one evaluation. */
    bool exact_jacobian;
    bool (*is_autonomous)(void *user, int lanes, int lane);
} decader_cell_callbacks;

#ifdef __cplusplus
}
#endif
#endif
