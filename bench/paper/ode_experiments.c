#include "experiments.h"
#include "trial.h"

#include <math.h>
#include <stdio.h>

static const char *const solvers[] = {"dec", "ader", "imdec", "imader"};

/* Divergence is a result; any other failure is not. */
static bool has_result(const ode_trial *trial) {
    return trial->status == DECADER_OK || trial->status == DECADER_DIVERGED ||
           complain(trial->message);
}

static bool print_refinement(const ode_problem *problem, ode_method method) {
    double coarse = NAN;
    for (int steps = 4; steps <= 256; steps *= 2) {
        time_grid grid = even_grid(steps, problem->end);
        ode_trial trial;
        trial_run(&trial, problem, method, &grid);
        if (!has_result(&trial)) {
            return false;
        }
        double error = trial.status == DECADER_OK ? trial_l2_error(&trial, problem->unknowns) : NAN;
        printf("%s,%s,%d,%d,%g,%.6e,%.2f\n", method.solver, method.nodes, method.order, steps,
               grid.times[1], error, log2(coarse / error));
        coarse = error;
    }
    return true;
}

static bool print_convergence(const ode_problem *problem) {
    puts("solver,nodes,order,steps,dt,error,measured_order");
    for (int i = 0; i < COUNT_OF(solvers) * FAMILY_COUNT; i++) {
        ode_method method = {solvers[i / FAMILY_COUNT], node_families[i % FAMILY_COUNT], 2};
        for (; method.order <= 12; method.order++) {
            if (!print_refinement(problem, method)) {
                return false;
            }
        }
    }
    return true;
}

bool convergence_linear(void) {
    return print_convergence(&scalar_linear);
}

bool convergence_nonlinear(void) {
    return print_convergence(&scalar_nonlinear);
}

bool convergence_biomass(void) {
    return print_convergence(&biomass);
}

bool convergence_lotka_volterra(void) {
    return print_convergence(&lotka_volterra);
}

static void print_states(const char *solver, int order, const time_grid *grid, int steps_done,
                         const ode_state *states, int unknowns) {
    for (int n = 0; n <= steps_done; n++) {
        for (int i = 0; i < unknowns; i++) {
            printf("%s,%d,%d,%.10g,%d,%.10g\n", solver, order, grid->steps, grid->times[n], i + 1,
                   states[n].y[i]);
        }
    }
}

/* Starts a table of paths with the reference solution. */
static bool print_reference(const ode_problem *problem, time_grid grid) {
    ode_state states[MAX_STEPS + 1];
    decader_status status = problem->reference(grid.steps, grid.times, states);
    if (status != DECADER_OK) {
        return complain(decader_status_text(status));
    }
    puts("solver,order,steps,time,species,value");
    print_states("reference", 0, &grid, grid.steps, states, problem->unknowns);
    return true;
}

/* The first `solver_count` solvers on Lobatto nodes. A path that diverges ends early. */
static bool print_paths(const ode_problem *problem, int solver_count, int order, time_grid grid) {
    for (int i = 0; i < solver_count; i++) {
        ode_trial trial;
        trial_run(&trial, problem, (ode_method){solvers[i], "lobatto", order}, &grid);
        if (!has_result(&trial)) {
            return false;
        }
        print_states(solvers[i], order, &grid, trial.steps_done, trial.states, problem->unknowns);
    }
    return true;
}

bool lotka_volterra_long(void) {
    bool done = print_reference(&lotka_volterra, even_grid(1000, 100));
    for (int order = 2; order <= 6 && done; order++) {
        done = print_paths(&lotka_volterra, 2, order, even_grid(100, 100)) &&
               print_paths(&lotka_volterra, 2, order, even_grid(200, 100));
    }
    return done;
}

bool biomass_stiff(void) {
    return print_reference(&biomass, even_grid(200, 10)) &&
           print_paths(&biomass, COUNT_OF(solvers), 4, even_grid(10, 10));
}

bool robertson_paths(void) {
    return print_reference(&robertson, log_grid(341, 1e-6, robertson.end)) &&
           print_paths(&robertson, COUNT_OF(solvers), 3, log_grid(30, 1e-6, robertson.end)) &&
           print_paths(&robertson, COUNT_OF(solvers), 3, doubling_grid(1e-6, robertson.end));
}

bool robertson_errors(void) {
    const char *const names[] = {"30 log-spaced", "57 doubling", "30 doubling"};
    const time_grid grids[] = {
        log_grid(30, 1e-6, robertson.end), doubling_grid(1e-6, robertson.end),
        doubling_grid(robertson.end / (ldexp(1, 30) - 1) * (1 + 1e-15), robertson.end)};
    puts("grid,solver,status,steps_done,time_reached,error");
    for (int g = 0; g < COUNT_OF(grids); g++) {
        for (int i = 0; i < COUNT_OF(solvers); i++) {
            ode_trial trial;
            trial_run(&trial, &robertson, (ode_method){solvers[i], "lobatto", 3}, &grids[g]);
            if (!has_result(&trial)) {
                return false;
            }
            bool finished = trial.status == DECADER_OK;
            printf("%s,%s,%s,%d,%.6g,%.6e\n", names[g], solvers[i],
                   finished ? "finished" : "diverged", trial.steps_done,
                   grids[g].times[trial.steps_done],
                   finished ? trial_robertson_error(&trial) : NAN);
        }
    }
    return true;
}
