#include "reactors/box/cell_fixture.h"

#include <string.h>

enum { MAX_CELL_LANES = 16 };

decader_cells some_cells(void) {
    static double states[MAX_SPECIES * CELLS];
    for (int i = 0; i < MAX_SPECIES * CELLS; i++) {
        states[i] = 0.5 + fmod(0.618 * i, 1);
    }
    return (decader_cells){
        .size = sizeof(decader_cells), .count = CELLS, .state = {states, 1, CELLS}};
}

decader_array ramp(double room[CELLS], double first, double step) {
    for (int i = 0; i < CELLS; i++) {
        room[i] = first + i * step;
    }
    return (decader_array){room, 1, 0};
}

cell_result evaluate_cell(void *user, const decader_cells *cells, int cell, int lanes, int lane,
                          double t) {
    static _Alignas(64) double times[MAX_CELL_LANES], y[MAX_SPECIES * MAX_CELL_LANES],
        f[MAX_SPECIES * MAX_CELL_LANES], entries[MAX_ENTRIES * MAX_CELL_LANES];
    const decader_problem *problem = fixture.problem;
    const int n = problem->unknowns;
    for (int i = 0; i < lanes; i++) {
        const int own = (lane + i) % lanes;
        double state[MAX_SPECIES];
        const char *cause =
            problem->cells->load(user, lanes, own, cells, (cell + i) % CELLS, state);
        cr_assert_null(cause, "%s", cause);
        times[own] = t + 1000 * i;
        for (int j = 0; j < n; j++) {
            y[j * lanes + own] = state[j];
        }
    }
    if (lanes == 1) {
        cr_assert(problem->rhs(user, t, y, f) == 0 && problem->jacobian(user, t, y, entries) == 0);
    } else {
        cr_assert(problem->cells->rhs(user, lanes, times, y, f) == 0 &&
                  problem->cells->jacobian(user, lanes, times, y, entries) == 0);
    }
    cell_result result = {{0}, {0}};
    for (int i = 0; i < n; i++) {
        result.rhs[i] = f[i * lanes + lane];
    }
    for (int i = 0; i < problem->pattern_starts[n]; i++) {
        result.jacobian[i] = entries[i * lanes + lane];
    }
    return result;
}

void expect_same_bits(const void *found, const void *wanted, size_t size) {
    cr_expect(memcmp(found, wanted, size) == 0);
}
