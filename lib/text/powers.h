/* The leading 128 bits of the powers of ten, for conversions between binary and decimal. */
#ifndef DECADER_TEXT_POWERS_H
#define DECADER_TEXT_POWERS_H

#include <stdint.h>

__extension__ typedef unsigned __int128 wide;

enum { LOWEST_POWER = -326, HIGHEST_POWER = 326 };

/* floor(log2(10^k)) */
static inline int power_exponent(int k) {
    return (k * 1741647) >> 19;
}

/* floor(10^k / 2^(power_exponent(k) - 127)) is at k - LOWEST_POWER. powers.awk writes the table. */
extern const wide power_bits[];

/* floor(a b / 2^64) */
static inline wide upper_product(wide a, uint64_t b) {
    return (a >> 64) * b + ((wide)(uint64_t)a * b >> 64);
}

#endif
