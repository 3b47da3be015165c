/* LANES numbers as one value, held in as many registers (parts) as the instruction set needs.
 *
 * A kernel is a header written over this type. A short source file defines LANES, and LANES_SINGLE
 * for floats in place of doubles, and includes it. The build compiles that file once for each ISA.
 */
#ifndef DECADER_SIMD_LANES_H
#define DECADER_SIMD_LANES_H

#include "simd/offset.h"

#include <stdbool.h>
#include <stddef.h>

#ifndef LANES
#define LANES 4
#endif
#ifndef ISA
#define ISA portable
#define ISA_WIDTH 2 /* the doubles in a register */
#endif

#ifdef LANES_SINGLE
typedef float lane_scalar;
typedef int lane_bits;
#if ISA_WIDTH == 2
#define REGISTER_LANES 4
#elif ISA_WIDTH == 4
#define REGISTER_LANES 8
#else
#define REGISTER_LANES 16
#endif
#define KERNEL_JOIN(stem, isa, lanes) stem##_single_##isa##_##lanes
#else
typedef double lane_scalar;
typedef long long lane_bits;
#define REGISTER_LANES ISA_WIDTH
#define KERNEL_JOIN(stem, isa, lanes) stem##_##isa##_##lanes
#endif

#if LANES < REGISTER_LANES
#define PART_WIDTH LANES
#else
#define PART_WIDTH REGISTER_LANES
#endif
#define PARTS (LANES / PART_WIDTH)

/* KERNEL_NAME(sweep) is, for instance, sweep_avx2_8 or sweep_single_avx2_8. */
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
#define PART_OF(type) type
#define PART_AS(type, part) ((type)(part))
#else
#define PART_OF(type)                                                                              \
    type __attribute__((vector_size(sizeof(type) * PART_WIDTH), aligned(sizeof(type))))
#define PART_AS(type, part) __builtin_convertvector(part, type)
#endif

typedef PART_OF(lane_scalar) lane_part;
typedef PART_OF(lane_bits) test_part;
typedef PART_OF(double) double_part;

typedef struct lanes {
    lane_part part[PARTS];
} lanes;

/* A test's outcome in each lane: all ones or all zeros. */
typedef struct lanes_test {
    test_part part[PARTS];
} lanes_test;

/* The item at `offset` of an array that has `width` numbers to an item. */
KERNEL_INLINE lane_scalar *strided_item(const lane_scalar *items, size_t offset, size_t width) {
    const size_t share = OFFSET_UNIT / sizeof(lane_scalar);
    const bool folds = __builtin_constant_p(width) && width % share == 0;
    return (lane_scalar *)((const char *)items +
                           (folds ? offset * (width / share) : offset * width / share));
}

KERNEL_INLINE const lane_scalar *item(const lane_scalar *items, item_offset offset) {
    return strided_item(items, offset, LANES);
}

KERNEL_INLINE lane_scalar *writable_item(lane_scalar *items, item_offset offset) {
    return strided_item(items, offset, LANES);
}

KERNEL_INLINE lanes lanes_load(const lane_scalar *from) {
    lanes result;
    EACH_PART(p) {
        result.part[p] = ((const lane_part *)from)[p];
    }
    return result;
}

KERNEL_INLINE void lanes_store(lane_scalar *to, lanes value) {
    EACH_PART(p) {
        ((lane_part *)to)[p] = value.part[p];
    }
}

/* These four convert, where the lanes are floats. The factor is applied to the doubles. */
KERNEL_INLINE lanes lanes_load_scaled(const double *from, double factor) {
    lanes result;
    EACH_PART(p) {
        result.part[p] = PART_AS(lane_part, ((const double_part *)from)[p] * factor);
    }
    return result;
}

KERNEL_INLINE void lanes_store_scaled(double *to, lanes value, double factor) {
    EACH_PART(p) {
        ((double_part *)to)[p] = PART_AS(double_part, value.part[p]) * factor;
    }
}

KERNEL_INLINE lanes lanes_load_doubles(const double *from) {
    return lanes_load_scaled(from, 1);
}

KERNEL_INLINE void lanes_store_doubles(double *to, lanes value) {
    lanes_store_scaled(to, value, 1);
}

KERNEL_INLINE lanes lanes_fill(double value) {
    lanes result;
    EACH_PART(p) {
        result.part[p] = (lane_scalar)value - (lane_part){0};
    }
    return result;
}

#define DEFINE_LANEWISE(name, operator)                                                            \
    KERNEL_INLINE lanes name(lanes a, lanes b) {                                                   \
        EACH_PART(p) {                                                                             \
            a.part[p] operator b.part[p];                                                          \
        }                                                                                          \
        return a;                                                                                  \
    }
DEFINE_LANEWISE(lanes_add, +=)
DEFINE_LANEWISE(lanes_sub, -=)
DEFINE_LANEWISE(lanes_mul, *=)
DEFINE_LANEWISE(lanes_div, /=)

/* sum + a b */
KERNEL_INLINE lanes lanes_add_product(lanes sum, lanes a, lanes b) {
    return lanes_add(sum, lanes_mul(a, b));
}

/* sum - a b */
KERNEL_INLINE lanes lanes_sub_product(lanes sum, lanes a, lanes b) {
    return lanes_sub(sum, lanes_mul(a, b));
}

/* False where either is NaN. */
KERNEL_INLINE lanes_test lanes_less(lanes a, lanes b) {
    lanes_test result;
    EACH_PART(p) {
        result.part[p] = a.part[p] < b.part[p];
    }
    return result;
}

/* Bit l is the outcome in lane l. */
KERNEL_INLINE unsigned lanes_outcomes(lanes_test test) {
    lane_bits outcomes[LANES];
    __builtin_memcpy(outcomes, &test, sizeof outcomes);
    unsigned bits = 0;
#pragma GCC unroll 32
    for (int lane = 0; lane < LANES; lane++) {
        bits |= (unsigned)(outcomes[lane] & 1) << lane;
    }
    return bits;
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
        x.part[p] = (lane_scalar)__builtin_fabs(x.part[p]);
#else
        x.part[p] = (lane_part)((test_part)x.part[p] & ~(test_part)lanes_fill(-0.0).part[0]);
#endif
    }
    return x;
}

#if PART_WIDTH > 1
KERNEL_INLINE lane_scalar lanes_sum(lanes x) {
    lane_part total = x.part[0];
    EACH_PART(p) {
        if (p > 0) {
            total += x.part[p];
        }
    }
    typedef lane_scalar pair __attribute__((vector_size(2 * sizeof(lane_scalar))));
    pair sum = {total[0], total[1]};
#pragma GCC unroll 4
    for (int lane = 2; lane < PART_WIDTH; lane += 2) {
        sum += (pair){total[lane], total[lane + 1]};
    }
    return sum[0] + sum[1];
}
#endif

#endif
