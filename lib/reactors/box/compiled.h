/* Which written-out kernels a reactor and its replicas have, and when they change over to them. */
#ifndef DECADER_REACTORS_BOX_COMPILED_H
#define DECADER_REACTORS_BOX_COMPILED_H

#include "codegen/module.h"
#include "reactors/box/workspace.h"

/* Each kernel is a module of its own, so that only those in use are compiled. */
typedef struct compiled_kernels {
    module modules[WIDTH_COUNT][TASK_COUNT];
    double gains[WIDTH_COUNT][TASK_COUNT]; /* nanoseconds saved in a call */
    isa set;
    kernel_choice choice;
    atomic_bool in_use;
} compiled_kernels;

/* `compiled` arrives zeroed. */
void compiled_start(compiled_kernels *compiled, const kinetics *tables, isa set);
void compiled_finish(compiled_kernels *compiled);

decader_status compiled_choose(compiled_kernels *compiled, kernel_choice choice, failure *record);

/* Reports the calls that these workspaces have made, and gives them the best kernels there are. */
void compiled_update(compiled_kernels *compiled, workspace *workspaces, int count);

#endif
