#include "core/events.h"

#include "core/sized.h"
#include "core/solver.h"
#include <float.h>
#include <math.h>

/* Steps of high order are long, and a function may cross zero and return within one. */
enum { PIECES_NEAR_ZERO = 8, MAX_SECANT_ITERATIONS = 24 };

static decader_status read_events(decader_events *copy, const decader_events *events,
                                  failure *record) {
    if (!sized_read(copy, sizeof *copy, events, SIZE_THROUGH(decader_events, directions))) {
        return failure_set(record, DECADER_BAD_INPUT,
                           "the events' size must be sizeof(decader_events)");
    }
    if (copy->count < 0 || (copy->count > 0 && copy->functions == NULL)) {
        return failure_set(record, DECADER_BAD_INPUT,
                           "events need a count of at least 0 and their functions");
    }
    for (int i = 0; copy->directions != NULL && i < copy->count; i++) {
        if (copy->directions[i] < -1 || copy->directions[i] > 1) {
            return failure_set(record, DECADER_BAD_INPUT,
                               "the direction of event %d must be -1, 0 or 1, not %d", i,
                               copy->directions[i]);
        }
    }
    return DECADER_OK;
}

static bool allocate(event_watch *watch) {
    const size_t count = watch->events.count;
    double *values = arena_take(&watch->memory, count, 5 * sizeof *values);
    int *signs = arena_take(&watch->memory, count, 3 * sizeof *signs);
    if (watch->memory.failed) {
        arena_free(&watch->memory);
        return false;
    }
    watch->left.values = values;
    watch->right.values = values + count;
    watch->probe.values = values + 2 * count;
    watch->end.values = values + 3 * count;
    watch->slopes = values + 4 * count;
    if (watch->events.directions != NULL) {
        memcpy(signs, watch->events.directions, count * sizeof *signs);
    }
    watch->events.directions = signs;
    watch->pending_crossings = signs + count;
    watch->crossings = signs + 2 * count;
    return true;
}

decader_status decader_solver_set_events(decader_solver *solver, const decader_events *events) {
    decader_status status = solver_health(solver);
    event_watch watch = {.time = NAN};
    if (status == DECADER_OK && events != NULL) {
        status = read_events(&watch.events, events, &solver->context.failure);
    }
    if (status != DECADER_OK) {
        return status;
    }
    if (watch.events.count > 0 && !allocate(&watch)) {
        return failure_no_memory(&solver->context.failure);
    }
    arena_free(&solver->watch.memory);
    solver->watch = watch;
    return DECADER_OK;
}

double decader_solver_event(const decader_solver *solver, int *crossings) {
    if (solver == NULL || solver->watch.events.count == 0) {
        return NAN;
    }
    if (crossings != NULL) {
        memcpy(crossings, solver->watch.crossings, solver->watch.events.count * sizeof *crossings);
    }
    return solver->watch.time;
}

void events_deliver(event_watch *watch, double time) {
    memcpy(watch->crossings, watch->pending_crossings, watch->events.count * sizeof(int));
    watch->time = time;
    watch->pending = false;
}

static decader_status sample_at(decader_solver *solver, double offset, event_sample *sample) {
    const decader_events *events = &solver->watch.events;
    decader_status status = solver_state_at(solver, offset, solver->trial);
    if (status != DECADER_OK) {
        return status;
    }
    sample->offset = offset;
    const int returned = events->functions(events->user, solver_time_at(solver, offset),
                                           solver->trial, sample->values);
    if (returned != 0) {
        status = failure_set(&solver->context.failure, DECADER_CALLBACK_FAILED,
                             "the event functions returned %d", returned);
    }
    for (int i = 0; status == DECADER_OK && i < events->count; i++) {
        if (isnan(sample->values[i])) {
            status = failure_set(&solver->context.failure, DECADER_CALLBACK_FAILED,
                                 "event function %d is not a number", i);
        }
    }
    return status == DECADER_OK ? status : solver_abandon(solver, status);
}

static void swap(event_sample *a, event_sample *b) {
    const event_sample kept = *a;
    *a = *b;
    *b = kept;
}

/* To reach zero is to cross it; to leave it is not. */
static int crossing(const event_watch *watch, const event_sample *to, int i) {
    const double before = watch->left.values[i];
    const double after = to->values[i];
    const int found = (before < 0 && after >= 0) - (before > 0 && after <= 0);
    return found * watch->events.directions[i] >= 0 ? found : 0;
}

static bool any_crossing(const event_watch *watch, const event_sample *to) {
    for (int i = 0; i < watch->events.count; i++) {
        if (crossing(watch, to, i) != 0) {
            return true;
        }
    }
    return false;
}

/* Where in the bracket the first secant meets zero, with the right values times `weight`. */
static double secant_fraction(const event_watch *watch, double weight) {
    double first = 1;
    for (int i = 0; i < watch->events.count; i++) {
        if (crossing(watch, &watch->right, i) != 0) {
            const double before = watch->left.values[i];
            first = fmin(first, before / (before - weight * watch->right.values[i]));
        }
    }
    return first;
}

/* Closes the bracket on its first root, down to neighbouring numbers, by the Illinois method. A
 * margin that grows whenever it is needed keeps the probes from creeping along an end. */
static decader_status close_bracket(decader_solver *solver) {
    event_watch *watch = &solver->watch;
    double weight = 1;
    double margin = 0;
    bool moved_right = false;
    for (int iteration = 0;; iteration++) {
        const double low = watch->left.offset;
        const double high = watch->right.offset;
        const double middle = low + (high - low) / 2;
        if (!(middle > low && middle < high)) {
            return DECADER_OK;
        }
        margin = fmax(margin, DBL_EPSILON * high);
        double next = low + (high - low) * secant_fraction(watch, weight);
        if (!(next >= low + margin && next <= high - margin)) {
            next = next < middle ? low + margin : high - margin;
            margin *= 4;
        }
        if (!(next > low && next < high) || high - low < margin ||
            iteration >= MAX_SECANT_ITERATIONS) {
            next = middle;
        }
        const decader_status status = sample_at(solver, next, &watch->probe);
        if (status != DECADER_OK) {
            return status;
        }
        const bool crossed = any_crossing(watch, &watch->probe);
        swap(crossed ? &watch->right : &watch->left, &watch->probe);
        weight = iteration == 0 || crossed != moved_right ? 1 : weight * (crossed ? 2 : 0.5);
        moved_right = crossed;
    }
}

/* Looking inside a step has a price, paid only if a function moves fast enough to reach zero. */
static decader_status enter_step(decader_solver *solver) {
    event_watch *watch = &solver->watch;
    const decader_status status = sample_at(solver, solver->context.time.now.offset, &watch->end);
    const double length = solver->context.time.now.offset - watch->left.offset;
    watch->piece = INFINITY;
    for (int i = 0; i < watch->events.count; i++) {
        const double before = watch->left.values[i];
        const double after = watch->end.values[i];
        const double reach = 2 * fmax(watch->slopes[i] * length, fabs(after - before));
        if (fmin(fabs(before), fabs(after)) < reach) {
            watch->piece = length / PIECES_NEAR_ZERO;
        }
    }
    return status;
}

/* A function that sits on zero shows its side a little later, clear of rounding. */
static double piece_end(const event_watch *watch) {
    double length = watch->piece;
    for (int i = 0; i < watch->events.count; i++) {
        if (watch->left.values[i] == 0 && watch->slopes[i] > 0) {
            length = watch->piece / 1024;
        }
    }
    const double end = watch->left.offset + length;
    return end > watch->left.offset && end + length / 2 < watch->end.offset ? end
                                                                            : watch->end.offset;
}

static decader_status search_piece(decader_solver *solver) {
    event_watch *watch = &solver->watch;
    const int count = watch->events.count;
    const double end = piece_end(watch);
    decader_status status = DECADER_OK;
    if (end < watch->end.offset) {
        status = sample_at(solver, end, &watch->right);
    } else {
        watch->right.offset = end;
        memcpy(watch->right.values, watch->end.values, count * sizeof(double));
    }
    for (int i = 0; i < count; i++) {
        watch->slopes[i] =
            fabs(watch->right.values[i] - watch->left.values[i]) / (end - watch->left.offset);
    }
    if (status == DECADER_OK && any_crossing(watch, &watch->right)) {
        status = close_bracket(solver);
        for (int i = 0; i < count; i++) {
            watch->pending_crossings[i] = crossing(watch, &watch->right, i);
        }
        watch->pending = any_crossing(watch, &watch->right);
    }
    swap(&watch->left, &watch->right);
    return status;
}

static decader_status begin(decader_solver *solver) {
    event_watch *watch = &solver->watch;
    for (int i = 0; i < watch->events.count; i++) {
        watch->slopes[i] = INFINITY;
    }
    watch->begun = true;
    watch->pending = false;
    watch->end.offset = solver->shown;
    return sample_at(solver, solver->shown, &watch->left);
}

decader_status events_search(decader_solver *solver) {
    event_watch *watch = &solver->watch;
    decader_status status = watch->begun ? DECADER_OK : begin(solver);
    if (status == DECADER_OK && watch->end.offset < solver->context.time.now.offset) {
        status = enter_step(solver);
    }
    while (status == DECADER_OK && !watch->pending &&
           watch->left.offset < solver->context.time.now.offset) {
        status = search_piece(solver);
    }
    return status;
}
