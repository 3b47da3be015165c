#include "compare/reference.h"

#include "common.h"
#include "job/explain.h"
#include "job/solve.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct recorder {
    double *next;
    size_t columns;
} recorder;

static bool record_row(void *user, double t, const double *y) {
    (void)t;
    recorder *self = user;
    memcpy(self->next, y, self->columns * sizeof *y);
    self->next += self->columns;
    return true;
}

decader_status solve_into(job *work, decader_solver *solver, double *values) {
    recorder rows = {values, (size_t)work->species_count};
    return solve(work, solver, record_row, &rows);
}

/* The user's tolerances are for the runs that are timed: here every species is controlled. */
static bool solve_at(job *work, decader_solver *solver, double rtol, double scale, double *values) {
    return decader_solver_set_tolerances(solver, rtol, rtol * scale) == DECADER_OK &&
           solve_into(work, solver, values) == DECADER_OK;
}

static bool give_up(job *work, const decader_solver *solver) {
    complain("there is no reference solution to compare with");
    explain_failure(work, solver);
    return false;
}

/* Which values count is known only from a solution that resolves them, so atol is lowered until
 * it is far below the smallest. */
static int find_scale(reference *self, job *work, decader_solver *solver) {
    const double floor = work->asked->floor;
    double guess = floor > 0 ? floor : 1e-10 * work->scale;
    for (int pass = 0; pass < 10; pass++) {
        if (!solve_at(work, solver, 1e-7, guess, self->solution.values)) {
            give_up(work, solver);
            return EXIT_FAILED;
        }
        self->scale = smallest_counted(&self->solution, floor);
        if (isinf(self->scale)) {
            complain("no value of the solution is above the floor, so it has no digits to compare");
            return EXIT_BAD_INPUT;
        }
        if (self->scale > 1e-3 * guess) {
            return EXIT_DONE;
        }
        guess = fmax(self->scale, 1e-100);
    }
    complain("the solution decays to nothing; give --floor, or output times before that");
    return EXIT_FAILED;
}

/* At *rtol, or up to 1000 times looser if rounding defeats the solver. */
static bool solve_tightly(job *work, decader_solver *solver, double *rtol, double scale,
                          double *values) {
    for (int attempt = 0; attempt < 4; attempt++) {
        if (solve_at(work, solver, *rtol, scale, values)) {
            return true;
        }
        *rtol *= 10;
    }
    return give_up(work, solver);
}

static int confirm(reference *self, job *work, decader_solver *solver, decader_solver *check) {
    const table *solution = &self->solution;
    double *second = allocate(solution->rows, solution->columns * sizeof(double));
    const bool solved = solve_tightly(work, solver, &self->rtol, self->scale, solution->values) &&
                        solve_tightly(work, check, &self->check_rtol, self->scale, second);
    self->digits = digits_against(solution, second, work->asked->floor);
    free(second);
    if (solved && self->digits < 2) {
        complain("%s and %s agree to only %.1f digits at their tightest, so there is no reference; "
                 "a higher --floor or an earlier --to may give one",
                 self->solver, self->check, self->digits);
    }
    return solved && self->digits >= 2 ? EXIT_DONE : EXIT_FAILED;
}

int reference_init(reference *self, job *work) {
    *self = (reference){
        .solution = {(size_t)work->times.rows.count, (size_t)work->species_count, NULL},
        .solver = "imader",
        .rtol = 1e-13,
        .check = solver_exists("cvode") ? "cvode" : "imdec",
        .check_rtol = 1e-14,
    };
    self->solution.values = allocate(self->solution.rows, self->solution.columns * sizeof(double));
    decader_solver *solver = job_create_solver(work, self->solver);
    decader_solver *check = job_create_solver(work, self->check);
    int status = solver != NULL && check != NULL ? find_scale(self, work, solver) : EXIT_BAD_INPUT;
    if (status == EXIT_DONE) {
        status = confirm(self, work, solver, check);
    }
    decader_solver_destroy(check);
    decader_solver_destroy(solver);
    return status;
}
