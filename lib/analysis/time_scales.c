#include "analysis/time_scales.h"

#include "core/arena.h"
#include <dlfcn.h>
#include <float.h>
#include <math.h>
#include <string.h>

typedef void dgeev(const char *left, const char *right, const int *n, double *a, const int *lda,
                   double *real, double *imaginary, double *vl, const int *ldvl, double *vr,
                   const int *ldvr, double *work, const int *lwork, int *info, size_t left_length,
                   size_t right_length);

enum { MAX_DENSE_UNKNOWNS = 700, LAPACK_WORK = 64 };

typedef struct spectrum {
    const decader_problem *problem;
    bool is_gas;
    double duration;
    dgeev *lapack;
    double *entries;                   /* of the Jacobian */
    double *matrix, *perturbed, *rows; /* dense: J, the same but for rounding, the invariants */
    double *values; /* the real, then the imaginary parts; twice; and LAPACK's work */
    bool *gone;     /* eliminated by an invariant */
} spectrum;

static void subtract_row(double *row, const double *other, double factor, int n) {
    for (int j = 0; factor != 0 && j < n; j++) {
        row[j] -= factor * other[j];
    }
}

/* Each invariant e fixes one unknown p by the others, which takes its zero eigenvalue out exactly:
 * J becomes J - J[:, p] e / e_p, without row and column p. The most abundant unknown gives way, as
 * its column is the smallest. */
static void eliminate_invariants(const spectrum *self, const double *y) {
    double *matrix = self->matrix;
    double *rows = self->rows;
    bool *gone = self->gone;
    const int n = self->problem->unknowns;
    const int count = self->problem->invariant_count;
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
}

/* Fills the dense matrix, and gives its order. */
static int reduce(const spectrum *self, const double *y) {
    double *matrix = self->matrix;
    const decader_problem *problem = self->problem;
    const int n = problem->unknowns;
    const bool *gone = self->gone;
    for (int i = 0; i < n; i++) {
        for (int k = problem->pattern_starts[i]; k < problem->pattern_starts[i + 1]; k++) {
            matrix[i * n + problem->pattern_indices[k]] += self->entries[k];
        }
    }
    eliminate_invariants(self, y);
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
    return finite ? order : 0;
}

/* Destroys the matrix. */
static bool find_eigenvalues(const spectrum *self, double *matrix, int order, double *values) {
    const int room = LAPACK_WORK * order;
    const int one = 1;
    int info = -1;
    if (order > 0) {
        self->lapack("N", "N", &order, matrix, &order, values, values + order, NULL, &one, NULL,
                     &one, self->values + 4 * order, &room, &info, 1, 1);
    }
    return info == 0;
}

/* Whether a mode of this rate changes by a millionth within the run. */
static bool can_act(const spectrum *self, double rate) {
    return rate * self->duration > 1e-6;
}

static bool is_among(double value, const double *values, int count) {
    for (int i = 0; i < count; i++) {
        if (fabs(values[i] - value) <= 0.01 * fabs(value)) {
            return true;
        }
    }
    return false;
}

/* A closed gas that is not isothermal also keeps its energy, which is not linear. */
static bool keeps_energy(const spectrum *self) {
    const int n = self->problem->unknowns;
    bool closed = false;
    bool isothermal = false;
    for (int k = 0; self->is_gas && k < self->problem->invariant_count; k++) {
        const double *last = self->problem->invariants + (size_t)(k + 1) * n - 2;
        isothermal = isothermal || last[0] != 0;
        closed = closed || (last[0] == 0 && last[1] == 0);
    }
    return closed && !isothermal;
}

/* A real part within rounding of the largest eigenvalue may be a zero. It stays only if it can act
 * within the run, and if the perturbed matrix has it too. */
static void clear_zeros(const spectrum *self, int order) {
    double *values = self->values;
    double largest = 0;
    int smallest = 0;
    for (int i = 0; i < order; i++) {
        const double size = hypot(values[i], values[order + i]);
        largest = fmax(largest, size);
        smallest = size < hypot(values[smallest], values[order + smallest]) ? i : smallest;
    }
    if (keeps_energy(self)) {
        values[smallest] = 0;
    }
    double *again = values + 2 * order;
    int again_count = -1;
    for (int i = 0; i < order; i++) {
        const bool doubtful = fabs(values[i]) <= 100 * DBL_EPSILON * largest;
        const bool acts = can_act(self, fabs(values[i]));
        if (doubtful && acts && again_count < 0) {
            again_count = find_eigenvalues(self, self->perturbed, order, again) ? order : 0;
        }
        values[i] = !doubtful || (acts && is_among(values[i], again, again_count)) ? values[i] : 0;
    }
}

static void solve_dense(const spectrum *self, const double *y, decader_time_scales *found) {
    const int order = reduce(self, y);
    for (int k = 0; k < order * order; k++) {
        /* The transpose, with its entries changed in their last bits. */
        self->perturbed[k] =
            self->matrix[k % order * order + k / order] * (1 - 8 * DBL_EPSILON * fabs(sin(k)));
    }
    if (!find_eigenvalues(self, self->matrix, order, self->values)) {
        return;
    }
    clear_zeros(self, order);
    for (const double *value = self->values; value < self->values + order; value++) {
        if (*value > 0) {
            found->growing = fmin(found->growing, 1 / *value);
        } else if (*value < 0) {
            found->fastest = fmin(found->fastest, -1 / *value);
            found->slowest = fmax(found->slowest, -1 / *value);
        }
    }
}

/* The power method: the mean growth of |J^k v| tends to the largest |lambda|. */
static double spectral_radius(const spectrum *self, const double *losses) {
    enum { ROUNDS = 400, MEASURED = 100 };
    const decader_problem *problem = self->problem;
    const int n = problem->unknowns;
    double *vectors = self->values;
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
    return size > 0 ? exp(growth) : NAN;
}

/* LAPACK is loaded only here, so that nothing else waits for it or needs it. Gives why not. */
static const char *prepare_dense(spectrum *self, arena *memory) {
    const size_t n = (size_t)self->problem->unknowns;
    if (n > MAX_DENSE_UNKNOWNS) {
        return "the mechanism is too large to find all eigenvalues";
    }
    void *library = dlopen("liblapack.so.3", RTLD_LAZY);
    void *routine = library != NULL ? dlsym(library, "dgeev_") : NULL;
    memcpy(&self->lapack, &routine, sizeof routine);
    self->matrix = arena_take(memory, n * n, sizeof(double));
    self->perturbed = arena_take(memory, n * n, sizeof(double));
    self->gone = arena_take(memory, n, sizeof(bool));
    if (self->problem->invariant_count > 0) {
        self->rows = arena_copy(memory, self->problem->invariants,
                                n * self->problem->invariant_count, sizeof(double));
    }
    return routine != NULL ? NULL : "LAPACK (liblapack.so.3) is not installed";
}

bool time_scales_find(const decader_problem *problem, bool is_gas, double t, const double *y,
                      double duration, double *loss_rates, decader_time_scales *found) {
    const int n = problem->unknowns;
    arena memory = {0};
    spectrum self = {.problem = problem,
                     .is_gas = is_gas,
                     .duration = duration,
                     .entries = arena_take(&memory, problem->pattern_starts[n], sizeof(double)),
                     .values = arena_take(&memory, n, (4 + LAPACK_WORK) * sizeof(double))};
    *found = (decader_time_scales){sizeof *found, NAN,        NAN,
                                   NAN,           loss_rates, prepare_dense(&self, &memory)};
    const bool had_memory = !memory.failed;
    const bool known = had_memory && problem->jacobian(problem->user, t, y, self.entries) == 0;
    for (int i = 0; i < n; i++) {
        loss_rates[i] = 0;
        for (int k = problem->pattern_starts[i]; known && k < problem->pattern_starts[i + 1]; k++) {
            loss_rates[i] -= problem->pattern_indices[k] == i ? self.entries[k] : 0;
        }
        if (found->estimated != NULL && i < n - 2 * is_gas && can_act(&self, loss_rates[i])) {
            found->slowest = fmax(found->slowest, 1 / loss_rates[i]);
        }
    }
    if (known && found->estimated != NULL) {
        found->fastest = 1 / spectral_radius(&self, loss_rates);
    } else if (known) {
        solve_dense(&self, y, found);
    }
    arena_free(&memory);
    return had_memory;
}
