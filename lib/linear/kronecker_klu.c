#include "linear/kronecker_klu.h"

#include "core/arena.h"
#include <klu.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>

/* Old pivots are dropped once they let entries grow by more than the inverse of this. */
static const double least_inverse_growth = 1e-4;

/* The matrix is stored by rows, which KLU reads as its transpose. */
typedef struct kronecker_klu {
    linear_solver base;
    linear_solver *real; /* I - h gamma J, or NULL */
    arena memory;
    const decader_pattern *pattern;
    int unknowns;
    int size;
    int lanes;
    double *b;
    int *starts;
    int *columns;
    double *values;
    double *packed;
    klu_common common;
    klu_symbolic *symbolic;
    klu_numeric *numeric;
} kronecker_klu;

/* With no Jacobian, the identity. Zeros of B off its diagonal make no entries. */
static void assemble(kronecker_klu *system, const double *jacobian, double h) {
    const decader_pattern *pattern = system->pattern;
    const int size = system->size;
    int count = 0;
    for (int row = 0; row < system->unknowns * size; row++) {
        const int i = row / size;
        const double *b = system->b + row % size * size;
        for (int entry = pattern->row_starts[i]; entry < pattern->row_starts[i + 1]; entry++) {
            const double scaled = jacobian != NULL ? h * jacobian[entry] : 0;
            for (int l = 0; l < size; l++) {
                const int column = pattern->columns[entry] * size + l;
                if (b[l] != 0 || column == row) {
                    system->columns[count] = column;
                    system->values[count++] = (column == row) - b[l] * scaled;
                }
            }
        }
        system->starts[row + 1] = count;
    }
}

static bool choose_pivots(kronecker_klu *system) {
    klu_free_numeric(&system->numeric, &system->common);
    system->numeric = klu_factor(system->starts, system->columns, system->values, system->symbolic,
                                 &system->common);
    return system->numeric != NULL;
}

/* klu_refactor takes a zero in a block of one unknown, or a NaN, for a pivot, and klu_rgrowth
 * overlooks both. klu_rcond sees them. */
static bool refactor(kronecker_klu *system) {
    klu_common *common = &system->common;
    return system->numeric != NULL &&
           klu_refactor(system->starts, system->columns, system->values, system->symbolic,
                        system->numeric, common) &&
           klu_rcond(system->symbolic, system->numeric, common) && common->status == KLU_OK &&
           klu_rgrowth(system->starts, system->columns, system->values, system->symbolic,
                       system->numeric, common) &&
           common->rgrowth >= least_inverse_growth;
}

static decader_status factor(linear_solver *self, const double *jacobian, const double *h,
                             cell_mask *live) {
    kronecker_klu *system = (kronecker_klu *)self;
    for (int entry = 0; entry < system->pattern->entries; entry++) {
        *live &= isfinite(*h * jacobian[entry]) != 0;
    }
    if (*live == 0) {
        return DECADER_OK;
    }
    assemble(system, jacobian, *h);
    if (!refactor(system) && !choose_pivots(system)) {
        *live = 0;
        return system->common.status == KLU_SINGULAR ? DECADER_OK : DECADER_NO_MEMORY;
    }
    return system->real != NULL ? system->real->method->factor(system->real, jacobian, h, live)
                                : DECADER_OK;
}

static void solve(const linear_solver *self, double *x) {
    kronecker_klu *system = (kronecker_klu *)self;
    const int size = system->size;
    const int rows = system->unknowns * size;
    for (int row = 0; row < rows; row++) {
        system->packed[row] = x[row / size * system->lanes + row % size];
    }
    klu_tsolve(system->symbolic, system->numeric, rows, 1, system->packed, &system->common);
    for (int row = 0; row < rows; row++) {
        x[row / size * system->lanes + row % size] = system->packed[row];
    }
}

static void solve_real(const linear_solver *self, double *x) {
    solve(((const kronecker_klu *)self)->real, x);
}

/* A pivot off the diagonal counts too, since the signs then say nothing. */
static cell_mask negative_pivots(const linear_solver *self, int *unknowns) {
    const kronecker_klu *system = (const kronecker_klu *)((const kronecker_klu *)self)->real;
    const double *pivots = system->numeric->Udiag;
    *unknowns = -1;
    for (int row = 0; row < system->numeric->n; row++) {
        if (pivots[row] < 0 || system->numeric->Pnum[row] != system->symbolic->Q[row]) {
            return 1;
        }
    }
    return 0;
}

static const linear_method method = {factor, solve, solve_real, negative_pivots};

static void destroy(kronecker_klu *system) {
    if (system != NULL) {
        klu_free_numeric(&system->numeric, &system->common);
        klu_free_symbolic(&system->symbolic, &system->common);
        arena_free(&system->memory);
        free(system);
    }
}

static linear_solver *create(const decader_pattern *pattern, int unknowns, const double *b,
                             int size, int lanes) {
    const size_t rows = (size_t)unknowns * size;
    const size_t entries = (size_t)pattern->entries * size * size;
    kronecker_klu *system = entries < INT_MAX ? malloc(sizeof *system) : NULL;
    if (system == NULL) {
        return NULL;
    }
    *system = (kronecker_klu){
        {&method}, .pattern = pattern, .unknowns = unknowns, .size = size, .lanes = lanes};
    klu_defaults(&system->common);
    system->b = arena_copy(&system->memory, b, size * size, sizeof(double));
    system->starts = arena_take(&system->memory, rows + 1, sizeof(int));
    system->columns = arena_take(&system->memory, entries, sizeof(int));
    system->values = arena_take(&system->memory, entries, sizeof(double));
    system->packed = arena_take(&system->memory, rows, sizeof(double));
    if (!system->memory.failed) {
        assemble(system, NULL, 0);
        system->symbolic = klu_analyze((int)rows, system->starts, system->columns, &system->common);
    }
    if (system->symbolic == NULL || !choose_pivots(system)) {
        destroy(system);
        return NULL;
    }
    return &system->base;
}

linear_solver *kronecker_klu_create(const decader_pattern *pattern, int unknowns, const double *b,
                                    int size, int lanes, double gamma) {
    kronecker_klu *system = (kronecker_klu *)create(pattern, unknowns, b, size, lanes);
    if (system != NULL && gamma != 0 &&
        (system->real = create(pattern, unknowns, &gamma, 1, 1)) == NULL) {
        destroy(system);
        return NULL;
    }
    return (linear_solver *)system;
}

void kronecker_klu_destroy(linear_solver *self) {
    if (self != NULL) {
        destroy((kronecker_klu *)((kronecker_klu *)self)->real);
        destroy((kronecker_klu *)self);
    }
}
