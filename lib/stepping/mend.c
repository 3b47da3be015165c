#include "stepping/mend.h"

#include <float.h>
#include <math.h>
#include <string.h>

/* One cell's values. */
typedef struct patient {
    const iterate *step;
    const double *weights;
    ptrdiff_t stride;
    double *y;
} patient;

#define EACH_TERM(term, self, i)                                                                   \
    for (const invariant_term *(term) = (self)->terms + (self)->starts[i];                         \
         (term) != (self)->terms + (self)->starts[(i) + 1]; (term)++)

bool mender_create(mender *self, const decader_settings *settings, arena *memory) {
    const size_t n = settings->unknowns;
    self->knows_invariants = settings->invariants != NULL;
    const size_t count = self->knows_invariants ? settings->invariant_count : 0;
    size_t terms = 0;
    for (size_t item = 0; item < count * n; item++) {
        terms += settings->invariants[item] != 0;
    }
    self->count = (int)count;
    self->starts = arena_take(memory, n + 1, sizeof(int));
    self->terms = arena_take(memory, terms, sizeof(invariant_term));
    self->excess = arena_take(memory, count, sizeof(double));
    self->rounding = arena_take(memory, count, sizeof(double));
    self->multipliers = arena_take(memory, count, sizeof(double));
    self->gram = arena_take(memory, count * count, sizeof(double));
    for (size_t i = 0; i < n && !memory->failed; i++) {
        int next = self->starts[i];
        for (size_t k = 0; k < count; k++) {
            const double weight = settings->invariants[k * n + i];
            if (weight != 0) {
                self->terms[next++] = (invariant_term){(int)k, weight};
            }
        }
        self->starts[i + 1] = next;
    }
    return !memory->failed;
}

double rounding_of(const iterate *step, const double *y, ptrdiff_t stride) {
    double largest = 0;
    for (ptrdiff_t i = 0; i < step->unknowns; i++) {
        const double size = fabs(y[i * stride]);
        largest = isfinite(step->atol[i]) && size > largest ? size : largest;
    }
    return 16 * DBL_EPSILON * largest;
}

/* Gives the change, in tolerances. */
static double move(const mender *self, const patient *cell, ptrdiff_t i, double value) {
    const double change = value - cell->y[i * cell->stride];
    cell->y[i * cell->stride] = value;
    EACH_TERM(term, self, i) {
        self->excess[term->invariant] += term->weight * change;
    }
    return change * cell->weights[i * cell->stride];
}

static void measure_rounding(const mender *self, const patient *cell) {
    memset(self->rounding, 0, sizeof(double) * self->count);
    for (ptrdiff_t i = 0; i < cell->step->unknowns; i++) {
        const double atol = cell->step->atol[i];
        const double size = fabs(cell->y[i * cell->stride]) + (isfinite(atol) ? atol : 0);
        EACH_TERM(term, self, i) {
            self->rounding[term->invariant] += DBL_EPSILON * fabs(term->weight) * size;
        }
    }
}

static bool is_balanced(const mender *self, double roundings) {
    for (int k = 0; k < self->count; k++) {
        if (!(fabs(self->excess[k]) <= roundings * self->rounding[k])) {
            return false;
        }
    }
    return true;
}

/* The lower triangle of E D E'. Its diagonal is raised a little, as the species that are there
 * may not tell two invariants apart. */
static void fill_gram(const mender *self, const patient *cell) {
    const ptrdiff_t m = self->count;
    memset(self->gram, 0, sizeof(double) * m * m);
    for (ptrdiff_t i = 0; i < cell->step->unknowns; i++) {
        const double size = fabs(cell->y[i * cell->stride]);
        EACH_TERM(row, self, i) {
            for (const invariant_term *term = self->terms + self->starts[i]; term <= row; term++) {
                self->gram[row->invariant * m + term->invariant] +=
                    row->weight * size * term->weight;
            }
        }
    }
    for (ptrdiff_t k = 0; k < m; k++) {
        self->gram[k * m + k] = self->gram[k * m + k] * (1 + 64 * DBL_EPSILON) + DBL_MIN;
    }
}

/* multipliers = gram^-1 excess, by L D L'. */
static void solve_gram(const mender *self) {
    const ptrdiff_t m = self->count;
    double *a = self->gram;
    double *x = memcpy(self->multipliers, self->excess, sizeof(double) * m);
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

/* Gives the size of the change, in tolerances. */
static double pay_for_excess(const mender *self, const patient *cell) {
    fill_gram(self, cell);
    solve_gram(self);
    double squares = 0;
    for (ptrdiff_t i = 0; i < cell->step->unknowns; i++) {
        double share = 0;
        EACH_TERM(term, self, i) {
            share += term->weight * self->multipliers[term->invariant];
        }
        const double value = cell->y[i * cell->stride];
        if (value != 0) {
            const double change = move(self, cell, i, value - fabs(value) * fmin(share, 1));
            squares += change * change;
        }
    }
    return sqrt(squares);
}

static bool restore_invariants(const mender *self, const patient *cell) {
    measure_rounding(self, cell);
    double change = 0;
    for (int pass = 0; pass < 4 && !is_balanced(self, 0.5); pass++) {
        change += pay_for_excess(self, cell);
    }
    return change <= 1 && is_balanced(self, 8);
}

int mend_negatives(const mender *self, const iterate *step, int index, int cells, double *vector) {
    const ptrdiff_t stride = cells;
    double *y = vector + index;
    const patient cell = {step, step->weights + index, stride, y};
    /* Without the invariants, only what rounding made may be lifted. */
    double depth_allowed = self->knows_invariants ? INFINITY : -1;
    double deepest = -1;
    int culprit = -1;
    memset(self->excess, 0, sizeof(double) * self->count);
    for (ptrdiff_t i = 0; i < step->unknowns; i++) {
        const double depth = -y[i * stride];
        if (!(depth > 0) || !step->nonnegative[i]) {
            continue;
        }
        depth_allowed = depth_allowed < 0 ? rounding_of(step, y, stride) : depth_allowed;
        /* What was there keeps a trace, since an autocatalyst at 0 would never come back. */
        const double trace = 1e-3 * fmin(depth, fabs(step->start[i * stride + index]));
        const double lift = move(self, &cell, i, self->knows_invariants ? trace : 0);
        if (isfinite(step->atol[i]) &&
            (self->knows_invariants ? lift > 1 : depth > depth_allowed)) {
            return (int)i;
        }
        culprit = lift > deepest ? (int)i : culprit;
        deepest = lift > deepest ? lift : deepest;
    }
    return culprit < 0 || self->count == 0 || restore_invariants(self, &cell) ? -1 : culprit;
}
