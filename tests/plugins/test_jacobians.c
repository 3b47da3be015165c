#include "plugins/conformance.h"

/* Picks the entries of Robertson's Jacobian, by their place in its rows, each times a share. */
typedef struct picked_entries {
    int count;
    int place[12];
    double share[12];
} picked_entries;

static int picked_jacobian(void *user, double t, const double *y, double *out) {
    const picked_entries *picked = user;
    double rows[9] = {0};
    robertson.jacobian(NULL, t, y, rows);
    for (int entry = 0; entry < picked->count; entry++) {
        out[entry] +=
            rows[picked->place[entry]] * (picked->share[entry] != 0 ? picked->share[entry] : 1);
    }
    return 0;
}

static int rhs_lanes(void *user, int lanes, const double *t, const double *y, double *out) {
    for (int lane = 0; lane < lanes; lane++) {
        const double state[3] = {y[lane], y[lanes + lane], y[2 * lanes + lane]};
        double result[3];
        robertson.rhs(user, t[lane], state, result);
        for (int i = 0; i < 3; i++) {
            out[i * lanes + lane] = result[i];
        }
    }
    return 0;
}

/* A wrong Jacobian shows as a failure or as many more steps. */
static long long steps_for_robertson(const char *name, const decader_problem *problem) {
    decader_solver *solver = solver_from(name, problem);
    require_ok(solver, decader_solver_set_tolerances(solver, 1e-6, 1e-19));
    double y[3] = {1, 0, 0};
    const decader_status status = decader_solver_integrate(solver, 0, 1e11, y, NULL);
    long long steps = decader_solver_stats(solver)->steps;
    if (strcmp(name, "dec") == 0 || strcmp(name, "ader") == 0) {
        cr_expect_eq(status, DECADER_TOO_STIFF, "%s", decader_solver_message(solver));
        cr_expect_not_null(strstr(decader_solver_message(solver), "imader"));
        steps = 0;
    } else {
        require_ok(solver, status);
        cr_expect_lt(largest_relative_error(3, y, robertson_end), 1e-3, "%s", name);
    }
    decader_solver_destroy(solver);
    return steps;
}

CONFORMANCE(solves_robertson_from_every_form_of_jacobian_or_says_it_is_too_stiff) {
    picked_entries columns = {9, {0, 3, 6, 1, 4, 7, 2, 5, 8}, {0}};
    picked_entries unsorted_rows = {8, {2, 0, 1, 4, 5, 3, 4, 7}, {1, 1, 1, 0.25, 1, 1, 0.75, 1}};
    picked_entries sparse_columns = {8, {0, 3, 6, 1, 4, 7, 2, 5}, {0}};
    const int row_starts[] = {1, 4, 8, 9};
    const int row_indices[] = {3, 1, 2, 2, 3, 1, 2, 2};
    const int column_starts[] = {0, 3, 6, 8};
    const int column_indices[] = {0, 1, 2, 0, 1, 2, 0, 1};
    decader_problem forms[] = {
        {.user = &columns, .layout = DECADER_DENSE_COLUMNS},
        {.user = &unsorted_rows,
         .layout = DECADER_CSR,
         .index_base = 1,
         .pattern_starts = row_starts,
         .pattern_indices = row_indices},
        {.user = &sparse_columns,
         .layout = DECADER_CSC,
         .pattern_starts = column_starts,
         .pattern_indices = column_indices},
        {.layout = DECADER_CSC, .pattern_starts = column_starts, .pattern_indices = column_indices},
        {.layout = DECADER_DENSE_ROWS},
        {.rhs_lanes = rhs_lanes},
    };
    const long long plain_steps = steps_for_robertson(name, &robertson);
    for (size_t k = 0; k < sizeof forms / sizeof *forms; k++) {
        forms[k].size = sizeof forms[k];
        forms[k].unknowns = 3;
        forms[k].rhs = robertson.rhs;
        forms[k].jacobian = forms[k].user != NULL ? picked_jacobian : NULL;
        cr_expect_leq(steps_for_robertson(name, &forms[k]), 3 * plain_steps, "%s, form %zu", name,
                      k);
    }
}
