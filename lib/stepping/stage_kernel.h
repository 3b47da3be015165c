/* The stage kernels whose lanes are stages, written once for every width and instruction set. */
#include "stepping/lane_parts.h"

#include <math.h>

/* Calls a kernel with its number of columns first: as a constant for the counts that variable order
 * uses, so that the loop over them unrolls. */
#define WITH_COLUMNS(count, kernel, ...)                                                           \
    (LANES == 4 && (count) == 3   ? kernel(3, __VA_ARGS__)                                         \
     : LANES == 8 && (count) == 5 ? kernel(5, __VA_ARGS__)                                         \
     : LANES == 8 && (count) == 7 ? kernel(7, __VA_ARGS__)                                         \
                                  : kernel(count, __VA_ARGS__))

KERNEL_INLINE lanes times(int count, const stage_matrix *restrict matrix, const double *x) {
    lanes sum = lanes_mul(lanes_load(matrix->column[0]), lanes_fill(x[0]));
#pragma GCC unroll 6
    for (int m = 1; m < count; m++) {
        sum = lanes_add_product(sum, lanes_load(matrix->column[m]), lanes_fill(x[m]));
    }
    return sum;
}

KERNEL_INLINE void mix_columns(int count, int n, const stage_matrix *restrict matrix,
                               const double *in, double *out) {
    for (ptrdiff_t at = 0; at < n * LANES; at += LANES) {
        lanes_store(out + at, times(count, matrix, in + at));
    }
}

static void mix(int n, const stage_matrix *restrict matrix, const double *in, double *out) {
    WITH_COLUMNS(matrix->columns, mix_columns, n, matrix, in, out);
}

static void add(const iterate *step, double sign, const double *term, double *sum) {
    lanes_add_multiple(step->unknowns, sign, term, sum);
}

KERNEL_INLINE void residual_columns(int count, int n, const stage_matrix *restrict a, double h,
                                    const double *f, const double *z, double *out) {
    for (ptrdiff_t at = 0; at < n * LANES; at += LANES) {
        const lanes integral = lanes_mul(lanes_fill(h), times(count, a, f + at));
        lanes_store(out + at, lanes_sub(integral, lanes_load(z + at)));
    }
}

static void residual(int n, const stage_matrix *restrict a, const double *h, const double *f,
                     const double *z, double *out) {
    WITH_COLUMNS(a->columns, residual_columns, n, a, *h, f, z, out);
}

static void correct(const iterate *step, const double *change, cell_mask live, double *total) {
    (void)live;
    const iterate own = *step;
    lanes squares = lanes_fill(0);
    for (ptrdiff_t i = 0; i < own.unknowns; i++) {
        const ptrdiff_t at = i * LANES;
        const double start = own.start[i];
        const lanes delta = lanes_load(change + at);
        const lanes increment = lanes_add(lanes_load(own.increments + at), delta);
        lanes_store(own.increments + at, increment);
        lanes_store(own.states + at, lanes_add(lanes_fill(start), increment));
        const double end = fabs(own.states[at + own.stages - 1]);
        const double least = start_share_of(&own, i) * fabs(start);
        const double weight = 1 / (own.atol[i] + own.rtol * (end > least ? end : least));
        const lanes scaled = lanes_mul(lanes_fill(weight), delta);
        own.weights[i] = weight;
        squares = lanes_add_product(squares, scaled, scaled);
    }
    *total = lanes_sum(squares);
}

static void reset(const iterate *step) {
    const iterate own = *step;
    for (ptrdiff_t i = 0; i < own.unknowns; i++) {
        lanes_store(own.increments + i * LANES, lanes_fill(0));
        lanes_store(own.states + i * LANES, lanes_fill(own.start[i]));
    }
}

KERNEL_INLINE void predict_columns(int count, const iterate *step,
                                   const stage_matrix *restrict extension, lanes moving,
                                   const bool *limited, const double *old, ptrdiff_t old_lanes) {
    const iterate own = *step;
    for (ptrdiff_t i = 0; i < own.unknowns; i++) {
        lanes increment = lanes_mul(moving, times(count, extension, old + i * old_lanes));
        if (limited != NULL && limited[i]) {
            increment = limit_increment(increment, lanes_fill(fabs(own.start[i])));
        }
        lanes_store(own.increments + i * LANES, increment);
        lanes_store(own.states + i * LANES, lanes_add(lanes_fill(own.start[i]), increment));
    }
}

static void predict(const iterate *step, const plan *scheme, const plan *old_plan,
                    const double *old_increments, double from, const double *span) {
    if (*span == 0) {
        reset(step);
        return;
    }
    stage_matrix extension;
    const lanes x =
        lanes_add_product(lanes_fill(from), lanes_fill(*span), lanes_load(scheme->nodes));
    extension.columns = old_plan->dense.last - old_plan->dense.first + 1;
    extend_basis(&old_plan->dense, x, from, extension.column[0], MAX_LANES);
    WITH_COLUMNS(extension.columns, predict_columns, step, &extension, lanes_load(scheme->moving),
                 from > 0 && *span > safe_span ? step->nonnegative : NULL,
                 old_increments + old_plan->dense.first, old_plan->lanes);
}

static void combine(const iterate *step, const double *weights, const double *in, double *out) {
    const int n = step->unknowns;
    const lanes factors = lanes_load(weights);
    for (ptrdiff_t i = 0; i < n; i++) {
        out[i] = lanes_sum(lanes_mul(factors, lanes_load(in + i * LANES)));
    }
}

const stage_kernels KERNEL_NAME(stage) = {mix, add, residual, correct, predict, combine};
