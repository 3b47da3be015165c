/* The low-order operator L1: its Jacobian, its factors, and its inverse. */
#ifndef DECADER_STEPPING_L1_H
#define DECADER_STEPPING_L1_H

#include "linear/mixed_lu.h"
#include "stepping/plan.h"

enum { MAX_PLANS = 3 };

/* What does not change while a solver runs. The plans ascend in their number of stages. */
typedef struct plan_set {
    plan plans[MAX_PLANS];
    int count;
    decader_method method;
    bool conservative_update;
    bool mixed_precision; /* L1 is in single precision where that suffices */
    int unknowns;
    const decader_pattern *pattern; /* NULL for an explicit method */
    const lu_structure *structure;
    isa instructions;
} plan_set;

typedef struct l1_operator {
    const plan_set *set;
    bool fixed_steps;
    precision_state precision;
    double *jacobian; /* NULL for an explicit method, which has no solvers either */
    double *blend;
    linear_solver *lu[MAX_PLANS];  /* of each plan, unless the method asks for KLU */
    linear_solver *klu[MAX_PLANS]; /* then, or once a fixed step has needed it */

    const plan *factored; /* NULL if there are no factors of the present Jacobian */
    double h;
    linear_solver *solver; /* which holds those factors */
} l1_operator;

/* False if memory ran out. */
bool l1_create(l1_operator *l1, const plan_set *set, decader_context *context, arena *memory);
void l1_destroy(l1_operator *l1);

/* At a cell's cold start. */
void l1_start(l1_operator *l1, int cell, const double *atol);

/* For sweeps that failed: these cells' next factors are in double precision. */
void l1_use_double(l1_operator *l1, cell_mask cells);

/* Takes the cells with a bad pivot out of *live. A fixed step cannot shrink, so it first tries KLU.
 */
decader_status l1_factor(l1_operator *l1, const plan *scheme, const double *h, cell_mask *live);

/* r <- L1^-1 r, on a stage array. */
void l1_solve(l1_operator *l1, const iterate *step, double *r);

/* x <- (I - h gamma J)^-1 x, on a plain vector. */
void l1_filter(l1_operator *l1, double *x);

/* The cells whose factors hint at a mode that grows faster than the step resolves. */
cell_mask l1_may_hide_growth(const l1_operator *l1);

/* For such a cell, an unknown that takes part in the mode; -1 if that is not known. */
int l1_unstable_unknown(const l1_operator *l1, int cell);

#endif
