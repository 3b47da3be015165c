/* Chooses the next step's length and number of stages. */
#ifndef DECADER_STEPPING_CONTROL_H
#define DECADER_STEPPING_CONTROL_H

#include "stepping/attempt.h"

/* What one plan may do at the present rtol. */
typedef struct calibration {
    double error_scale; /* the estimate may be this many tolerances */
    double last_scale;  /* or this many, in a step that ends on its limit */
    double last_share;  /* the length of such a step, over that of the others */
    double reach;       /* proportional to the step that accuracy allows */
    double cost;        /* of one step */
} calibration;

typedef struct controller {
    const plan_set *set;
    double calibrated_rtol;
    calibration calibrations[MAX_PLANS];
    int first_choice;

    int choice; /* the plan's index */
    double h;
    double newton_scale; /* below 1, the sweeps must converge that much further */
    int rejections;      /* of the present step */
    double last_h;       /* of the last accepted step; 0 if it says nothing about a trend */
    double last_error;
} controller;

void control_start(controller *control, const plan_set *set, const decader_settings *settings,
                   double first_step);

/* The next step, given the distance to the limit. */
double control_fit(const controller *control, double remaining);

/* `remaining` is the distance from the step's end to the limit. */
void control_accept(controller *control, double h, const attempt *result, double remaining);
void control_reject(controller *control, double h, const attempt *result, bool cold);

#endif
