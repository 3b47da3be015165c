/* What a host does with the fixture's reactor. */
#ifndef DECADER_TESTS_WHOLE_HOST_H
#define DECADER_TESTS_WHOLE_HOST_H

#include "reactors/fixture.h"

#include <decader/batch.h>

static inline decader_solver *solver_at(double rtol) {
    decader_solver *solver = NULL;
    cr_assert_eq(decader_solver_create(&solver, "imader", fixture.problem), DECADER_OK);
    cr_assert_eq(decader_solver_set_tolerances(solver, rtol, 1e-14), DECADER_OK);
    cr_assert_eq(decader_solver_set_option(solver, "threads", "2"), DECADER_OK);
    return solver;
}

static inline void require_batch(decader_solver *solver, double from, double to,
                                 const decader_cells *cells) {
    const decader_status status = decader_solver_batch(solver, from, to, cells);
    cr_assert_eq(status, DECADER_OK, "%s", decader_solver_message(solver));
}

/* `count` cells of TWO_SPECIES, all of it A. */
static inline decader_cells fresh_cells(double (*y)[2], int count) {
    for (int cell = 0; cell < count; cell++) {
        y[cell][0] = 1;
        y[cell][1] = 0;
    }
    return (decader_cells){.size = sizeof(decader_cells), .count = count, .state = {y[0], 2, 1}};
}

#endif
