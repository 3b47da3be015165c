/* Each rule has few different results, since only cells with the same atol share vector lanes. */
#include "analysis/default_tolerances.h"

#include <math.h>

/* Values down to this part of the largest are resolved to rtol. */
static const double trace_level = 1e-10;

static double largest_controlled(const atol_inputs *start, const double *values) {
    double largest = 0;
    for (int i = 0; i < start->unknowns; i++) {
        largest = isfinite(start->atol[i]) && fabs(values[i]) > largest ? fabs(values[i]) : largest;
    }
    return largest;
}

static double box_atol(const atol_inputs *start) {
    double scale = largest_controlled(start, start->y);
    if (scale == 0 && start->f == NULL) {
        return NAN;
    }
    if (scale == 0) {
        /* What the sources could build up. Sinks may keep it far lower, hence the bound. */
        scale = fmin(1, largest_controlled(start, start->f) * start->duration);
    }
    return start->rtol * trace_level * (scale > 0 ? pow(10, floor(log10(scale))) : 1);
}

/* Whether the gas is past the slow start of its chain of radicals: a mass fraction changes by
 * 0.01 in a second, next to none of the species that are forming is still absent, and few are
 * traces that would double within the interval. */
static bool is_reacting(const atol_inputs *start) {
    const int species = start->unknowns - 2;
    bool fast = false;
    int present = 0;
    int appearing = 0;
    int growing = 0;
    for (int i = 0; i < species; i++) {
        fast = fast || fabs(start->f[i]) > 1e-2;
        present += start->y[i] > 0;
        appearing += start->y[i] <= 0 && start->f[i] > 0;
        growing += start->y[i] < trace_level && start->f[i] * start->duration > start->y[i];
    }
    return fast && 8 * appearing <= present && 4 * growing < present;
}

/* The mass fraction from which a chain of radicals may grow: what the species that are forming
 * reach within a microsecond. Many form where many reactions feed one pool of radicals, and the
 * slowest quarter then adds nothing to it. Of a few, the slowest may be the only seed. */
static double seed_level(const atol_inputs *start) {
    static const double levels[] = {1e-10, 1e-15, 1e-20};
    for (size_t k = 0; k < sizeof levels / sizeof *levels; k++) {
        int forming = 0;
        int below = 0;
        for (int i = 0; i < start->unknowns - 2; i++) {
            forming += start->f[i] > 0;
            below += start->f[i] > 0 && start->y[i] + 1e-6 * start->f[i] < levels[k];
        }
        if (forming > 0 && below <= (forming >= 8 ? forming / 4 : 0)) {
            return levels[k];
        }
    }
    return 1e-25;
}

/* A chain multiplies the error of its seed. */
static double gas_atol(const atol_inputs *start) {
    if (start->f == NULL) {
        return NAN;
    }
    return fmax(start->rtol * (is_reacting(start) ? trace_level : seed_level(start)), 1e-33);
}

struct decader_advice default_tolerances_of(const decader_mechanism *mechanism) {
    const double rtol = decader_mechanism_setting(mechanism, "RTOL");
    const double atol = decader_mechanism_setting(mechanism, "ATOL");
    struct decader_advice defaults = {.rtol = rtol >= 1e-15 && rtol < 1 ? rtol : 1e-6,
                                      .atol = atol};
    if (!(atol > 0 && isfinite(atol))) {
        defaults.rule = decader_mechanism_is_gas(mechanism) ? gas_atol : box_atol;
    }
    return defaults;
}
