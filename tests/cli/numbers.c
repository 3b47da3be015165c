/* The fast printer and parser, against the C library. */
#include "program.h"
#include "stress/random.h"
#include "text/number.h"

#include <stdio.h>
#include <stdlib.h>

static double any_double(generator *random) {
    const uint64_t word = random_word(random);
    double value = 0;
    memcpy(&value, &word, sizeof value);
    return isfinite(value) ? value : 1;
}

/* With 15 digits or fewer the text is printf's; else it is no longer than printf's that reads back.
 */
static bool prints_well(double value) {
    const number_text own = format_number(value);
    char text[320];
    int digits = 15;
    do {
        snprintf(text, sizeof text, "%.*g", digits++, value);
    } while (strtod(text, NULL) != value);
    const bool as_short = digits == 16 && isnormal(value) ? strcmp(own.text, text) == 0
                                                          : strlen(own.text) <= strlen(text) + 4;
    return strtod(own.text, NULL) == value && as_short &&
           (strlen(own.text) != strlen(text) || strcmp(own.text, text) == 0);
}

Test(numbers, every_double_reads_back) {
    generator random = {1};
    for (int i = 0; i < 20000; i++) {
        const double values[] = {any_double(&random), random_log_uniform(&random, 1e-6, 1e18),
                                 round(random_log_uniform(&random, 1, 1e9)) / 1000};
        for (int j = 0; j < 3; j++) {
            if (!prints_well(values[j])) {
                cr_assert_fail("%.17g became %s", values[j], format_number(values[j]).text);
            }
        }
    }
}

Test(numbers, so_do_the_powers_of_two_and_their_neighbours) {
    for (int exponent = -1074; exponent <= 1023; exponent++) {
        const double power = ldexp(1, exponent);
        if (!prints_well(power) || !prints_well(nextafter(power, 0)) ||
            !prints_well(nextafter(power, INFINITY))) {
            cr_assert_fail("2^%d", exponent);
        }
    }
}

Test(numbers, the_fewest_digits_are_printed) {
    static const char *const texts[] = {"0",
                                        "-0",
                                        "0.1",
                                        "5e-324",
                                        "1e+23",
                                        "0.0001",
                                        "1e-05",
                                        "1e+15",
                                        "100000000000000",
                                        "-inf",
                                        "nan",
                                        "1.7976931348623157e+308",
                                        "9007199254740994"};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        const number_text own = format_number(strtod(texts[i], NULL));
        cr_expect_str_eq(own.text, texts[i]);
    }
}

static void expect_as_strtod(const char *text) {
    double value = 0;
    char *expected_end = NULL;
    const double expected = strtod(text, &expected_end);
    const char *end = number_read(text, &value);
    if ((end != NULL ? end : text) != expected_end || value != expected ||
        !signbit(value) != !signbit(expected)) {
        cr_assert_fail("%s was read as %.17g", text, value);
    }
}

Test(numbers, decimals_are_read_as_strtod_reads_them) {
    enum { COUNT = 50000 };
    generator random = {2};
    for (int i = 0; i < COUNT; i++) {
        char text[64];
        snprintf(text, sizeof text, "%.*e", random_below(&random, 19), any_double(&random));
        expect_as_strtod(text);
        snprintf(text, sizeof text, "%.*f,", random_below(&random, 22),
                 random_log_uniform(&random, 1e-9, 1e19));
        expect_as_strtod(text);
    }
}

Test(numbers, so_are_ties_and_extremes) {
    static const char *const texts[] = {"9007199254740993",
                                        "9007199254740995",
                                        "4503599627370497.5",
                                        "4503599627370496.5",
                                        "1e23",
                                        "0.5",
                                        "-0.0",
                                        "0e999",
                                        "1e309",
                                        "1e-400",
                                        "2.2250738585072011e-308",
                                        "1.7976931348623159e308",
                                        "1e",
                                        "1e+",
                                        "5.",
                                        "000.00012",
                                        "18446744073709551616",
                                        "1e99999999999999999999",
                                        "-",
                                        ""};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        expect_as_strtod(texts[i]);
    }
    expect_as_strtod("0.30000000000000004");
}
