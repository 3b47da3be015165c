/* The interface for solver authors. A plugin is a shared object that exports one descriptor:
 *
 *     const decader_plugin DECADER_PLUGIN(name) = {.size = sizeof(decader_plugin), ...};
 *
 * A plugin sees time as the offset from the last start, so that tiny steps work at a late start.
 */
#ifndef DECADER_PLUGIN_H
#define DECADER_PLUGIN_H

#include <decader/decader.h>

#ifdef __cplusplus
extern "C" {
#endif

#define DECADER_PLUGIN_ABI 1

#ifdef DECADER_BUILTIN /* set only where the library is built with its own solvers inside */
#define DECADER_PLUGIN(name) decader_plugin_##name
#else
#define DECADER_PLUGIN(name) decader_plugin_descriptor
#endif

/* The problem, options and services that the library lends to one instance of a plugin. */
typedef struct decader_context decader_context;

#define DECADER_MAX_CELLS 16

/* In a set of lanes, bit c stands for lane c. */
typedef struct decader_outcomes {
    unsigned accepted;
    unsigned stuck; /* these cells are integrated again alone, through `start` and `step` */
    double t[DECADER_MAX_CELLS]; /* the end of each accepted step */
} decader_outcomes;

/* How a solver takes the cells of a batch side by side, one to a lane. Each lane has its own time,
 * from 0, and its result must not depend on the other lanes. The library refills the lanes. */
typedef struct decader_batch_method {
    /* Before each batch: allocates for the present tolerances. *lanes arrives as the most that
     * the problem takes, 8 or 16. Set it to 4, 8 or that, or to 0 if cells are to go one by one. */
    decader_status (*open)(void *state, int *lanes);

    /* A cold start from the plain vector y. Every lane is started before the first attempt. */
    void (*start)(void *state, int lane, const double *y, double first_step);

    /* One attempt in each live lane, at a step that ends at or before limits[lane]. */
    decader_status (*attempt)(void *state, unsigned live, const double *limits,
                              decader_outcomes *outcomes);

    /* Copies the lane's state to y, and gives the first step for that cell's next start. */
    double (*finish)(void *state, int lane, double *y);
} decader_batch_method;

/* A batch method as the descriptor holds it: the stepper's, or DECADER_LOCKSTEP(&own_method). */
typedef struct decader_lockstep decader_lockstep;
#define DECADER_LOCKSTEP(method) ((const decader_lockstep *)(method))

enum decader_capability { DECADER_CAN_FIX_STEPS = 1, DECADER_CAN_APPLY_MASS = 2 };

typedef struct decader_plugin {
    size_t size;
    int abi_version;
    const char *name;
    const char *summary;
    const decader_option *const *options; /* ends with NULL; may be NULL */
    unsigned capabilities;

    /* Reads the options and allocates everything. If it fails, a non-NULL *state is destroyed. */
    decader_status (*create)(decader_context *context, void **state);
    void (*destroy)(void *state);

    /* A cold start from y at time 0, with the present tolerances. `first_step` may be 0. */
    decader_status (*start)(void *state, const double *y, double first_step);

    /* One accepted step, from the last one's end to *t <= limit; a step that reaches the limit sets
     * *t = limit exactly, as every fixed step does. The limit may be INFINITY. */
    decader_status (*step)(void *state, double limit, double *t, double *y);

    /* y(t) inside the last step. */
    decader_status (*interpolate)(void *state, double t, double *y);

    /* Without it a batch goes cell by cell. */
    const decader_lockstep *lockstep;
} decader_plugin;

/* This exports the descriptor from C++ too, and where symbols are hidden by default. */
#ifdef __GNUC__
__attribute__((visibility("default")))
#endif
extern const decader_plugin decader_plugin_descriptor;

/* As in decader_cell_callbacks. A problem with a non-stiff part has no exact Jacobian. */
enum decader_property { DECADER_EXACT_JACOBIAN = 1, DECADER_COSTLY_RHS = 2 };

/* The tolerances may change at each start; the rest is constant for the life of an instance. */
typedef struct decader_settings {
    size_t size;
    int unknowns;
    double rtol;
    const double *atol;      /* positive; INFINITY leaves an unknown out of the norm */
    const bool *nonnegative; /* or NULL */
    bool fixed_steps;
    bool has_rhs_lanes; /* a lane call costs about as much as a scalar one */
    bool has_jacobian;  /* or else it comes from finite differences */
    bool has_mass;
    const double *invariants; /* as in decader_problem */
    int invariant_count;
    unsigned long long properties; /* of the problem, as bits */
} decader_settings;

/* CSR from 0, with sorted columns and the whole diagonal. Full if the host gave no pattern. */
typedef struct decader_pattern {
    size_t size;
    int entries;
    const int *row_starts;
    const int *columns;
} decader_pattern;

const decader_settings *decader_context_settings(const decader_context *context);

/* The library counts steps, rhs_calls and jacobians. The plugin adds to the other counters, and
 * may point `kernel` and `details` at strings that last as long as the plugin is loaded. */
decader_stats *decader_context_stats(decader_context *context);

/* An option's value, already checked against its declaration; the number is NAN for a word. */
const char *decader_context_option(const decader_context *context, const char *key);
double decader_context_number(const decader_context *context, const char *key);

/* The whole of f. These calls give DECADER_OK, DECADER_RETRY or DECADER_CALLBACK_FAILED. */
decader_status decader_context_rhs(decader_context *context, double t, const double *y, double *f);

/* f in at least the first `used` of 4, 8 or 16 lanes, and in all of them if has_rhs_lanes. */
decader_status decader_context_rhs_lanes(decader_context *context, int lanes, int used,
                                         const double *t, const double *y, double *f);

/* out = M y in the first `used` lanes, if has_mass. */
decader_status decader_context_mass_lanes(decader_context *context, int lanes, int used,
                                          const double *t, const double *y, double *out);

/* Call from `create` if the plugin wants Jacobians. */
decader_status decader_context_pattern(decader_context *context, const decader_pattern **pattern);

/* The stiff part's Jacobian, in the order of the pattern. `step` scales finite differences. */
decader_status decader_context_jacobian(decader_context *context, double t, const double *y,
                                        double step, double *values);

/* f and its Jacobian in every lane of a batch, of which the statistics count the live ones. Item i
 * of lane c is at [i * lanes + c], and the arrays are aligned to 64 bytes. NaN in a lane asks for a
 * shorter step. */
decader_status decader_context_cell_rhs(decader_context *context, unsigned live, const double *t,
                                        const double *y, double *f);
decader_status decader_context_cell_jacobian(decader_context *context, unsigned live,
                                             const double *t, const double *y, double *values);

/* True if f is known not to depend on t: with `lanes` 1 the problem's, and else that lane's. */
bool decader_context_is_autonomous(const decader_context *context, int lanes, int lane);

/* The unknowns in an order of elimination that keeps the fill-in low, for an LU of your own. */
decader_status decader_context_ordering(decader_context *context, int *order);

/* The hint for the host's next cold start. By default it is the first accepted step. */
void decader_context_suggest_first_step(decader_context *context, double step);

/* Records the cause of a failure and returns `status`. `culprit` is an unknown's index, or -1. The
 * library adds the time. */
decader_status decader_context_fail(decader_context *context, decader_status status, int culprit,
                                    const char *format, ...)
#ifdef __GNUC__
    __attribute__((format(printf, 4, 5)))
#endif
    ;

/* After that: names as culprits the unknowns with the largest `shares` in the failure. */
void decader_context_blame(decader_context *context, const double *shares);

/* The sparse LU of shift I - J, for one cell or for one cell in each of 4, 8 or 16 lanes. */
typedef struct decader_lu decader_lu;

typedef enum decader_precision { DECADER_DOUBLE = 0, DECADER_SINGLE = 1 } decader_precision;

/* Single precision needs more than one lane. *lu is NULL on failure, and may be destroyed. */
decader_status decader_lu_create(decader_lu **lu, decader_context *context, int lanes,
                                 decader_precision precision);
void decader_lu_destroy(decader_lu *lu);

/* Each lane has a positive shift. Gives the lanes with a pivot that is tiny or not finite; a larger
 * shift, which is a shorter step, is the remedy. */
unsigned decader_lu_factor(decader_lu *lu, const double *jacobian, const double *shifts);

/* x <- (shift I - J)^-1 x in every lane. x holds doubles, or floats in single precision. */
void decader_lu_solve(decader_lu *lu, void *x);

/* The unknown of the lane's first negative pivot, or -1. Such a pivot is the sign of a mode that
 * grows at a rate above the shift. */
int decader_lu_unstable_unknown(const decader_lu *lu, int lane);

/* The projection onto states that are nonnegative and keep the problem's invariants. */
typedef struct decader_projection decader_projection;

decader_status decader_projection_create(decader_projection **made, decader_context *context,
                                         int lanes);
void decader_projection_destroy(decader_projection *self);

/* Records the totals of a cold start from the plain vector y. Gives whether its signs are to be
 * kept: they are not if the problem declares none, or if y is negative already. */
bool decader_projection_start(decader_projection *self, int lane, const double *y);

/* Projects one lane of y, the end of a step from `start`. Gives -1, or an unknown that would move
 * by more than its tolerance; that lane of y is then spoilt, and the step should be rejected. */
int decader_projection_apply(decader_projection *self, int lane, const double *start, double *y);

/* The library's sweep Z <- Z - L1^-1 L2(Z), for plugins that only choose its operators. */
typedef enum decader_l2 { DECADER_L2_DEC = 0, DECADER_L2_ADER = 1 } decader_l2;

typedef enum decader_l1 {
    DECADER_L1_EXPLICIT = 0, /* I */
    DECADER_L1_BLOCKS = 1,   /* I - h diag(c) x J */
    DECADER_L1_BLENDED = 2,  /* one real matrix I - h gamma J, applied twice */
    DECADER_L1_COUPLED = 3   /* I - h A x J, with ADER only */
} decader_l1;

typedef struct decader_method {
    size_t size;
    decader_l2 l2;
    decader_l1 l1;
    bool use_klu;   /* assemble all of L1 for KLU, in place of the lane LU */
    bool may_blend; /* under error control, if the coupled operator is too dear to factor */
} decader_method;

/* Options that the stepper reads, for the plugin to declare. */
extern const decader_option decader_stepper_nodes_option;
extern const decader_option decader_stepper_stages_option;
extern const decader_option decader_stepper_sweeps_option;
extern const decader_option decader_stepper_update_option;
extern const decader_option decader_precision_option;

/* Call the first from the plugin's `create`; the others fit the descriptor as they are. */
decader_status decader_stepper_create(decader_context *context, const decader_method *method,
                                      void **state);
void decader_stepper_destroy(void *state);
decader_status decader_stepper_start(void *state, const double *y, double first_step);
/* The same at a later time, to take over from another method. */
void decader_stepper_resume(void *state, double t, const double *y, double first_step);
decader_status decader_stepper_step(void *state, double limit, double *t, double *y);
decader_status decader_stepper_interpolate(void *state, double t, double *y);
extern const decader_lockstep decader_stepper_lockstep;
/* The same, for a batch method that passes some batches on to the stepper. */
const decader_batch_method *decader_stepper_batch(void);

#ifdef __cplusplus
}
#endif
#endif
