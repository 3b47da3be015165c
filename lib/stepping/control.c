#include "stepping/control.h"
#include "stepping/tune.h"

#include <math.h>

static double clamp(double x, double low, double high) {
    return x < low ? low : x > high ? high : x;
}

static double power(double base, double exponent) {
    return powf((float)clamp(base, 1e-30, 1e30), (float)exponent);
}

void control_start(controller *control, const plan_set *set, double rtol, double first_step) {
    if (rtol != control->calibrated_rtol || control->looseness[0] == 0) {
        for (int index = 0; index < set->count; index++) {
            const plan *scheme = &set->plans[index];
            const double share = (scheme->stage_order + 1.0) / (scheme->order + 1.0);
            control->looseness[index] = rtol == 0 ? 1 :
                clamp(TUNE(K, 0.3) * pow(rtol, (share - 1)*TUNE(AL,0.7)), TUNE(LMIN,1), TUNE(LMAX, 1000));
        }
        control->calibrated_rtol = rtol;
    }
    control->scheme = &set->plans[0];
    if (set->count > 1) control->scheme = &set->plans[rtol > 1e-4 ? 0 : rtol > 1e-7 ? 1 : 2];
    control->h = first_step;
    control->rejections = control->steps_at_order = 0;
    control->last_h = control->held_back = 0;
    control->rate = 1;
}

double control_fit(const controller *control, double remaining) {
    const double h = control->h;
    if (remaining <= 1.1 * h) {
        return remaining;
    }
    return remaining < 2 * h ? remaining / 2 : h;
}

void control_accept(controller *control, const sweeper *done, const attempt *result, double remaining) {
    (void)remaining;
    const double h = done->h;
    const double exponent = 1.0 / (done->scheme->stage_order + 1);
    const double error = result->error > 1e-12 ? result->error : 1e-12;
    double growth = power(TUNE(TARGET, 0.4) / error, exponent);
    if (control->last_h > 0 && error > 1e-4 && control->last_error > 1e-4) {
        const double trend = h / control->last_h * power(control->last_error / error, exponent);
        growth *= trend < 1 ? (trend > 0.3 ? trend : 0.3) : power(trend < 3 ? trend : 3, TUNE(TREND, 0.5));
    }
    const double by_rate = TUNE(RATE, 0.2) / result->rate;
    if (result->sweeps > 2 && growth > by_rate) {
        growth = by_rate > TUNE(RMIN,1) ? by_rate : fmin(growth, TUNE(RMIN,1));
    }
    growth = clamp(growth, 0.2, control->rejections > 0 ? TUNE(GREJ, 1.5) : TUNE(GMAX, 10));
    const double next = h * growth;
    /* A step that the limit cut short says little about longer ones. */
    const bool cut_short = h < 0.5 * control->h && growth > 1;
    control->h = cut_short && next < control->h ? control->h : next;
    control->last_h = cut_short ? 0 : h;
    control->last_error = error;
    control->rejections = 0;
    control->steps_at_order++;
}

void control_reject(controller *control, const sweeper *tried, const attempt *result) {
    double shrink = result->verdict == NOT_FINITE ? 0.1 : TUNE(SHRINK, 0.5);
    if (result->verdict == TOO_INACCURATE) {
        shrink = clamp(power(TUNE(TARGET, 0.4) / result->error, 1.0 / (tried->scheme->stage_order + 1)), 0.1, 0.8);
    }
    if (tried->last.scheme == NULL) {
        shrink = fmin(shrink, control->rejections == 0 ? TUNE(COLD1, 0.2) : TUNE(COLD2, 0.05));
    } else if (control->rejections > 0) {
        shrink = fmin(shrink, 0.3);
    }
    control->h = tried->h * shrink;
    control->rejections++;
}
