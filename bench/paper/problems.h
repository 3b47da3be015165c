/* The paper's ODE problems, each with a reference solution. */
#ifndef PAPER_PROBLEMS_H
#define PAPER_PROBLEMS_H

#include <decader/decader.h>

enum { MAX_UNKNOWNS = 3 };

typedef struct ode_state {
    double y[MAX_UNKNOWNS];
} ode_state;

typedef struct ode_problem {
    int unknowns;
    decader_callback rhs;
    decader_callback jacobian;
    ode_state start;
    double end;
    /* Fills states[0 .. count] at rising times, of which the first is 0. */
    decader_status (*reference)(int count, const double *times, ode_state *states);
} ode_problem;

extern const ode_problem scalar_linear, scalar_nonlinear, biomass, lotka_volterra, robertson;

#endif
