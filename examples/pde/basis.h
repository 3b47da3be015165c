/* Polynomials on the reference cell [0, 1]. */
#ifndef PDE_BASIS_H
#define PDE_BASIS_H

enum { MAX_ORDER = 6, MAX_POINTS = MAX_ORDER + 2 };

typedef struct point_set {
    int count;
    double nodes[MAX_POINTS];
    double weights[MAX_POINTS]; /* of a quadrature rule only */
} point_set;

point_set gauss_points(int count);

/* first, first + spacing, ... */
point_set even_points(int count, double first, double spacing);

/* The Lagrange polynomial of node j about x: l_j(x + s) = sum of taylor[k] s^k, k < count. */
void lagrange_taylor(const point_set *points, int j, double x, double *taylor);

/* These four give every basis function, or its derivative, at x. */
void lagrange_values(const point_set *points, double x, double *values);
void lagrange_slopes(const point_set *points, double x, double *slopes);
void bernstein_values(int degree, double x, double *values);
void bernstein_slopes(int degree, double x, double *slopes);

/* The Bernstein coefficients of the polynomial with these values at degree + 1 even points. */
void bernstein_interpolate(int degree, const double *values, double *coefficients);

static inline double dot(int count, const double *a, const double *b) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
        sum += a[i] * b[i];
    }
    return sum;
}

#endif
