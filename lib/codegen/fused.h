/* A multiply-add that rounds the same way in a table-driven kernel and in a written-out one.
 *
 * The two agree to the bit if every sum of a product goes through this function there and through
 * `fused` here: a compiler that is left to contract a b + c d may choose either product.
 */
#ifndef DECADER_CODEGEN_FUSED_H
#define DECADER_CODEGEN_FUSED_H

#include "simd/lanes.h"

#if defined(__FMA__) || defined(__ARM_FEATURE_FMA) || defined(__FP_FAST_FMA)
#define BUILD_FUSES 1
#else
#define BUILD_FUSES 0
#endif

/* a b + c, rounded once if the instruction set can. */
KERNEL_INLINE lanes lanes_fused(lanes a, lanes b, lanes c) {
    EACH_PART(p) {
#if !BUILD_FUSES
        c.part[p] += a.part[p] * b.part[p];
#elif defined(__clang__) && __clang_major__ >= 17
        c.part[p] = __builtin_elementwise_fma(a.part[p], b.part[p], c.part[p]);
#elif PART_WIDTH == 1
        c.part[p] = __builtin_fma(a.part[p], b.part[p], c.part[p]);
#elif PART_WIDTH == 2
        c.part[p] = (lane_part){__builtin_fma(a.part[p][0], b.part[p][0], c.part[p][0]),
                                __builtin_fma(a.part[p][1], b.part[p][1], c.part[p][1])};
#elif PART_WIDTH == 4
        c.part[p] = __builtin_ia32_vfmaddpd256(a.part[p], b.part[p], c.part[p]);
#else
        enum { ALL_LANES = 255, CURRENT_ROUNDING = 4 };
        c.part[p] = __builtin_ia32_vfmaddpd512_mask(a.part[p], b.part[p], c.part[p], ALL_LANES,
                                                    CURRENT_ROUNDING);
#endif
    }
    return c;
}

#endif
