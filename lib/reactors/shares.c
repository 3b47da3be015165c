/* What a reactor of any kind can say of its rates: their sum, and each reaction's part in it. */
#include "reactors/reactor.h"

#include "core/traps.h"
#include <stdlib.h>

decader_status decader_reactor_production(decader_reactor *reactor, double t, const double *y,
                                          double *rates) {
    WITHOUT_TRAPS;
    if (!reactor_is_ready(reactor)) {
        return reactor_readiness(reactor);
    }
    return y != NULL && rates != NULL ? reactor->kind->production(reactor, t, y, rates)
                                      : reactor_reject_null(reactor, "the state and the rates");
}

decader_status decader_reactor_exact_problem(decader_reactor *reactor,
                                             const decader_problem **problem,
                                             const decader_parameter_jacobian **parameters) {
    WITHOUT_TRAPS;
    if (!reactor_is_ready(reactor)) {
        return reactor_readiness(reactor);
    }
    if (problem == NULL || parameters == NULL) {
        return reactor_reject_null(reactor, "the problem and the parameters");
    }
    *parameters = NULL;
    decader_status status = decader_reactor_problem(reactor, problem);
    if (status == DECADER_OK && reactor->kind->make_exact != NULL) {
        status = reactor->kind->make_exact(reactor, problem);
        *problem = status == DECADER_OK ? reactor_offer(reactor, *problem, &reactor->exact) : NULL;
    }
    return status == DECADER_OK ? reactor->kind->parameters(reactor, parameters) : status;
}

/* An unknown of weight 0 does not count, even if its entry is not a number. */
static decader_status find_shares(decader_reactor *reactor, double t, const double *y,
                                  const double *weights, double *shares) {
    const decader_parameter_jacobian *matrix = NULL;
    const decader_status status = reactor->kind->parameters(reactor, &matrix);
    if (status != DECADER_OK) {
        return status;
    }
    if (reactor->entries == NULL) {
        reactor->entries = calloc((size_t)matrix->starts[matrix->count] + 1, sizeof(double));
    }
    if (reactor->entries == NULL) {
        return failure_no_memory(&reactor->failure);
    }
    if (matrix->values(matrix->user, t, y, reactor->entries) != 0) {
        return failure_set(&reactor->failure, DECADER_BAD_INPUT,
                           "the rates are not defined at this state");
    }
    for (int j = 0; j < matrix->count; j++) {
        shares[j] = 0;
        for (int entry = matrix->starts[j]; entry < matrix->starts[j + 1]; entry++) {
            const double weight = weights[matrix->rows[entry]];
            shares[j] += weight != 0 ? weight * reactor->entries[entry] : 0;
        }
    }
    return DECADER_OK;
}

decader_status decader_reactor_shares(decader_reactor *reactor, double t, const double *y,
                                      const double *weights, double *shares) {
    WITHOUT_TRAPS;
    if (!reactor_is_ready(reactor)) {
        return reactor_readiness(reactor);
    }
    return y != NULL && weights != NULL && shares != NULL
               ? find_shares(reactor, t, y, weights, shares)
               : reactor_reject_null(reactor, "the state, the weights and the shares");
}
