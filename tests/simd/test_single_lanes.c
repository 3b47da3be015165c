#define LANES 16
#define LANES_SINGLE
#include "simd/lanes.h"
#include "simd/subnormals.h"

#include <criterion/criterion.h>
#include <float.h>

Test(single_lanes, round_doubles_and_compute_in_every_lane) {
    double given[LANES];
    double result[LANES];
    for (int lane = 0; lane < LANES; lane++) {
        given[lane] = (lane % 3 == 0 ? -lane : lane) + 1e-10 * lane;
    }
    const lanes x = lanes_load_doubles(given);
    lanes_store_doubles(result, lanes_add_product(lanes_abs(x), x, x));
    for (int lane = 0; lane < LANES; lane++) {
        cr_expect_eq(result[lane], lane + lane * lane);
    }
    cr_expect_eq(lanes_outcomes(lanes_less(x, lanes_fill(0))), 0x9248);
    cr_expect_eq(lanes_sum(lanes_abs(x)), 120);
}

Test(single_lanes, share_the_tables_of_offsets_with_doubles) {
    static const float items[3 * LANES];
    cr_expect_eq(item(items, offset_of_item(2)), items + 2 * LANES);
    cr_expect_eq(strided_item(items, offset_of_item(5), 1), items + 5);
}

#if defined(__x86_64__) || defined(__aarch64__)
Test(subnormals, are_zero_until_the_mode_is_restored) {
    volatile float least = FLT_MIN;
    const float_mode mode = flush_subnormals();
    volatile float flushed = least / 4;
    float_mode_set(mode);
    volatile float kept = least / 4;
    cr_expect_eq(flushed, 0);
    cr_expect_gt(kept, 0);
}
#endif
