#include "stepping/control.h"

#include <math.h>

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

static calibration calibrate(const plan *scheme, double rtol, double cost) {
    const double surplus = 1 - (scheme->stage_order + 1.0) / (scheme->order + 1.0);
    const double error_scale = clamp(pow(rtol, -order_gain * surplus), 1, max_error_scale);
    const double last_scale = least(error_scale, last_error_scale);
    return (calibration){.error_scale = error_scale,
                         .last_scale = last_scale,
                         .last_share =
                             pow(last_scale / error_scale, last_step_caution * exponent_of(scheme)),
                         .reach = pow(error_scale * rtol, exponent_of(scheme)),
                         .cost = cost};
}

static void calibrate_all(controller *control, const decader_settings *settings) {
    const plan_set *set = control->set;
    const double rtol = settings->rtol > 0 ? settings->rtol : rtol_if_none;
    const double surcharge = settings->has_rhs_lanes ? 0 : scalar_rhs_cost;
    double best = 0;
    for (int index = 0; index < set->count; index++) {
        const double cost = iterations[set->method.l1].cost[index] * (1 + surcharge * index);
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
    control->newton_scale = 1;
    control->rejections = 0;
    control->last_h = 0;
}

/* The last two steps before a limit share the way, so that no sliver is left. */
double control_fit(const controller *control, double remaining) {
    const double share = control->calibrations[control->choice].last_share;
    if (remaining <= stretch_to_limit * share * control->h) {
        return remaining;
    }
    return least(control->h, remaining / (1 + share));
}

static double growth_by_accuracy(const controller *control, double h, double error) {
    const double exponent = exponent_of(&control->set->plans[control->choice]);
    const double growth = power(target_error / error, exponent);
    if (control->last_h == 0 || least(error, control->last_error) < min_trend_error) {
        return growth;
    }
    /* Gustafsson: if the error rose by more than the step explains, it will do so again. */
    return growth * clamp(h / control->last_h * power(control->last_error / error, exponent),
                          min_trend_factor, 1);
}

static double growth_by_convergence(const controller *control, const attempt *result) {
    const double limit = control->rejections > 0 ? growth_after_reject : max_growth;
    if (result->sweeps <= easy_sweeps) {
        return limit;
    }
    return clamp(sqrt(iterations[control->set->method.l1].easy_rate / result->rate),
                 min_growth_by_rate, limit);
}

/* The plan that covers the most time for its work. Where something other than accuracy holds the
 * step back, that is one with fewer stages. */
static int best_choice(const controller *control, double growth, double limit) {
    const double scale = growth / control->calibrations[control->choice].reach;
    int choice = control->choice;
    double best = 0;
    for (int index = 0; index < control->set->count; index++) {
        const calibration *other = &control->calibrations[index];
        const double bonus = index == control->first_choice ? rtol_choice_bonus : 1;
        const double merit = (index == control->choice ? keep_choice_bonus : 1) * bonus *
                             least(scale * other->reach, limit) / other->cost;
        if (merit > best) {
            best = merit;
            choice = index;
        }
    }
    return choice;
}

void control_accept(controller *control, double h, const attempt *result, double remaining) {
    const double error = result->error > min_error ? result->error : min_error;
    double growth = growth_by_accuracy(control, h, error);
    const double limit = growth_by_convergence(control, result);
    const bool cut_short = h < cut_short_part * control->h && growth > 1;
    /* After a limit, expect the next one about as far away. */
    const double room = remaining > 0 ? remaining / h : 1;
    const int choice = best_choice(control, growth, least(choice_horizon * limit, room));
    growth *= control->calibrations[choice].reach / control->calibrations[control->choice].reach;
    const double next = h * clamp(growth, min_growth, limit);
    control->h = cut_short && next < control->h && choice == control->choice ? control->h : next;
    control->last_h = cut_short || choice != control->choice ? 0 : h;
    control->last_error = error;
    control->choice = choice;
    control->rejections = 0;
    control->newton_scale = least(1, relaxing * control->newton_scale);
}

void control_reject(controller *control, double h, const attempt *result, bool cold) {
    double shrink = result->verdict == NOT_FINITE ? min_shrink : blind_shrink;
    if (result->verdict == TOO_INACCURATE) {
        const double exponent = exponent_of(&control->set->plans[control->choice]);
        shrink = clamp(power(retry_error / result->error, exponent), min_shrink, max_shrink);
    }
    if (cold) {
        shrink = least(shrink, cold_shrinks[control->rejections > 0]);
    } else if (control->rejections > 0) {
        shrink = least(shrink, repeated_shrink);
    }
    /* An unknown far below atol is never converged by the usual test. If it is also stiff and
     * nonlinear, it then fails every longer step, until the sweeps are made to resolve it. */
    if (!cold && (result->verdict == NOT_CONVERGING || result->verdict == NEGATIVE)) {
        const double factor = control->rejections < max_tightenings ? tightening : retreat;
        control->newton_scale = clamp(factor * control->newton_scale, min_newton_scale, 1);
    }
    control->h = h * shrink;
    control->rejections++;
}
