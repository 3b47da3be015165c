#include "measure.h"
#include "robertson.h"

#include <math.h>
#include <string.h>

typedef struct pde_sample {
    double x;
    double weight; /* those of one species add up to 1 */
    int species;
    double value;
    double exact;
} pde_sample;

/* The initial value at the foot of the characteristic, and then any reaction along it. */
static decader_status exact_solution(const pde_run *run, decader_solver *chemistry, double x,
                                     double *y) {
    const law *equation = run->setup.law;
    double foot = law_foot(equation, x, run->time);
    for (int species = 0; species < law_species(equation); species++) {
        y[species] = equation->initial(species, foot);
    }
    return chemistry ? decader_solver_integrate(chemistry, 0, run->time, y, NULL) : DECADER_OK;
}

static decader_status
visit_samples(pde_run *run, void (*visit)(void *user, const pde_sample *sample), void *user) {
    const pde_setup *setup = &run->setup;
    decader_solver *chemistry = NULL;
    decader_status status =
        setup->law->reacting ? robertson_reference_create(&chemistry) : DECADER_OK;
    point_set rule = gauss_points(setup->order + 2);
    for (int i = 0; i < setup->cells * rule.count && status == DECADER_OK; i++) {
        int cell = i / rule.count;
        double xi = rule.nodes[i % rule.count];
        pde_sample sample = {.x = (cell + xi) * run->dx,
                             .weight = rule.weights[i % rule.count] * run->dx};
        double exact[ROBERTSON_SPECIES] = {0};
        status = exact_solution(run, chemistry, sample.x, exact);
        for (; sample.species < law_species(setup->law) && status == DECADER_OK; sample.species++) {
            sample.value = setup->scheme->value(run, sample.species, cell, xi);
            sample.exact = exact[sample.species];
            visit(user, &sample);
        }
    }
    if (status != DECADER_OK) {
        run_fail(run, status, "no reference solution: %s",
                 chemistry ? decader_solver_message(chemistry) : "out of memory");
    }
    decader_solver_destroy(chemistry);
    return status;
}

static void add_error(void *user, const pde_sample *sample) {
    double *norm = user;
    double error = (sample->value - sample->exact) * robertson_scale(sample->species);
    *norm = hypot(*norm, sqrt(sample->weight) * error);
}

pde_outcome measure(const pde_setup *setup) {
    pde_run run;
    pde_outcome outcome = {.status = run_solve(&run, setup), .cells = setup->cells};
    if (outcome.status == DECADER_OK) {
        outcome.status = visit_samples(&run, add_error, &outcome.error);
        outcome.mass_change = run_mass(&run) - run.start_mass;
    }
    outcome.steps = run.steps;
    memcpy(outcome.message, run.message, sizeof outcome.message);
    run_destroy(&run);
    return outcome;
}

double measured_order(const pde_outcome *coarse, const pde_outcome *fine) {
    return log(coarse->error / fine->error) / log((double)fine->cells / coarse->cells);
}

void print_outcome(FILE *out, const pde_outcome *coarse, const pde_outcome *fine) {
    (void)fprintf(out, "%d,%lld,%.1e,%.6e,", fine->cells, fine->steps, fine->mass_change,
                  fine->error);
    if (coarse->cells > 0) {
        (void)fprintf(out, "%.2f", measured_order(coarse, fine));
    }
    (void)fputc('\n', out);
}

static void print_sample(void *out, const pde_sample *sample) {
    (void)fprintf(out, "%.17g,%d,%.17g,%.17g\n", sample->x, sample->species + 1, sample->value,
                  sample->exact);
}

decader_status print_samples(FILE *out, pde_run *run) {
    (void)fputs("x,species,value,exact\n", out);
    return visit_samples(run, print_sample, out);
}
