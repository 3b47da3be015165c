#include "matrix.h"

#include <limits.h>
#include <stdlib.h>
#include <sunmatrix/sunmatrix_band.h>
#include <sunmatrix/sunmatrix_dense.h>
#include <sunmatrix/sunmatrix_sparse.h>

/* Zeros in a dense matrix repay the analysis of a pattern only if it is large and they stay. */
enum { LARGEST_FULL = 12, MAX_GROWTHS = 24 };

typedef struct line {
    sunindextype count;
    sunindextype first;          /* the indices run on from here, */
    const sunindextype *indices; /* unless they are listed */
    const double *values;
} line;

static SUNMatrix_ID kind_of(SUNMatrix matrix) {
    return matrix != NULL && matrix->ops->getid != NULL ? matrix->ops->getid(matrix)
                                                        : SUNMATRIX_CUSTOM;
}

bool matrix_fits(SUNMatrix matrix, int size) {
    switch (kind_of(matrix)) {
    case SUNMATRIX_DENSE:
        return SM_ROWS_D(matrix) == size && SM_COLUMNS_D(matrix) == size;
    case SUNMATRIX_BAND:
        return SM_COLUMNS_B(matrix) == size;
    case SUNMATRIX_SPARSE:
        return SM_ROWS_S(matrix) == size && SM_COLUMNS_S(matrix) == size;
    default:
        return false;
    }
}

bool matrix_is_sparse(SUNMatrix matrix) {
    return kind_of(matrix) == SUNMATRIX_SPARSE;
}

bool matrix_is_by_rows(SUNMatrix matrix) {
    return matrix_is_sparse(matrix) && SM_SPARSETYPE_S(matrix) == CSR_MAT;
}

bool matrix_is_sound(SUNMatrix matrix) {
    if (!matrix_is_sparse(matrix)) {
        return true;
    }
    const sunindextype size = SM_NP_S(matrix);
    const sunindextype *starts = SM_INDEXPTRS_S(matrix);
    bool sound = starts[0] == 0 && starts[size] <= SM_NNZ_S(matrix);
    for (sunindextype j = 0; j < size; j++) {
        sound &= starts[j] <= starts[j + 1];
    }
    for (sunindextype entry = 0; sound && entry < starts[size]; entry++) {
        sound = SM_INDEXVALS_S(matrix)[entry] >= 0 && SM_INDEXVALS_S(matrix)[entry] < size;
    }
    return sound;
}

static line line_of(SUNMatrix matrix, int j) {
    switch (kind_of(matrix)) {
    case SUNMATRIX_DENSE:
        return (line){.count = SM_ROWS_D(matrix), .values = SM_COLUMN_D(matrix, j)};
    case SUNMATRIX_BAND: {
        const sunindextype first = j > SM_UBAND_B(matrix) ? j - SM_UBAND_B(matrix) : 0;
        const sunindextype end = j + SM_LBAND_B(matrix) + 1;
        return (line){.count = (end < SM_ROWS_B(matrix) ? end : SM_ROWS_B(matrix)) - first,
                      .first = first,
                      .values = SM_COLUMN_B(matrix, j) + (first - j)};
    }
    default: {
        const sunindextype start = SM_INDEXPTRS_S(matrix)[j];
        return (line){.count = SM_INDEXPTRS_S(matrix)[j + 1] - start,
                      .indices = SM_INDEXVALS_S(matrix) + start,
                      .values = SM_DATA_S(matrix) + start};
    }
    }
}

static int index_in(const line *part, sunindextype k) {
    return (int)(part->indices != NULL ? part->indices[k] : part->first + k);
}

static bool allocate(line_pattern *pattern, int size, size_t entries) {
    pattern->starts = entries <= INT_MAX ? calloc(size + 1 + entries, sizeof(int)) : NULL;
    pattern->indices = pattern->starts != NULL ? pattern->starts + size + 1 : NULL;
    return pattern->starts != NULL;
}

static void mark_line(sparsity *self, const line_pattern *pattern, int j, bool on) {
    for (int entry = pattern->starts[j]; entry < pattern->starts[j + 1]; entry++) {
        self->slots[pattern->indices[entry]] = on ? entry : -1;
    }
}

/* Counts the union of `seen` and the matrix, and writes it if `merged` has room. */
static size_t merge(sparsity *self, SUNMatrix matrix, bool with_zeros, line_pattern *merged) {
    const line_pattern *seen = &self->seen;
    size_t count = 0;
    for (int j = 0; j < self->size; j++) {
        const line part = line_of(matrix, j);
        const int known = seen->starts[j + 1] - seen->starts[j];
        for (sunindextype k = -known; k < part.count; k++) {
            const int index = k < 0 ? seen->indices[seen->starts[j + 1] + k] : index_in(&part, k);
            if (self->slots[index] < 0 && (k < 0 || with_zeros || part.values[k] != 0)) {
                self->slots[index] = 0;
                if (merged->starts != NULL) {
                    merged->indices[count] = index;
                    merged->starts[j + 1] = (int)count + 1;
                }
                count++;
            }
        }
        mark_line(self, seen, j, false);
        for (sunindextype k = 0; k < part.count; k++) {
            self->slots[index_in(&part, k)] = -1;
        }
    }
    return count;
}

static bool widen(sparsity *self, SUNMatrix matrix, bool with_zeros) {
    line_pattern merged = {0};
    const size_t entries = merge(self, matrix, with_zeros, &merged);
    if (entries == (size_t)self->seen.starts[self->size]) {
        return true;
    }
    if (!allocate(&merged, self->size, entries)) {
        return false;
    }
    merge(self, matrix, with_zeros, &merged);
    if (sparsity_is_outgrown(self)) {
        free(self->seen.starts);
    }
    self->seen = merged;
    return true;
}

bool sparsity_grow(sparsity *self, SUNMatrix matrix) {
    return widen(self, matrix, matrix_is_sparse(matrix) || self->growths >= MAX_GROWTHS);
}

bool sparsity_create(sparsity *self, int size, SUNMatrix matrix, bool will_read) {
    *self = (sparsity){.size = size, .slots = calloc(size, sizeof(int))};
    if (self->slots == NULL || !allocate(&self->used, size, size)) {
        sparsity_free(self);
        return false;
    }
    for (int j = 0; j < size; j++) {
        self->slots[j] = -1;
        self->used.indices[j] = j;
        self->used.starts[j + 1] = j + 1;
    }
    self->seen = self->used;
    const bool whole = kind_of(matrix) == SUNMATRIX_BAND ||
                       (kind_of(matrix) == SUNMATRIX_DENSE && (!will_read || size <= LARGEST_FULL));
    if (whole && !widen(self, matrix, true)) {
        sparsity_free(self);
        return false;
    }
    return true;
}

void sparsity_adopt(sparsity *self) {
    if (sparsity_is_outgrown(self)) {
        free(self->used.starts);
        self->used = self->seen;
        self->growths++;
    }
}

void sparsity_free(sparsity *self) {
    if (sparsity_is_outgrown(self)) {
        free(self->seen.starts);
    }
    free(self->used.starts);
    free(self->slots);
    *self = (sparsity){0};
}

bool sparsity_read(sparsity *self, SUNMatrix matrix, double *values) {
    bool fits = true;
    for (int j = 0; j < self->size; j++) {
        const line part = line_of(matrix, j);
        mark_line(self, &self->used, j, true);
        for (sunindextype k = 0; k < part.count; k++) {
            const int slot = self->slots[index_in(&part, k)];
            if (slot >= 0) {
                values[slot] += part.values[k];
            } else if (part.values[k] != 0) {
                fits = false;
            }
        }
        mark_line(self, &self->used, j, false);
    }
    return fits || sparsity_grow(self, matrix);
}
