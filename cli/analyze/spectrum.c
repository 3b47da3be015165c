#include "analyze/spectrum.h"

#include "common.h"

#include <dlfcn.h>
#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef void dgeev(const char *left, const char *right, const int *n, double *a, const int *lda,
                   double *real, double *imaginary, double *vl, const int *ldvl, double *vr,
                   const int *ldvr, double *work, const int *lwork, int *info, size_t left_length,
                   size_t right_length);

static const time_scales unknown_scales = {NAN, NAN, NAN};

/* LAPACK is loaded here, so that no other command waits for it. */
void spectrum_init(spectrum *self, const job *work, const decader_problem *problem) {
    const int n = problem->unknowns;
    *self = (spectrum){work, problem, NULL,
                       allocate((size_t)problem->pattern_starts[n], sizeof(double))};
    if (n <= MAX_DENSE_UNKNOWNS) {
        void *library = dlopen("liblapack.so.3", RTLD_LAZY);
        self->lapack = library != NULL ? dlsym(library, "dgeev_") : NULL;
    }
}

void spectrum_release(spectrum *self) {
    free(self->entries);
}

static void subtract_row(double *row, const double *other, double factor, int n) {
    for (int j = 0; factor != 0 && j < n; j++) {
        row[j] -= factor * other[j];
    }
}

/* Each invariant e fixes one unknown p by the others, which takes its zero eigenvalue out exactly:
 * J becomes J - J[:, p] e / e_p, without row and column p. The most abundant unknown gives way, as
 * its column is the smallest. */
static void eliminate_invariants(const spectrum *self, const double *y, double *matrix,
                                 bool *gone) {
    const int n = self->problem->unknowns;
    const int count = self->problem->invariants != NULL ? self->problem->invariant_count : 0;
    double *rows = count > 0 ? copy_numbers(self->problem->invariants, (size_t)count * n) : NULL;
    for (int k = 0; k < count; k++) {
        const double *row = rows + k * n;
        double largest = 0;
        for (int j = 0; j < n; j++) {
            largest = fmax(largest, fabs(row[j]));
        }
        int pivot = -1;
        for (int j = 0; j < n; j++) {
            const bool usable = !gone[j] && fabs(row[j]) > 1e-3 * largest;
            pivot = usable && (pivot < 0 || fabs(y[j]) > fabs(y[pivot])) ? j : pivot;
        }
        if (pivot < 0) {
            continue;
        }
        gone[pivot] = true;
        for (int i = 0; i < n; i++) {
            subtract_row(matrix + i * n, row, matrix[i * n + pivot] / row[pivot], n);
        }
        for (int i = k + 1; i < count; i++) {
            subtract_row(rows + i * n, row, rows[i * n + pivot] / row[pivot], n);
        }
    }
    free(rows);
}

/* Fills the dense matrix, and gives its order. */
static int reduce(const spectrum *self, const double *y, double *matrix) {
    const decader_problem *problem = self->problem;
    const int n = problem->unknowns;
    bool *gone = allocate((size_t)n, sizeof *gone);
    for (int i = 0; i < n; i++) {
        for (int k = problem->pattern_starts[i]; k < problem->pattern_starts[i + 1]; k++) {
            matrix[i * n + problem->pattern_indices[k]] += self->entries[k];
        }
    }
    eliminate_invariants(self, y, matrix, gone);
    int order = 0;
    bool finite = true;
    double *next = matrix;
    for (int i = 0; i < n; i++) {
        order += !gone[i];
        for (int j = 0; !gone[i] && j < n; j++) {
            if (!gone[j]) {
                finite = finite && isfinite(matrix[i * n + j]);
                *next++ = matrix[i * n + j];
            }
        }
    }
    free(gone);
    return finite ? order : 0;
}

/* The real parts, then the imaginary ones; or NULL. Destroys the matrix. Free them. */
static double *find_eigenvalues(const spectrum *self, double *matrix, int order) {
    const int room = 64 * order;
    const int one = 1;
    double *values = allocate(2 * (size_t)order + room, sizeof *values);
    int info = -1;
    dgeev *routine = NULL;
    memcpy(&routine, &self->lapack, sizeof self->lapack);
    if (order > 0) {
        routine("N", "N", &order, matrix, &order, values, values + order, NULL, &one, NULL, &one,
                values + 2 * order, &room, &info, 1, 1);
    }
    if (info != 0) {
        free(values);
    }
    return info == 0 ? values : NULL;
}

/* The transpose with its entries changed in their last bits: only rounding tells it apart. */
static double *shake(const double *matrix, int order) {
    double *shaken = allocate((size_t)order * order, sizeof *shaken);
    for (int k = 0; k < order * order; k++) {
        shaken[k] = matrix[k % order * order + k / order] * (1 - 8 * DBL_EPSILON * fabs(sin(k)));
    }
    return shaken;
}

/* Whether a mode of this rate changes by a millionth within the run. */
static bool can_act(const spectrum *self, double rate) {
    return rate * (self->work->times.to - self->work->times.from) > 1e-6;
}

static bool is_among(double value, const double *values, int count) {
    for (int i = 0; values != NULL && i < count; i++) {
        if (fabs(values[i] - value) <= 0.01 * fabs(value)) {
            return true;
        }
    }
    return false;
}

/* A real part within rounding of the largest eigenvalue may be a zero. It stays only if it can act
 * within the run, and if the shaken matrix has it too. An adiabatic gas also keeps its energy. */
static void clear_zeros(const spectrum *self, double *values, double *shaken, int order) {
    double largest = 0;
    int smallest = 0;
    for (int i = 0; i < order; i++) {
        const double size = hypot(values[i], values[order + i]);
        largest = fmax(largest, size);
        smallest = size < hypot(values[smallest], values[order + smallest]) ? i : smallest;
    }
    if (self->work->events.for_ignition) {
        values[smallest] = 0;
    }
    double *again = NULL;
    bool asked = false;
    for (int i = 0; i < order; i++) {
        const bool doubtful = fabs(values[i]) <= 100 * DBL_EPSILON * largest;
        const bool acts = can_act(self, fabs(values[i]));
        if (doubtful && acts && !asked) {
            again = find_eigenvalues(self, shaken, order);
            asked = true;
        }
        values[i] = !doubtful || (acts && is_among(values[i], again, order)) ? values[i] : 0;
    }
    free(again);
}

static time_scales solve_dense(const spectrum *self, const double *y) {
    const size_t n = (size_t)self->problem->unknowns;
    double *matrix = allocate(n * n, sizeof *matrix);
    const int order = reduce(self, y, matrix);
    double *shaken = shake(matrix, order);
    double *values = find_eigenvalues(self, matrix, order);
    time_scales found = unknown_scales;
    if (values != NULL) {
        clear_zeros(self, values, shaken, order);
    }
    for (int i = 0; values != NULL && i < order; i++) {
        if (values[i] > 0) {
            found.growth = fmin(found.growth, 1 / values[i]);
        } else if (values[i] < 0) {
            found.fastest = fmin(found.fastest, -1 / values[i]);
            found.slowest = fmax(found.slowest, -1 / values[i]);
        }
    }
    free(matrix);
    free(shaken);
    free(values);
    return found;
}

/* The power method: the mean growth of |J^k v| tends to the largest |lambda|. */
static double spectral_radius(const spectrum *self, const double *losses) {
    enum { ROUNDS = 400, MEASURED = 100 };
    const decader_problem *problem = self->problem;
    const int n = problem->unknowns;
    double *vectors = allocate(2 * (size_t)n, sizeof *vectors);
    for (int i = 0; i < n; i++) {
        vectors[i] = losses[i] * (2 + sin(i));
    }
    double growth = 0;
    double size = 1;
    for (int round = 0; round < ROUNDS && size > 0; round++) {
        const double *v = vectors + round % 2 * n;
        double *product = vectors + (round + 1) % 2 * n;
        const double shrink = 1 / size;
        size = 0;
        for (int i = 0; i < n; i++) {
            product[i] = 0;
            for (int k = problem->pattern_starts[i]; k < problem->pattern_starts[i + 1]; k++) {
                product[i] += self->entries[k] * (shrink * v[problem->pattern_indices[k]]);
            }
            size = fmax(size, fabs(product[i]));
        }
        growth += round >= ROUNDS - MEASURED ? log(size) / MEASURED : 0;
    }
    free(vectors);
    return size > 0 ? exp(growth) : NAN;
}

static time_scales estimate(const spectrum *self, const double *losses) {
    time_scales found = {1 / spectral_radius(self, losses), NAN, NAN};
    for (int i = 0; i < self->work->species_count; i++) {
        if (can_act(self, losses[i])) {
            found.slowest = fmax(found.slowest, 1 / losses[i]);
        }
    }
    return found;
}

time_scales spectrum_at(spectrum *self, double t, const double *y, double *losses) {
    const decader_problem *problem = self->problem;
    const int n = problem->unknowns;
    memset(self->entries, 0, (size_t)problem->pattern_starts[n] * sizeof(double));
    memset(losses, 0, (size_t)n * sizeof(double));
    if (problem->jacobian(problem->user, t, y, self->entries) != 0) {
        return unknown_scales;
    }
    for (int i = 0; i < n; i++) {
        for (int k = problem->pattern_starts[i]; k < problem->pattern_starts[i + 1]; k++) {
            losses[i] -= problem->pattern_indices[k] == i ? self->entries[k] : 0;
        }
    }
    return self->lapack != NULL ? solve_dense(self, y) : estimate(self, losses);
}
