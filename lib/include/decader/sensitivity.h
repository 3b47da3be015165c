/* The interface for sensitivities: how results change with the parameters of a problem. */
#ifndef DECADER_SENSITIVITY_H
#define DECADER_SENSITIVITY_H

#include <decader/reactor.h>

#ifdef __cplusplus
extern "C" {
#endif

/* df/dp as a sparse matrix, by columns from 0: parameter j acts on the unknowns rows[starts[j]] up
 * to rows[starts[j + 1]]. `values` writes the entries in that order. */
typedef struct decader_parameter_jacobian {
    size_t size;
    int count;
    const int *starts;
    const int *rows;
    void *user;
    decader_callback values;
} decader_parameter_jacobian;

/* What is wanted, and where it goes. */
typedef struct decader_sensitivities {
    size_t size;
    int count;           /* of unknowns whose end value is asked about; may be 0 */
    const int *unknowns; /* which; NULL for the first `count` */
    double *state;       /* out: dy[unknowns[k]] / dp_j at [k * parameters + j] */

    /* Both or neither. Out: the time of the solver's first event, and its derivative by each
     * parameter; NAN if there is no event. */
    double *event_time;
    double *event;
} decader_sensitivities;

/* Integrates y in place, as decader_solver_integrate does but through events, then goes back over
 * the same steps with the adjoint equations. The cost hardly depends on the number of parameters.
 * It needs imader or imdec on Radau nodes under error control, and an exact Jacobian or none. */
decader_status decader_solver_sensitivities(decader_solver *solver, double from, double to,
                                            double *y, const decader_parameter_jacobian *parameters,
                                            const decader_sensitivities *wanted);

/* A reactor's problem with an exact Jacobian, and as its parameters the logarithm of each
 * reaction's rate constant, in both directions. Otherwise as decader_reactor_problem. */
decader_status decader_reactor_exact_problem(decader_reactor *reactor,
                                             const decader_problem **problem,
                                             const decader_parameter_jacobian **parameters);

#ifdef __cplusplus
}
#endif
#endif
