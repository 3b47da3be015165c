/* What sensitivities need of a KPP mechanism: df/dln(k), and a Jacobian with nothing left out. */
#ifndef DECADER_REACTORS_BOX_SENSITIVE_H
#define DECADER_REACTORS_BOX_SENSITIVE_H

#include "reactors/box/system.h"

#include <decader/sensitivity.h>

/* Each reaction's changes times its rate, for the system's one cell. False if memory ran out. */
bool sensitive_describe_parameters(decader_parameter_jacobian *parameters, kpp_system *system,
                                   arena *memory);

/* `problem` with the derivatives of wide factors in its Jacobian. It lives as long as the system,
 * and is NULL if memory ran out. */
const decader_problem *sensitive_problem(const decader_problem *problem, kpp_system *system);

void sensitive_destroy(struct exact_jacobian *exact);

#endif
