#include "core/events.h"

#include "core/sized.h"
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

decader_status events_set(event_watch *watch, const decader_events *events, failure *record) {
    event_watch made = {.time = NAN};
    const decader_status status =
        events != NULL ? read_events(&made.events, events, record) : DECADER_OK;
    if (status != DECADER_OK) {
        return status;
    }
    const size_t count = made.events.count;
    if (count > 0) {
        double *values = arena_take(&made.memory, count, 5 * sizeof *values);
        int *signs = arena_take(&made.memory, count, 3 * sizeof *signs);
        if (made.memory.failed) {
            arena_free(&made.memory);
            return failure_no_memory(record);
        }
        made.left.values = values;
        made.right.values = values + count;
        made.probe.values = values + 2 * count;
        made.end.values = values + 3 * count;
        made.slopes = values + 4 * count;
        if (made.events.directions != NULL) {
            memcpy(signs, made.events.directions, count * sizeof *signs);
        }
        made.events.directions = signs;
        made.pending_crossings = signs + count;
        made.crossings = signs + 2 * count;
    }
    arena_free(&watch->memory);
    *watch = made;
    return DECADER_OK;
}

void events_deliver(event_watch *watch, double time) {
    memcpy(watch->crossings, watch->pending_crossings, watch->events.count * sizeof(int));
    watch->time = time;
    watch->pending = watch->begun = false; /* the host may now change its functions */
}

static decader_status sample_at(const event_step *step, double offset, event_sample *sample) {
    sample->offset = offset;
    return step->evaluate(step->solver, offset, false, sample->values);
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
static decader_status close_bracket(event_watch *watch, const event_step *step) {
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
        const decader_status status = sample_at(step, next, &watch->probe);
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
static decader_status enter_step(event_watch *watch, const event_step *step) {
    const decader_status status = sample_at(step, step->end, &watch->end);
    const double length = step->end - watch->left.offset;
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

static bool same_signs(const event_watch *watch, const double *values) {
    bool same = true;
    for (int i = 0; same && i < watch->events.count; i++) {
        const double before = watch->left.values[i];
        same = before > 0 ? values[i] > 0 : before < 0 ? values[i] < 0 : values[i] == 0;
    }
    return same;
}

/* A function may be flat and yet change sign, as a switch does. This cuts the piece short at the
 * first sample of the sketch that shows another sign. */
static decader_status screen_piece(event_watch *watch, const event_step *step, double *end) {
    const double length = *end - watch->left.offset;
    const int parts = (int)ceil(length / step->spacing - 0.01);
    for (int part = 1; part < parts; part++) {
        const double offset = watch->left.offset + length * part / parts;
        const decader_status status =
            step->evaluate(step->solver, offset, true, watch->probe.values);
        if (status != DECADER_OK ||
            (offset > watch->left.offset && !same_signs(watch, watch->probe.values))) {
            *end = offset;
            return status;
        }
    }
    return DECADER_OK;
}

static decader_status search_piece(event_watch *watch, const event_step *step) {
    const int count = watch->events.count;
    double end = piece_end(watch);
    decader_status status = screen_piece(watch, step, &end);
    if (status != DECADER_OK) {
        return status;
    }
    if (end < watch->end.offset) {
        status = sample_at(step, end, &watch->right);
    } else {
        watch->right.offset = end;
        memcpy(watch->right.values, watch->end.values, count * sizeof(double));
    }
    for (int i = 0; i < count; i++) {
        watch->slopes[i] =
            fabs(watch->right.values[i] - watch->left.values[i]) / (end - watch->left.offset);
    }
    if (status == DECADER_OK && any_crossing(watch, &watch->right)) {
        status = close_bracket(watch, step);
        for (int i = 0; i < count; i++) {
            watch->pending_crossings[i] = crossing(watch, &watch->right, i);
        }
        watch->pending = any_crossing(watch, &watch->right);
    }
    swap(&watch->left, &watch->right);
    return status;
}

decader_status events_search(event_watch *watch, const event_step *step) {
    decader_status status = DECADER_OK;
    if (!watch->begun) {
        for (int i = 0; i < watch->events.count; i++) {
            watch->slopes[i] = INFINITY;
        }
        watch->begun = true;
        watch->pending = false;
        watch->end.offset = step->shown;
        status = sample_at(step, step->shown, &watch->left);
    }
    if (status == DECADER_OK && watch->end.offset < step->end) {
        status = enter_step(watch, step);
    }
    while (status == DECADER_OK && !watch->pending && watch->left.offset < step->end) {
        status = search_piece(watch, step);
    }
    return status;
}
