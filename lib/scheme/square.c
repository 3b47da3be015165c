#include "scheme/square.h"

#include <complex.h>
#include <float.h>
#include <math.h>

typedef long double complex wide_complex;

square square_product(const square *a, const square *b) {
    square product = {.size = a->size};
    for (int i = 0; i < a->size; i++) {
        for (int j = 0; j < a->size; j++) {
            for (int k = 0; k < a->size; k++) {
                product.at[i][j] += a->at[i][k] * b->at[k][j];
            }
        }
    }
    return product;
}

static wide magnitude(wide_complex z) {
    return fabsl(creall(z)) + fabsl(cimagl(z));
}

/* x <- (matrix - shift I)^-1 x, by elimination with row pivoting. */
static void solve_shifted(const square *matrix, wide_complex shift, wide_complex *x) {
    const int n = matrix->size;
    wide_complex rows[MAX_STAGES][MAX_STAGES + 1];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            rows[i][j] = matrix->at[i][j] - (i == j ? shift : 0);
        }
        rows[i][n] = x[i];
    }
    for (int k = 0; k < n; k++) {
        int best = k;
        for (int i = k + 1; i < n; i++) {
            best = magnitude(rows[i][k]) > magnitude(rows[best][k]) ? i : best;
        }
        /* Inverse iteration may hit its eigenvalue exactly. */
        const wide_complex inverse = 1 / (rows[best][k] != 0 ? rows[best][k] : LDBL_EPSILON);
        for (int j = k; j <= n; j++) {
            const wide_complex scaled = rows[best][j] * inverse;
            rows[best][j] = rows[k][j];
            rows[k][j] = scaled;
        }
        for (int i = k + 1; i < n; i++) {
            for (int j = k + 1; j <= n; j++) {
                rows[i][j] -= rows[i][k] * rows[k][j];
            }
        }
    }
    for (int i = n - 1; i >= 0; i--) {
        x[i] = rows[i][n];
        for (int j = i + 1; j < n; j++) {
            x[i] -= rows[i][j] * x[j];
        }
    }
}

square square_inverse(const square *matrix) {
    square inverse = {.size = matrix->size};
    for (int j = 0; j < matrix->size; j++) {
        wide_complex column[MAX_STAGES] = {0};
        column[j] = 1;
        solve_shifted(matrix, 0, column);
        for (int i = 0; i < matrix->size; i++) {
            inverse.at[i][j] = creall(column[i]);
        }
    }
    return inverse;
}

/* det(x I - matrix) = sum of coefficient[k] x^(n - k), by Faddeev and LeVerrier. */
static void characteristic_polynomial(const square *matrix, wide *coefficient) {
    square power = {.size = matrix->size};
    coefficient[0] = 1;
    for (int k = 1; k <= matrix->size; k++) {
        for (int i = 0; i < matrix->size; i++) {
            power.at[i][i] += coefficient[k - 1];
        }
        power = square_product(matrix, &power);
        coefficient[k] = 0;
        for (int i = 0; i < matrix->size; i++) {
            coefficient[k] -= power.at[i][i] / k;
        }
    }
}

/* Durand and Kerner's iteration: close enough for inverse iteration to finish. */
static void estimate_eigenvalues(const square *matrix, wide_complex *roots) {
    const int n = matrix->size;
    wide coefficient[MAX_STAGES + 1] = {0};
    characteristic_polynomial(matrix, coefficient);
    const wide radius = powl(fabsl(coefficient[n]), 1.0L / n);
    for (int k = 0; k < n; k++) {
        roots[k] = radius * cexp(I * (0.3 + 6.3 * k / n));
    }
    wide largest_change = radius;
    for (int iteration = 0; iteration < 500 && largest_change > 1e-9 * radius; iteration++) {
        largest_change = 0;
        for (int k = 0; k < n; k++) {
            wide_complex value = 1;
            wide_complex others = 1;
            for (int j = 0; j < n; j++) {
                value = value * roots[k] + coefficient[j + 1];
                others *= j != k ? roots[k] - roots[j] : 1;
            }
            const wide_complex change = value / others;
            roots[k] -= change;
            largest_change = fmaxl(largest_change, magnitude(change));
        }
    }
}

/* Inverse iteration that also moves the shift; the vector's largest item ends as 1. */
static wide_complex refine_eigenpair(const square *matrix, wide_complex value,
                                     wide_complex *vector) {
    const int n = matrix->size;
    for (int i = 0; i < n; i++) {
        vector[i] = i == 0;
    }
    for (int iteration = 0; iteration < 3; iteration++) {
        wide_complex next[MAX_STAGES] = {0};
        for (int i = 0; i < n; i++) {
            next[i] = vector[i];
        }
        solve_shifted(matrix, value, next);
        int largest = 0;
        for (int i = 1; i < n; i++) {
            largest = magnitude(next[i]) > magnitude(next[largest]) ? i : largest;
        }
        value += vector[largest] / next[largest];
        for (int i = 0; i < n; i++) {
            vector[i] = next[i] / next[largest];
        }
    }
    return value;
}

void square_diagonalise(const square *matrix, eigensystem *result) {
    const int n = matrix->size;
    wide_complex roots[MAX_STAGES];
    estimate_eigenvalues(matrix, roots);
    *result = (eigensystem){.vectors.size = n};
    int reals = 0;
    for (int k = 0; k < n; k++) {
        const bool is_real = fabsl(cimagl(roots[k])) < 1e-5 * magnitude(roots[k]);
        if (!is_real && cimagl(roots[k]) < 0) {
            continue;
        }
        wide_complex vector[MAX_STAGES];
        const wide_complex value =
            refine_eigenpair(matrix, is_real ? creall(roots[k]) : roots[k], vector);
        const int column = is_real ? n - ++reals : 2 * result->pairs++;
        result->real[column] = creall(value);
        result->imaginary[column] = cimagl(value);
        /* Re(v w) = Re v Re w - Im v Im w */
        for (int i = 0; i < n; i++) {
            result->vectors.at[i][column] = creall(vector[i]);
            if (!is_real) {
                result->vectors.at[i][column + 1] = -cimagl(vector[i]);
            }
        }
    }
}
