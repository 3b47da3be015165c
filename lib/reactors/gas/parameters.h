/* Each reaction's part in the right-hand side of a gas, which is df/d ln k. */
#ifndef DECADER_REACTORS_GAS_PARAMETERS_H
#define DECADER_REACTORS_GAS_PARAMETERS_H

#include "reactors/gas/evaluator.h"

#include <decader/sensitivity.h>

/* False if memory ran out. */
bool gas_parameters_build(decader_parameter_jacobian *matrix, gas_evaluator *evaluator,
                          arena *memory);

#endif
