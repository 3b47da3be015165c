#include "adjoint/product.h"

#include "simd/isa.h"
#include "simd/lanes.h"

KERNEL_INLINE void multiply(ptrdiff_t width, const stage_matrices *matrices, const double *x,
                            double *out) {
    const stage_matrices own = *matrices;
    for (ptrdiff_t row = 0; row < own.rows; row++) {
        lanes sums[MAX_LANES / LANES] = {0};
        for (ptrdiff_t entry = own.starts[row]; entry < own.starts[row + 1]; entry++) {
#pragma GCC unroll 4
            for (ptrdiff_t at = 0; at < width; at += LANES) {
                sums[at / LANES] =
                    lanes_add_product(sums[at / LANES], lanes_load(own.values + entry * width + at),
                                      lanes_load(x + own.columns[entry] * width + at));
            }
        }
#pragma GCC unroll 4
        for (ptrdiff_t at = 0; at < width; at += LANES) {
            lanes_store(out + row * width + at, sums[at / LANES]);
        }
    }
}

stage_product KERNEL_NAME(stage_product);

void KERNEL_NAME(stage_product)(const stage_matrices *matrices, int width, const double *x,
                                double *out) {
    if (width == 4) {
        multiply(4, matrices, x, out);
    } else if (width == 8) {
        multiply(8, matrices, x, out);
    } else {
        multiply(16, matrices, x, out);
    }
}
