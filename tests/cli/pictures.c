#include "pictures/markup.h"
#include "program.h"

#include <stdlib.h>

static const char *plot_of(int status, const char *arguments) {
    const char *path = temporary_file("");
    exits(status, decader("run %s --plot %s", arguments, path));
    expect_text(read_text(path), "</g>\n</svg>\n");
    return read_text(path);
}

static const char *first_curve(const char *svg) {
    const char *start = strstr(svg, "\"round\" d=\"");
    cr_assert_not_null(start);
    return start + strlen("\"round\" d=\"");
}

/* The chart is 660 by 360 and y runs down. */
Test(pictures, a_curve_follows_the_solution_between_the_rows) {
    const char *svg = plot_of(0, "cases/overdrawn.kpp --to 2 --show C,A");
    int count = 0;
    for (char *at = (char *)first_curve(svg); *at != '"'; count++) {
        const double t = 2 * strtod(at + 1, &at) / 660;
        const double value = 1 - strtod(at, &at) / 360;
        cr_assert_float_eq(value, 1 - exp(-t), 1e-3);
    }
    cr_expect_gt(count, 600);
}

Test(pictures, a_plot_changes_no_row) {
    const outcome plotted =
        exits(0, decader("run hydrogen --every 2e-4 --plot %s", temporary_file("")));
    cr_expect_str_eq(plotted.out, decader("run hydrogen --every 2e-4").out);
}

Test(pictures, axes_are_logarithmic_where_the_data_call_for_it) {
    expect_text(plot_of(0, "robertson"), "10<tspan dy=\"-6\" font-size=\"10\">10<");
    cr_expect_null(strstr(plot_of(0, "cases/overdrawn.kpp --to 2"), "<tspan"));
    expect_text(plot_of(0, "hydrogen"), "temperature (K)");
}

Test(pictures, a_long_run_gives_a_small_file) {
    cr_expect_lt(strlen(plot_of(0, "lotka_volterra --steps 20000")), 60000);
}

Test(pictures, a_failed_run_is_drawn_up_to_the_failure) {
    const char *svg = plot_of(1, "cases/blow_up.kpp --to 2");
    expect_text(svg, "failed at t = 1");
    cr_expect(strstr(svg, "nan") == NULL && strstr(svg, "inf") == NULL);
}

Test(pictures, bad_requests_leave_the_old_file) {
    const char *path = temporary_file("old");
    expect_refusal(decader("run robertson --show y9 --plot %s", path), "y9");
    exits(2, decader("compare robertson --solvers nonesuch --report %s", path));
    expect_refusal(decader("analyze robertson --plot %s --report %s", path, path), "overwrite");
    cr_expect_str_eq(read_text(path), "old");
    expect_refusal(decader("run robertson --show y1"), "--plot");
    expect_text(exits(1, decader("run robertson --plot /dev/full")).err, "cannot write");
}

Test(pictures, any_bytes_become_text) {
    buffer text = {0};
    markup_add_text(&text, "<a&\"'>\xC3\xA9\xE9\x01\xC0\xBC\xED\xA0\xBD\xE2");
    cr_expect_str_eq(buffer_text(&text), "&#60;a&#38;&#34;&#39;&#62;\xC3\xA9&#233;&#65533;"
                                         "&#192;&#188;&#237;&#160;&#189;&#226;");
    buffer_release(&text);
}

Test(pictures, names_stay_text_in_every_file) {
    const char *mechanism = temporary_file("");
    const char *html = temporary_file("");
    const char *csv = temporary_file("");
    exits(0, shell("sed 's/=A1/<b>\\&\"x/' cases/odd_names.yaml >%s", mechanism));
    exits(0, decader("analyze %s --to 1 --show 'C3-1,2,<b>&\"x' --report %s --sensitivities %s",
                     mechanism, html, csv));
    expect_text(read_text(html), ">&#60;b&#62;&#38;&#34;x</text>");
    expect_text(read_text(html), ">&#60;b&#62;&#38;&#34;x</td>");
    cr_expect_null(strstr(read_text(html), "<b>"));
    expect_text(read_text(csv), ",\"C3-1,2\",\"<b>&\"\"x\",");
}

Test(pictures, the_report_of_compare_needs_no_other_file) {
    const char *path = temporary_file("");
    exits(0, decader("compare robertson --solvers imader,imdec --rtol 1e-3 --report %s", path));
    const char *html = read_text(path);
    expect_text(html, ">imdec</text>");
    expect_text(html, "Time at equal digits");
    cr_expect(strstr(html, "src=") == NULL && strstr(html, "href=") == NULL);
}
