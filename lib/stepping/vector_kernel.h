/* The kernels on plain vectors, written once for every number of cells and instruction set. */
#include "simd/lanes.h"
#include "stepping/stage_kernels.h"

#include <math.h>

KERNEL_INLINE lanes_test test_of(cell_mask cells) {
    double bits[LANES];
    for (int c = 0; c < LANES; c++) {
        bits[c] = cell_is_in(cells, c);
    }
    return lanes_less(lanes_fill(0), lanes_load(bits));
}

static void limit_predictor(const iterate *step, stage_view state, double *out) {
    const iterate own = *step;
    for (ptrdiff_t i = 0; i < own.unknowns; i++) {
        lanes value = lanes_load(state.first + i * state.stride);
        if (own.nonnegative != NULL && own.nonnegative[i]) {
            const lanes part = lanes_mul(lanes_fill(0.3), lanes_load(own.start + i * LANES));
            value = lanes_choose(lanes_less(value, lanes_fill(0)), part, value);
        }
        lanes_store(out + i * LANES, value);
    }
}

static cell_mask add_increment(const iterate *step, stage_view increment, double *end,
                               double *kahan_carry) {
    const iterate own = *step;
    lanes deficit = lanes_fill(0);
    for (ptrdiff_t i = 0; i < own.unknowns; i++) {
        const lanes start = lanes_load(own.start + i * LANES);
        const lanes change = lanes_add(lanes_load(increment.first + i * increment.stride),
                                       lanes_load(own.kahan_carry + i * LANES));
        const lanes value = lanes_add(start, change);
        /* The formula holds while the change is the smaller term, and only then does it matter. */
        const lanes_test creeps =
            lanes_less(lanes_abs(change), lanes_mul(lanes_fill(0.5), lanes_abs(start)));
        lanes_store(
            kahan_carry + i * LANES,
            lanes_choose(creeps, lanes_sub(change, lanes_sub(value, start)), lanes_fill(0)));
        lanes_store(end + i * LANES, value);
        if (own.nonnegative != NULL && own.nonnegative[i]) {
            deficit = lanes_add(deficit, lanes_sub(lanes_abs(value), value));
        }
    }
    double deficits[LANES];
    lanes_store(deficits, deficit);
    cell_mask negative = 0;
    for (int c = 0; c < LANES; c++) {
        negative |= deficits[c] > 0 ? cell_bit(c) : 0;
    }
    return negative;
}

static void defect(int n, double gamma, const double *h, stage_view f, double *x) {
    const lanes step = lanes_load(h);
    for (ptrdiff_t i = 0; i < n; i++) {
        const lanes slope = lanes_mul(step, lanes_load(f.first + i * f.stride));
        lanes_store(x + i * LANES,
                    lanes_mul(lanes_fill(gamma), lanes_sub(slope, lanes_load(x + i * LANES))));
    }
}

static void norm(const iterate *step, const double *x, double *norms) {
    lanes squares = lanes_fill(0);
    for (ptrdiff_t at = 0; at < step->unknowns * LANES; at += LANES) {
        const lanes scaled = lanes_mul(lanes_load(step->weights + at), lanes_load(x + at));
        squares = lanes_add_product(squares, scaled, scaled);
    }
    lanes_store(norms, squares);
    for (int c = 0; c < LANES; c++) {
        norms[c] = sqrt(norms[c]);
    }
}

static void copy(ptrdiff_t items, cell_mask chosen, const double *from, double *to) {
    const lanes_test test = test_of(chosen);
    for (ptrdiff_t at = 0; at < items * LANES; at += LANES) {
        lanes_store(to + at, lanes_choose(test, lanes_load(from + at), lanes_load(to + at)));
    }
}

const vector_kernels KERNEL_NAME(vector) = {limit_predictor, add_increment, defect, norm, copy};
