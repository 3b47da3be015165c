/* The constants were fitted to the work at equal digits on batches of SAPRC-99 and of GEOS-CF,
 * under the condition that oscillators end within 10 tolerances. */
#include "control.h"

#include <math.h>

/* An L-stable step can leap over the layer after a cold start, so the first one is long. */
static const double first_part_factor = 0.5; /* times rtol^(1/4), of the interval */
static const double first_part_of_change = 0.01;
static const double blind_first_step = 1e-6;

/* A hint comes from before the transport, and is mostly too long. It may exceed that part of the
 * interval only by a factor, unless it is so long, in intervals, that nothing seems to happen. */
static const double max_hint = 1.3;
static const double quiet_hint = 10;

static const double safety = 0.8;
static const double max_growth = 20;
static const double max_shrink = 0.2;  /* of the step after an accepted one */
static const double max_stretch = 1.1; /* of a step that can so reach the limit */

/* After a rejection: for an error that is too large, for values that are not finite, for any other
 * cause, and once more. In the layer after a cold start the error hardly falls with h. */
static const double min_retry = 0.1, max_retry = 0.8;
static const double retry_if_not_finite = 0.1;
static const double plain_retry = 0.4;
static const double repeated_retry = 0.3;

/* A larger estimate is no longer far above the error, so it may only reach rtol. */
static const double max_relative_estimate = 0.03;

/* The errors of the steps may add up, and on an oscillator they grow as the square of their number.
 * So beyond `few_steps` the allowed error falls as that square, down to `min_allowance` of it. */
static const double few_steps = 8;
static const double min_allowance = 0.01;
static const double many_steps = 32;

/* The damping of an estimate holds for a linear f. A step that is far too long for a loss of second
 * order also passes, but then the next one falls to less than this part of it. */
static const double max_fall = 0.02;

/* Steps that have twice grown by less than this have left the layer, and tell how many are to come.
 * Most such forecasts are too high, so only a part counts, and at most a multiple of the steps so
 * far. */
static const double stalled_growth = 1.3;
static const double forecast_part = 0.2;
static const double max_forecast = 3;
enum { STALLS_FOR_FORECAST = 2 };

static double clamp(double x, double low, double high) {
    return x < low ? low : x < high ? x : high;
}

static double growth_for(const rodas_method *method, double error) {
    return safety * powf((float)clamp(error, 1e-20, 1e20), -1.0F / (float)method->order);
}

double rodas_first_step(double hint, double change_time, double remaining, double rtol) {
    const double usual = first_part_factor * sqrt(sqrt(rtol > 0 ? rtol : 1e-3)) * remaining;
    if (hint > 0) {
        const double h = hint > quiet_hint * remaining ? hint : fmin(hint, max_hint * usual);
        return change_time > 1e-200 ? fmin(h, change_time) : h;
    }
    const double h = fmin(first_part_of_change * change_time, usual);
    return isfinite(h) && h > 1e-200 ? h : blind_first_step;
}

/* The last two steps before a limit share the way, so that no sliver is left. */
double rodas_fit_step(const rodas_control *control, double remaining) {
    const double h = control->h;
    return remaining <= max_stretch * h ? remaining : remaining < 2 * h ? remaining / 2 : h;
}

static double allowance(const rodas_control *control) {
    const double part =
        control->expected_steps > few_steps ? few_steps / control->expected_steps : 1;
    return clamp(part * part, min_allowance, 1);
}

double rodas_allowed_error(const rodas_control *control, const rodas_method *method, double rtol,
                           bool is_last) {
    const double most = is_last ? method->max_last_estimate : method->max_estimate;
    return fmin(fmax(max_relative_estimate / rtol, 1), most) * allowance(control);
}

bool rodas_began_too_loosely(const rodas_control *control) {
    return !control->is_second_try &&
           (control->expected_steps > many_steps ||
            (control->rejections > 0 && control->h < max_fall * control->last_h));
}

static void forecast(rodas_control *control, double h, double remaining) {
    const bool stalled = h < stalled_growth * control->last_h;
    control->stalls = stalled ? control->stalls + (control->stalls < STALLS_FOR_FORECAST) : 0;
    const double most = control->is_second_try ? INFINITY : max_forecast * (double)control->steps;
    const double ahead =
        control->stalls == STALLS_FOR_FORECAST ? fmin(forecast_part * remaining / h, most) : 0;
    control->expected_steps =
        clamp((double)control->steps + 1 + ahead, control->expected_steps, INFINITY);
    control->last_h = h;
}

void rodas_accept(rodas_control *control, const rodas_method *method, double h, double error,
                  double remaining) {
    const double earlier_allowance = allowance(control);
    forecast(control, h, remaining);
    const double growth = growth_for(method, error * earlier_allowance / allowance(control));
    const bool may_grow = control->rejections == 0 || control->steps == 0;
    const double next = h * clamp(growth, max_shrink, may_grow ? max_growth : 1);
    /* A step that the limit cut short says little about longer ones. */
    control->h = h < control->h / 2 && growth > 1 && next < control->h ? control->h : next;
    control->hint = control->steps++ == 0 ? control->h : control->hint;
    control->rejections = 0;
}

void rodas_reject(rodas_control *control, const rodas_method *method, double h,
                  rodas_verdict verdict, double error) {
    double retry = verdict == RODAS_NOT_FINITE ? retry_if_not_finite : plain_retry;
    if (verdict == RODAS_INACCURATE) {
        retry = clamp(growth_for(method, error), min_retry, max_retry);
    } else if (verdict == RODAS_ROUNDED) {
        retry = safety / error;
    }
    const double ceiling =
        (control->steps == 0 ? repeated_retry : 1) * (control->rejections > 0 ? repeated_retry : 1);
    control->h = h * fmin(retry, ceiling);
    control->rejections++;
}
