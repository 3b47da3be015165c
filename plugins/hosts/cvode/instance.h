/* What stands behind CVODE's `cvode_mem`. The solver runs forward and knows only y >= 0, so its
 * time is direction x t, and its unknown i is signs[i] x y_i. Times here are the solver's. */
#ifndef DECADER_HOSTS_CVODE_INSTANCE_H
#define DECADER_HOSTS_CVODE_INSTANCE_H

#include "matrix.h"
#include "sundials.h"
#include "versions.h"
#include <decader/decader.h>

/* CVodeGetDky has derivatives up to this one, which the program sees as the method's order. */
enum { DENSE_DEGREE = 5 };

/* Of the polynomial that they come from: above that of the solvers' own. */
enum { FIT_DEGREE = 8 };
enum { DEFAULT_MAX_STEPS = 500 };

/* The kinds of setting that can be refused. A later setting of the same kind lifts the refusal. */
typedef enum refusal {
    REFUSED_LINEAR_SOLVER,
    REFUSED_LINEAR_SYSTEM,
    REFUSED_WEIGHTS,
    REFUSED_MONITOR,
    REFUSED_PROJECTION,
    REFUSED_SENSITIVITIES,
    REFUSED_QUADRATURES,
    REFUSED_FOR_GOOD,
    REFUSAL_KINDS
} refusal;

typedef struct refused_call {
    const char *function; /* NULL if there is none */
    const char *reason;
} refused_call;

typedef struct instance_settings {
    CVRhsFn rhs;
    void *user_data;
    error_handler handler;
    void *handler_data;
    FILE *error_file;
    refused_call refused[REFUSAL_KINDS]; /* calls that could not be honoured forbid integrating */

    bool has_tolerances;
    double rtol;
    double *atol;
    double *constraints;

    bool fixed_point;
    bool diagonal;
    SUNMatrix matrix;
    CVLsJacFn jacobian;

    int root_count;
    CVRootFn roots;
    int *root_directions;

    bool has_stop;
    double stop; /* the program's time */
    double first_step;
    double min_step;
    double max_step;
    long max_steps;
} instance_settings;

/* A time, and the program's state there. */
typedef struct point {
    double t;
    double *y;
} point;

/* Since CVodeInit or CVodeReInit. */
typedef struct instance_progress {
    bool begun;
    bool has_failed;   /* in the last call of CVode */
    bool root_pending; /* at the front */
    double step_start;
    double first_step;
    double last_step;
    double trial_step;    /* stands in for the last before there is one */
    double tout;          /* of the last call */
    bool looked_at_tout;  /* the program has asked for y there, or for the same tout again */
    bool tout_counts;     /* so it did for the last; in one-step mode tout may be a dummy */
    bool overshoot_fails; /* f has failed beyond an output time, so steps now end on those */
    double failure_time;  /* of the last call of f that failed */
    long later_parts;     /* of steps that one-step mode handed out in parts; they count as steps */
    long root_calls;
    long jacobian_rhs_calls;
    long snapshot_rhs_calls;
    int callback_flag; /* for the last callback that failed */
    long linear_flag;
} instance_progress;

/* What a change of settings makes necessary before the next step; each includes the last. */
typedef enum renewal { RENEW_NOTHING, RENEW_START, RENEW_PROBLEM } renewal;

/* The program's functions at one point ahead of its time, as they were when it last had control. */
typedef struct snapshot {
    bool valid;
    point at;
    double *f;
    double *g; /* twice root_count items: the second half is room for a comparison */
} snapshot;

typedef struct instance {
    sundials library;
    instance_settings settings;
    instance_progress progress;
    renewal due;
    decader_solver *solver;
    bool solver_is_explicit;
    sparsity sparsity;

    int unknowns;
    double direction;
    point returned; /* what the program saw last */
    point front;    /* the farthest that the solver has shown */
    int *roots_found;
    snapshot snapshot;
    double resolution; /* that the solver was told; NAN if the user has chosen */

    double *numbers; /* holds all arrays of `unknowns` doubles */
    double *signs;
    double *scratch;
    double *samples; /* FIT_DEGREE + 1 states */
    bool *nonnegative;
    N_Vector state; /* the arguments of callbacks */
    N_Vector slope;
    N_Vector spares[3];
    N_Vector current; /* for CVodeGetCurrentState */
} instance;

/* Sends a message to the program's handler or file, and returns `flag`. `self` may be NULL. */
int instance_fail(const instance *self, int flag, const char *function, const char *format, ...)
    __attribute__((format(printf, 4, 5)));

/* CV_SUCCESS if the memory exists; the second also wants CVodeInit to have been called. */
int instance_check(const instance *self, const char *function);
int instance_check_ready(const instance *self, const char *function);

/* Sizes the arrays for vectors like this one. A new size forgets tolerances and constraints. */
int instance_fit(instance *self, N_Vector like, const char *function);

/* The data of a vector like the initial one; else NULL, after a message. */
double *instance_data(instance *self, N_Vector vector, const char *function);

int instance_tell_refusal(const instance *self, int flag, const char *function, refused_call call);

/* Fails for a setting that decader has no means for, and makes CVode fail too. */
int instance_refuse(instance *self, refusal kind, int flag, const char *function,
                    const char *reason);

static inline matrix_view instance_matrix(const instance *self) {
    return matrix_view_of(self->settings.matrix, self->library.wide);
}

static inline void instance_renew(instance *self, renewal due) {
    self->due = due > self->due ? due : self->due;
}

/* The factor by which the tolerances must grow to clear the rounding of the front's state, or 1. */
double instance_tolerance_scale(const instance *self);

/* Starts the solver at the front, with the present settings. */
int instance_start(instance *self);

/* The program's f into `slope`, and its root functions, at a state of its own. */
int instance_call_rhs(instance *self, const point *at);
int instance_call_roots(instance *self, const point *at, double *values);

/* Steps reach beyond the time that the program sees, and are void if it then changes f or the root
 * functions. Call the first on leaving CVode, and the second on entering it. */
void snapshot_take(instance *self);
bool snapshot_is_outdated(instance *self);

/* The flag for a status of the solver, after its message if that is a failure. */
int instance_outcome(instance *self, decader_status status, const char *function);

/* Turns the solver's state into the program's, in place. */
void instance_export(const instance *self, double *y);

/* The program's state at a time in the last step. */
int instance_interpolate(instance *self, double t, double *y, const char *function);

#endif
