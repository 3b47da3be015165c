#include "text/powers.h"

#include <pthread.h>

/* 10^k has the bits of 5^k. These limbs, lowest first, hold 2^128 5^324 and 2^128 / 5^326. */
enum { LIMBS = 15 };

static wide bits[HIGHEST_POWER - LOWEST_POWER + 1];

static wide leading_bits(const uint64_t *limbs) {
    int top = LIMBS - 1;
    while (limbs[top] == 0) {
        top--;
    }
    const int shift = __builtin_clzll(limbs[top]);
    return ((wide)limbs[top] << 64 | limbs[top - 1]) << shift | (wide)limbs[top - 2] << shift >> 64;
}

static void multiply_by_five(uint64_t *limbs) {
    wide carry = 0;
    for (int i = 0; i < LIMBS; i++) {
        carry = (carry >> 64) + (wide)limbs[i] * 5;
        limbs[i] = (uint64_t)carry;
    }
}

static void divide_by_five(uint64_t *limbs) {
    wide rest = 0;
    for (int i = LIMBS - 1; i >= 0; i--) {
        rest = rest << 64 | limbs[i];
        limbs[i] = (uint64_t)(rest / 5);
        rest -= (wide)limbs[i] * 5;
    }
}

static void fill(void) {
    uint64_t rising[LIMBS] = {[2] = 1};
    uint64_t falling[LIMBS] = {[LIMBS - 1] = UINT64_C(1) << 63};
    for (int k = 0; k <= HIGHEST_POWER; k++) {
        bits[k - LOWEST_POWER] = leading_bits(rising);
        multiply_by_five(rising);
    }
    for (int k = -1; k >= LOWEST_POWER; k--) {
        divide_by_five(falling);
        bits[k - LOWEST_POWER] = leading_bits(falling);
    }
}

wide power_bits(int k) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, fill);
    return bits[k - LOWEST_POWER];
}
