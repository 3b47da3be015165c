#include "experiments.h"

#include <stdio.h>
#include <string.h>

static const struct {
    const char *name;
    bool (*print)(void);
} experiments[] = {
    {"stability_explicit", stability_explicit},
    {"stability_implicit", stability_implicit},
    {"stability_axes", stability_axes},
    {"convergence_linear", convergence_linear},
    {"convergence_nonlinear", convergence_nonlinear},
    {"convergence_biomass", convergence_biomass},
    {"convergence_lotka_volterra", convergence_lotka_volterra},
    {"lotka_volterra_long", lotka_volterra_long},
    {"biomass_stiff", biomass_stiff},
    {"robertson", robertson_paths},
    {"robertson_errors", robertson_errors},
    {"sd_advection", sd_advection},
    {"sd_burgers", sd_burgers},
    {"pde_schemes", pde_schemes},
    {"rd_sweeps", rd_sweeps},
    {"imex_convergence", imex_convergence},
    {"imex_solution", imex_solution},
};

bool complain(const char *message) {
    (void)fprintf(stderr, "experiment: %s\n", message);
    return false;
}

int main(int argc, char **argv) {
    for (int i = 0; i < COUNT_OF(experiments) && argc == 2; i++) {
        if (strcmp(argv[1], experiments[i].name) == 0) {
            bool done = experiments[i].print();
            bool written = (fflush(stdout) == 0 && !ferror(stdout)) || complain("cannot write");
            return done && written ? 0 : 1;
        }
    }
    (void)fputs("usage: experiment NAME > NAME.csv, where NAME is one of\n", stderr);
    for (int i = 0; i < COUNT_OF(experiments); i++) {
        (void)fprintf(stderr, "  %s\n", experiments[i].name);
    }
    return 2;
}
