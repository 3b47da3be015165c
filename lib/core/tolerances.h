/* A solver's tolerances: those that the host gave, and the problem's defaults for the rest. */
#ifndef DECADER_CORE_TOLERANCES_H
#define DECADER_CORE_TOLERANCES_H

#include "core/context.h"

/* What a default atol may depend on. */
typedef struct atol_inputs {
    int unknowns;
    double rtol;
    double duration; /* may be INFINITY */
    const double *y;
    const double *f;    /* NULL at first; NAN where it cannot be evaluated */
    const double *atol; /* INFINITY for an unknown that is out of the error norm */
} atol_inputs;

struct decader_advice {
    double rtol;
    double atol;                              /* if there is no rule */
    double (*rule)(const atol_inputs *start); /* gives NAN to be called again with f */

    /* Appends the physical cause of a failure at y to its message. May be NULL. */
    void (*explain)(const void *subject, const double *y, failure *record);
    const void *subject;
};

typedef struct tolerances {
    decader_context *context;
    double rtol, scalar_atol, *atol; /* as given; the next start puts them in force */
    bool uses_default_atol;          /* for some unknown */
    double *active_atol;
    double default_in_force; /* NAN if `active_atol` is out of date */
    double *f;
} tolerances;

/* For the context's new problem. `vectors` has room for three times its unknowns. */
void tolerances_reset(tolerances *self, double *vectors);
void tolerances_copy(tolerances *self, const tolerances *from);

/* As the public functions. */
decader_status tolerances_set(tolerances *self, double rtol, double atol);
decader_status tolerances_set_vector(tolerances *self, const double *atol);
decader_status tolerances_find(tolerances *self, double t, const double *y, double stop,
                               double *rtol, double *atol);

/* The default atol for a start at (t, y), or 0 if the host has left none to the default. Unless
 * `may_evaluate`, it is NAN if that would take an evaluation of f. */
double tolerances_default_atol(tolerances *self, double t, const double *y, double stop,
                               bool may_evaluate);

/* Puts the tolerances in force, with that default. */
void tolerances_apply(tolerances *self, double default_atol);

#endif
