/* The solver handle: solver.c sets it up, drive.c integrates with it. */
#ifndef DECADER_CORE_SOLVER_H
#define DECADER_CORE_SOLVER_H

#include "core/breakpoints.h"
#include "core/corners.h"
#include "core/events.h"
#include "core/loader.h"
#include "core/tolerances.h"

/* One thread of a batch. It lasts from one batch to the next. */
typedef struct batch_worker {
    decader_solver *solver; /* a twin of the host's */
    void *replica;
    int lane_count; /* 0 if its cells go one by one */
    decader_status status;
} batch_worker;

/* Follows the solver's own integration, in which it may interpolate, or the lanes of a batch. The
 * solver owns it. */
enum { OWN_LANE = -1 };
typedef struct step_observer {
    void (*start)(struct step_observer *self, int lane, double t, const double *y);
    /* True once it has seen all that it needs. */
    bool (*step)(struct step_observer *self, int lane, double t, const double *y);
    void (*destroy)(struct step_observer *self);

    /* For a batch's worker; NULL if memory ran out. */
    struct step_observer *(*copy_for_cells)(const struct step_observer *self, decader_solver *twin);
    /* Writes a cell's results. The cell is loaded for the worker's own integration, which it uses.
     */
    decader_status (*finish_cell)(struct step_observer *self, int lane, const decader_cells *cells,
                                  ptrdiff_t cell);
    bool follows_cells;
    bool is_satisfied; /* what `step` last gave for the solver's own integration */
} step_observer;

struct decader_solver {
    decader_context context;
    loaded_plugin plugin;
    decader_status creation;
    void *instance;
    bool prepared;
    bool running;

    tolerances tolerances;

    arena problem_memory;
    double *y;     /* at `now` */
    double *trial; /* the plugin's output, before it is checked */
    double *cell_state;

    double max_step;
    double max_steps;

    breakpoint_lists breakpoints;
    corner_search corners;
    double event_spacing; /* in the last step */
    failure collapse;     /* why the origin of time was last moved */
    int moves;            /* in the present place; 0 once the steps have recovered */
    int steps_under_spacing;
    event_watch watch;
    step_observer *observer; /* or NULL */
    double shown;            /* the latest offset whose state the host was given */
    bool paused;             /* at an event inside the last step */

    batch_worker *workers;
    int worker_count;
};

/* A solver with the same plugin and options, and no problem. It must not outlive the original. */
decader_status solver_create_twin(decader_solver **twin, const decader_solver *solver);

void solver_dismiss_workers(decader_solver *solver);

/* -1 if all of y is finite. */
int solver_first_nonfinite(const decader_solver *solver, const double *y);

/* Ends an integration that has not reached t in the steps allowed. */
decader_status solver_refuse_more_steps(decader_solver *solver, long long steps, double t);

/* DECADER_OK if the handle exists and holds a plugin. */
static inline decader_status solver_health(const decader_solver *solver) {
    return solver == NULL ? DECADER_BAD_INPUT : solver->creation;
}

#endif
