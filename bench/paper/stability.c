/* |R(z)| of the schemes with as many sweeps as nodes. R(conj z) = conj R(z), so Im z >= 0. */
#include "experiments.h"
#include "trial.h"

#include <math.h>
#include <stdio.h>

enum { MAX_SAMPLES = 12000 };

typedef struct samples {
    int count;
    double z[MAX_SAMPLES][2];
    double r[MAX_SAMPLES][2];
} samples;

static void add_sample(samples *points, double real, double imaginary) {
    points->z[points->count][0] = real;
    points->z[points->count++][1] = imaginary;
}

static void add_window(samples *points, double left, double spacing, int columns, int rows) {
    for (int row = 0; row < rows; row++) {
        for (int column = 0; column < columns; column++) {
            add_sample(points, left + column * spacing, row * spacing);
        }
    }
}

static bool print_moduli(ode_method method, samples *points) {
    decader_solver *solver;
    decader_status status = method_create(&solver, method, NULL);
    if (status == DECADER_OK) {
        status = decader_solver_stability(solver, points->count, (const double *)points->z,
                                          (double *)points->r);
    }
    bool done =
        status == DECADER_OK || complain(solver ? decader_solver_message(solver) : "out of memory");
    for (int i = 0; i < points->count && done; i++) {
        printf("%s,%s,%d,%.6g,%.6g,%.8g\n", method.solver, method.nodes, method.order,
               points->z[i][0], points->z[i][1], hypot(points->r[i][0], points->r[i][1]));
    }
    decader_solver_destroy(solver);
    return done;
}

static bool print_pair(const char *dec, const char *ader, samples *points) {
    puts("solver,nodes,order,real,imaginary,modulus");
    for (int family = 0; family < FAMILY_COUNT; family++) {
        for (int order = 2; order <= 5; order++) {
            if (!print_moduli((ode_method){dec, node_families[family], order}, points) ||
                !print_moduli((ode_method){ader, node_families[family], order}, points)) {
                return false;
            }
        }
    }
    return true;
}

bool stability_explicit(void) {
    samples points = {0};
    add_window(&points, -3.75, 0.0625, 77, 61);
    return print_pair("dec", "ader", &points);
}

bool stability_implicit(void) {
    samples points = {0};
    add_window(&points, -3, 0.25, 133, 73);
    return print_pair("imdec", "imader", &points);
}

/* The imaginary axis shows A-stability, and the negative real axis L-stability. */
bool stability_axes(void) {
    samples points = {0};
    for (int i = -40; i <= 240; i++) {
        add_sample(&points, 0, pow(10, i / 40.0));
        add_sample(&points, -pow(10, i / 40.0), 0);
    }
    return print_pair("imdec", "imader", &points);
}
