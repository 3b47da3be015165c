/* The kernels of a KPP mechanism for LANES states at once. */
#ifndef DECADER_REACTORS_BOX_SET_KERNEL_H
#define DECADER_REACTORS_BOX_SET_KERNEL_H

#include "reactors/box/coefficients_kernel.h"
#include "reactors/box/rates_kernel.h"

const kernel_set KERNEL_NAME(kpp_kernels) = {
    .run_steps = run_steps,
    .prepare = {[TASK_RHS] = prepare_rhs, [TASK_JACOBIAN] = prepare_jacobian},
    .tables = {[TASK_RHS] = rhs_by_tables, [TASK_JACOBIAN] = jacobian_by_tables},
};

#endif
