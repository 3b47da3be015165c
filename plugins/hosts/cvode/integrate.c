/* CVode: takes steps until a root, the output time or the stop time is due. */
#include "instance.h"

#include <decader/events.h>
#include <float.h>
#include <math.h>
#include <string.h>

/* In one-step mode a step that passes a tout which may be a dummy is handed out in at most this
 * many parts, which are about as long as CVODE's steps. */
enum { PARTS_OF_A_STEP = 64 };

static void copy_point(const instance *self, point *to, const point *from) {
    to->t = from->t;
    memcpy(to->y, from->y, self->unknowns * sizeof *to->y);
}

static double stop_of(const instance *self) {
    return self->settings.has_stop ? self->direction * self->settings.stop : INFINITY;
}

/* The first call fixes the direction. */
static int begin(instance *self, double tout) {
    const instance_settings *settings = &self->settings;
    const double t0 = self->returned.t;
    const bool apart = fabs(tout - t0) > 0 && fabs(tout - t0) >= 2 * DBL_EPSILON * fabs(t0);
    if (!apart && settings->first_step == 0) {
        return instance_fail(self, CV_TOO_CLOSE, "CVode", "tout is too close to t0 = %g", t0);
    }
    const double direction = copysign(1, apart ? tout - t0 : settings->first_step);
    if (direction * settings->first_step < 0) {
        return instance_fail(self, CV_ILL_INPUT, "CVode", "the first step points away from tout");
    }
    if (settings->has_stop && direction * (settings->stop - t0) <= 0) {
        return instance_fail(self, CV_ILL_INPUT, "CVode", "the stop time %g is not beyond t0 = %g",
                             settings->stop, t0);
    }
    self->direction = direction;
    self->returned.t = direction * t0;
    self->progress.begun = true;
    return CV_SUCCESS;
}

double instance_tolerance_scale(const instance *self) {
    const instance_settings *settings = &self->settings;
    double scale = 1;
    for (int i = 0; settings->rtol < DBL_EPSILON && i < self->unknowns; i++) {
        const double y = fabs(self->front.y[i]);
        const double tolerance = settings->atol[i] + settings->rtol * y;
        if (DBL_EPSILON * y > tolerance) {
            scale = fmax(scale, 2 * DBL_EPSILON * y / tolerance);
        }
    }
    return scale;
}

/* A short step is no fault while the steps grow from a cold start, or when a limit cuts it. */
static int note_step(instance *self, double start, double limit) {
    instance_progress *progress = &self->progress;
    const double step = decader_solver_time(self->solver) - start;
    const double least = self->settings.min_step;
    const bool too_short = step < least && step < progress->last_step && limit - start > 4 * least;
    progress->step_start = start;
    progress->last_step = step;
    progress->first_step = progress->first_step > 0 ? progress->first_step : step;
    if (too_short) {
        return instance_fail(self, CV_ERR_FAILURE, "CVode",
                             "at t = %g the tolerances need a step of %g, below the minimum",
                             self->direction * start, step);
    }
    return CV_SUCCESS;
}

/* The solver samples f and the root functions about as often as the program looks at y. The text
 * has no decimal point, so it holds in any locale. */
static void set_resolution(instance *self, double interval) {
    if (interval > 1e-290 && interval < 1e290 &&
        (interval < self->resolution || interval > 2 * self->resolution)) {
        char text[32];
        const int exponent = (int)floor(log10(interval)) - 1;
        const int digits = (int)(0.99 * interval / pow(10, exponent));
        snprintf(text, sizeof text, "%de%d", digits, exponent);
        self->resolution = digits * pow(10, exponent);
        decader_solver_set_option(self->solver, "resolution", text);
    }
}

/* Moves the front to the next root, or to the end of a step, which is no later than `end`. */
static int move_front(instance *self, double target, double end) {
    if (instance_tolerance_scale(self) > 1) {
        return instance_fail(self, CV_TOO_MUCH_ACC, "CVode",
                             "the tolerances are below the rounding of y");
    }
    const int flag = sparsity_is_outgrown(&self->sparsity) ? instance_start(self) : CV_SUCCESS;
    if (flag != CV_SUCCESS) {
        return flag;
    }
    const double start = decader_solver_time(self->solver);
    const long long steps = decader_solver_stats(self->solver)->steps;
    const double limit = fmin(end, start + self->settings.max_step);
    double t = self->front.t;
    const decader_status status = decader_solver_step(self->solver, limit, &t, self->scratch);
    if (status != DECADER_BAD_INPUT) {
        instance_export(self, self->scratch);
        copy_point(self, &self->front, &(point){t, self->scratch});
    }
    self->progress.root_pending = status == DECADER_EVENT;
    if (status == DECADER_OK || status == DECADER_EVENT) {
        return decader_solver_stats(self->solver)->steps > steps ? note_step(self, start, limit)
                                                                 : CV_SUCCESS;
    }
    /* The step may have failed for want of the entries that the pattern lacked, or because the
     * program's f ends a little after the time that it asks for. */
    instance_progress *progress = &self->progress;
    const bool overshot = progress->callback_flag == CV_RHSFUNC_FAIL &&
                          !progress->overshoot_fails && progress->failure_time > target;
    const bool curable = status != DECADER_CALLBACK_FAILED && sparsity_is_outgrown(&self->sparsity);
    progress->overshoot_fails |= overshot;
    return curable || overshot ? instance_start(self) : instance_outcome(self, status, "CVode");
}

static int return_front(instance *self, int flag) {
    copy_point(self, &self->returned, &self->front);
    if (flag == CV_ROOT_RETURN) {
        decader_solver_event(self->solver, self->roots_found);
        self->progress.root_pending = false;
    } else if (flag == CV_TSTOP_RETURN) {
        self->settings.has_stop = false;
    }
    return flag;
}

static int return_between(instance *self, double t) {
    const int flag = instance_interpolate(self, t, self->scratch, "CVode");
    if (flag == CV_SUCCESS) {
        copy_point(self, &self->returned, &(point){t, self->scratch});
    }
    return flag == CV_BAD_T ? CV_ILL_INPUT : flag;
}

/* Where the call ends at the latest. A program in one-step mode may look at y(tout) and change f
 * there, and must then come back here before it sees more of the step. */
static double target_of(const instance *self, bool one_step) {
    const instance_progress *progress = &self->progress;
    if (!one_step) {
        return progress->tout;
    }
    const double part = progress->tout_counts ? 0 : progress->last_step / PARTS_OF_A_STEP;
    const double target = fmax(progress->tout, self->returned.t + part);
    return progress->tout > self->returned.t && target < stop_of(self) ? target : INFINITY;
}

/* Before CVODE 6.6, a target that is also the stop time gives CV_SUCCESS and leaves the stop in
 * force. */
static bool is_at_stop(const instance *self, double target) {
    const double stop = stop_of(self);
    const bool is_due = self->library.version < 606
                            ? target > self->front.t
                            : target >= stop - 100 * DBL_EPSILON * fabs(stop);
    return self->front.t >= stop && is_due;
}

/* A program that has just changed f may well do so again, so its step ends on the target. */
static int run(instance *self, bool one_step, bool changed) {
    const long long steps = decader_solver_stats(self->solver)->steps;
    const long most = self->settings.max_steps;
    for (bool moved = self->front.t > self->returned.t;; moved = true) {
        const double target = target_of(self, one_step);
        if (self->progress.root_pending && self->front.t <= target) {
            return return_front(self, CV_ROOT_RETURN);
        }
        if (is_at_stop(self, target)) {
            return return_front(self, CV_TSTOP_RETURN);
        }
        if (self->front.t >= target) {
            return return_between(self, target);
        }
        if (one_step && moved) {
            return return_front(self, CV_SUCCESS);
        }
        const bool step_is_shown = self->front.t >= decader_solver_time(self->solver);
        if (most > 0 && step_is_shown &&
            decader_solver_stats(self->solver)->steps - steps >= most) {
            return return_front(self, instance_fail(self, CV_TOO_MUCH_WORK, "CVode",
                                                    "at t = %g, %ld steps have not reached tout",
                                                    self->direction * self->front.t, most));
        }
        const bool halts = (changed || self->progress.overshoot_fails) &&
                           target > decader_solver_time(self->solver);
        const int flag = move_front(self, target, fmin(stop_of(self), halts ? target : INFINITY));
        if (flag != CV_SUCCESS) {
            return return_front(self, flag);
        }
    }
}

/* New settings apply from the time that the program saw last, though the solver has gone on. */
static int renew(instance *self) {
    if (stop_of(self) < self->returned.t) {
        return instance_fail(self, CV_ILL_INPUT, "CVode", "the stop time %g has been passed",
                             self->settings.stop);
    }
    if (self->due == RENEW_NOTHING) {
        return CV_SUCCESS;
    }
    copy_point(self, &self->front, &self->returned);
    return instance_start(self);
}

static int check_call(const instance *self, double tout, const double *tret, int itask) {
    for (int kind = 0; kind < REFUSAL_KINDS; kind++) {
        const refused_call *call = &self->settings.refused[kind];
        if (call->function != NULL) {
            return instance_tell_refusal(self, CV_ILL_INPUT, "CVode", *call);
        }
    }
    if (!self->settings.has_tolerances) {
        return instance_fail(self, CV_ILL_INPUT, "CVode", "no tolerances have been set");
    }
    if (tret == NULL || (itask != CV_ONE_STEP && (itask != CV_NORMAL || isnan(tout)))) {
        return instance_fail(self, CV_ILL_INPUT, "CVode",
                             "tret, and CV_ONE_STEP or CV_NORMAL with a time, are needed");
    }
    return CV_SUCCESS;
}

static int integrate(instance *self, double tout, bool one_step) {
    instance_progress *progress = &self->progress;
    const bool is_new = progress->last_step == 0 || tout != progress->tout;
    const double interval = tout - self->returned.t;
    progress->tout_counts = progress->last_step == 0 || !is_new || progress->looked_at_tout;
    progress->looked_at_tout = !is_new;
    progress->tout = tout;
    if (!one_step && interval <= 0) {
        return return_between(self, tout);
    }
    if (self->due == RENEW_NOTHING && stop_of(self) < decader_solver_time(self->solver)) {
        instance_renew(self, RENEW_START);
    }
    const bool changed = snapshot_is_outdated(self);
    instance_renew(self, changed ? RENEW_START : RENEW_NOTHING);
    int flag = renew(self);
    if (flag != CV_SUCCESS) {
        return flag;
    }
    if (is_new) {
        set_resolution(self, interval);
    }
    progress->later_parts += one_step && self->front.t > self->returned.t;
    flag = run(self, one_step, changed);
    if (flag >= 0 || flag == CV_TOO_MUCH_WORK) {
        snapshot_take(self);
    }
    return flag;
}

int CVode(void *cvode_mem, double tout, N_Vector yout, double *tret, int itask) {
    instance *self = cvode_mem;
    int flag = instance_check_ready(self, __func__);
    if (flag != CV_SUCCESS) {
        return flag;
    }
    double *y = instance_data(self, yout, __func__);
    flag = y != NULL ? check_call(self, tout, tret, itask) : CV_ILL_INPUT;
    if (flag == CV_SUCCESS && !self->progress.begun) {
        flag = begin(self, tout);
    }
    if (flag == CV_SUCCESS) {
        flag = integrate(self, self->direction * tout, itask == CV_ONE_STEP);
        memcpy(y, self->returned.y, self->unknowns * sizeof *y);
    }
    self->progress.has_failed = flag < 0;
    if (tret != NULL) {
        *tret = self->direction * self->returned.t;
    }
    return flag;
}
