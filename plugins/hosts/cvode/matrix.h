/* Reads SUNDIALS's dense, band and sparse matrices into one sparse pattern. A line is a column, or
 * a row of a CSR matrix. */
#ifndef DECADER_HOSTS_CVODE_MATRIX_H
#define DECADER_HOSTS_CVODE_MATRIX_H

#include <stdbool.h>
#include <stdint.h>
#include <sundials/sundials_matrix.h>

typedef struct line_pattern {
    int *starts; /* owns the indices too */
    int *indices;
} line_pattern;

/* The solver's pattern is fixed, and the program's may change. `seen` is `used` and every entry
 * that has been nonzero since; while there is none, the two share their memory. */
typedef struct sparsity {
    int size;
    line_pattern used;
    line_pattern seen;
    int growths;
    int *slots; /* for each index of a line; -1 between uses */
} sparsity;

/* A matrix as it stands, whatever the size of its indices. */
typedef struct matrix_view {
    SUNMatrix_ID kind; /* SUNMATRIX_CUSTOM if there is none */
    bool wide;
    int64_t rows;
    int64_t columns;
    double *const *column_values; /* dense and band */
    int64_t upper;                /* band */
    int64_t lower;
    int64_t stored_upper;
    bool by_rows; /* the rest: sparse */
    int64_t capacity;
    const void *starts;
    const void *indices;
    const double *values;
} matrix_view;

/* `matrix` may be NULL. The view of a sparse one lasts until the program next fills it. */
matrix_view matrix_view_of(SUNMatrix matrix, bool wide);

/* True for a dense, band or sparse matrix of this size. */
bool matrix_fits(const matrix_view *matrix, int size);

/* False if the program has left indices out of range. */
bool matrix_is_sound(const matrix_view *matrix);

/* Begins with all that the matrix can hold, or with the diagonal if there is none. If its values
 * will be read, a large dense or a sparse matrix begins with the diagonal too. The functions that
 * allocate return false if they cannot. */
bool sparsity_create(sparsity *self, int size, const matrix_view *matrix, bool will_read);
void sparsity_free(sparsity *self);

/* Adds the matrix to `values`, in the order of `used`. What does not fit goes into `seen`. */
bool sparsity_read(sparsity *self, const matrix_view *matrix, double *values);
bool sparsity_grow(sparsity *self, const matrix_view *matrix);

static inline bool sparsity_is_outgrown(const sparsity *self) {
    return self->seen.starts != self->used.starts;
}

/* Makes `seen` the pattern in use. */
void sparsity_adopt(sparsity *self);

#endif
