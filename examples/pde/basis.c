#include "basis.h"

#include <decader/decader.h>
#include <math.h>

point_set gauss_points(int count) {
    point_set points = {.count = count};
    /* Fails only on a wrong family or count. */
    (void)decader_quadrature_fill("legendre", count, points.nodes, points.weights);
    return points;
}

point_set even_points(int count, double first, double spacing) {
    point_set points = {.count = count};
    for (int i = 0; i < count; i++) {
        points.nodes[i] = first + i * spacing;
    }
    return points;
}

void lagrange_taylor(const point_set *points, int j, double x, double *taylor) {
    int degree = 0;
    taylor[0] = 1;
    for (int i = 0; i < points->count; i++) {
        if (i == j) {
            continue;
        }
        /* Multiply by (x - x_i + s) / (x_j - x_i). */
        double offset = x - points->nodes[i];
        double gap = points->nodes[j] - points->nodes[i];
        taylor[++degree] = 0;
        for (int k = degree; k >= 0; k--) {
            taylor[k] = (offset * taylor[k] + (k > 0 ? taylor[k - 1] : 0)) / gap;
        }
    }
}

static void lagrange_terms(const point_set *points, double x, int power, double *terms) {
    for (int j = 0; j < points->count; j++) {
        double taylor[MAX_POINTS] = {0};
        lagrange_taylor(points, j, x, taylor);
        terms[j] = taylor[power];
    }
}

void lagrange_values(const point_set *points, double x, double *values) {
    lagrange_terms(points, x, 0, values);
}

void lagrange_slopes(const point_set *points, double x, double *slopes) {
    lagrange_terms(points, x, 1, slopes);
}

static double binomial(int n, int k) {
    double result = 1;
    for (int i = 1; i <= k; i++) {
        result = result * (n - k + i) / i;
    }
    return result;
}

void bernstein_values(int degree, double x, double *values) {
    for (int j = 0; j <= degree; j++) {
        values[j] = binomial(degree, j) * pow(x, j) * pow(1 - x, degree - j);
    }
}

/* B'(n, j) = n (B(n - 1, j - 1) - B(n - 1, j)) */
void bernstein_slopes(int degree, double x, double *slopes) {
    double lower[MAX_POINTS] = {0};
    bernstein_values(degree - 1, x, lower + 1);
    for (int j = 0; j <= degree; j++) {
        slopes[j] = degree * (lower[j] - lower[j + 1]);
    }
}

/* x^k = sum over j >= k of C(j, k) / C(n, k) B(n, j) */
void bernstein_interpolate(int degree, const double *values, double *coefficients) {
    point_set points = even_points(degree + 1, 0, 1.0 / degree);
    for (int j = 0; j <= degree; j++) {
        coefficients[j] = 0;
    }
    for (int k = 0; k <= degree; k++) {
        double terms[MAX_POINTS] = {0};
        lagrange_terms(&points, 0, k, terms);
        double monomial = dot(degree + 1, terms, values);
        for (int j = k; j <= degree; j++) {
            coefficients[j] += monomial * binomial(j, k) / binomial(degree, k);
        }
    }
}
