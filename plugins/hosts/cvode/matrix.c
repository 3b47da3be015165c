#include "matrix.h"

#include "sundials.h"
#include <limits.h>
#include <stdlib.h>

/* Zeros in a dense matrix repay the analysis of a pattern only if it is large and they stay. */
enum { LARGEST_FULL = 12, MAX_GROWTHS = 24 };

/* NOLINTBEGIN(bugprone-macro-parentheses): the argument is a type */
/* The heads of SUNDIALS's three content structs, and their reader, for one type of index. */
#define DEFINE_READER(name, index)                                                                 \
    static void name(const void *content, matrix_view *view) {                                     \
        const struct {                                                                             \
            index rows, columns;                                                                   \
            double *data;                                                                          \
            index length;                                                                          \
            double **by_column;                                                                    \
        } *dense = content;                                                                        \
        const struct {                                                                             \
            index rows, columns, stride, upper, lower, stored_upper;                               \
            double *data;                                                                          \
            index length;                                                                          \
            double **by_column;                                                                    \
        } *band = content;                                                                         \
        const struct {                                                                             \
            index rows, columns, capacity, lines;                                                  \
            double *data;                                                                          \
            int by_rows;                                                                           \
            index *indices, *starts;                                                               \
        } *sparse = content;                                                                       \
        if (view->kind == SUNMATRIX_DENSE) {                                                       \
            view->column_values = dense->by_column;                                                \
        } else if (view->kind == SUNMATRIX_BAND) {                                                 \
            view->column_values = band->by_column;                                                 \
            view->upper = band->upper;                                                             \
            view->lower = band->lower;                                                             \
            view->stored_upper = band->stored_upper;                                               \
        } else {                                                                                   \
            view->by_rows = sparse->by_rows != 0;                                                  \
            view->capacity = sparse->capacity;                                                     \
            view->starts = sparse->starts;                                                         \
            view->indices = sparse->indices;                                                       \
            view->values = sparse->data;                                                           \
        }                                                                                          \
    }
/* NOLINTEND(bugprone-macro-parentheses) */
DEFINE_READER(read_narrow, int32_t)
DEFINE_READER(read_wide, int64_t)

matrix_view matrix_view_of(SUNMatrix matrix, bool wide) {
    const SUNMatrix_ID kind = matrix != NULL && matrix->ops->getid != NULL
                                  ? matrix->ops->getid(matrix)
                                  : SUNMATRIX_CUSTOM;
    if (kind != SUNMATRIX_DENSE && kind != SUNMATRIX_BAND && kind != SUNMATRIX_SPARSE) {
        return (matrix_view){.kind = SUNMATRIX_CUSTOM};
    }
    matrix_view view = {.kind = kind,
                        .wide = wide,
                        .rows = sundials_index(wide, matrix->content, 0),
                        .columns = sundials_index(wide, matrix->content, 1)};
    (wide ? read_wide : read_narrow)(matrix->content, &view);
    return view;
}

bool matrix_fits(const matrix_view *matrix, int size) {
    return matrix->kind != SUNMATRIX_CUSTOM && matrix->rows == size && matrix->columns == size;
}

static int64_t start_of(const matrix_view *matrix, int64_t j) {
    return sundials_index(matrix->wide, matrix->starts, j);
}

bool matrix_is_sound(const matrix_view *matrix) {
    if (matrix->kind != SUNMATRIX_SPARSE) {
        return true;
    }
    const int64_t size = matrix->columns;
    bool sound = start_of(matrix, 0) == 0 && start_of(matrix, size) <= matrix->capacity;
    for (int64_t j = 0; j < size; j++) {
        sound &= start_of(matrix, j) <= start_of(matrix, j + 1);
    }
    for (int64_t entry = 0; sound && entry < start_of(matrix, size); entry++) {
        const int64_t index = sundials_index(matrix->wide, matrix->indices, entry);
        sound = index >= 0 && index < size;
    }
    return sound;
}

typedef struct line {
    int64_t count;
    int64_t first;             /* the index of its first value or, in a sparse matrix, the entry */
    const matrix_view *sparse; /* or NULL */
    const double *values;
} line;

static line line_of(const matrix_view *matrix, int j) {
    switch (matrix->kind) {
    case SUNMATRIX_DENSE:
        return (line){.count = matrix->rows, .values = matrix->column_values[j]};
    case SUNMATRIX_BAND: {
        const int64_t first = j > matrix->upper ? j - matrix->upper : 0;
        const int64_t end = j + matrix->lower + 1;
        return (line){.count = (end < matrix->rows ? end : matrix->rows) - first,
                      .first = first,
                      .values = matrix->column_values[j] + (matrix->stored_upper + first - j)};
    }
    default: {
        const int64_t start = start_of(matrix, j);
        return (line){start_of(matrix, j + 1) - start, start, matrix, matrix->values + start};
    }
    }
}

static int index_in(const line *part, int64_t k) {
    const matrix_view *sparse = part->sparse;
    return (int)(sparse != NULL ? sundials_index(sparse->wide, sparse->indices, part->first + k)
                                : part->first + k);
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
static size_t merge(sparsity *self, const matrix_view *matrix, bool with_zeros,
                    line_pattern *merged) {
    const line_pattern *seen = &self->seen;
    size_t count = 0;
    for (int j = 0; j < self->size; j++) {
        const line part = line_of(matrix, j);
        const int known = seen->starts[j + 1] - seen->starts[j];
        for (int64_t k = -known; k < part.count; k++) {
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
        for (int64_t k = 0; k < part.count; k++) {
            self->slots[index_in(&part, k)] = -1;
        }
    }
    return count;
}

static bool widen(sparsity *self, const matrix_view *matrix, bool with_zeros) {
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

bool sparsity_grow(sparsity *self, const matrix_view *matrix) {
    return widen(self, matrix, matrix->kind == SUNMATRIX_SPARSE || self->growths >= MAX_GROWTHS);
}

bool sparsity_create(sparsity *self, int size, const matrix_view *matrix, bool will_read) {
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
    const bool whole = matrix->kind == SUNMATRIX_BAND ||
                       (matrix->kind == SUNMATRIX_DENSE && (!will_read || size <= LARGEST_FULL));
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

bool sparsity_read(sparsity *self, const matrix_view *matrix, double *values) {
    bool fits = true;
    for (int j = 0; j < self->size; j++) {
        const line part = line_of(matrix, j);
        mark_line(self, &self->used, j, true);
        for (int64_t k = 0; k < part.count; k++) {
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
