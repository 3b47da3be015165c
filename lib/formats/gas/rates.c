/* Parameters for which a rate law has no value. */
#include "formats/gas/builder.h"

#include <math.h>
#include <stdlib.h>

static int by_pressure(const void *left, const void *right) {
    const gas_plog_entry *a = left;
    const gas_plog_entry *b = right;
    if (a->pressure != b->pressure) {
        return a->pressure < b->pressure ? -1 : 1;
    }
    return (a->rate.factor < b->rate.factor) - (a->rate.factor > b->rate.factor);
}

gas_rate plog_rate(gas_plog_entry *entries, int count) {
    if (count > 1) {
        qsort(entries, count, sizeof *entries, by_pressure);
    }
    return (gas_rate){.law = GAS_PLOG, .plog = {.entries = entries, .count = count}};
}

static void check_arrhenius(report *log, gas_arrhenius rate, source_place place) {
    if (!isfinite(rate.factor) || !isfinite(rate.exponent) || !isfinite(rate.activation)) {
        report_error(log, place, "a rate parameter is too large in SI units");
    }
}

static void check_falloff(report *log, const gas_falloff *falloff, source_place place) {
    const double *parameters = falloff->parameters;
    check_arrhenius(log, falloff->low, place);
    check_arrhenius(log, falloff->high, place);
    if (falloff->low.factor * falloff->high.factor < 0) {
        report_error(log, place, "the low and high pressure limits differ in sign");
    }
    if (falloff->blend == GAS_SRI && (parameters[2] < 0 || parameters[3] < 0)) {
        report_error(log, place, "the third and fourth SRI parameters must not be negative");
    }
}

static double plog_sum(const gas_plog_entry *entries, int count, double temperature) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
        const gas_arrhenius rate = entries[i].rate;
        sum += rate.factor * exp(rate.exponent * log(temperature) - rate.activation / temperature);
    }
    return sum;
}

/* The logarithm of the sum at each pressure is taken. The temperatures are those that Cantera
 * tries. */
static void check_plog_level(gas_builder *builder, const gas_plog_entry *entries, int count,
                             source_place place) {
    static const double temperatures[] = {300, 500, 1000, 2000, 5000, 10000};
    const int tries = sizeof temperatures / sizeof *temperatures;
    const double atmospheres = entries->pressure / GAS_ATMOSPHERE;
    int failures = 0;
    double failed_at = 0;
    for (int i = 0; i < tries && !(entries[count - 1].rate.factor > 0); i++) {
        if (!(plog_sum(entries, count, temperatures[i]) > 0) && failures++ == 0) {
            failed_at = temperatures[i];
        }
    }
    if (!(entries->pressure > 0) || !isfinite(entries->pressure)) {
        report_error(builder->log, place, "a PLOG pressure must be positive");
    } else if (entries->rate.factor == 0 && entries[count - 1].rate.factor == 0) {
        report_habit(builder->log, place, "the PLOG rate at %g atm is 0", atmospheres);
    } else if (failures > 0 && !builder->tolerates_bad_plog) {
        report_error(builder->log, place, "the PLOG rate at %g atm is not positive at %g K",
                     atmospheres, failed_at);
    } else if (failures > 0) {
        report_warning(
            builder->log, place,
            "the PLOG rate at %g atm is not positive at %g K; where that is so it counts "
            "as 0, as far as the pressures beside it",
            atmospheres, failed_at);
    }
}

static void check_plog(gas_builder *builder, gas_plog plog, source_place place) {
    for (int first = 0, end = 0; first < plog.count; first = end) {
        do {
            check_arrhenius(builder->log, plog.entries[end++].rate, place);
        } while (end < plog.count && plog.entries[end].pressure == plog.entries[first].pressure);
        check_plog_level(builder, plog.entries + first, end - first, place);
    }
}

static bool is_range(const double *ends) {
    return ends[0] > 0 && ends[1] > ends[0] && isfinite(ends[1]);
}

static void check_chebyshev(report *log, const gas_chebyshev *fit, source_place place) {
    if (!is_range(fit->temperature_range) || !is_range(fit->pressure_range)) {
        report_error(log, place, "the ranges of a Chebyshev rate must be positive and ascending");
    }
    check_arrhenius(log, (gas_arrhenius){.factor = fit->coefficients[0]}, place);
}

static void check_burke(gas_builder *builder, gas_burke burke, source_place place) {
    for (int i = 0; i < burke.count; i++) {
        const gas_collider *collider = &burke.colliders[i];
        check_arrhenius(builder->log, collider->efficiency, place);
        if (collider->efficiency.factor < 0) {
            report_error(builder->log, place, "the efficiency of a collider is negative");
        }
        if (collider->rate != NULL) {
            builder_check_rate(builder, collider->rate, place);
        }
    }
}

void builder_check_rate(gas_builder *builder, const gas_rate *rate, source_place place) {
    report *log = builder->log;
    switch (rate->law) {
    case GAS_ARRHENIUS:
        check_arrhenius(log, rate->arrhenius, place);
        break;
    case GAS_FALLOFF:
    case GAS_ACTIVATED:
        check_falloff(log, &rate->falloff, place);
        break;
    case GAS_PLOG:
        check_plog(builder, rate->plog, place);
        break;
    case GAS_CHEBYSHEV:
        check_chebyshev(log, &rate->chebyshev, place);
        break;
    case GAS_BLOWERS_MASEL:
        check_arrhenius(log, rate->blowers_masel.rate, place);
        if (!(rate->blowers_masel.bond > rate->blowers_masel.rate.activation)) {
            report_error(log, place, "the bond energy w must be greater than Ea0");
        }
        break;
    case GAS_LINEAR_BURKE:
        check_burke(builder, rate->burke, place);
        break;
    case GAS_LANDAU_TELLER:
        check_arrhenius(log, rate->landau_teller.rate, place);
        break;
    }
}
