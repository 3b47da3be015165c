/* Exponentials and logarithms of a whole run of coefficients. */
#define LANES ISA_WIDTH
#include "rates/gas/frame.h"

/* Four at a time hide the latency of the polynomial. */
KERNEL_INLINE void take_run(const double *in, double *out, size_t count, bool logarithm) {
    enum { TOGETHER = 4 };
    const real *from = (const real *)in;
    real *to = reals(out);
    size_t left = (count + LANES - 1) / LANES;
    for (; left >= TOGETHER; left -= TOGETHER, from += TOGETHER, to += TOGETHER) {
#pragma GCC unroll 4
        for (int i = 0; i < TOGETHER; i++) {
            to[i] = logarithm ? floored_log2(from[i]) : part_exp2(from[i]);
        }
    }
    for (size_t i = 0; i < left; i++) {
        to[i] = logarithm ? floored_log2(from[i]) : part_exp2(from[i]);
    }
}

void GAS_NAME(exp2)(const double *in, double *out, size_t count) {
    take_run(in, out, count, false);
}

void GAS_NAME(log2)(const double *in, double *out, size_t count) {
    take_run(in, out, count, true);
}
