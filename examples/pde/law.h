/* Conservation laws u_t + f(u)_x = 0 on [0, 1], with f(u) = a u + b u^2 / 2, and their data. */
#ifndef PDE_LAW_H
#define PDE_LAW_H

#include <stdbool.h>

typedef struct law {
    const char *name;
    const char *summary;
    double linear;    /* a */
    double quadratic; /* b, not negative */
    double top_speed; /* the largest |f'(u)| */
    bool periodic;    /* else the flow leaves at both ends */
    bool reacting;    /* three species, with Robertson's reaction as a source */
    double end;
    double shock_time; /* or INFINITY */
    double (*initial)(int species, double x);
} law;

/* NULL after the last. */
const law *law_at(int index);
const law *law_find(const char *name);

int law_species(const law *equation);

static inline double law_flux(const law *equation, double u) {
    return (equation->linear + 0.5 * equation->quadratic * u) * u;
}

static inline double law_speed(const law *equation, double u) {
    return equation->linear + equation->quadratic * u;
}

/* Godunov's state: the exact solution of the Riemann problem, on the interface. */
double law_riemann(const law *equation, double left, double right);

/* Where the characteristic through (x, t) started. */
double law_foot(const law *equation, double x, double t);

#endif
