/* Decimal to double by one wide product, as Eisel and Lemire do. */
#include "text/number.h"
#include "text/powers.h"
#include "text/scan.h"

#include <string.h>

enum { MAX_DIGITS = 19 }; /* that fit a word */

/* Appends the digits to *number, and counts those after its leading zeros. */
static const char *read_digits(const char *text, uint64_t *number, long *count) {
    uint64_t sum = *number;
    while (*count == 0 && *text == '0') {
        text++;
    }
    const char *first = text;
    for (; is_digit(text[0]) && is_digit(text[1]); text += 2) {
        sum = 100 * sum + (uint64_t)(10 * (text[0] - '0') + text[1] - '0');
    }
    if (is_digit(*text)) {
        sum = 10 * sum + (uint64_t)(*text++ - '0');
    }
    *count += text - first;
    *number = sum;
    return text;
}

/* The product lies less than 2 below the exact one, which decides the rounding unless it is that
 * near to a tie. */
static bool round_to_double(uint64_t digits, long exponent, double *value) {
    if (exponent < LOWEST_POWER || exponent > HIGHEST_POWER) {
        return false;
    }
    const int zeros = __builtin_clzll(digits);
    const wide product = upper_product(power_bits[exponent - LOWEST_POWER], digits << zeros);
    const int dropped = 74 + (int)(product >> 127);
    const wide half = (wide)1 << (dropped - 1);
    const wide rest = product & (2 * half - 1);
    const int biased = power_exponent((int)exponent) - 63 - zeros + dropped + 1075;
    if ((rest <= half && rest + 2 >= half) || biased < 1 || biased > 2045) {
        return false;
    }
    /* The leading bit, and a carry out of the rounding, add to the exponent. */
    const uint64_t bits =
        ((uint64_t)(biased - 1) << 52) + (uint64_t)(product >> dropped) + (rest > half);
    memcpy(value, &bits, sizeof bits);
    return true;
}

const char *number_read(const char *text, double *value) {
    const bool negative = *text == '-';
    const char *start = text + (negative || *text == '+');
    if (!is_digit(start[*start == '.'])) {
        return NULL;
    }
    uint64_t digits = 0;
    long count = 0;
    const char *point = text = read_digits(start, &digits, &count);
    text = *point == '.' ? read_digits(point + 1, &digits, &count) : point;
    const word mantissa = {start, (int)(text - start)};
    const long decimals = text > point ? text - point - 1 : 0;
    int exponent = 0;
    if (*text == 'e' && (text[1] == '-' || text[1] == '+') && is_digit(text[2]) &&
        is_digit(text[3]) && !is_digit(text[4])) {
        /* As printf writes it; a batch reads millions of these. */
        exponent = (text[1] == '-' ? -1 : 1) * (10 * (text[2] - '0') + text[3] - '0');
        text += 4;
    } else if (is_letter(*text)) {
        scan_exponent(&text, false, &exponent);
    }
    double size = 0;
    if (count > MAX_DIGITS ||
        (digits > 0 && !round_to_double(digits, exponent - decimals, &size))) {
        size = decimal_value(mantissa, exponent);
    }
    *value = negative ? -size : size;
    return text;
}
