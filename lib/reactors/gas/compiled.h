/* Mass action written out for one mechanism, and when a reactor and its replicas change over. */
#ifndef DECADER_REACTORS_GAS_COMPILED_H
#define DECADER_REACTORS_GAS_COMPILED_H

#include "codegen/module.h"
#include "reactors/gas/kernels.h"

/* For one state, for FEWEST_LANES, and for more. The last is unused if it equals the second. */
enum { GAS_SCALAR, GAS_NARROW, GAS_WIDE, GAS_WIDTHS };

typedef struct gas_compiled {
    const gas_tables *tables;
    module modules[GAS_WIDTHS][GAS_TASKS];
    int width_count;
    kernel_choice choice;
    atomic_bool in_use;
} gas_compiled;

/* `compiled` arrives zeroed. */
void gas_compiled_start(gas_compiled *compiled, const gas_tables *tables,
                        const gas_kernel *const kernels[GAS_WIDTHS], isa set);
void gas_compiled_finish(gas_compiled *compiled);

decader_status gas_compiled_choose(gas_compiled *compiled, kernel_choice choice, failure *record);

/* Reports the calls that the workspaces have made, and gives them the best kernels there are. */
void gas_compiled_update(gas_compiled *compiled, gas_workspace workspaces[GAS_WIDTHS]);

#endif
