/* What the exact solution of a gas reactor keeps to, so that a solver can too. */
#ifndef DECADER_REACTORS_GAS_GUARANTEES_H
#define DECADER_REACTORS_GAS_GUARANTEES_H

#include "reactors/gas/tables.h"

#include <decader/decader.h>

/* Sets the problem's `nonnegative` and `invariants`. After the invariants that it counts comes one
 * more, the temperature. False if memory ran out. */
bool gas_find_guarantees(decader_problem *problem, const gas_data *gas, const gas_tables *tables,
                         arena *memory);

#endif
