/* What the stage kernels share, whether their lanes are stages or cells. */
#ifndef DECADER_STEPPING_LANE_PARTS_H
#define DECADER_STEPPING_LANE_PARTS_H

#include "simd/lanes.h"
#include "stepping/constants.h"
#include "stepping/plan.h"

/* sum += sign term */
KERNEL_INLINE void lanes_add_multiple(ptrdiff_t items, double sign, const double *term,
                                      double *sum) {
    for (ptrdiff_t at = 0; at < items * LANES; at += LANES) {
        lanes_store(sum + at, lanes_add_product(lanes_load(sum + at), lanes_fill(sign),
                                                lanes_load(term + at)));
    }
}

/* The least part of |y_n| that counts in a tolerance. An unknown that may change sign keeps all. */
KERNEL_INLINE double start_share_of(const iterate *step, ptrdiff_t i) {
    return step->nonnegative != NULL && step->nonnegative[i] ? start_share : 1;
}

/* Beyond this span an old polynomial may swing wildly, which costs the sweeps their convergence. */
static const double safe_span = 1.5;

/* A predicted increment of a nonnegative unknown, held within reach of its value y. */
KERNEL_INLINE lanes limit_increment(lanes increment, lanes y) {
    return lanes_min(lanes_max(increment, lanes_mul(lanes_fill(-0.3), y)), lanes_add(y, y));
}

/* out[m * stride] is the Lagrange polynomial of the m-th point at x, less its value at `from`. */
static inline void extend_basis(const dense_basis *dense, lanes x, double from, double *out,
                                ptrdiff_t stride) {
    const double *point = dense->point + dense->first;
    const int count = dense->last - dense->first + 1;
    lanes product = x;
    for (int m = 0; m < count; m++) {
        lanes_store(out + m * stride,
                    lanes_mul(lanes_fill(dense->scale[dense->first + m]), product));
        product = lanes_mul(product, lanes_sub(x, lanes_fill(point[m])));
    }
    product = lanes_fill(1);
    for (int m = count - 1; m >= 0; m--) {
        const lanes value = lanes_mul(lanes_load(out + m * stride), product);
        lanes_store(out + m * stride, lanes_sub(value, lanes_fill(m == count - 1 ? from : 0)));
        product = lanes_mul(product, lanes_sub(x, lanes_fill(point[m])));
    }
}

#endif
