/* Chooses the next step's length and number of stages. */
#ifndef DECADER_STEPPING_CONTROL_H
#define DECADER_STEPPING_CONTROL_H

#include "stepping/sweep.h"

typedef enum verdict {
    ACCEPTED,
    TOO_INACCURATE,
    NOT_CONVERGING,
    NOT_FINITE,
    NEGATIVE,
    BAD_PIVOT,
    REFUSED /* by a callback */
} verdict;

/* What one attempt at a step found out. */
typedef struct attempt {
    verdict verdict;
    double error; /* the estimate, of which 1 is the most that passes */
    double rate;  /* by which the sweeps contracted */
    int sweeps;
    int culprit;
    double first_change;
} attempt;

typedef struct controller {
    const plan *scheme;
    double h;
    double looseness[MOST_PLANS]; /* how many rtol the estimate may be */
    double calibrated_rtol;

    int rejections; /* of the present step */
    int steps_at_order;
    double last_h; /* of the last accepted step at this order, or 0 */
    double last_error;
    double rate;
    double held_back; /* steps of an explicit method that stability limited */
} controller;

void control_start(controller *control, const plan_set *set, double rtol, double first_step);

/* The next step, given the distance to the limit. */
double control_fit(const controller *control, double remaining);

void control_accept(controller *control, const sweeper *done, const attempt *result, double remaining);
void control_reject(controller *control, const sweeper *tried, const attempt *result);

#endif
