/* What stands behind CVODE's `cvode_mem`. The solver runs forward and knows only y >= 0, so its
 * time is direction x t, and its unknown i is signs[i] x y_i. Times here are the solver's. */
#ifndef DECADER_HOSTS_CVODE_SESSION_H
#define DECADER_HOSTS_CVODE_SESSION_H

#include "matrix.h"
#include <cvode/cvode.h>
#include <decader/decader.h>

/* CVodeGetDky has derivatives up to this one, which the program sees as the method's order. */
enum { DENSE_DEGREE = 5 };
enum { DEFAULT_MAX_STEPS = 500 };

typedef struct session_settings {
    CVRhsFn rhs;
    void *user_data;
    CVErrHandlerFn handler;
    void *handler_data;
    FILE *error_file;
    const char *refused; /* a setting that could not be honoured, and so forbids integrating */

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
} session_settings;

/* A time, and the program's state there. */
typedef struct point {
    double t;
    double *y;
} point;

/* Since CVodeInit or CVodeReInit. */
typedef struct session_progress {
    bool begun;
    bool root_pending; /* at the front */
    double step_start;
    double first_step;
    double last_step;
    long root_calls;
    long jacobian_rhs_calls;
    int callback_flag; /* for the last callback that failed */
    long linear_flag;
} session_progress;

/* What a change of settings makes necessary before the next step; each includes the last. */
typedef enum renewal { RENEW_NOTHING, RENEW_START, RENEW_PROBLEM } renewal;

typedef struct session {
    session_settings settings;
    session_progress progress;
    renewal due;
    decader_solver *solver;
    bool solver_is_explicit;
    sparsity sparsity;

    int unknowns;
    double direction;
    point returned; /* what the program saw last */
    point front;    /* the farthest that the solver has shown */
    int *roots_found;

    double *numbers; /* holds all arrays of `unknowns` doubles */
    double *signs;
    double *scratch;
    double *samples; /* DENSE_DEGREE + 1 states */
    bool *nonnegative;
    N_Vector state; /* the arguments of callbacks */
    N_Vector slope;
    N_Vector spares[3];
    N_Vector current; /* for CVodeGetCurrentState */
} session;

/* Sends a message to the program's handler or file, and returns `flag`. `self` may be NULL. */
int session_fail(const session *self, int flag, const char *function, const char *format, ...)
    __attribute__((format(printf, 4, 5)));

/* CV_SUCCESS if the memory exists; the second also wants CVodeInit to have been called. */
int session_check(const session *self, const char *function);
int session_check_ready(const session *self, const char *function);

/* The data of a vector like the initial one; else NULL, after a message. */
double *session_data(const session *self, N_Vector vector, const char *function);

/* Fails for a setting that decader has no means for, and makes CVode fail too. */
int session_refuse(session *self, int flag, const char *function, const char *reason);

static inline void session_renew(session *self, renewal due) {
    self->due = due > self->due ? due : self->due;
}

/* Starts the solver at the front, with the present settings. */
int session_start(session *self);

/* The flag for a status of the solver, after its message if that is a failure. */
int session_outcome(session *self, decader_status status, const char *function);

/* Turns the solver's state into the program's, in place. */
void session_export(const session *self, double *y);

/* The program's state at a time in the last step. */
int session_interpolate(session *self, double t, double *y, const char *function);

#endif
