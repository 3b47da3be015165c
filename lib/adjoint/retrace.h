/* Takes adjoint vectors back over one step.
 *
 * With J_m and G_m = df/dp at the stages, the derivative of lambda . y_(n+1) is sum of W_m . G_m by
 * the parameters, and sum of (A^-1 1)_m W_m / h by y_n, where
 *
 *     W = h (A' x I) F,   F_m = J_m' W_m, plus lambda at the last stage.
 *
 * That is L2(W) = 0 for the transposed tableau, so the usual sweep solves it, and one factorisation
 * serves every vector and every parameter.
 */
#ifndef DECADER_ADJOINT_RETRACE_H
#define DECADER_ADJOINT_RETRACE_H

#include "adjoint/basis.h"
#include "adjoint/product.h"
#include "adjoint/trajectory.h"
#include <decader/sensitivity.h>

typedef struct retracer {
    decader_context *forward;
    const decader_pattern *pattern;
    const decader_parameter_jacobian *parameters;
    const plan *forward_plans;

    decader_solver *linear; /* lends its context to the sweep; its right-hand side is F(W) */
    lu_structure structure;
    plan_set set;
    sweeper work;
    double back_weights[MAX_PLANS][MAX_LANES]; /* A^-1 1 */

    stage_product *multiply;
    stage_matrices transposes; /* J' */
    stage_matrices influences; /* G' */
    const double *lambda;      /* the vector in hand */
    double *y;
    double *scale;    /* the size of each unknown in the last step that was retraced */
    double *atol;     /* of W */
    double *entries;  /* of one J or G */
    double *gathered; /* G_m' W_m */
    double *stages;   /* W of each vector */
    double tolerance;
    arena memory;
} retracer;

/* `self` arrives zeroed and must be released even on failure. The solver has the message. */
decader_status retracer_create(retracer *self, decader_solver *solver,
                               const decader_parameter_jacobian *parameters, int max_vectors);
void retracer_release(retracer *self);

decader_status retrace(retracer *self, const kept_step *step, adjoint_basis *basis);

#endif
