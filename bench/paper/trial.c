#include "trial.h"

#include "pde/robertson.h"

#include <math.h>
#include <stdio.h>

const char *const node_families[FAMILY_COUNT] = {"lobatto", "legendre", "radau", "equispaced"};

time_grid even_grid(int steps, double end) {
    time_grid grid = {.steps = steps};
    for (int n = 1; n <= steps; n++) {
        grid.times[n] = end * n / steps;
    }
    return grid;
}

time_grid log_grid(int steps, double first, double end) {
    time_grid grid = {.steps = steps};
    for (int n = 1; n < steps; n++) {
        grid.times[n] = first * pow(end / first, (n - 1.0) / (steps - 1));
    }
    grid.times[steps] = end;
    return grid;
}

time_grid doubling_grid(double first, double end) {
    time_grid grid = {0};
    for (; grid.times[grid.steps] < end && grid.steps < MAX_STEPS; grid.steps++) {
        grid.times[grid.steps + 1] = fmin(end, grid.times[grid.steps] + ldexp(first, grid.steps));
    }
    return grid;
}

decader_status method_create(decader_solver **solver, ode_method method,
                             const ode_problem *problem) {
    decader_problem callbacks = {.size = sizeof callbacks};
    if (problem) {
        callbacks.unknowns = problem->unknowns;
        callbacks.rhs = problem->rhs;
        callbacks.jacobian = problem->jacobian;
    }
    char stages[16];
    (void)snprintf(stages, sizeof stages, "%d", method.order);
    decader_status status =
        decader_solver_create(solver, method.solver, problem ? &callbacks : NULL);
    if (status == DECADER_OK) {
        status = decader_solver_set_option(*solver, "nodes", method.nodes);
    }
    if (status == DECADER_OK) {
        status = decader_solver_set_option(*solver, "stages", stages);
    }
    return status == DECADER_OK ? decader_solver_set_fixed_steps(*solver, true) : status;
}

static decader_status follow_grid(ode_trial *trial, decader_solver *solver, const time_grid *grid) {
    decader_status status = decader_solver_start(solver, 0, trial->states[0].y, INFINITY, 0);
    for (int n = 1; n <= grid->steps && status == DECADER_OK; n++) {
        status = decader_solver_advance(solver, grid->times[n], trial->states[n].y);
        trial->steps_done += status == DECADER_OK;
    }
    return status;
}

void trial_run(ode_trial *trial, const ode_problem *problem, ode_method method,
               const time_grid *grid) {
    *trial = (ode_trial){.states = {problem->start}};
    trial->status = problem->reference(grid->steps, grid->times, trial->exact);
    if (trial->status != DECADER_OK) {
        (void)snprintf(trial->message, sizeof trial->message, "no reference solution: %s",
                       decader_status_text(trial->status));
        return;
    }
    decader_solver *solver;
    trial->status = method_create(&solver, method, problem);
    if (trial->status == DECADER_OK) {
        trial->status = follow_grid(trial, solver, grid);
    }
    if (trial->status != DECADER_OK) {
        (void)snprintf(trial->message, sizeof trial->message, "%s",
                       solver ? decader_solver_message(solver) : "out of memory");
    }
    decader_solver_destroy(solver);
}

double trial_l2_error(const ode_trial *trial, int unknowns) {
    double norm = 0;
    for (int n = 1; n <= trial->steps_done; n++) {
        for (int i = 0; i < unknowns; i++) {
            norm = hypot(norm, trial->states[n].y[i] - trial->exact[n].y[i]);
        }
    }
    return norm / sqrt(trial->steps_done * unknowns);
}

double trial_robertson_error(const ode_trial *trial) {
    double largest = 0;
    for (int n = 1; n <= trial->steps_done; n++) {
        for (int i = 0; i < ROBERTSON_SPECIES; i++) {
            double error = fabs(trial->states[n].y[i] - trial->exact[n].y[i]);
            largest = fmax(largest, robertson_scale(i) * error);
        }
    }
    return largest;
}
