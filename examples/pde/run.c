#include "run.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

static const double max_steps = 1e9;
static const double max_growth = 3;

decader_status run_fail(pde_run *run, decader_status status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(run->message, sizeof run->message, format, arguments);
    va_end(arguments);
    return status;
}

decader_status run_check(pde_run *run, decader_status status) {
    if (status == DECADER_OK) {
        return status;
    }
    return run_fail(run, status, "%s",
                    run->solver ? decader_solver_message(run->solver) : "out of memory");
}

decader_status run_allocate(pde_run *run, int unknowns, size_t work_items, size_t table_bytes) {
    run->unknowns = unknowns;
    run->state = calloc(unknowns + work_items, sizeof *run->state);
    run->tables = calloc(1, table_bytes);
    if (!run->state || !run->tables) {
        return run_fail(run, DECADER_NO_MEMORY, "out of memory");
    }
    run->work = run->state + unknowns;
    return DECADER_OK;
}

void run_destroy(pde_run *run) {
    decader_solver_destroy(run->solver);
    free(run->state);
    free(run->tables);
}

decader_status run_attach_solver(pde_run *run, decader_problem callbacks) {
    const pde_setup *setup = &run->setup;
    char stages[16], sweeps[16];
    (void)snprintf(stages, sizeof stages, "%d", setup->order);
    (void)snprintf(sweeps, sizeof sweeps, "%d", setup->sweeps);
    const char *options[][2] = {
        {"nodes", setup->nodes}, {"stages", stages}, {"sweeps", sweeps}, {"update", setup->update}};

    callbacks.size = sizeof callbacks;
    callbacks.unknowns = run->unknowns;
    callbacks.user = run;
    decader_status status = decader_solver_create(&run->solver, setup->solver, &callbacks);
    for (size_t i = 0; i < sizeof options / sizeof *options && status == DECADER_OK; i++) {
        if (options[i][1]) {
            status = decader_solver_set_option(run->solver, options[i][0], options[i][1]);
        }
    }
    if (status == DECADER_OK) {
        status = decader_solver_set_fixed_steps(run->solver, true);
    }
    return run_check(run, status);
}

decader_status run_solver_step(pde_run *run, double to) {
    return run_check(run, decader_solver_integrate(run->solver, run->time, to, run->state, NULL));
}

double run_mass(const pde_run *run) {
    const pde_setup *setup = &run->setup;
    point_set rule = gauss_points(setup->order);
    long double mass = 0;
    for (int species = 0; species < law_species(setup->law); species++) {
        for (int cell = 0; cell < setup->cells; cell++) {
            for (int q = 0; q < rule.count; q++) {
                mass += rule.weights[q] * setup->scheme->value(run, species, cell, rule.nodes[q]);
            }
        }
    }
    return (double)mass * run->dx;
}

static decader_status check_method(pde_run *run) {
    const pde_setup *setup = &run->setup;
    const pde_scheme *scheme = setup->scheme;
    if (scheme->method_is_fixed && (setup->solver || setup->nodes || setup->update)) {
        return run_fail(run, DECADER_BAD_INPUT,
                        "%s has no choice of solver, nodes or update; sd has all three",
                        scheme->name);
    }
    if (!scheme->solver && setup->sweeps != 0) {
        return run_fail(run, DECADER_BAD_INPUT, "%s takes no sweeps; the other schemes do",
                        scheme->name);
    }
    if (!scheme->reacting && setup->rtol != 0) {
        return run_fail(run, DECADER_BAD_INPUT, "%s takes fixed steps; only imex has a tolerance",
                        scheme->name);
    }
    return DECADER_OK;
}

static decader_status check_setup(pde_run *run) {
    const pde_setup *setup = &run->setup;
    const pde_scheme *scheme = setup->scheme;
    if (setup->law->reacting != scheme->reacting) {
        return run_fail(run, DECADER_BAD_INPUT, "%s cannot solve %s; use %s", scheme->name,
                        setup->law->name, scheme->reacting ? "sd" : "imex");
    }
    if (setup->order < 2 || setup->order > scheme->max_order) {
        return run_fail(run, DECADER_BAD_INPUT, "%s has orders 2 to %d, not %d", scheme->name,
                        scheme->max_order, setup->order);
    }
    if (setup->cells < setup->order || setup->cells > MAX_CELLS) {
        return run_fail(run, DECADER_BAD_INPUT, "order %d takes %d to %d cells, not %d",
                        setup->order, setup->order, MAX_CELLS, setup->cells);
    }
    if (setup->end >= setup->law->shock_time) {
        return run_fail(run, DECADER_BAD_INPUT,
                        "%s forms a shock at t = %.4g, and these schemes have no limiter; "
                        "end before that",
                        setup->law->name, setup->law->shock_time);
    }
    return check_method(run);
}

static void fill_defaults(pde_setup *setup) {
    const pde_scheme *scheme = setup->scheme;
    int sweeps = scheme->sweeps ? scheme->sweeps(setup) : setup->order;
    setup->sweeps = setup->sweeps ? setup->sweeps : sweeps;
    setup->courant = setup->courant > 0 ? setup->courant : scheme->courant[setup->order];
    setup->end = setup->end > 0 ? setup->end : setup->law->end;
    setup->solver = setup->solver ? setup->solver : scheme->solver;
    setup->nodes = setup->nodes ? setup->nodes : scheme->nodes;
}

/* The exact solutions stay within their initial range, so growth can only be instability. */
static decader_status check_bounded(pde_run *run, double bound, double to) {
    for (int i = 0; i < run->unknowns; i++) {
        if (!(fabs(run->state[i]) <= bound)) {
            return run_fail(run, DECADER_DIVERGED, "the solution blew up by t = %g; %s", to,
                            run->setup.law->reacting
                                ? "use imader on radau nodes, or lower the Courant number"
                                : "lower the Courant number");
        }
    }
    return DECADER_OK;
}

static decader_status march(pde_run *run, long long step_count) {
    double bound = 0;
    for (int i = 0; i < run->unknowns; i++) {
        bound = fmax(bound, max_growth * fabs(run->state[i]));
    }
    /* Under error control the solver picks the steps. */
    long long legs = run->setup.rtol > 0 ? 1 : step_count;
    for (long long leg = 1; leg <= legs; leg++) {
        double to = run->setup.end * ((double)leg / (double)legs);
        decader_status status = run->setup.scheme->step(run, to);
        if (status == DECADER_OK) {
            status = check_bounded(run, bound, to);
        }
        if (status != DECADER_OK) {
            return status;
        }
        run->time = to;
        run->steps = run->solver ? decader_solver_stats(run->solver)->steps : leg;
    }
    return DECADER_OK;
}

decader_status run_solve(pde_run *run, const pde_setup *setup) {
    *run = (pde_run){.setup = *setup};
    decader_status status = check_setup(run);
    if (status != DECADER_OK) {
        return status;
    }
    fill_defaults(&run->setup);
    run->dx = 1.0 / setup->cells;
    double longest = run->setup.courant * run->dx / setup->law->top_speed;
    /* The factor keeps rounding from adding a step. */
    double step_count = fmax(1, ceil(run->setup.end / longest * (1 - 1e-12)));
    if (step_count > max_steps) {
        return run_fail(run, DECADER_BAD_INPUT,
                        "that takes %.3g steps; raise the Courant number or end sooner",
                        step_count);
    }
    run->dt = run->setup.end / step_count;
    status = setup->scheme->create(run);
    if (status != DECADER_OK) {
        return status;
    }
    run->start_mass = run_mass(run);
    return march(run, (long long)step_count);
}
