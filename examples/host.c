/* Robertson's problem. Build with: cc host.c $(pkg-config --cflags --libs decader) */
#include <decader/decader.h>
#include <stdio.h>

static int robertson(void *user, double t, const double *y, double *f) {
    (void)user, (void)t;
    f[0] = -0.04 * y[0] + 1e4 * y[1] * y[2];
    f[2] = 3e7 * y[1] * y[1];
    f[1] = -f[0] - f[2];
    return 0;
}

int main(int argc, char **argv) {
    const decader_problem problem = {.size = sizeof problem, .unknowns = 3, .rhs = robertson};
    double y[] = {1, 0, 0};
    decader_solver *solver = NULL;
    const bool failed = decader_solver_create(&solver, argc > 1 ? argv[1] : "imader", &problem) ||
                        decader_solver_set_tolerances(solver, 1e-6, 1e-14) ||
                        decader_solver_integrate(solver, 0, 40, y, NULL);
    if (failed) {
        fprintf(stderr, "%s\n", solver != NULL ? decader_solver_message(solver) : "out of memory");
    } else {
        printf("y(40) = %.6e %.6e %.6e\n", y[0], y[1], y[2]);
    }
    decader_solver_destroy(solver);
    return failed;
}
