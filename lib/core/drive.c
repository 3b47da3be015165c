/* Drives a plugin's steps: what the host asks for, events, and the checks on each result. */
#include "core/solver.h"

#include "core/traps.h"
#include <float.h>
#include <math.h>
#include <string.h>

enum {
    MAX_RETAKES = 64, /* of one step */
    MAX_MOVES = 3,    /* of the origin in one place; each lets the step fall by 15 more decades */
    MAX_STEPS_UNDER_SPACING = 10000, /* of the host's time, there; an ignition takes hundreds */
    IDLE_WEIGHT = 100                /* a step that gets nowhere counts as this many */
};

/* Moves of the origin are in one place if they are this close, relative to t. */
static const double same_place = 1e-10;

static moment moment_at(const decader_solver *solver, double time) {
    return time_state_moment(&solver->context.time, time);
}

static void copy_state(const decader_solver *solver, double *to, const double *from) {
    memcpy(to, from, sizeof *to * solver->context.problem.unknowns);
}

int solver_first_nonfinite(const decader_solver *solver, const double *y) {
    for (int i = 0; i < solver->context.problem.unknowns; i++) {
        if (!isfinite(y[i])) {
            return i;
        }
    }
    return -1;
}

static decader_status abandon(decader_solver *solver, decader_status status) {
    failure *record = &solver->context.failure;
    if (record->message[0] == '\0') {
        failure_append(record, "%s", decader_status_text(status));
    }
    const decader_cell_callbacks *cells = solver->context.problem.cells;
    if (cells != NULL && cells->advice != NULL && cells->advice->explain != NULL) {
        cells->advice->explain(cells->advice->subject, solver->y, record);
    }
    failure_prefix(record, "at t = %.12g: ", solver->context.time.now.time);
    solver->running = false;
    return status;
}

/* No plugin gets to call a NaN a success. */
static decader_status check_result(decader_solver *solver, decader_status status, const double *y) {
    const int culprit = status == DECADER_OK ? solver_first_nonfinite(solver, y) : -1;
    if (culprit >= 0) {
        status = decader_context_fail(&solver->context, DECADER_DIVERGED, culprit,
                                      "the solution is no longer finite");
    }
    return status == DECADER_OK ? status : abandon(solver, status);
}

decader_status decader_solver_start(decader_solver *solver, double t, const double *y, double stop,
                                    double first_step) {
    WITHOUT_TRAPS;
    const decader_status status = decader_solver_prepare(solver);
    if (status != DECADER_OK) {
        return status;
    }
    decader_context *context = &solver->context;
    solver->running = false;
    if (y == NULL || !isfinite(t) || !(first_step >= 0)) {
        return failure_set(&context->failure, DECADER_BAD_INPUT,
                           "a start needs a state, a finite time and a first step of at least 0");
    }
    if (!(stop >= t)) {
        return failure_set(&context->failure, DECADER_BAD_INPUT,
                           "time runs forward only, not from %.12g to %.12g", t, stop);
    }
    const int culprit = solver_first_nonfinite(solver, y);
    if (culprit >= 0) {
        return decader_context_fail(context, DECADER_BAD_INPUT, culprit,
                                    "the start value y[%d] is not finite", culprit);
    }
    if (context->problem.before_start != NULL) {
        context->problem.before_start(context->problem.user);
    }
    tolerances_apply(&solver->tolerances,
                     tolerances_default_atol(&solver->tolerances, t, y, stop, true));
    breakpoints_activate(&solver->breakpoints);
    failure_clear(&context->failure);
    copy_state(solver, solver->y, y);
    time_state_start(&context->time, t, stop, !context->settings.fixed_steps);
    context->step_hint = 0;
    corners_start(&solver->corners, t, stop, context->settings.rtol);
    solver->event_spacing = INFINITY;
    solver->moves = solver->steps_under_spacing = 0;
    solver->shown = 0;
    solver->paused = solver->watch.begun = false;
    solver->running = true;
    if (solver->observer != NULL) {
        solver->observer->start(solver->observer, OWN_LANE, t, y);
    }
    const bool is_usable = first_step > 1e-290 && first_step < INFINITY;
    const decader_status started =
        solver->plugin.descriptor.start(solver->instance, y, is_usable ? first_step : 0);
    return started == DECADER_OK ? started : abandon(solver, started);
}

/* The plugin's next step, into `trial`. */
static decader_status try_step(decader_solver *solver, double wanted, moment *limit,
                               double *reached) {
    decader_context *context = &solver->context;
    time_state *path = &context->time;
    const breakpoint_source source = {&solver->breakpoints.active, &context->problem, 1, 0};
    if (!time_state_look_ahead(path, &source)) {
        return failure_set(&context->failure, DECADER_CALLBACK_FAILED,
                           "next_breakpoint gave %.17g, which is not later", path->breakpoint);
    }
    *limit =
        time_state_limit(path, wanted, context->settings.fixed_steps ? INFINITY : solver->max_step);
    failure_clear(&context->failure);
    const decader_status status =
        solver->plugin.descriptor.step(solver->instance, limit->offset, reached, solver->trial);
    if (status == DECADER_OK &&
        !(*reached > path->now.offset && *reached <= limit->offset && isfinite(*reached))) {
        return failure_set(&context->failure, DECADER_STEP_TOO_SMALL,
                           "the solver's step does not advance the time, or passes its limit");
    }
    return status;
}

/* Starts the plugin afresh from the last good state, which becomes its time 0. */
static decader_status restart(decader_solver *solver, double first_step) {
    time_state_move_origin(&solver->context.time);
    solver->shown = 0;
    solver->watch.begun = false;
    return solver->plugin.descriptor.start(solver->instance, solver->y, first_step);
}

/* True if a nonnegative unknown is about to reach zero, and would go on falling there. Shorter
 * steps would only come closer to zero. */
static bool is_drained(decader_solver *solver) {
    decader_context *context = &solver->context;
    const bool *nonnegative = context->problem.nonnegative;
    const double t = context->time.now.offset;
    double *y = solver->trial;
    double *f = context->work.result;
    if (nonnegative == NULL || decader_context_rhs(context, t, solver->y, f) != DECADER_OK) {
        return false;
    }
    for (int i = 0; i < context->problem.unknowns; i++) {
        y[i] = nonnegative[i] && solver->y[i] + same_place * t * f[i] < 0 ? 0 : solver->y[i];
    }
    const bool known = decader_context_rhs(context, t, y, f) == DECADER_OK;
    for (int i = 0; known && i < context->problem.unknowns; i++) {
        if (nonnegative[i] && y[i] == 0 && f[i] < 0) {
            return true;
        }
    }
    return false;
}

/* A step may have collapsed only because it is under the spacing of the numbers near its offset. */
static bool may_move_origin(decader_solver *solver, double wanted) {
    const time_state *path = &solver->context.time;
    return !solver->context.settings.fixed_steps && solver->moves < MAX_MOVES &&
           path->now.offset > 0 && fmin(wanted, path->breakpoint) > path->now.time &&
           !is_drained(solver);
}

/* True if the step in `trial` is no longer than the last, and changes nothing to speak of. */
static bool is_idle(const decader_solver *solver, double h) {
    const time_state *path = &solver->context.time;
    bool idle = h < 1.1 * (path->now.offset - path->previous.offset);
    for (int i = 0; idle && i < solver->context.problem.unknowns; i++) {
        idle = fabs(solver->trial[i] - solver->y[i]) <= 1e-6 * fabs(solver->y[i]);
    }
    return idle;
}

/* False if the steps have stayed under the spacing of the host's time for too long. */
static bool is_recovering(decader_solver *solver, double reached) {
    const moment now = solver->context.time.now;
    const double h = reached - now.offset;
    if (reached > same_place * fabs(now.time)) {
        solver->moves = solver->steps_under_spacing = 0;
    } else if (h < 8 * DBL_EPSILON * fabs(now.time)) {
        solver->steps_under_spacing += is_idle(solver, h) ? IDLE_WEIGHT : 1;
    }
    return solver->steps_under_spacing < MAX_STEPS_UNDER_SPACING;
}

/* Sets *again, and restarts the plugin, if the step in `trial` has passed over a corner of f. */
static decader_status look_for_corner(decader_solver *solver, double reached, long long rhs_calls,
                                      bool *again) {
    decader_context *context = &solver->context;
    const corner_step step = {context->time.now.offset, reached, solver->y, solver->trial,
                              rhs_calls};
    double window[2];
    solver->event_spacing =
        solver->watch.events.count > 0 ? corners_event_spacing(&solver->corners, &step) : INFINITY;
    const decader_status status = corners_find(&solver->corners, context, &step, window);
    *again = status == DECADER_OK && window[1] > context->time.now.time && window[1] < INFINITY;
    if (!*again) {
        return status;
    }
    context->stats.rejected++;
    time_state_bracket(&context->time, window);
    return restart(solver, step.to - step.from);
}

static long long method_calls(const decader_solver *solver) {
    return solver->context.stats.rhs_calls - solver->context.stats.difference_calls;
}

/* Tries until a step stands. */
static decader_status find_step(decader_solver *solver, double wanted, moment *limit,
                                double *reached) {
    decader_status status = DECADER_OK;
    bool again = true;
    for (int retakes = 0; again && status == DECADER_OK; retakes++) {
        const long long calls = method_calls(solver);
        status = try_step(solver, wanted, limit, reached);
        again = status == DECADER_STEP_TOO_SMALL && may_move_origin(solver, wanted);
        if (again) {
            solver->collapse = solver->context.failure;
            solver->moves++;
            status = restart(solver, 0);
        } else if (status == DECADER_OK && solver->corners.on && retakes < MAX_RETAKES &&
                   solver_first_nonfinite(solver, solver->trial) < 0) {
            status = look_for_corner(solver, *reached, method_calls(solver) - calls, &again);
        }
    }
    if (status == DECADER_OK && solver->moves > 0 && !is_recovering(solver, *reached)) {
        solver->context.failure = solver->collapse;
        status = DECADER_STEP_TOO_SMALL;
    }
    return status;
}

static decader_status take_step(decader_solver *solver, double wanted) {
    decader_context *context = &solver->context;
    const double hint = context->step_hint;
    moment limit = {0};
    double reached = NAN;
    decader_status status = find_step(solver, wanted, &limit, &reached);
    status = check_result(solver, status, solver->trial);
    if (status != DECADER_OK) {
        return status;
    }
    double *accepted = solver->trial;
    solver->trial = solver->y;
    solver->y = accepted;
    time_state_advance(&context->time, limit, reached);
    context->stats.steps++;
    if (hint > 0 && context->time.previous.offset == 0) {
        context->step_hint = hint; /* a restart says nothing about the host's next start */
    } else if (context->step_hint == 0) {
        context->step_hint = reached;
    }
    if (solver->observer != NULL) {
        solver->observer->is_satisfied =
            solver->observer->step(solver->observer, OWN_LANE, context->time.now.time, solver->y);
    }
    return DECADER_OK;
}

/* What every call after a start needs: an integration, somewhere to write, and a time in reach. */
static decader_status check_request(decader_solver *solver, const double *y, double t,
                                    double latest) {
    if (solver_health(solver) != DECADER_OK) {
        return solver_health(solver);
    }
    failure *record = &solver->context.failure;
    if (!solver->running) {
        return failure_set(record, DECADER_BAD_INPUT,
                           "no integration is in progress: call decader_solver_start");
    }
    if (y == NULL) {
        return failure_set(record, DECADER_BAD_INPUT, "the output is NULL");
    }
    if (!(t >= solver->context.time.previous.time && t <= latest && isfinite(t))) {
        return failure_set(record, DECADER_BAD_INPUT, "t = %.17g is outside %.17g to %.17g", t,
                           solver->context.time.previous.time, latest);
    }
    return DECADER_OK;
}

/* The host's time, and the state, at an offset in the last step. */
static double time_at(const decader_solver *solver, double offset) {
    const time_state *path = &solver->context.time;
    const double time = fmax(time_state_time(path, offset), path->previous.time);
    return offset < path->now.offset ? fmin(time, path->now.time) : path->now.time;
}

static decader_status state_at(decader_solver *solver, double offset, double *y) {
    const time_state *path = &solver->context.time;
    offset = fmax(offset, path->previous.offset);
    decader_status status = DECADER_OK;
    if (offset < path->now.offset) {
        failure_clear(&solver->context.failure);
        status = check_result(
            solver, solver->plugin.descriptor.interpolate(solver->instance, offset, y), y);
    }
    if (offset >= path->now.offset || status != DECADER_OK) {
        copy_state(solver, y, solver->y);
    }
    return status;
}

decader_status decader_solver_interpolate(decader_solver *solver, double t, double *y) {
    WITHOUT_TRAPS;
    const decader_status status = check_request(solver, y, t, decader_solver_time(solver));
    return status == DECADER_OK ? state_at(solver, moment_at(solver, t).offset, y) : status;
}

static decader_status evaluate_events(decader_solver *solver, double offset, bool sketch,
                                      double *values) {
    const decader_events *events = &solver->watch.events;
    failure *record = &solver->context.failure;
    solver->context.wants_sketch = sketch;
    decader_status status = state_at(solver, offset, solver->trial);
    solver->context.wants_sketch = false;
    if (status != DECADER_OK) {
        return status;
    }
    const bool *nonnegative = sketch ? solver->context.problem.nonnegative : NULL;
    for (int i = 0; nonnegative != NULL && i < solver->context.problem.unknowns; i++) {
        solver->trial[i] = nonnegative[i] && solver->trial[i] < 0 ? 0 : solver->trial[i];
    }
    const int returned =
        events->functions(events->user, time_at(solver, offset), solver->trial, values);
    if (returned != 0) {
        status = failure_set(record, DECADER_CALLBACK_FAILED, "the event functions returned %d",
                             returned);
    }
    for (int i = 0; status == DECADER_OK && !sketch && i < events->count; i++) {
        if (isnan(values[i])) {
            status = failure_set(record, DECADER_CALLBACK_FAILED,
                                 "event function %d is not a number", i);
        }
    }
    return status == DECADER_OK ? status : abandon(solver, status);
}

/* DECADER_EVENT if the last step holds one, up to `time`, that the host has not seen. */
static decader_status look_for_event(decader_solver *solver, double time) {
    event_watch *watch = &solver->watch;
    if (watch->events.count == 0) {
        return DECADER_OK;
    }
    const event_step step = {solver->shown, solver->context.time.now.offset, solver->event_spacing,
                             evaluate_events, solver};
    const decader_status status = events_search(watch, &step);
    const bool due =
        status == DECADER_OK && watch->pending && time_at(solver, watch->left.offset) <= time;
    return due ? DECADER_EVENT : status;
}

/* Gives the host the state that goes with a status: at `wanted`, at the event, or the last good. */
static decader_status show(decader_solver *solver, decader_status status, moment wanted, double *t,
                           double *y) {
    if (status == DECADER_EVENT) {
        const double offset = solver->watch.left.offset;
        wanted = (moment){time_at(solver, offset), offset};
        events_deliver(&solver->watch, wanted.time);
    } else if (status != DECADER_OK) {
        wanted = solver->context.time.now;
    }
    solver->shown = fmax(solver->shown, wanted.offset);
    solver->paused = status == DECADER_EVENT && wanted.offset < solver->context.time.now.offset;
    const decader_status found = state_at(solver, wanted.offset, y);
    *t = found == DECADER_OK ? wanted.time : solver->context.time.now.time;
    return found == DECADER_OK ? status : found;
}

/* After an event, what is left of its step counts as the next one. */
static decader_status finish_step(decader_solver *solver, double limit, double *t, double *y) {
    const bool whole = limit >= solver->context.time.now.time;
    const moment end = whole ? solver->context.time.now : moment_at(solver, limit);
    const decader_status status = show(solver, look_for_event(solver, end.time), end, t, y);
    solver->paused |= !whole;
    return status;
}

decader_status decader_solver_step(decader_solver *solver, double limit, double *t, double *y) {
    WITHOUT_TRAPS;
    decader_status status =
        check_request(solver, t != NULL ? y : NULL, decader_solver_time(solver), INFINITY);
    if (status != DECADER_OK || t == NULL) {
        return status;
    }
    if (solver->paused && limit >= time_at(solver, solver->shown)) {
        return finish_step(solver, limit, t, y);
    }
    const double wanted = limit > solver->context.time.stop ? solver->context.time.stop : limit;
    status = look_for_event(solver, wanted);
    if (status != DECADER_OK) {
        return show(solver, status, solver->context.time.now, t, y);
    }
    time_state *path = &solver->context.time;
    const moment end = moment_at(solver, wanted);
    const bool is_ahead = end.offset > path->now.offset;
    if (!(is_ahead || wanted > path->now.time) ||
        (solver->context.settings.fixed_steps && isinf(wanted))) {
        return failure_set(&solver->context.failure, DECADER_BAD_INPUT,
                           "cannot step from t = %.17g to %.17g", path->now.time, wanted);
    }
    if (is_ahead) {
        status = take_step(solver, wanted);
    } else {
        /* Near t = 0 the host's clock is the finer, and only it moves. */
        time_state_advance(path, (moment){wanted, path->now.offset}, path->now.offset);
    }
    if (status == DECADER_OK) {
        status = look_for_event(solver, INFINITY);
    }
    return show(solver, status, solver->context.time.now, t, y);
}

decader_status solver_refuse_more_steps(decader_solver *solver, long long steps, double t) {
    failure_set(&solver->context.failure, DECADER_TOO_MANY_STEPS,
                "%lld steps did not reach %.12g: raise the option max_steps or loosen the "
                "tolerances",
                steps, t);
    return abandon(solver, DECADER_TOO_MANY_STEPS);
}

decader_status decader_solver_advance(decader_solver *solver, double t, double *y) {
    WITHOUT_TRAPS;
    decader_status status =
        check_request(solver, y, t, solver != NULL ? solver->context.time.stop : 0);
    if (status != DECADER_OK) {
        return status;
    }
    corners_note_output(&solver->corners, t);
    const double wanted = solver->context.settings.fixed_steps ? t : solver->context.time.stop;
    status = look_for_event(solver, t);
    for (long long steps = 0;
         status == DECADER_OK && solver->context.time.now.offset < moment_at(solver, t).offset;
         steps++) {
        status = (double)steps < solver->max_steps ? take_step(solver, wanted)
                                                   : solver_refuse_more_steps(solver, steps, t);
        if (status == DECADER_OK) {
            status = look_for_event(solver, t);
        }
    }
    return show(solver, status, moment_at(solver, t), &t, y);
}

decader_status decader_solver_integrate(decader_solver *solver, double from, double to, double *y,
                                        double *step_hint) {
    decader_status status =
        decader_solver_start(solver, from, y, to, step_hint != NULL ? *step_hint : 0);
    if (status == DECADER_OK) {
        status = decader_solver_advance(solver, to, y);
    }
    if ((status == DECADER_OK || status == DECADER_EVENT) && step_hint != NULL &&
        solver->context.step_hint > 0) {
        *step_hint = solver->context.step_hint;
    }
    return status;
}
