/* The stage kernels whose lanes are cells, written once for every width and instruction set. */
#include "stepping/lane_parts.h"
#include "stepping/vector_kernel.h"

/* Calls a kernel with its number of stages first: as a constant for the counts that are chosen
 * automatically, so that an unknown's stages stay in registers. */
#define WITH_STAGES(count, kernel, ...)                                                            \
    ((count) == 3   ? kernel(3, __VA_ARGS__)                                                       \
     : (count) == 5 ? kernel(5, __VA_ARGS__)                                                       \
     : (count) == 7 ? kernel(7, __VA_ARGS__)                                                       \
                    : kernel(count, __VA_ARGS__))

#define EACH_STAGE(m) _Pragma("GCC unroll 7") for (int(m) = 0; (m) < s; (m)++)

/* Row m of the matrix, times the stages x. */
KERNEL_INLINE lanes row_times(int s, const stage_matrix *restrict matrix, int m, const lanes *x) {
    lanes sum = lanes_fill(0);
    EACH_STAGE(l) {
        sum = lanes_add_product(sum, lanes_fill(matrix->column[l][m]), x[l]);
    }
    return sum;
}

KERNEL_INLINE void load_stages(int s, const double *first, ptrdiff_t stride, lanes *x) {
    EACH_STAGE(m) {
        x[m] = lanes_load(first + m * stride);
    }
}

KERNEL_INLINE void mix_stages(int s, int n, const stage_matrix *restrict matrix, const double *in,
                              double *out) {
    for (ptrdiff_t at = 0; at < n * s * LANES; at += s * LANES) {
        lanes x[MAX_STAGES];
        load_stages(s, in + at, LANES, x);
        EACH_STAGE(m) {
            lanes_store(out + at + m * LANES, row_times(s, matrix, m, x));
        }
    }
}

static void mix(int n, const stage_matrix *restrict matrix, const double *in, double *out) {
    WITH_STAGES(matrix->columns, mix_stages, n, matrix, in, out);
}

static void add(const iterate *step, double sign, const double *term, double *sum) {
    lanes_add_multiple(step->unknowns * step->stages, sign, term, sum);
}

KERNEL_INLINE void residual_stages(int s, int n, const stage_matrix *restrict a, lanes h,
                                   const double *f, const double *z, double *out) {
    for (ptrdiff_t i = 0; i < n; i++) {
        lanes x[MAX_STAGES];
        load_stages(s, f + i * LANES, n * LANES, x);
        EACH_STAGE(m) {
            const ptrdiff_t at = (i * s + m) * LANES;
            lanes_store(out + at,
                        lanes_sub(lanes_mul(h, row_times(s, a, m, x)), lanes_load(z + at)));
        }
    }
}

static void residual(int n, const stage_matrix *restrict a, const double *h, const double *f,
                     const double *z, double *out) {
    WITH_STAGES(a->columns, residual_stages, n, a, lanes_load(h), f, z, out);
}

/* Stores stage m of unknown i, and gives its state. */
KERNEL_INLINE lanes set_stage(int s, const iterate *step, ptrdiff_t i, int m, lanes increment) {
    const lanes state = lanes_add(lanes_load(step->start + i * LANES), increment);
    lanes_store(step->increments + (i * s + m) * LANES, increment);
    lanes_store(step->states + (m * step->unknowns + i) * LANES, state);
    return state;
}

KERNEL_INLINE lanes correct_stages(int s, const iterate *step, const double *change,
                                   lanes_test live) {
    const iterate own = *step;
    lanes squares = lanes_fill(0);
    for (ptrdiff_t i = 0; i < own.unknowns; i++) {
        lanes own_squares = lanes_fill(0);
        lanes state = lanes_fill(0);
        lanes deltas[MAX_STAGES];
        EACH_STAGE(m) {
            const ptrdiff_t at = (i * s + m) * LANES;
            deltas[m] = lanes_choose(live, lanes_load(change + at), lanes_fill(0));
            state = set_stage(s, &own, i, m, lanes_add(lanes_load(own.increments + at), deltas[m]));
        }
        const lanes size = lanes_max(lanes_mul(lanes_fill(start_share_of(&own, i)),
                                               lanes_abs(lanes_load(own.start + i * LANES))),
                                     lanes_abs(state));
        const lanes weight = lanes_div(
            lanes_fill(1), lanes_add_product(lanes_fill(own.atol[i]), lanes_fill(own.rtol), size));
        lanes_store(own.weights + i * LANES, weight);
        EACH_STAGE(m) {
            const lanes scaled = lanes_mul(weight, deltas[m]);
            own_squares = lanes_add_product(own_squares, scaled, scaled);
        }
        squares = lanes_add(squares, own_squares);
    }
    return squares;
}

static void correct(const iterate *step, const double *change, cell_mask live, double *squares) {
    lanes_store(squares, WITH_STAGES(step->stages, correct_stages, step, change, test_of(live)));
}

KERNEL_INLINE void predict_stages(int s, const iterate *step, lanes (*extension)[MAX_STAGES],
                                  lanes span, const double *old) {
    const iterate own = *step;
    const lanes_test known = lanes_less(lanes_fill(0), span);
    const lanes_test far = lanes_less(lanes_fill(safe_span), span);
    for (ptrdiff_t i = 0; i < own.unknowns; i++) {
        lanes x[MAX_STAGES];
        load_stages(s, old + i * s * LANES, LANES, x);
        EACH_STAGE(m) {
            lanes sum = lanes_fill(0);
            EACH_STAGE(l) {
                sum = lanes_add_product(sum, extension[m][l], x[l]);
            }
            if (own.nonnegative != NULL && own.nonnegative[i]) {
                const lanes y = lanes_abs(lanes_load(own.start + i * LANES));
                sum = lanes_choose(far, limit_increment(sum, y), sum);
            }
            set_stage(s, &own, i, m, lanes_choose(known, sum, lanes_fill(0)));
        }
    }
}

/* Cells keep to one plan, whose polynomial has a point at each stage. */
static void predict(const iterate *step, const plan *scheme, const plan *old_plan,
                    const double *old_increments, double from, const double *span) {
    (void)old_plan;
    lanes extension[MAX_STAGES][MAX_STAGES];
    for (int m = 0; m < scheme->stages; m++) {
        const lanes x =
            lanes_add_product(lanes_fill(from), lanes_load(span), lanes_fill(scheme->nodes[m]));
        extend_basis(&scheme->dense, x, from, (double *)extension[m], LANES);
    }
    WITH_STAGES(scheme->stages, predict_stages, step, extension, lanes_load(span), old_increments);
}

static void combine(const iterate *step, const double *weights, const double *in, double *out) {
    const int s = step->stages;
    for (ptrdiff_t i = 0; i < step->unknowns; i++, in += s * LANES) {
        lanes sum = lanes_fill(0);
        for (int m = 0; m < s; m++) {
            sum = lanes_add_product(sum, lanes_fill(weights[m]), lanes_load(in + m * LANES));
        }
        lanes_store(out + i * LANES, sum);
    }
}

const stage_kernels KERNEL_NAME(cell) = {mix, add, residual, correct, predict, combine};
