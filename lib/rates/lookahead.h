/* The constant nodes that follow from a cell's temperature and parameters.
 *
 * Cells are loaded one by one, but mostly in order. So the formulas run with the next few cells as
 * lanes, and a load finds its values ready. A lane is used only if its inputs are the cell's own.
 */
#ifndef DECADER_RATES_LOOKAHEAD_H
#define DECADER_RATES_LOOKAHEAD_H

#include "rates/formulas.h"
#include "simd/isa.h"

#include <decader/batch.h>

enum { LOOKAHEAD = 8, TEMPERATURE_ITEM = -1, NOT_GIVEN = -2 };

typedef void formula_runner(const formula_step *steps, int count, const formula_frame *frame);
#define DECLARE_RUNNER(set) formula_runner run_formulas_##set##_8;
EACH_ISA(DECLARE_RUNNER)

/* A value that differs from cell to cell. */
typedef struct cell_input {
    int item; /* of the parameters, or TEMPERATURE_ITEM */
    int node;
} cell_input;

typedef struct lookahead {
    const expression_graph *graph;
    formula_runner *run;
    bool *needed;
    bool *follows; /* by node: it depends on an input */
    cell_input *inputs;
    int input_count;
    formula_step *steps;
    int step_count;
    double *values;
    ptrdiff_t first_cell; /* that of lane 0, or -1 */
} lookahead;

/* Failure shows in the arena. */
void lookahead_create(lookahead *ahead, const expression_graph *graph, isa set, arena *memory);

/* Plans for the `count` wanted nodes, and allocates nothing. `item_of_given` says where a cell has
 * each given value. Nodes that no cell changes keep their `values`. */
void lookahead_plan(lookahead *ahead, const int *wanted, int count, const int *item_of_given,
                    const double *values);

/* The cell's value of a node is at [node * LOOKAHEAD] of the result. */
const double *lookahead_values(lookahead *ahead, const decader_cells *cells, ptrdiff_t cell);

#endif
