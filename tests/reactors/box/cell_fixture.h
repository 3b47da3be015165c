/* A few cells, and the fixture's cell callbacks applied to them. */
#ifndef DECADER_TESTS_REACTORS_BOX_CELL_FIXTURE_H
#define DECADER_TESTS_REACTORS_BOX_CELL_FIXTURE_H

#include "reactors/fixture.h"

#include <decader/batch.h>

enum { CELLS = 19, MAX_SPECIES = 40, MAX_ENTRIES = MAX_SPECIES * MAX_SPECIES };

/* Of one cell; all else is zero, so two of them compare as bytes. */
typedef struct cell_result {
    double rhs[MAX_SPECIES];
    double jacobian[MAX_ENTRIES];
} cell_result;

/* CELLS different states, stored species by species. Nothing else is given. */
decader_cells some_cells(void);

/* Gives each cell first + cell x step. */
decader_array ramp(double room[CELLS], double first, double step);

/* Loads `cell` into one lane and its successors into the others, and evaluates it at time t. */
cell_result evaluate_cell(void *user, const decader_cells *cells, int cell, int lanes, int lane,
                          double t);

void expect_same_bits(const void *found, const void *wanted, size_t size);

#endif
