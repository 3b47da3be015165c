/* SUNDIALS's own KLU module orders by COLAMD, analyses again at each restart, and estimates the
 * condition number of most factorisations in stiff chemistry. That makes it slower than the dense
 * solver on mechanisms where KLU should win, so KLU is called directly: one analysis, and
 * pivots that stay on the diagonal, as in KPP. */
#include "cvode_linear.h"

#include <stdlib.h>
#include <string.h>
#include <sunlinsol/sunlinsol_dense.h>
#include <sunmatrix/sunmatrix_dense.h>

static SUNLinearSolver_Type sparse_type(SUNLinearSolver solver) {
    (void)solver;
    return SUNLINEARSOLVER_DIRECT;
}

/* A zero pivot asks for a smaller step, which brings the matrix nearer to I. */
static int sparse_factor(SUNLinearSolver solver, SUNMatrix matrix) {
    (void)matrix;
    cvode_linear *linear = solver->content;
    const int done =
        klu_refactor((int *)linear->pattern->row_starts, (int *)linear->pattern->columns,
                     linear->values, linear->symbolic, linear->numeric, &linear->common);
    return done ? 0 : SUNLS_LUFACT_FAIL;
}

/* KLU took the rows for columns, so it holds the factors of the transpose. */
static int sparse_solve(SUNLinearSolver solver, SUNMatrix matrix, N_Vector x, N_Vector b,
                        double tolerance) {
    (void)matrix;
    (void)tolerance;
    cvode_linear *linear = solver->content;
    N_VScale(1, b, x);
    const int done = klu_tsolve(linear->symbolic, linear->numeric, linear->unknowns, 1,
                                N_VGetArrayPointer(x), &linear->common);
    return done ? 0 : SUNLS_PACKAGE_FAIL_REC;
}

/* Chemistry is far from symmetric, and AMD, which orders J + J^T, fills in much more. */
static bool analyse(cvode_linear *linear, decader_context *context) {
    const int n = linear->unknowns;
    int *starts = (int *)linear->pattern->row_starts;
    int *columns = (int *)linear->pattern->columns;
    klu_defaults(&linear->common);
    linear->common.btf = 0;
    linear->common.scale = -1; /* scaling only serves the choice of pivots */
    int *order = malloc(n * sizeof *order);
    if (order != NULL && decader_context_ordering(context, order) == DECADER_OK) {
        linear->symbolic = klu_analyze_given(n, starts, columns, order, order, &linear->common);
    }
    free(order);
    return linear->symbolic != NULL;
}

/* Factoring I fixes the pivots and allocates the factors. */
static bool factor_identity(cvode_linear *linear) {
    const decader_pattern *pattern = linear->pattern;
    for (int row = 0; row < linear->unknowns; row++) {
        int entry = pattern->row_starts[row];
        while (pattern->columns[entry] != row) {
            entry++;
        }
        linear->diagonal[row] = entry;
        linear->jacobian[entry] = 1;
    }
    linear->numeric = klu_factor((int *)pattern->row_starts, (int *)pattern->columns,
                                 linear->jacobian, linear->symbolic, &linear->common);
    return linear->numeric != NULL;
}

/* Instructions for one factorisation and the seven or so solves that follow it. */
static bool sparse_is_cheaper(cvode_linear *linear) {
    const double n = linear->unknowns;
    const double entries = linear->numeric->lnz + linear->numeric->unz;
    klu_flops(linear->symbolic, linear->numeric, &linear->common);
    const double dense_cost = 0.25 * n * n * n + 20 * n * n + 550 * n;
    const double sparse_cost = 4 * linear->common.flops + 70 * entries + 400 * n + 1500;
    return sparse_cost < dense_cost;
}

static bool init_sparse(cvode_linear *linear, SUNContext sundials) {
    /* CVODE never looks inside the matrix, so one column holds the entries. */
    linear->matrix = SUNDenseMatrix(linear->pattern->entries, 1, sundials);
    linear->solver = SUNLinSolNewEmpty(sundials);
    if (linear->matrix == NULL || linear->solver == NULL) {
        return false;
    }
    linear->solver->content = linear;
    linear->solver->ops->gettype = sparse_type;
    linear->solver->ops->setup = sparse_factor;
    linear->solver->ops->solve = sparse_solve;
    linear->values = SUNDenseMatrix_Data(linear->matrix);
    return true;
}

static bool init_dense(cvode_linear *linear, N_Vector y) {
    linear->matrix = SUNDenseMatrix(linear->unknowns, linear->unknowns, y->sunctx);
    if (linear->matrix == NULL) {
        return false;
    }
    linear->values = SUNDenseMatrix_Data(linear->matrix);
    linear->solver = SUNLinSol_Dense(y, linear->matrix, y->sunctx);
    return linear->solver != NULL;
}

decader_status cvode_linear_init(cvode_linear *linear, decader_context *context, N_Vector y) {
    const decader_status status = decader_context_pattern(context, &linear->pattern);
    if (status != DECADER_OK) {
        return status;
    }
    linear->unknowns = decader_context_settings(context)->unknowns;
    linear->jacobian = calloc((size_t)linear->pattern->entries, sizeof(double));
    linear->diagonal = calloc((size_t)linear->unknowns, sizeof(int));
    if (linear->jacobian == NULL || linear->diagonal == NULL) {
        return DECADER_NO_MEMORY;
    }
    const char *choice = decader_context_option(context, "linear");
    const bool forced = strcmp(choice, "klu") == 0;
    const bool half_full =
        2.0 * linear->pattern->entries > (double)linear->unknowns * linear->unknowns;
    if (forced || (strcmp(choice, "auto") == 0 && !half_full)) {
        if (!analyse(linear, context) || !factor_identity(linear)) {
            return DECADER_NO_MEMORY;
        }
        linear->sparse = forced || sparse_is_cheaper(linear);
    }
    const bool ready = linear->sparse ? init_sparse(linear, y->sunctx) : init_dense(linear, y);
    return ready ? DECADER_OK : DECADER_NO_MEMORY;
}

void cvode_linear_release(cvode_linear *linear) {
    if (linear->sparse && linear->solver != NULL) {
        linear->solver->content = NULL;
    }
    SUNLinSolFree(linear->solver);
    SUNMatDestroy(linear->matrix);
    klu_free_numeric(&linear->numeric, &linear->common);
    klu_free_symbolic(&linear->symbolic, &linear->common);
    free(linear->diagonal);
    free(linear->jacobian);
}

static void assemble_sparse(cvode_linear *linear, double gamma) {
    const int entries = linear->pattern->entries;
    for (int entry = 0; entry < entries; entry++) {
        linear->values[entry] = -gamma * linear->jacobian[entry];
    }
    for (int row = 0; row < linear->unknowns; row++) {
        linear->values[linear->diagonal[row]] += 1;
    }
}

static void assemble_dense(cvode_linear *linear, double gamma) {
    const decader_pattern *pattern = linear->pattern;
    const size_t n = (size_t)linear->unknowns;
    memset(linear->values, 0, n * n * sizeof(double));
    for (size_t row = 0; row < n; row++) {
        for (int entry = pattern->row_starts[row]; entry < pattern->row_starts[row + 1]; entry++) {
            linear->values[pattern->columns[entry] * n + row] = -gamma * linear->jacobian[entry];
        }
        linear->values[row * n + row] += 1;
    }
}

void cvode_linear_assemble(cvode_linear *linear, double gamma) {
    if (linear->sparse) {
        assemble_sparse(linear, gamma);
    } else {
        assemble_dense(linear, gamma);
    }
}
