#include <criterion/criterion.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>

static void expect_run(const char *arguments, int status, const char *fragment) {
    char command[1024], output[8192] = {0};
    (void)snprintf(command, sizeof command, "'%s/examples/pde/pde' %s 2>&1", BUILD_DIR, arguments);
    FILE *pipe = popen(command, "r");
    cr_assert_not_null(pipe);
    cr_expect_gt(fread(output, 1, sizeof output - 1, pipe), 0);
    int ending = pclose(pipe);
    cr_expect(WIFEXITED(ending) && WEXITSTATUS(ending) == status, "pde %s: %s", arguments, output);
    cr_expect_not_null(strstr(output, fragment), "pde %s: %s", arguments, output);
}

Test(command, prints_errors_or_the_solution) {
    expect_run("dg --cells 8,16", 0, "cells,steps,mass_change,error,measured_order\n8,80,");
    expect_run("fv --problem burgers --cells 4 --print solution", 0, "x,species,value,exact\n0.01");
    expect_run("--help", 0, "burgers-wave");
}

Test(command, bad_spelling_names_the_cause) {
    expect_run("", 2, "usage: pde SCHEME");
    expect_run("weno", 2, "not 'weno'");
    expect_run("sd --ordre 3", 2, "no option '--ordre'");
    expect_run("sd --order", 2, "--order needs a positive whole number");
    expect_run("sd --cells 32,16", 2, "rising");
    expect_run("sd --courant nan", 2, "--courant needs a positive number");
    expect_run("sd --problem euler", 2, "not 'euler'");
    expect_run("sd --nodes chebyshev", 2, "chebyshev");
    expect_run("sd --solver rk4", 2, "rk4");
}

Test(command, senseless_combinations_name_the_alternative) {
    expect_run("rd --order 5", 2, "orders 2 to 4");
    expect_run("fv --order 5 --cells 4", 2, "5 to 100000 cells");
    expect_run("dg --solver dec", 2, "sd has");
    expect_run("fv --sweeps 3", 2, "takes no sweeps");
    expect_run("sd --rtol 1e-6", 2, "only imex");
    expect_run("sd --problem robertson", 2, "use imex");
    expect_run("sd --problem burgers-wave --to 0.4", 2, "shock at t = 0.3183");
    expect_run("sd --courant 1e-12", 2, "raise the Courant number");
}

Test(command, an_unstable_run_fails) {
    expect_run("fv --courant 3 --to 100", 1, "lower the Courant number");
    expect_run("dg --courant 0.5 --cells 32", 1, "lower the Courant number");
}
