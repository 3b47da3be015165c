/* Decimal to double by one wide product, as Eisel and Lemire do. */
#include "text/number.h"
#include "text/powers.h"

#include <stdbool.h>
#include <string.h>

enum { MAX_DIGITS = 19 }; /* that fit a word */

static bool is_digit(char letter) {
    return letter >= '0' && letter <= '9';
}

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

static const char *read_exponent(const char *text, long *exponent) {
    const bool negative = *text == '-';
    const char *first = text + (negative || *text == '+');
    long size = 0;
    for (text = first; is_digit(*text) && size < 10000; text++) {
        size = 10 * size + (*text - '0');
    }
    *exponent += negative ? -size : size;
    return text > first && !is_digit(*text) ? text : NULL;
}

/* The product lies less than 2 below the exact one, which decides the rounding unless it is that
 * near to a tie. */
static bool round_to_double(uint64_t digits, long exponent, double *value) {
    if (exponent < LOWEST_POWER || exponent > HIGHEST_POWER) {
        return false;
    }
    const int zeros = __builtin_clzll(digits);
    const wide product = upper_product(power_bits((int)exponent), digits << zeros);
    const int dropped = 74 + (int)(product >> 127);
    const wide half = (wide)1 << (dropped - 1);
    const wide rest = product & (2 * half - 1);
    const int biased = power_exponent((int)exponent) - 63 - zeros + dropped + 1075;
    if ((rest <= half && rest + 2 >= half) || biased < 1 || biased > 2045) {
        return false;
    }
    /* The leading bit, and a carry out of the rounding, add to the exponent. */
    const uint64_t word =
        ((uint64_t)(biased - 1) << 52) + (uint64_t)(product >> dropped) + (rest > half);
    memcpy(value, &word, sizeof word);
    return true;
}

const char *number_read(const char *text, double *value) {
    const bool negative = *text == '-';
    text += negative;
    if (!is_digit(*text)) {
        return NULL;
    }
    uint64_t digits = 0;
    long count = 0;
    long exponent = 0;
    text = read_digits(text, &digits, &count);
    if (*text == '.') {
        const char *fraction = text + 1;
        text = read_digits(fraction, &digits, &count);
        exponent = fraction - text;
    }
    if (*text == 'e' || *text == 'E') {
        text = read_exponent(text + 1, &exponent);
    }
    double size = 0;
    if (count > MAX_DIGITS || (digits > 0 && !round_to_double(digits, exponent, &size))) {
        return NULL;
    }
    *value = negative ? -size : size;
    return text;
}
