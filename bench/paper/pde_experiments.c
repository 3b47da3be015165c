#include "experiments.h"
#include "trial.h"

#include "pde/measure.h"

static const char header[] =
    "problem,method,nodes,order,sweeps,cells,steps,mass_change,error,measured_order";

/* Doubles the cells from those of the setup. Empty nodes or sweeps are the scheme's default. */
static bool print_refinement(const char *method, pde_setup setup, int most_cells) {
    pde_outcome coarse = {0};
    for (; setup.cells <= most_cells; setup.cells *= 2) {
        pde_outcome fine = measure(&setup);
        if (fine.status != DECADER_OK) {
            return complain(fine.message);
        }
        printf("%s,%s,%s,%d,%.0d,", setup.law->name, method, setup.nodes ? setup.nodes : "",
               setup.order, setup.sweeps);
        print_outcome(stdout, &coarse, &fine);
        coarse = fine;
    }
    return true;
}

static bool print_orders(const char *method, pde_setup setup, int top_order, int most_cells) {
    for (setup.order = 2; setup.order <= top_order; setup.order++) {
        if (!print_refinement(method, setup, most_cells)) {
            return false;
        }
    }
    return true;
}

static bool print_spectral_difference(const char *problem, int most_cells) {
    puts(header);
    for (int family = 0; family < FAMILY_COUNT; family++) {
        pde_setup ader = {&spectral_difference, law_find(problem), .cells = 8, .solver = "ader",
                          .nodes = node_families[family]};
        pde_setup dec = ader, conservative = ader;
        dec.solver = "dec";
        conservative.update = "conservative";
        if (!print_orders("dec", dec, 5, most_cells) ||
            !print_orders("ader", ader, 5, most_cells) ||
            !print_orders("ader-conservative", conservative, 5, most_cells)) {
            return false;
        }
    }
    return true;
}

bool sd_advection(void) {
    return print_spectral_difference("advection", 128);
}

bool sd_burgers(void) {
    return print_spectral_difference("burgers", 256);
}

bool pde_schemes(void) {
    const pde_scheme *const schemes[] = {&spectral_difference, &space_time_dg,
                                         &residual_distribution, &finite_volume, NULL};
    const char *const problems[] = {"advection", "burgers", "burgers-wave"};
    puts(header);
    for (int p = 0; p < COUNT_OF(problems); p++) {
        for (int s = 0; schemes[s]; s++) {
            pde_setup setup = {schemes[s], law_find(problems[p]), .cells = 16};
            int top_order = schemes[s]->max_order < 5 ? schemes[s]->max_order : 5;
            if (!print_orders(schemes[s]->name, setup, top_order, p == 1 ? 256 : 128)) {
                return false;
            }
        }
    }
    return true;
}

/* Few sweeps are stable only at a small Courant number. */
bool rd_sweeps(void) {
    const char *const problems[] = {"burgers", "burgers-wave"};
    const int sweeps[] = {4, 16, 32, 64, 0};
    const double courant[] = {0.05, 0.05, 0.1, 0.25, 0.25};
    puts(header);
    for (int p = 0; p < COUNT_OF(problems); p++) {
        for (int i = 0; i < COUNT_OF(sweeps); i++) {
            pde_setup setup = {
                &residual_distribution, law_find(problems[p]), .order = 4, .cells = 8,
                .courant = courant[i],  .sweeps = sweeps[i]};
            if (!print_refinement("rd", setup, 128)) {
                return false;
            }
        }
    }
    return true;
}

bool imex_convergence(void) {
    pde_setup imader = {&reacting_flow, law_find("robertson"), .cells = 8, .solver = "imader"};
    pde_setup imdec = imader;
    imdec.solver = "imdec";
    puts(header);
    return print_orders("imader", imader, 5, 64) && print_orders("imdec", imdec, 5, 64);
}

bool imex_solution(void) {
    pde_setup setup = {&reacting_flow, law_find("robertson"), .order = 4, .cells = 8};
    pde_run run;
    bool done =
        (run_solve(&run, &setup) == DECADER_OK && print_samples(stdout, &run) == DECADER_OK) ||
        complain(run.message);
    run_destroy(&run);
    return done;
}
