#include "linear/mixed_lu.h"
#include "linear/sample.h"

#include <criterion/criterion.h>
#include <math.h>

/* Solves one complex and one real system in each cell. The last cell of a batch is in double. */
static void check_build(sample *matrix, isa set, int cells, int lanes) {
    const shift_set shifts = {SHIFTS_COMPLEX, lanes, 1, 2, {0.1, 0.2, 0.25}};
    const shifted_lu_request request = {
        .structure = &matrix->structure, .shifts = &shifts, .instructions = set, .cells = cells};
    long long fallbacks = 0;
    precision_state state = {.fallbacks = &fallbacks};
    linear_solver *lu = mixed_lu_create(&request, &state, &matrix->memory);
    cr_assert_not_null(lu);
    double h[MAX_CELLS];
    for (int c = 0; c < cells; c++) {
        h[c] = 0.5 + c;
        precision_start(&state, c, (const double[]){1e-20}, 1);
    }
    const cell_mask in_double = cells > 1 ? cell_bit(cells - 1) : 0;
    precision_fall_back(&state, in_double);
    const double *jacobians = sample_jacobians(matrix, cells);
    const double *b = sample_vectors(matrix, lanes * cells);
    double *x = sample_vectors(matrix, lanes * cells);
    cr_assert_eq(bad_pivots(lu, cells, jacobians, h), 0);
    cr_assert_eq(fallbacks, cells > 1);
    lu->method->solve(lu, x);
    for (int c = 0; c < cells; c++) {
        const strided jacobian = {jacobians + c, cells, 0};
        const int real = 2 * cells + c;
        const double worst = fmax(sample_residual(matrix, jacobian, h[c] * (0.1 + 0.2 * I),
                                                  (strided){x + c, lanes * cells, cells}, b + c),
                                  sample_residual(matrix, jacobian, h[c] * 0.25,
                                                  (strided){x + real, lanes * cells, 0}, b + real));
        cr_assert(cell_is_in(in_double, c) ? worst < 1e-12 : worst > 1e-12 && worst < 1e-5,
                  "%d unknowns, cell %d of %d: %g", matrix->size, c, cells, worst);
    }
}

static void check_builds(sample *matrix) {
    for (int set = 0; set < ISA_COUNT && isa_is_supported((isa)set); set++) {
        for (int width = 4; width <= MAX_CELLS; width *= 2) {
            check_build(matrix, (isa)set, 1, width);
            check_build(matrix, (isa)set, width, 3);
        }
    }
}

Test(mixed_lu, solves_each_cell_in_its_own_precision) {
    with_each_sample(check_builds);
}
