/* A sparse matrix for each stage, times that stage. */
#ifndef DECADER_ADJOINT_PRODUCT_H
#define DECADER_ADJOINT_PRODUCT_H

typedef struct stage_matrices {
    int rows;
    const int *starts;
    const int *columns;
    double *values; /* entry e of stage m at [e * lanes + m] */
} stage_matrices;

/* `x` and `out` are stage arrays of one cell. */
typedef void stage_product(const stage_matrices *matrices, int lanes, const double *x, double *out);

#endif
