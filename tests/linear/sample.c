#include "linear/sample.h"

#include <criterion/criterion.h>
#include <math.h>

static double noise(int i, int j) {
    const double scaled = 43758.5 * sin(12.9 * i + 78.2 * j + 0.5);
    return scaled - floor(scaled);
}

bool diagonal(int size, int row, int column) {
    return size > 0 && row == column;
}

bool arrow(int size, int row, int column) {
    return size > 0 && (row == 0 || column == 0);
}

bool scattered(int size, int row, int column) {
    return noise(row, column) * size < 2.5;
}

/* As in chemistry, a few unknowns meet most of the others. */
bool hubs(int size, int row, int column) {
    return scattered(size, row, column) ||
           ((row % 11 == 0 || column % 11 == 0) && noise(column, row) < 0.5);
}

bool blocks(int size, int row, int column) {
    return size > 0 && row / 10 == column / 10;
}

bool full(int size, int row, int column) {
    return row < size && column < size;
}

void sample_build(sample *matrix, int size, shape *has_entry) {
    *matrix = (sample){.size = size};
    int *starts = arena_take(&matrix->memory, size + 1, sizeof(int));
    int *columns = arena_take(&matrix->memory, size * size, sizeof(int));
    int count = 0;
    for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
            if (i == j || has_entry(size, i, j)) {
                columns[count++] = j;
            }
        }
        starts[i + 1] = count;
    }
    matrix->pattern = (decader_pattern){sizeof(decader_pattern), count, starts, columns};
    cr_assert(lu_structure_build(&matrix->structure, &matrix->pattern, size, &matrix->memory));
}

void with_each_sample(void (*check)(sample *matrix)) {
    static const struct {
        int size;
        shape *has_entry;
    } cases[] = {{1, full},   {2, full},       {3, full},     {4, full},
                 {5, full},   {6, full},       {7, diagonal}, {13, full},
                 {20, arrow}, {40, scattered}, {55, full},    {90, scattered},
                 {75, hubs},  {45, blocks},    {70, full},    {160, hubs}};
    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++) {
        sample matrix;
        sample_build(&matrix, cases[k].size, cases[k].has_entry);
        check(&matrix);
        arena_free(&matrix.memory);
    }
}

int sample_first_pivot(const sample *matrix) {
    return item_at_offset(matrix->structure.source[lu_pivot_entry(&matrix->structure, 0)]);
}

double *sample_jacobians(sample *matrix, int count) {
    const decader_pattern *pattern = &matrix->pattern;
    double *values = arena_take(&matrix->memory, pattern->entries + 1, count * sizeof(double));
    for (int i = 0; i < matrix->size; i++) {
        const int first = pattern->row_starts[i];
        const int end = pattern->row_starts[i + 1];
        for (int at = first * count; at < end * count; at++) {
            values[at] = pattern->columns[at / count] == i ? first - end - noise(at, 1)
                                                           : 2 * noise(at, 2) - 1;
        }
    }
    return values;
}

double *sample_vectors(sample *matrix, int width) {
    double *items = arena_take(&matrix->memory, matrix->size, width * sizeof(double));
    for (int at = 0; at < matrix->size * width; at++) {
        items[at] = cos(at);
    }
    return items;
}

static double complex number_at(strided numbers, int i) {
    const double *at = numbers.first + i * numbers.stride;
    return numbers.distance > 0 ? at[0] + I * at[numbers.distance] : at[0];
}

static double size_of(double complex number) {
    return fabs(creal(number)) + fabs(cimag(number));
}

double sample_residual(const sample *matrix, strided jacobian, double complex h_mu, strided x,
                       const double *b) {
    const decader_pattern *pattern = &matrix->pattern;
    double worst = 0;
    for (int i = 0; i < matrix->size; i++) {
        double complex row = number_at(x, i) - number_at((strided){b, x.stride, x.distance}, i);
        double terms = size_of(number_at(x, i));
        for (int entry = pattern->row_starts[i]; entry < pattern->row_starts[i + 1]; entry++) {
            const double complex term = h_mu * jacobian.first[entry * jacobian.stride] *
                                        number_at(x, pattern->columns[entry]);
            row -= term;
            terms += size_of(term);
        }
        const double error = size_of(row) / terms;
        worst = isnan(error) ? INFINITY : fmax(worst, error);
    }
    return worst;
}

cell_mask bad_pivots(linear_solver *solver, int cells, const double *jacobian, const double *h) {
    const cell_mask all = cell_bit(cells) - 1;
    cell_mask live = all;
    cr_assert_eq(solver->method->factor(solver, jacobian, h, &live), DECADER_OK);
    return all & ~live;
}
