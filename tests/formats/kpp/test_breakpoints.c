#include "formats/kpp/supply.h"

TestSuite(breakpoints, .init = fixture_start, .fini = fixture_finish);

Test(breakpoints, a_single_pulse_is_found_however_late) {
    load_text(one_reaction("max(0., 1. - abs(TIME - 1e7))", ""));
    expect_close(breakpoint_after(0), 1e7 - 1, 1e-15);
    expect_close(breakpoint_after(1e7 - 1), 1e7, 1e-15);
    expect_close(breakpoint_after(1e7), 1e7 + 1, 1e-15);
    cr_expect_eq(breakpoint_after(1e7 + 1), INFINITY);
}

Test(breakpoints, a_held_value_breaks_only_where_it_jumps) {
    load_text(one_reaction("2 + cos(floor(TIME / 1200))", ""));
    for (int i = 0; i < 100; i++) {
        expect_close(breakpoint_after(1200.0 * i), 1200.0 * (i + 1), 1e-15);
    }
}

Test(breakpoints, a_clipped_cycle_breaks_where_it_wakes_up) {
    load_text(one_reaction("max(0., sin(TIME) - 0.6)", ""));
    expect_close(breakpoint_after(0.55), asin(0.6), 1e-14);
}
