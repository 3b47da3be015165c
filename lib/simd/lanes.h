/* LANES doubles as one value, held in as many registers as the instruction set needs.
 *
 * A kernel is a header written over this type. A two-line source file defines LANES and includes
 * it, and the build compiles that file once for each ISA.
 */
#ifndef DECADER_SIMD_LANES_H
#define DECADER_SIMD_LANES_H

#include "simd/offset.h"

#include <stddef.h>

#ifndef LANES
#define LANES 4
#endif
#ifndef ISA
#define ISA portable
#define ISA_WIDTH 2
#endif

#if LANES < ISA_WIDTH
#define PART_WIDTH LANES
#else
#define PART_WIDTH ISA_WIDTH
#endif
#define PARTS (LANES / PART_WIDTH)

/* KERNEL_NAME(sweep) is, for instance, sweep_avx2_8. */
#define KERNEL_JOIN(stem, isa, lanes) stem##_##isa##_##lanes
#define KERNEL_EXPAND(stem, isa, lanes) KERNEL_JOIN(stem, isa, lanes)
#define KERNEL_NAME(stem) KERNEL_EXPAND(stem, ISA, LANES)

/* Under a sanitizer, forced inlining would make the kernels five times slower to compile. */
#ifdef __SANITIZE_ADDRESS__
#define KERNEL_INLINE static inline
#else
#define KERNEL_INLINE static inline __attribute__((always_inline))
#endif
#define EACH_PART(p) _Pragma("GCC unroll 8") for (int(p) = 0; (p) < PARTS; (p)++)

#if PART_WIDTH == 1
typedef double lane_part;
#else
typedef double lane_part __attribute__((vector_size(8 * PART_WIDTH), aligned(8)));
#endif

typedef struct lanes {
    lane_part part[PARTS];
} lanes;

KERNEL_INLINE const double *item(const double *items, item_offset offset) {
    return (const double *)((const char *)items + (size_t)offset * LANES);
}

KERNEL_INLINE double *writable_item(double *items, item_offset offset) {
    return (double *)((char *)items + (size_t)offset * LANES);
}

KERNEL_INLINE lanes lanes_load(const double *from) {
    lanes result;
    EACH_PART(p) {
        result.part[p] = ((const lane_part *)from)[p];
    }
    return result;
}

KERNEL_INLINE void lanes_store(double *to, lanes value) {
    EACH_PART(p) {
        ((lane_part *)to)[p] = value.part[p];
    }
}

KERNEL_INLINE lanes lanes_fill(double value) {
    lanes result;
    EACH_PART(p) {
        result.part[p] = value - (lane_part){0};
    }
    return result;
}

KERNEL_INLINE lanes lanes_add(lanes a, lanes b) {
    EACH_PART(p) {
        a.part[p] += b.part[p];
    }
    return a;
}

KERNEL_INLINE lanes lanes_sub(lanes a, lanes b) {
    EACH_PART(p) {
        a.part[p] -= b.part[p];
    }
    return a;
}

KERNEL_INLINE lanes lanes_mul(lanes a, lanes b) {
    EACH_PART(p) {
        a.part[p] *= b.part[p];
    }
    return a;
}

KERNEL_INLINE lanes lanes_div(lanes a, lanes b) {
    EACH_PART(p) {
        a.part[p] /= b.part[p];
    }
    return a;
}

/* sum + a b */
KERNEL_INLINE lanes lanes_add_product(lanes sum, lanes a, lanes b) {
    return lanes_add(sum, lanes_mul(a, b));
}

/* sum - a b */
KERNEL_INLINE lanes lanes_sub_product(lanes sum, lanes a, lanes b) {
    return lanes_sub(sum, lanes_mul(a, b));
}

/* A test's outcome in each lane: all ones or all zeros. */
#if PART_WIDTH == 1
typedef long long test_part;
#else
typedef long long test_part __attribute__((vector_size(8 * PART_WIDTH)));
#endif

typedef struct lanes_test {
    test_part part[PARTS];
} lanes_test;

/* False where either is NaN. */
KERNEL_INLINE lanes_test lanes_less(lanes a, lanes b) {
    lanes_test result;
    EACH_PART(p) {
        result.part[p] = a.part[p] < b.part[p];
    }
    return result;
}

KERNEL_INLINE lanes lanes_choose(lanes_test test, lanes yes, lanes no) {
    EACH_PART(p) {
#if PART_WIDTH == 1
        yes.part[p] = test.part[p] ? yes.part[p] : no.part[p];
#else
        yes.part[p] = (lane_part)((test.part[p] & (test_part)yes.part[p]) |
                                  (~test.part[p] & (test_part)no.part[p]));
#endif
    }
    return yes;
}

/* These two give `a` where either is NaN. */
KERNEL_INLINE lanes lanes_max(lanes a, lanes b) {
    return lanes_choose(lanes_less(a, b), b, a);
}

KERNEL_INLINE lanes lanes_min(lanes a, lanes b) {
    return lanes_choose(lanes_less(b, a), b, a);
}

KERNEL_INLINE lanes lanes_abs(lanes x) {
    EACH_PART(p) {
#if PART_WIDTH == 1
        x.part[p] = __builtin_fabs(x.part[p]);
#else
        x.part[p] = (lane_part)((test_part)x.part[p] & __LONG_LONG_MAX__);
#endif
    }
    return x;
}

#if PART_WIDTH > 1
KERNEL_INLINE double lanes_sum(lanes x) {
    lane_part total = x.part[0];
    EACH_PART(p) {
        if (p > 0) {
            total += x.part[p];
        }
    }
    typedef double pair __attribute__((vector_size(16)));
    pair sum = {total[0], total[1]};
#pragma GCC unroll 4
    for (int lane = 2; lane < PART_WIDTH; lane += 2) {
        sum += (pair){total[lane], total[lane + 1]};
    }
    return sum[0] + sum[1];
}
#endif

#endif
