/* The interface for hosts: describe y' = f(t, y), pick a solver, integrate.
 *
 * The library never prints or aborts and has no mutable global state. Use one solver for each
 * thread. A struct that starts with `size` may grow: set it to sizeof the struct and zero the rest.
 */
#ifndef DECADER_DECADER_H
#define DECADER_DECADER_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#define DECADER_VERSION_MAJOR 0
#define DECADER_VERSION_MINOR 2
#define DECADER_VERSION_PATCH 0

/* Later releases may add failures. */
typedef enum decader_status {
    DECADER_OK = 0,
    DECADER_BAD_INPUT = 1,       /* an argument, option or file is wrong */
    DECADER_NOT_FOUND = 2,       /* no such solver or file */
    DECADER_UNSUPPORTED = 3,     /* this solver or processor cannot do that */
    DECADER_NO_MEMORY = 4,       /* an allocation failed */
    DECADER_CALLBACK_FAILED = 5, /* a callback returned a negative value */
    DECADER_RETRY = 6,           /* a callback returned a positive value, and no retry helped */
    DECADER_STEP_TOO_SMALL = 7,  /* no step meets the tolerances */
    DECADER_TOO_MANY_STEPS = 8,  /* the option max_steps was reached */
    DECADER_DIVERGED = 9,        /* the state is not finite, or a matrix is singular */
    DECADER_TOO_STIFF = 10,      /* an explicit solver is held back by stability */
    DECADER_EVENT = 11,          /* no failure: the integration paused at an event */
    DECADER_CELLS_FAILED = 12    /* some cells of a batch failed, and the others are done */
} decader_status;

const char *decader_status_text(decader_status status);

/* Of the library that runs, as "0.2.0". */
const char *decader_version(void);

/* Callbacks return 0 on success, a positive value to ask for a smaller step, and a negative value
 * to stop the integration. */
typedef int (*decader_callback)(void *user, double t, const double *y, double *out);

/* The same for 4, 8 or 16 states at once. Item i of lane l is at [i * lanes + l], and its time is
 * t[l]. The arrays are aligned to 8 * lanes bytes, or to 64 if that is less. Every lane holds a
 * usable state. */
typedef int (*decader_lanes_callback)(void *user, int lanes, const double *t, const double *y,
                                      double *out);

typedef enum decader_layout {
    DECADER_DENSE_ROWS = 0,    /* df_i/dy_j at [i * unknowns + j] */
    DECADER_DENSE_COLUMNS = 1, /* df_i/dy_j at [j * unknowns + i] */
    DECADER_CSR = 2,
    DECADER_CSC = 3
} decader_layout;

struct decader_cell_callbacks;

/* Only size, unknowns and rhs are required. The solver copies the struct and its arrays. */
typedef struct decader_problem {
    size_t size;
    int unknowns;
    void *user;
    decader_callback rhs;

    /* d(rhs)/dy, which may be inexact; `out` arrives zeroed. Without it the solver takes finite
     * differences, coloured if the layout is sparse. */
    decader_callback jacobian;
    decader_layout layout;
    int index_base;             /* of a sparse pattern: 0 or 1 */
    const int *pattern_starts;  /* unknowns + 1 items */
    const int *pattern_indices; /* in any order; repeated entries add up */

    /* rhs at all stages of a sweep in one call. The lane forms for many cells are in `cells`. */
    decader_lanes_callback rhs_lanes;

    /* IMEX: f = rhs + nonstiff_rhs, and only rhs is treated implicitly. */
    decader_callback nonstiff_rhs;

    /* out = M y, for M y' = f with M near the identity (a mass matrix over its lumped form). M is
     * never inverted. Explicit solvers with fixed steps only. */
    decader_callback mass_product;

    /* The first time after t that a step must not pass over (sunrise), or INFINITY. */
    double (*next_breakpoint)(void *user, double t);

    /* True for each unknown whose exact solution cannot become negative. */
    const bool *nonnegative;

    /* True for each unknown that stays out of the error norm, such as a counter. */
    const bool *passive;

    /* Every vector e with e . f = 0, as `invariant_count` rows (which may be 0) of `unknowns`
     * items. With them a value that is negative within its tolerance is mended so that each e . y
     * stays as it was. If this is NULL the step is taken again, shorter. */
    const double *invariants;
    int invariant_count;

    /* Called at each cold start, outside any step: the place for work that may allocate. */
    void (*before_start)(void *user);

    /* What a batch needs if its cells differ in more than their state: see batch.h. */
    const struct decader_cell_callbacks *cells;
} decader_problem;

/* Totals since the solver was created or its statistics were reset. */
typedef struct decader_stats {
    size_t size;
    long long steps;
    long long rejected;
    long long rhs_calls; /* states evaluated: a lane call counts each lane in use */
    long long jacobians;
    long long factorizations;
    long long sweeps;
    const char *kernel;  /* "avx512", "avx2" or "portable"; "scalar" if no vector kernel runs */
    const char *details; /* what the solver chose, such as its linear algebra; may be empty */
    long long difference_calls; /* those of rhs_calls that went into finite differences */
    long long search_calls;     /* and those that went into the search for corners in time */
    long long double_fallbacks; /* cells, or starts of one cell, that needed double precision */
    const char *choice;         /* the solver that `auto` has chosen last; else empty */
} decader_stats;

/* A value is valid if it is among the choices, or a number from minimum to maximum. */
typedef struct decader_option {
    size_t size;
    const char *key;
    const char *default_value;
    const char *help;
    const char *choices; /* "a|b|c", or NULL */
    double minimum;      /* minimum == maximum: no number is valid */
    double maximum;
    bool integer;
} decader_option;

typedef struct decader_solver decader_solver;

/* `name` is a solver's name or the path of a plugin. `problem` may be NULL and set later. Even on
 * failure *solver carries the message and must be destroyed; it is NULL if memory ran out. */
decader_status decader_solver_create(decader_solver **solver, const char *name,
                                     const decader_problem *problem);
void decader_solver_destroy(decader_solver *solver);

/* Why the last failing call failed. */
const char *decader_solver_message(const decader_solver *solver);

/* Writes up to `most` unknowns that the last failed integration stumbled over, the worst first, and
 * gives their number. */
int decader_solver_culprits(const decader_solver *solver, int most, int *unknowns);

/* Calls `visit` once for each solver name that decader_solver_create can find. */
decader_status decader_solver_list(void (*visit)(void *user, const char *name), void *user);
const char *decader_solver_name(const decader_solver *solver);
const char *decader_solver_summary(const decader_solver *solver);

/* The solver's own options, then those that all solvers have; NULL after the last. */
const decader_option *decader_solver_option(const decader_solver *solver, int index);

/* These three end the integration in progress, and the next start allocates afresh. A new problem
 * may differ in size; it resets per-unknown tolerances to the scalar one. */
decader_status decader_solver_set_problem(decader_solver *solver, const decader_problem *problem);
decader_status decader_solver_set_option(decader_solver *solver, const char *key,
                                         const char *value);
/* Fixed steps have no error control: each step or advance is one step to the time given. */
decader_status decader_solver_set_fixed_steps(decader_solver *solver, bool fixed);

/* Asks for the default, as a new solver has it: rtol 1e-6 and atol 1e-12. For a reactor it is the
 * mechanism's RTOL and ATOL if it has them, and else an atol that suits each start or cell. */
#define DECADER_DEFAULT_TOLERANCE (-2147483647)

/* The error in y_i follows atol_i + rtol |y_i|. An atol_i of INFINITY leaves y_i out of the error
 * norm. Changes apply from the next start. */
decader_status decader_solver_set_tolerances(decader_solver *solver, double rtol, double atol);
decader_status decader_solver_set_atol_vector(decader_solver *solver, const double *atol);

/* The tolerances that a start with these arguments would use. `atol` has room for all unknowns. */
decader_status decader_solver_tolerances(decader_solver *solver, double t, const double *y,
                                         double stop, double *rtol, double *atol);

/* Checks the options against each other and allocates. A start does this if it is still due. */
decader_status decader_solver_prepare(decader_solver *solver);

/* A cold start at (t, y); cheap once prepared. No step passes `stop`, which may be INFINITY.
 * `first_step` is a hint; 0 leaves the choice to the solver. */
decader_status decader_solver_start(decader_solver *solver, double t, const double *y, double stop,
                                    double first_step);

/* Gives y(t), stepping past t and interpolating. On failure y is the last good state. */
decader_status decader_solver_advance(decader_solver *solver, double t, double *y);

/* One step that ends at or before `limit`; *t and y are its end, or the last good state. */
decader_status decader_solver_step(decader_solver *solver, double limit, double *t, double *y);

/* y(t) for t inside the last step. */
decader_status decader_solver_interpolate(decader_solver *solver, double t, double *y);

/* A start and an advance in one call, in place, as a 3-D code needs for each cell. `step_hint` may
 * be NULL; else it is the first step to try (0: none), and returns the hint for the next call. */
decader_status decader_solver_integrate(decader_solver *solver, double from, double to, double *y,
                                        double *step_hint);

/* The first step to try at a start like the last one; 0 before a step was taken. */
double decader_solver_step_hint(const decader_solver *solver);

/* The end of the last good step. */
double decader_solver_time(const decader_solver *solver);

/* The pointer stays valid, and current, until the solver is destroyed. */
const decader_stats *decader_solver_stats(const decader_solver *solver);
void decader_solver_reset_stats(decader_solver *solver);

/* The stability function of the solver's fixed-step scheme, under its present options: one step
 * takes y' = z y from 1 to R(z). `z` and `r` hold `count` (real, imaginary) pairs. R is INFINITY at
 * a pole. The solver needs no problem, and its integration is not disturbed. */
decader_status decader_solver_stability(decader_solver *solver, size_t count, const double *z,
                                        double *r);

/* The nodes on [0, 1] of "radau", "lobatto", "legendre" or "equispaced", and their quadrature
 * weights; `count` is at most 12. */
decader_status decader_quadrature_fill(const char *family, int count, double *nodes,
                                       double *weights);

#ifdef __cplusplus
}
#endif
#endif
