/* What stands behind a decader_reactor: the handle, and the functions of its kind. */
#ifndef DECADER_REACTORS_REACTOR_H
#define DECADER_REACTORS_REACTOR_H

#include "codegen/module.h"
#include "core/failure.h"
#include "core/tolerances.h"
#include "network/model.h"
#include "simd/isa.h"

#include <decader/batch.h>
#include <decader/sensitivity.h>

/* The handle has checked each argument: pointers are there, indices are in range, numbers are
 * finite, and a temperature or pressure is positive. A failing function fills `failure`. */
typedef struct reactor_kind {
    const char *name; /* as in "... does not apply to a gas" */

    /* Sets `self` and `unknowns`. */
    decader_status (*create)(decader_reactor *reactor);
    decader_status (*set_temperature)(decader_reactor *reactor, double kelvin);
    decader_status (*set_species)(decader_reactor *reactor, int declared, double value);
    decader_status (*set_state)(decader_reactor *reactor, const double *species);
    decader_status (*set_multiplier)(decader_reactor *reactor, int reaction, double multiplier);
    const double *(*start_state)(const decader_reactor *reactor);
    double (*temperature)(const decader_reactor *reactor, const double *y);
    decader_status (*problem)(decader_reactor *reactor, const decader_problem **problem);
    decader_status (*production)(decader_reactor *reactor, double t, const double *y,
                                 double *rates);

    /* df/dln(k) under the present conditions, for a cell that was loaded too. Its pattern never
     * changes. */
    decader_status (*parameters)(decader_reactor *reactor,
                                 const decader_parameter_jacobian **parameters);

    /* The rest are NULL where they do not apply. `destroy` frees what is not in `memory`, and is
     * called whenever `self` is set. */
    void (*destroy)(decader_reactor *reactor);
    /* Replaces what `problem` gave, if its Jacobian leaves something out. */
    decader_status (*make_exact)(decader_reactor *reactor, const decader_problem **problem);
    decader_status (*set_kernels)(decader_reactor *reactor, kernel_choice choice);
    bool (*ran_compiled)(const decader_reactor *reactor);
    decader_status (*set_type)(decader_reactor *reactor, const char *type);
    decader_status (*set_pressure)(decader_reactor *reactor, double pascal);
    decader_status (*set_composition)(decader_reactor *reactor, const char *moles);
    double (*pressure)(const decader_reactor *reactor, const double *y);
    decader_status (*set_rate_constants)(decader_reactor *reactor, const double *constants);
    decader_status (*rate_constants)(decader_reactor *reactor, double t, const double *y,
                                     double *constants);
    decader_status (*select_parameters)(decader_reactor *reactor, int count,
                                        const char *const *names);
    void (*freeze_time)(decader_reactor *reactor, double t);
} reactor_kind;

/* A kind's problem as hosts get it: with the default tolerances. */
typedef struct offered_problem {
    decader_problem problem;
    decader_cell_callbacks cells;
    struct decader_default_tolerances tolerances;
} offered_problem;

struct decader_reactor {
    const reactor_kind *kind;
    void *self;
    const decader_mechanism *mechanism;
    int unknowns;
    isa set;
    arena memory;
    failure failure;
    decader_status creation;
    double *entries; /* of `parameters`, once shares are asked for */
    offered_problem plain, exact;
};

extern const reactor_kind kpp_reactor_kind;
extern const reactor_kind gas_reactor_kind;

static inline decader_status reactor_readiness(const decader_reactor *reactor) {
    return reactor != NULL ? reactor->creation : DECADER_BAD_INPUT;
}

static inline bool reactor_is_ready(const decader_reactor *reactor) {
    return reactor_readiness(reactor) == DECADER_OK;
}

const decader_problem *reactor_offer(const decader_reactor *reactor, const decader_problem *problem,
                                     offered_problem *offered);

/* Fails with "... must not be NULL". */
decader_status reactor_reject_null(decader_reactor *reactor, const char *what);

#endif
