/* The choice of the step size. */
#ifndef DECADER_RODAS_CONTROL_H
#define DECADER_RODAS_CONTROL_H

#include "methods.h"

typedef enum rodas_verdict {
    RODAS_ACCEPTED,
    RODAS_INACCURATE,
    RODAS_NOT_FINITE,
    RODAS_NEGATIVE,
    RODAS_OUTGROWN, /* by a mode that the step would damp */
    RODAS_BAD_PIVOT,
    RODAS_REFUSED, /* by a callback */
    RODAS_WRONG_JACOBIAN,
    RODAS_ROUNDED /* single precision does not suffice for so long a step */
} rodas_verdict;

/* Starts zeroed, but for a hint in `h`. */
typedef struct rodas_control {
    double h;    /* the next step; 0 until the first is chosen */
    double hint; /* for the next cold start */
    double last_h;
    double expected_steps; /* in the whole integration */
    long long steps;
    bool is_second_try; /* since the first began too loosely */
    int stalls;         /* the latest steps that did not grow */
    int rejections;     /* since the last accepted step */
} rodas_control;

/* `hint` may be 0. `change_time` is that in which the state could change by its own size. */
double rodas_first_step(double hint, double change_time, double remaining, double rtol);

/* The step to try, when the limit is `remaining` away. */
double rodas_fit_step(const rodas_control *control, double remaining);

/* The largest estimate that passes, in tolerances. */
double rodas_allowed_error(const rodas_control *control, const rodas_method *method, double rtol,
                           bool is_last);

/* True once so many steps are expected that the errors of the first ones would show, or once a step
 * has left an error that the next one cannot damp. */
bool rodas_began_too_loosely(const rodas_control *control);

/* `error` is the estimate over the largest that passes; `remaining` counts from the step's end. */
void rodas_accept(rodas_control *control, const rodas_method *method, double h, double error,
                  double remaining);
void rodas_reject(rodas_control *control, const rodas_method *method, double h,
                  rodas_verdict verdict, double error);

#endif
