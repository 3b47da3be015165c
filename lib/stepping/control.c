/* The constants here were fitted to the work at equal digits on thirty stiff problems. The optimum
 * is flat: halving or doubling most of them changes the work by a few per cent. */
#include "stepping/control.h"

#include <math.h>

static const double aimed_error = 0.14;
static const double most_growth = 10;

/* To displace the number of stages that suits rtol, another must promise this much more speed. */
static const double preference = 1.4;

static double least(double a, double b) {
    return a < b ? a : b;
}

static double clamp(double x, double low, double high) {
    return x < low ? low : least(x, high);
}

/* Single precision is enough for a step size, and faster. */
static double power(double base, double exponent) {
    return powf((float)clamp(base, 1e-30, 1e30), (float)exponent);
}

static double exponent_of(const plan *scheme) {
    return 1.0 / (scheme->stage_order + 1);
}

/* The estimate has the stage order, which is about half the method's, so it may exceed rtol. Stiff
 * unknowns lose that advantage, but their errors do not add up: only the last step's counts. */
static calibration calibrate(const plan *scheme, double rtol, double cost) {
    const double surplus = 1 - (scheme->stage_order + 1.0) / (scheme->order + 1.0);
    const double looseness = clamp(pow(rtol, -0.6 * surplus), 1, 40);
    const double last_looseness = least(looseness, 2);
    return (calibration){.looseness = looseness,
                         .last_looseness = last_looseness,
                         .last_share = pow(last_looseness / looseness, 0.7 * exponent_of(scheme)),
                         .reach = pow(looseness * rtol, exponent_of(scheme)),
                         .cost = cost};
}

static void calibrate_all(controller *control, const decader_settings *settings) {
    const plan_set *set = control->set;
    /* Without a relative tolerance, take the accuracy to be modest. */
    const double rtol = settings->rtol > 0 ? settings->rtol : 1e-3;
    /* A host's scalar f costs once for each stage. */
    const double surcharge = settings->has_rhs_lanes ? 0 : 0.15;
    double best = 0;
    for (int index = 0; index < set->count; index++) {
        const double cost = iteration_parameters_of(set)->cost[index] * (1 + surcharge * index);
        calibration *own = &control->calibrations[index];
        *own = calibrate(&set->plans[index], rtol, cost);
        if (own->reach / own->cost > best) {
            best = own->reach / own->cost;
            control->first_choice = index;
        }
    }
    control->calibrated_rtol = settings->rtol;
}

void control_start(controller *control, const plan_set *set, const decader_settings *settings,
                   double first_step) {
    if (control->set == NULL || settings->rtol != control->calibrated_rtol) {
        control->set = set;
        calibrate_all(control, settings);
    }
    control->choice = control->first_choice;
    control->h = first_step;
    control->trust = 1;
    control->rejections = 0;
    control->last_h = 0;
}

/* The last two steps before a limit share the way, so that no sliver is left. */
double control_fit(const controller *control, double remaining) {
    const double share = control->calibrations[control->choice].last_share;
    if (remaining <= 1.05 * share * control->h) {
        return remaining;
    }
    return least(control->h, remaining / (1 + share));
}

static double growth_by_accuracy(const controller *control, double h, double error) {
    const double exponent = exponent_of(&control->set->plans[control->choice]);
    const double growth = power(aimed_error / error, exponent);
    if (control->last_h == 0 || least(error, control->last_error) < 1e-4) {
        return growth;
    }
    /* Gustafsson: if the error rose by more than the step explains, it will do so again. */
    return growth *
           clamp(h / control->last_h * power(control->last_error / error, exponent), 0.3, 1);
}

static double growth_by_convergence(const controller *control, const attempt *result) {
    const double most = control->rejections > 0 ? 1.25 : most_growth;
    if (result->sweeps <= 2) {
        return most;
    }
    return clamp(sqrt(iteration_parameters_of(control->set)->easy_rate / result->rate), 0.75, most);
}

/* The plan that covers the most time for its work. Where something other than accuracy holds the
 * step back, that is one with fewer stages. */
static int best_choice(const controller *control, double growth, double most) {
    const double scale = growth / control->calibrations[control->choice].reach;
    int choice = control->choice;
    double best = 0;
    for (int index = 0; index < control->set->count; index++) {
        const calibration *other = &control->calibrations[index];
        const double bonus = index == control->first_choice ? preference : 1;
        const double merit = (index == control->choice ? 1.05 : 1) * bonus *
                             least(scale * other->reach, most) / other->cost;
        if (merit > best) {
            best = merit;
            choice = index;
        }
    }
    return choice;
}

void control_accept(controller *control, double h, const attempt *result, double remaining) {
    const double error = result->error > 1e-12 ? result->error : 1e-12;
    double growth = growth_by_accuracy(control, h, error);
    const double most = growth_by_convergence(control, result);
    /* A step that the limit cut short says little about longer ones. */
    const bool cut_short = h < 0.5 * control->h && growth > 1;
    /* After a limit, expect the next one about as far away. */
    const double room = remaining > 0 ? remaining / h : 1;
    const int choice = best_choice(control, growth, least(2 * most, room));
    growth *= control->calibrations[choice].reach / control->calibrations[control->choice].reach;
    const double next = h * clamp(growth, 0.2, most);
    control->h = cut_short && next < control->h && choice == control->choice ? control->h : next;
    control->last_h = cut_short || choice != control->choice ? 0 : h;
    control->last_error = error;
    control->choice = choice;
    control->rejections = 0;
    control->trust = least(1, 1.3 * control->trust);
}

void control_reject(controller *control, double h, const attempt *result, bool cold) {
    double shrink = result->verdict == NOT_FINITE ? 0.1 : 0.45;
    if (result->verdict == TOO_INACCURATE) {
        const double exponent = exponent_of(&control->set->plans[control->choice]);
        shrink = clamp(power(0.4 / result->error, exponent), 0.1, 0.8);
    }
    /* Inside an initial layer the error hardly falls with h, so get below it quickly. */
    if (cold) {
        shrink = least(shrink, control->rejections == 0 ? 0.06 : 0.03);
    } else if (control->rejections > 0) {
        shrink = least(shrink, 0.3);
    }
    /* An unknown far below atol is never converged by the usual test. If it is also stiff and
     * nonlinear, it then wrecks every longer step, until the sweeps are made to resolve it. But
     * where shorter steps do not meet that goal, it is given up before the run is. */
    if (!cold && (result->verdict == NOT_CONVERGING || result->verdict == NEGATIVE)) {
        control->trust = clamp((control->rejections < 4 ? 0.5 : 4) * control->trust, 1e-12, 1);
    }
    control->h = h * shrink;
    control->rejections++;
}
