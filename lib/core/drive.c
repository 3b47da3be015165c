/* Drives a plugin's steps: the two clocks, the limits on a step, and the checks on its result. */
#include "core/solver.h"

#include <float.h>
#include <math.h>
#include <string.h>

static moment moment_at(const decader_solver *solver, double time) {
    return (moment){time, time - solver->context.origin};
}

static void copy_state(const decader_solver *solver, double *to, const double *from) {
    memcpy(to, from, sizeof *to * solver->context.problem.unknowns);
}

static int first_nonfinite(const decader_solver *solver, const double *y) {
    for (int i = 0; i < solver->context.problem.unknowns; i++) {
        if (!isfinite(y[i])) {
            return i;
        }
    }
    return -1;
}

/* Ends the integration, and puts the time in front of the cause. */
static decader_status abandon(decader_solver *solver, decader_status status) {
    failure *record = &solver->context.failure;
    const failure cause = *record;
    failure_set(record, status, "at t = %.12g: %s", solver->now.time,
                cause.message[0] != '\0' ? cause.message : decader_status_text(status));
    record->culprit = cause.culprit;
    solver->running = false;
    return status;
}

/* No plugin gets to call a NaN a success. */
static decader_status check_result(decader_solver *solver, decader_status status, const double *y) {
    const int culprit = status == DECADER_OK ? first_nonfinite(solver, y) : -1;
    if (culprit >= 0) {
        status = decader_context_fail(&solver->context, DECADER_DIVERGED, culprit,
                                      "the solution is no longer finite");
    }
    return status == DECADER_OK ? status : abandon(solver, status);
}

decader_status decader_solver_start(decader_solver *solver, double t, const double *y, double stop,
                                    double first_step) {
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
    const int culprit = first_nonfinite(solver, y);
    if (culprit >= 0) {
        return decader_context_fail(context, DECADER_BAD_INPUT, culprit,
                                    "the start value y[%d] is not finite", culprit);
    }
    solver_apply_tolerances(solver);
    failure_clear(&context->failure);
    copy_state(solver, solver->y, y);
    context->origin = t;
    context->earliest = -INFINITY;
    context->latest = INFINITY;
    context->step_hint = 0;
    solver->previous = solver->now = moment_at(solver, t);
    solver->stop = stop;
    const bool breaks = context->problem.next_breakpoint != NULL && !context->settings.fixed_steps;
    solver->breakpoint = breaks ? t : INFINITY;
    solver->running = true;
    const decader_status started =
        solver->plugin.descriptor.start(solver->instance, y, isfinite(first_step) ? first_step : 0);
    return started == DECADER_OK ? started : abandon(solver, started);
}

/* Moves a time by a few roundings. */
static double nudged(double time, double direction) {
    return time * (1 + direction * copysign(4 * DBL_EPSILON, time));
}

static decader_status update_breakpoint(decader_solver *solver) {
    decader_context *context = &solver->context;
    while (moment_at(solver, solver->breakpoint).offset <= solver->now.offset) {
        const double passed = solver->breakpoint;
        solver->breakpoint = context->problem.next_breakpoint(context->problem.user, passed);
        if (!(solver->breakpoint > passed)) {
            return failure_set(&context->failure, DECADER_CALLBACK_FAILED,
                               "next_breakpoint(%.17g) gave %.17g, which is not later", passed,
                               solver->breakpoint);
        }
        context->earliest = passed > context->origin ? nudged(passed, 1) : -INFINITY;
        context->latest = nudged(solver->breakpoint, -1);
    }
    return DECADER_OK;
}

static moment step_limit(const decader_solver *solver, double wanted) {
    if (solver->context.settings.fixed_steps) {
        return moment_at(solver, wanted);
    }
    const moment limit =
        moment_at(solver, wanted < solver->breakpoint ? wanted : solver->breakpoint);
    /* The slack keeps rounding from leaving a sliver before the limit. */
    if (limit.offset - solver->now.offset <= solver->max_step * (1 + 1e-9)) {
        return limit;
    }
    const double offset = solver->now.offset + solver->max_step;
    return (moment){solver->context.origin + offset, offset};
}

static decader_status take_step(decader_solver *solver, double wanted) {
    decader_context *context = &solver->context;
    decader_status status = update_breakpoint(solver);
    const moment limit = step_limit(solver, wanted);
    double reached = NAN;
    if (status == DECADER_OK) {
        failure_clear(&context->failure);
        status =
            solver->plugin.descriptor.step(solver->instance, limit.offset, &reached, solver->trial);
    }
    if (status == DECADER_OK &&
        !(reached > solver->now.offset && reached <= limit.offset && isfinite(reached))) {
        status = failure_set(&context->failure, DECADER_STEP_TOO_SMALL,
                             "the solver's step does not advance the time, or passes its limit");
    }
    status = check_result(solver, status, solver->trial);
    if (status != DECADER_OK) {
        return status;
    }
    double *accepted = solver->trial;
    solver->trial = solver->y;
    solver->y = accepted;
    solver->previous = solver->now;
    const moment end = {context->origin + reached, reached};
    solver->now =
        reached == limit.offset || end.time > limit.time ? (moment){limit.time, reached} : end;
    context->stats.steps++;
    if (context->step_hint == 0) {
        context->step_hint = reached;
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
    if (!(t >= solver->previous.time && t <= latest && isfinite(t))) {
        return failure_set(record, DECADER_BAD_INPUT, "t = %.17g is outside %.17g to %.17g", t,
                           solver->previous.time, latest);
    }
    return DECADER_OK;
}

static decader_status state_at(decader_solver *solver, double t, double *y) {
    const double offset = fmax(moment_at(solver, t).offset, solver->previous.offset);
    decader_status status = DECADER_OK;
    if (offset < solver->now.offset) {
        failure_clear(&solver->context.failure);
        status = solver->plugin.descriptor.interpolate(solver->instance, offset, y);
        status = check_result(solver, status, y);
    }
    if (offset >= solver->now.offset || status != DECADER_OK) {
        copy_state(solver, y, solver->y);
    }
    return status;
}

decader_status decader_solver_interpolate(decader_solver *solver, double t, double *y) {
    const decader_status status = check_request(solver, y, t, decader_solver_time(solver));
    return status == DECADER_OK ? state_at(solver, t, y) : status;
}

decader_status decader_solver_step(decader_solver *solver, double limit, double *t, double *y) {
    decader_status status =
        check_request(solver, t != NULL ? y : NULL, decader_solver_time(solver), INFINITY);
    if (status != DECADER_OK || t == NULL) {
        return status;
    }
    const double wanted = limit > solver->stop ? solver->stop : limit;
    if (!(moment_at(solver, wanted).offset > solver->now.offset) ||
        (solver->context.settings.fixed_steps && isinf(wanted))) {
        return failure_set(&solver->context.failure, DECADER_BAD_INPUT,
                           "cannot step from t = %.17g to %.17g", solver->now.time, wanted);
    }
    status = take_step(solver, wanted);
    *t = solver->now.time;
    copy_state(solver, y, solver->y);
    return status;
}

decader_status decader_solver_advance(decader_solver *solver, double t, double *y) {
    decader_status status = check_request(solver, y, t, solver != NULL ? solver->stop : 0);
    if (status != DECADER_OK) {
        return status;
    }
    const double offset = moment_at(solver, t).offset;
    const double wanted = solver->context.settings.fixed_steps ? t : solver->stop;
    for (long long steps = 0; status == DECADER_OK && solver->now.offset < offset; steps++) {
        if ((double)steps < solver->max_steps) {
            status = take_step(solver, wanted);
            continue;
        }
        failure_set(&solver->context.failure, DECADER_TOO_MANY_STEPS,
                    "%lld steps did not reach %.12g: raise the option max_steps or loosen the "
                    "tolerances",
                    steps, t);
        status = abandon(solver, DECADER_TOO_MANY_STEPS);
    }
    if (status != DECADER_OK) {
        copy_state(solver, y, solver->y);
        return status;
    }
    return state_at(solver, t, y);
}

decader_status decader_solver_integrate(decader_solver *solver, double from, double to, double *y,
                                        double *step_hint) {
    decader_status status =
        decader_solver_start(solver, from, y, to, step_hint != NULL ? *step_hint : 0);
    if (status == DECADER_OK) {
        status = decader_solver_advance(solver, to, y);
    }
    if (status == DECADER_OK && step_hint != NULL && solver->context.step_hint > 0) {
        *step_hint = solver->context.step_hint;
    }
    return status;
}
