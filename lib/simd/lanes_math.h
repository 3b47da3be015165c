/* Exponentials and logarithms of lanes, inline and without branches, so that no lane's result
 * depends on another's. The polynomials interpolate at Chebyshev points. */
#ifndef DECADER_SIMD_LANES_MATH_H
#define DECADER_SIMD_LANES_MATH_H

#include "simd/lanes.h"

#include <float.h>
#include <math.h>

#ifdef LANES_SINGLE
#error "these functions are for doubles"
#endif

#if defined(__x86_64__) && PART_WIDTH > 1
#include <immintrin.h>
#define X86_WIDTH PART_WIDTH
#else
#define X86_WIDTH 0
#endif

#define LOG2_E 1.4426950408889634
#define LN_2 0.6931471805599453

/* Adding this rounds to a whole number n, and leaves n + 1023 in the lowest bits. */
#define ROUNDER (0x1.8p52 + 1023)

typedef PART_OF(unsigned long long) bits_part;

typedef union part_view {
    lane_part value;
    bits_part bits;
} part_view;

KERNEL_INLINE lane_part part_fill(double value) {
    return value - (lane_part){0};
}

KERNEL_INLINE lane_part part_choose(test_part test, lane_part yes, lane_part no) {
#if X86_WIDTH == 4
    return _mm256_blendv_pd(no, yes, (__m256d)test);
#elif PART_WIDTH > 1
    return (lane_part)((test & (test_part)yes) | (~test & (test_part)no));
#else
    return test ? yes : no;
#endif
}

/* These two give `a` where either is NaN. */
KERNEL_INLINE lane_part part_max(lane_part a, lane_part b) {
#if X86_WIDTH == 8
    return _mm512_max_pd(b, a);
#elif X86_WIDTH == 4
    return _mm256_max_pd(b, a);
#elif X86_WIDTH == 2
    return _mm_max_pd(b, a);
#else
    return part_choose(a < b, b, a);
#endif
}

KERNEL_INLINE lane_part part_min(lane_part a, lane_part b) {
#if X86_WIDTH == 8
    return _mm512_min_pd(b, a);
#elif X86_WIDTH == 4
    return _mm256_min_pd(b, a);
#elif X86_WIDTH == 2
    return _mm_min_pd(b, a);
#else
    return part_choose(b < a, b, a);
#endif
}

/* Bit l is lane l's outcome. */
KERNEL_INLINE unsigned part_outcomes(test_part test) {
#if X86_WIDTH == 8
    return _mm512_movepi64_mask((__m512i)test);
#elif X86_WIDTH == 4
    return _mm256_movemask_pd((__m256d)test);
#elif PART_WIDTH == 2
    return (test[0] & 1) | (test[1] & 2);
#else
    return test != 0;
#endif
}

/* 2^r for |r| <= 1/2, to 6e-16. */
KERNEL_INLINE lane_part part_exp2_near_zero(lane_part r) {
    lane_part sum = 7.070977866508139e-09 * r + 1.0205905413765595e-07;
    sum = sum * r + 1.3215451633221434e-06;
    sum = sum * r + 1.5252672924850737e-05;
    sum = sum * r + 0.00015403530424776529;
    sum = sum * r + 0.0013333558200794592;
    sum = sum * r + 0.009618129107618665;
    sum = sum * r + 0.05550410866465167;
    sum = sum * r + 0.24022650695910075;
    sum = sum * r + 0.6931471805599462;
    return sum * r + 1;
}

/* 2^n, given n + ROUNDER; 0 for n = -1023 and infinity for n = 1024. */
KERNEL_INLINE lane_part part_power_of_two(lane_part rounded) {
    return (part_view){.bits = (part_view){.value = rounded}.bits << 52}.value;
}

/* 2^x, but 0 below 2^-1022.5 and infinity above 2^1023.5. */
KERNEL_INLINE lane_part part_exp2(lane_part x) {
    x = part_min(part_max(x, part_fill(-1023)), part_fill(1024));
    const lane_part rounded = x + ROUNDER;
    return part_exp2_near_zero(x - (rounded - ROUNDER)) * part_power_of_two(rounded);
}

/* For a positive, finite and normal x = m 2^n, with m between the roots of 1/2 and 2:
 * log2 m = 2 atanh(s) / ln 2, where s = (m - 1) / (m + 1). */
KERNEL_INLINE lane_part part_log2(lane_part x) {
    const unsigned long long root_of_half = 0x3FE6A09E667F3BCD;
    const unsigned long long one = 0x3FF0000000000000;
    const unsigned long long two_to_52 = 0x4330000000000000;
    const bits_part bits = (part_view){.value = x}.bits;
    const bits_part biased = (bits + (one - root_of_half)) >> 52;
    const lane_part n = (part_view){.bits = biased | two_to_52}.value - (0x1p52 + 1023);
    const lane_part m = (part_view){.bits = bits + one - (biased << 52)}.value;
    const lane_part s = (m - 1) / (m + 1);
    const lane_part z = s * s;
    lane_part sum = 0.2429160853987535 * z + 0.2614442493522915;
    sum = sum * z + 0.32061638813224547;
    sum = sum * z + 0.4121984020482752;
    sum = sum * z + 0.5770780172463286;
    sum = sum * z + 0.9617966939243345;
    sum = sum * z + 2.885390081777927;
    return sum * s + n;
}

/* As exp, to 1e-15. The first part of ln 2 has a short mantissa, so its product is exact, and 2^n
 * is applied in two halves to reach both ends of the range. */
KERNEL_INLINE lanes lanes_exp(lanes x) {
    EACH_PART(p) {
        const lane_part bounded = part_min(part_max(x.part[p], part_fill(-750)), part_fill(720));
        const lane_part n = (bounded * LOG2_E + ROUNDER) - ROUNDER;
        const lane_part r = (bounded - n * 0x1.62e42feep-1) - n * 0x1.a39ef35793c76p-33;
        const lane_part half = 0.5 * n + ROUNDER;
        x.part[p] = part_exp2_near_zero(r * LOG2_E) * part_power_of_two(half) *
                    part_power_of_two((n - (half - ROUNDER)) + ROUNDER);
    }
    return x;
}

/* As log, to 1e-15. */
KERNEL_INLINE lanes lanes_log(lanes x) {
    EACH_PART(p) {
        const lane_part value = x.part[p];
        const test_part subnormal = value < DBL_MIN;
        const lane_part scaled = part_log2(part_choose(subnormal, value * 0x1p54, value));
        const lane_part usual = part_choose(subnormal, scaled - 54, scaled) * LN_2;
        const lane_part edge = part_choose(value == 0, part_fill(-INFINITY), part_fill(NAN));
        x.part[p] = part_choose(value > 0, part_choose(value <= DBL_MAX, usual, value), edge);
    }
    return x;
}

#endif
