#include "stepping/projection.h"

#include <float.h>
#include <math.h>
#include <string.h>

/* A sum of many terms is uncertain by about this much of their size. */
static const double sum_rounding = 16 * DBL_EPSILON;

/* The diagonal of E D E' is raised by these parts, as the species that are there may not tell two
 * invariants apart. The larger keeps the rounding of the totals from moving trace species. */
static const double lift_regularisation = 64 * DBL_EPSILON;
static const double drift_regularisation = 1e-8;

/* In tolerances. A larger move would disturb the next step's error estimate. */
static const double max_drift_move = 0.05;

/* A lifted unknown keeps this part of its depth, since an autocatalyst at 0 would never return. */
static const double trace_part = 1e-3;

enum { MAX_PASSES = 4 };

#define EACH_TERM(term, self)                                                                      \
    for (const invariant_term *(term) = (self)->terms; (term) != (self)->terms_end; (term)++)

bool projection_create(projection *self, const decader_settings *settings, int cells,
                       arena *memory) {
    const size_t n = settings->unknowns;
    const size_t count = settings->invariants != NULL ? settings->invariant_count : 0;
    size_t terms = 0;
    for (size_t item = 0; item < count * n; item++) {
        terms += settings->invariants[item] != 0;
    }
    *self = (projection){.settings = settings, .count = (int)count};
    self->terms = self->terms_end = arena_take(memory, terms, sizeof(invariant_term));
    self->totals = arena_take(memory, count * cells, sizeof(double));
    self->excess = arena_take(memory, count, sizeof(double));
    self->sizes = arena_take(memory, count, sizeof(double));
    self->multipliers = arena_take(memory, count, sizeof(double));
    self->gram = arena_take(memory, count * count, sizeof(double));
    for (size_t i = 0; i < n && !memory->failed; i++) {
        for (size_t k = 0; k < count; k++) {
            const double weight = settings->invariants[k * n + i];
            if (weight != 0) {
                *self->terms_end++ = (invariant_term){(int)i, (int)k, weight};
            }
        }
    }
    return !memory->failed;
}

double rounding_of_sum(const decader_settings *settings, const double *y, ptrdiff_t stride) {
    double largest = 0;
    for (ptrdiff_t i = 0; i < settings->unknowns; i++) {
        const double size = fabs(y[i * stride]);
        largest = isfinite(settings->atol[i]) && size > largest ? size : largest;
    }
    return sum_rounding * largest;
}

static double tolerance_of(const projection *self, ptrdiff_t i, double value) {
    return self->settings->atol[i] + self->settings->rtol * fabs(value);
}

/* sums = E y, and the sizes. */
static void measure(const projection *self, const double *y, ptrdiff_t stride, double *sums) {
    for (int k = 0; k < self->count; k++) {
        sums[k] = self->sizes[k] = 0;
    }
    EACH_TERM(term, self) {
        const double value = y[term->unknown * stride];
        const double atol = self->settings->atol[term->unknown];
        sums[term->invariant] += term->weight * value;
        self->sizes[term->invariant] +=
            fabs(term->weight) * (fabs(value) + (atol < INFINITY ? atol : 0));
    }
}

void projection_start(projection *self, int cell, const double *y) {
    measure(self, y, 1, self->totals + (ptrdiff_t)cell * self->count);
}

static bool is_balanced(const projection *self, double part) {
    for (int k = 0; k < self->count; k++) {
        if (!(fabs(self->excess[k]) <= part * self->sizes[k])) {
            return false;
        }
    }
    return true;
}

/* multipliers = (E D E')^-1 excess, by L D L' on the lower triangle. */
static void find_multipliers(const projection *self, const double *y, ptrdiff_t stride,
                             double regularisation) {
    const ptrdiff_t m = self->count;
    double *a = memset(self->gram, 0, sizeof(double) * m * m);
    double *x = memcpy(self->multipliers, self->excess, sizeof(double) * m);
    const invariant_term *first = self->terms;
    EACH_TERM(row, self) {
        first = first->unknown == row->unknown ? first : row;
        const double scaled = row->weight * fabs(y[row->unknown * stride]);
        for (const invariant_term *term = first; term <= row; term++) {
            a[row->invariant * m + term->invariant] += scaled * term->weight;
        }
    }
    for (ptrdiff_t k = 0; k < m; k++) {
        a[k * m + k] = a[k * m + k] * (1 + regularisation) + DBL_MIN;
    }
    for (ptrdiff_t k = 0; k < m; k++) {
        for (ptrdiff_t row = k + 1; row < m; row++) {
            const double lower = a[row * m + k] / a[k * m + k];
            for (ptrdiff_t column = k + 1; lower != 0 && column <= row; column++) {
                a[row * m + column] -= lower * a[column * m + k];
            }
            x[row] -= lower * x[k];
        }
    }
    for (ptrdiff_t k = m - 1; k >= 0; k--) {
        for (ptrdiff_t row = k + 1; row < m; row++) {
            x[k] -= a[row * m + k] * x[row];
        }
        x[k] /= a[k * m + k];
    }
}

/* y -= D E' multipliers, but no unknown passes zero or moves by more than `max_move` tolerances.
 * Updates the excess, and gives the size of the change in tolerances. */
static double remove_excess(const projection *self, double *y, ptrdiff_t stride, double max_move) {
    double squares = 0;
    for (const invariant_term *first = self->terms, *end; first != self->terms_end; first = end) {
        double share = 0;
        for (end = first; end != self->terms_end && end->unknown == first->unknown; end++) {
            share += end->weight * self->multipliers[end->invariant];
        }
        const double value = y[first->unknown * stride];
        const double tolerance = tolerance_of(self, first->unknown, value);
        const double limit = max_move * tolerance;
        const double wanted = value != 0 ? -fabs(value) * (share < 1 ? share : 1) : 0;
        const double moved = value + (wanted > limit ? limit : wanted < -limit ? -limit : wanted);
        y[first->unknown * stride] = moved;
        for (const invariant_term *term = first; term != end; term++) {
            self->excess[term->invariant] += term->weight * (moved - value);
        }
        const double move = (moved - value) / tolerance;
        squares += move * move;
    }
    return sqrt(squares);
}

void project_invariants(const projection *self, int cell, double *y, ptrdiff_t stride) {
    measure(self, y, stride, self->excess);
    for (int k = 0; k < self->count; k++) {
        self->excess[k] -= self->totals[cell * self->count + k];
    }
    /* A total that is off by more than rtol is no invariant, whatever the host has declared. */
    const double max_drift = fmax(self->settings->rtol, drift_regularisation);
    for (int k = 0; k < self->count; k++) {
        self->excess[k] = fabs(self->excess[k]) <= max_drift * self->sizes[k] ? self->excess[k] : 0;
    }
    for (int pass = 0; pass < MAX_PASSES && !is_balanced(self, sum_rounding); pass++) {
        find_multipliers(self, y, stride, drift_regularisation);
        remove_excess(self, y, stride, max_drift_move);
    }
}

static bool balance_lifts(const projection *self, double *y, ptrdiff_t stride) {
    double change = 0;
    measure(self, y, stride, self->multipliers);
    for (int pass = 0; pass < MAX_PASSES && !is_balanced(self, DBL_EPSILON / 2); pass++) {
        find_multipliers(self, y, stride, lift_regularisation);
        change += remove_excess(self, y, stride, INFINITY);
    }
    return change <= 1 && is_balanced(self, sum_rounding / 2);
}

int project_nonnegative(const projection *self, const double *start, double *y, ptrdiff_t stride) {
    const decader_settings *settings = self->settings;
    /* Without the invariants, only what rounding made may be lifted. */
    const bool knows_invariants = settings->invariants != NULL;
    const double max_depth = knows_invariants ? INFINITY : rounding_of_sum(settings, y, stride);
    const invariant_term *term = self->terms;
    double largest_lift = -1;
    int culprit = -1;
    memset(self->excess, 0, sizeof(double) * self->count);
    for (int i = 0; settings->nonnegative != NULL && i < settings->unknowns; i++) {
        const double depth = -y[i * stride];
        if (!(depth > 0) || !settings->nonnegative[i]) {
            continue;
        }
        const double before = fabs(start[i * stride]);
        const double trace = knows_invariants ? trace_part * fmin(depth, before) : 0;
        const double lift = (depth + trace) / tolerance_of(self, i, fmax(depth, before));
        if (isfinite(settings->atol[i]) && (knows_invariants ? lift > 1 : depth > max_depth)) {
            return i;
        }
        y[i * stride] = trace;
        for (; term != self->terms_end && term->unknown <= i; term++) {
            self->excess[term->invariant] +=
                term->unknown == i ? term->weight * (depth + trace) : 0;
        }
        culprit = lift > largest_lift ? i : culprit;
        largest_lift = fmax(lift, largest_lift);
    }
    return culprit < 0 || self->count == 0 || balance_lifts(self, y, stride) ? -1 : culprit;
}
