/* The constant nodes that follow from a cell's temperature and parameters.
 *
 * Cells are loaded one by one, but mostly in order. So the formulas run with the next few cells as
 * lanes, and a load finds its values ready. A lane is used only if its inputs are the cell's own.
 */
#ifndef DECADER_REACTORS_BOX_LOOKAHEAD_H
#define DECADER_REACTORS_BOX_LOOKAHEAD_H

#include "reactors/box/conditions.h"
#include "reactors/box/workspace.h"

#include <decader/batch.h>

enum { LOOKAHEAD = 8, TEMPERATURE_ITEM = -1 };

/* A value that differs from cell to cell. */
typedef struct cell_input {
    int item; /* of the parameters, or TEMPERATURE_ITEM */
    int slot;
} cell_input;

typedef struct lookahead {
    const kernel_set *kernels;
    int *slot_of_node;
    int *item_of_given;
    bool *follows; /* by node: it depends on an input */
    cell_input *inputs;
    int input_count;
    formula_step *steps;
    int step_count;
    double *slots;
    ptrdiff_t first_cell; /* that of lane 0, or -1 */
} lookahead;

/* Failure shows in the arena. */
void lookahead_create(lookahead *ahead, const decader_mechanism *mechanism, isa set, arena *memory);

/* Gives a slot to every constant node that `source` needs, and lists the steps for those that
 * depend on what `cells` gives. It allocates nothing. */
void lookahead_plan(lookahead *ahead, const decader_mechanism *mechanism, const rate_source *source,
                    const kpp_conditions *conditions, const decader_cells *cells);

/* The cell's value of a node is at [slot_of_node[node] * LOOKAHEAD] of the result. */
const double *lookahead_values(lookahead *ahead, const decader_cells *cells, ptrdiff_t cell);

#endif
