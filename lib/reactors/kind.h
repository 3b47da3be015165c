/* What stands behind a decader_reactor: y' = transform(S r) + sources.
 *
 * The network has S, the sources and the pattern. A kind of reactor adds the rates r, the
 * transform, and the conditions that a cell may bring. */
#ifndef DECADER_REACTORS_KIND_H
#define DECADER_REACTORS_KIND_H

#include "core/tolerances.h"
#include "core/traps.h"
#include "network/network.h"

#include <decader/batch.h>
#include <decader/sensitivity.h>

typedef struct workspace workspace;

/* Gives 0, or 1 if some lane's state makes no sense. That lane's result is then NaN. */
typedef int kernel_function(workspace *work, const double *t, const double *y, double *out);

/* The build of a kind's kernels for one instruction set and width. */
typedef struct kernel_set {
    int lanes; /* a wider workspace is taken in parts */
    kernel_function *rhs;
    kernel_function *jacobian;
    kernel_function *rates; /* of each reaction; for one lane only */
} kernel_set;

/* The conditions of a lane start with two items of the kind's own. Then come the coefficients k. */
enum { ITEM_K = 2 };

/* What the kernels of one width work on. Each lane has its own conditions, so the lanes may be the
 * stages of one cell or different cells. A kind's workspace starts with this. */
struct workspace {
    kernel_set kernels;
    int lanes;
    network_work sums;
    double *conditions;
    int condition_count; /* the items that are in use */
    const void *variant; /* the conditions that all lanes share */
};

/* The one cell, then its stages in 4, 8 and 16 lanes, then as many cells. */
enum { ONE_CELL, FIRST_STAGES, FIRST_CELLS = FIRST_STAGES + 3, WORKSPACE_COUNT = FIRST_CELLS + 3 };

/* The `user` of a problem: all that one thread writes to. A kind's evaluator starts with this. */
typedef struct evaluator {
    workspace *workspaces[WORKSPACE_COUNT];
    bool stages_follow[FIRST_CELLS]; /* they have the conditions of the one cell */
    decader_reactor *reactor;
    failure refusal;
    arena memory;
} evaluator;

/* A failing function fills the reactor's `failure`, or for a cell the evaluator's `refusal`. */
typedef struct reactor_kind {
    const char *name;                            /* as in "... does not apply to a gas" */
    const char *amount;                          /* what a species' unknown is */
    const char *source_names[SOURCE_KIND_COUNT]; /* NULL for a kind that it does not have */
    int extra_unknowns;                          /* after the species */
    size_t evaluator_size;

    /* Builds the tables, and sets `self`, `net` and the problem's guarantees. */
    bool (*create)(decader_reactor *reactor);
    /* Fills a zeroed evaluator. Failure shows in its arena. */
    void (*equip)(evaluator *self);
    /* Brings `start` up to date with `given`. */
    void (*update)(decader_reactor *reactor);
    /* Has the one cell take on what the host has set since. May be NULL. */
    void (*catch_up)(evaluator *self);
    void (*replicate)(evaluator *copy, const evaluator *original);
    void (*set_multiplier)(decader_reactor *reactor, int reaction, double multiplier);
    double (*temperature)(const decader_reactor *reactor, const double *y);

    /* Whether the conditions make a problem, and whether the rates are defined at y. */
    decader_status (*check_problem)(decader_reactor *reactor);
    decader_status (*check_state)(decader_reactor *reactor, const double *y);
    /* The problem with a Jacobian that leaves nothing out; NULL if memory ran out. May be NULL. */
    const decader_problem *(*make_exact)(decader_reactor *reactor);

    /* After the kernel `rates`: what a unit of each species' production adds to the slope of its
     * own unknown, and then of each extra one. NULL for the identity. */
    void (*transform)(const decader_reactor *reactor, double t, const double *y, double *weights);

    /* The species are in y already, and in the host's array already. Cells without a
     * state come without a workspace. */
    decader_status (*load)(evaluator *self, workspace *work, int lane, const decader_cells *cells,
                           ptrdiff_t cell, double *y);
    void (*store)(evaluator *self, const workspace *work, int lane, const decader_cells *cells,
                  ptrdiff_t cell, const double *y);
    /* Whether the lane's f depends on t.  */
    bool (*follows_time)(const workspace *work, int lane);

    /* Asked only if the reactor has breakpoints. */
    double (*next_breakpoint)(evaluator *self, const workspace *work, int lane, double t);
} reactor_kind;

struct decader_reactor {
    const reactor_kind *kind;
    void *self;
    const decader_mechanism *mechanism;
    network *net;
    bool omits_gradients; /* of wide factors, from the Jacobian */
    evaluator *evaluator; /* the problem's own; a batch makes replicas */
    decader_problem problem;

    decader_cell_callbacks cells;
    struct decader_advice advice;
    decader_parameter_jacobian parameters;
    double *given; /* what the host has set, or NAN: see GIVEN_TEMPERATURE */
    double *start;
    double *scratch; /* by unknown */
    double *rates;   /* by reaction */
    double *weights; /* of the transform */
    double *entries; /* of `parameters` */
    bool has_breakpoints;
    isa set;
    atomic_bool ran_generated;
    arena memory;
    failure failure;
    decader_status creation;
};

/* rates.c. Fills in `parameters`. False if memory ran out. */
bool rates_describe(decader_reactor *reactor);

static inline int reactor_given_count(const decader_mechanism *mechanism) {
    return GIVEN_FIRST_SPECIES + mechanism->species_count + mechanism->graph.parameter_count;
}

/* Whether a call may go on. With a `kind`, the call sets or asks for `what`, which only it has. */
static inline decader_status reactor_admit(const decader_reactor *reactor, const reactor_kind *kind,
                                           const char *what) {
    if (reactor == NULL || reactor->creation != DECADER_OK) {
        return reactor != NULL ? reactor->creation : DECADER_BAD_INPUT;
    }
    if (kind != NULL && kind != reactor->kind) {
        return what == NULL ? DECADER_BAD_INPUT
                            : failure_set((failure *)&reactor->failure, DECADER_BAD_INPUT,
                                          "%s does not apply to %s", what, reactor->kind->name);
    }
    return DECADER_OK;
}

/* Opens a public function, and leaves it unless the call is admitted. */
#define REACTOR_ENTRY(reactor, kind, what)                                                         \
    WITHOUT_TRAPS;                                                                                 \
    const decader_status admission = reactor_admit(reactor, kind, what);                           \
    if (admission != DECADER_OK)                                                                   \
    return admission

#define reactor_reject(reactor, ...)                                                               \
    failure_set(&(reactor)->failure, DECADER_BAD_INPUT, __VA_ARGS__)

static inline int workspace_lanes(int index) {
    return index == ONE_CELL ? 1 : FEWEST_LANES << (index - FIRST_STAGES) % 3;
}

static inline double cell_value_or(const decader_array *array, ptrdiff_t cell, double otherwise) {
    return array->data != NULL ? *decader_array_item(array, cell, 0) : otherwise;
}

#endif
