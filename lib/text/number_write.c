/* The shortest decimal in a double's rounding interval, by Giulietti's Schubfach method. */
#include "text/number.h"
#include "text/powers.h"

#include <math.h>
#include <stdbool.h>
#include <string.h>

enum { MAX_DIGITS = 17 };

typedef struct decimal {
    uint64_t digits;
    int exponent;
} decimal;

/* The whole part of the product, made odd if a fraction was dropped, so that it compares with even
 * numbers as the exact product does. */
static uint64_t scaled(wide power, uint64_t value) {
    const wide product = upper_product(power, value);
    return (uint64_t)(product >> 64) | ((uint64_t)product > 1);
}

/* The value is c 2^q. With 10^k just below the width of its interval, that holds at least one
 * multiple of 10^k and at most one of 10^(k+1). The ends and the middle are in units of 10^k / 4.
 */
static decimal shortest(double value) {
    uint64_t word = 0;
    memcpy(&word, &value, sizeof word);
    const uint64_t fraction = word & ((UINT64_C(1) << 52) - 1);
    const int biased = (int)(word >> 52);
    const uint64_t c = biased > 0 ? fraction | UINT64_C(1) << 52 : fraction;
    const int q = (biased > 0 ? biased : 1) - 1075;
    const bool lopsided = fraction == 0 && biased > 1;
    const int k = (q * 1262611 - (lopsided ? 524031 : 0)) >> 22;
    const int shift = q + power_exponent(-k) + 1;
    const wide power = power_bits[-k - LOWEST_POWER] + 1;
    const uint64_t low = scaled(power, (4 * c - 2 + lopsided) << shift) + (c & 1);
    const uint64_t middle = scaled(power, 4 * c << shift);
    const uint64_t high = scaled(power, (4 * c + 2) << shift) - (c & 1);

    const uint64_t units = middle / 4;
    const uint64_t tens = units / 10;
    const bool next_ten_fits = 40 * tens + 40 <= high;
    if (tens > 0 && (low <= 40 * tens) != next_ten_fits) {
        return (decimal){tens + next_ten_fits, k + 1};
    }
    const bool next_fits = 4 * units + 4 <= high;
    const bool next_is_nearer = middle + (units & 1) > 4 * units + 2;
    return (decimal){units + ((low <= 4 * units) != next_fits ? next_fits : next_is_nearer), k};
}

/* Halves, quarters and single digits are split off side by side in one word. */
static void write_eight_digits(char *to, uint64_t value) {
    const uint64_t halves = value / 10000 | value % 10000 << 32;
    const uint64_t hundreds = (halves * 10486 >> 20) & UINT64_C(0x0000007f0000007f);
    const uint64_t quarters = hundreds | (halves - 100 * hundreds) << 16;
    const uint64_t tens = (quarters * 103 >> 10) & UINT64_C(0x000f000f000f000f);
    const uint64_t digits = (tens | (quarters - 10 * tens) << 8) + UINT64_C(0x3030303030303030);
    const uint64_t word =
        __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? __builtin_bswap64(digits) : digits;
    memcpy(to, &word, sizeof word);
}

static char *write_exponent(char *to, int exponent) {
    const int size = exponent < 0 ? -exponent : exponent;
    *to++ = 'e';
    *to++ = exponent < 0 ? '-' : '+';
    if (size >= 100) {
        *to++ = (char)('0' + size / 100);
    }
    *to++ = (char)('0' + size / 10 % 10);
    *to++ = (char)('0' + size % 10);
    return to;
}

/* The value is d.ddd 10^exponent. The copies have a fixed size, which is much faster. */
static char *lay_out(char *to, const char *digits, int count, int exponent) {
    if (exponent < 0 && exponent >= -4) {
        memset(to, '0', 8);
        to[1] = '.';
        memcpy(to + 1 - exponent, digits, MAX_DIGITS);
        return to + 1 - exponent + count;
    }
    const bool plain = exponent >= 0 && (exponent < 15 || exponent < count);
    const int whole = plain ? exponent + 1 : 1;
    memcpy(to, digits, MAX_DIGITS);
    to[whole] = '.';
    memcpy(to + whole + 1, digits + whole, MAX_DIGITS);
    to += count > whole ? count + 1 : whole;
    return plain ? to : write_exponent(to, exponent);
}

static char *write_positive(char *to, double value) {
    const uint64_t eight = 100000000;
    decimal number = shortest(value);
    while (number.digits < eight * eight) {
        number.digits *= 10;
        number.exponent--;
    }
    char digits[2 * MAX_DIGITS] = {(char)('0' + number.digits / (eight * eight))};
    write_eight_digits(digits + 1, number.digits / eight % eight);
    write_eight_digits(digits + 9, number.digits % eight);
    int count = MAX_DIGITS;
    while (digits[count - 1] == '0') {
        count--;
    }
    return lay_out(to, digits, count, number.exponent + MAX_DIGITS - 1);
}

char *number_write(char *to, double value) {
    if (signbit(value) && !isnan(value)) {
        *to++ = '-';
    }
    if (value == 0) {
        *to = '0';
        return to + 1;
    }
    if (!isfinite(value)) {
        memcpy(to, isnan(value) ? "nan" : "inf", 4);
        return to + 3;
    }
    return write_positive(to, fabs(value));
}

number_text format_number(double value) {
    number_text number;
    *number_write(number.text, value) = '\0';
    return number;
}
