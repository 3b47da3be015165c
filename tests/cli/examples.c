#include "program.h"

#include <stdlib.h>

#define PLUGIN "'" BUILD_DIR "/examples/.libs/ros2.so'"

/* Robertson's y1(40), as the SUNDIALS example cvRoberts_dns has it to four digits. */
static void expect_host_result(const char *solver) {
    const outcome result = exits(0, shell("'%s/examples/host' %s", BUILD_DIR, solver));
    expect_close(strtod(result.out + strlen("y(40) = "), NULL), 0.7158, 1e-4, result.command);
}

Test(examples, the_host_swaps_solvers_by_one_string) {
    expect_host_result(PLUGIN);
    for (const char *const *solver = stiff_solvers; *solver != NULL; solver++) {
        expect_host_result(*solver);
    }
    expect_text(exits(1, shell("'%s/examples/host' nonesuch", BUILD_DIR)).err, "nonesuch");
}

Test(examples, the_plugin_solves_a_stiff_problem) {
    const outcome result = exits(0, decader("run pollu --solver %s --set safety=0.8", PLUGIN));
    expect_close(value_at(result.out, -1, "NO2"), 0.5646255480022769e-01, 1e-5, "NO2");
}

Test(examples, the_plugin_fails_honestly) {
    expect_text(
        exits(1, decader("run cases/blow_up.kpp --to 2 --rtol 1e-3 --solver %s", PLUGIN)).err,
        "runaway");
}

Test(examples, the_plugin_is_found_on_the_plugin_path) {
    const outcome listing =
        shell("DECADER_PLUGIN_PATH='%s/examples/.libs' '%s/decader' solvers", BUILD_DIR, BUILD_DIR);
    expect_text(exits(0, listing).out, "ros2: ");
    expect_text(listing.out, "safety=0.1..0.95");
}

Test(examples, a_static_host_has_the_solvers_inside_and_no_inner_names_to_clash_with) {
    const outcome result = exits(0, shell("'%s/examples/static_host' imdec", BUILD_DIR));
    expect_close(strtod(result.out + strlen("y(40) = "), NULL), 0.7158, 1e-4, result.command);
    const outcome names = shell("nm -gP --defined-only '%s/lib/libdecader-static.a' | "
                                "awk 'NF > 1 { print /^decader_/ ? \"public\" : $1 }' | sort -u",
                                BUILD_DIR);
    cr_expect_str_eq(names.out, "public\n");
}
