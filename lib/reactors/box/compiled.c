#include "reactors/box/compiled.h"

#include "reactors/box/written.h"

/* Nanoseconds, as measured on mechanisms of 3 to 2000 reactions. */
static double gain_of(const gather_rows *rows, int lanes, isa set) {
    const double for_each_call = 10;
    const double for_each_term = 0.35;
    const int registers = lanes / code_width(set, lanes);
    return for_each_call + for_each_term * rows->starts[rows->count] * registers;
}

void compiled_start(compiled_kernels *compiled, const kinetics *tables, isa set) {
    compiled->set = set;
    for (int width = 0; width < WIDTH_COUNT; width++) {
        const int lanes = lanes_of_width(width);
        for (int task = 0; task < TASK_COUNT; task++) {
            module *kernel = &compiled->modules[width][task];
            kernel->write = task == TASK_RHS ? written_rhs : written_jacobian;
            kernel->subject = tables;
            kernel->variant = lanes;
            kernel->set = set;
            compiled->gains[width][task] = gain_of(
                task == TASK_RHS ? &tables->production_rows : &tables->jacobian.rows, lanes, set);
        }
    }
}

void compiled_finish(compiled_kernels *compiled) {
    for (int width = 0; width < WIDTH_COUNT; width++) {
        for (int task = 0; task < TASK_COUNT; task++) {
            module_close(&compiled->modules[width][task]);
        }
    }
}

/* One cell needs the Jacobian of one lane, and a batch that of one register. */
static bool is_usual(const compiled_kernels *compiled, int width, int task) {
    const int cell_lanes = compiled->set == ISA_AVX512 ? 8 : 4;
    return task == TASK_RHS || width == 0 || width == width_index(cell_lanes);
}

decader_status compiled_choose(compiled_kernels *compiled, kernel_choice choice, failure *record) {
    for (int width = 0; choice == KERNELS_COMPILED && width < WIDTH_COUNT; width++) {
        for (int task = 0; task < TASK_COUNT; task++) {
            const decader_status status =
                is_usual(compiled, width, task)
                    ? module_require(&compiled->modules[width][task], record)
                    : DECADER_OK;
            if (status != DECADER_OK) {
                return status;
            }
        }
    }
    compiled->choice = choice;
    return DECADER_OK;
}

static bool update_task(compiled_kernels *compiled, workspace *work, int task) {
    const int width = width_index(work->lanes);
    mass_action_kernel *const *written = NULL;
    if (compiled->choice != KERNELS_TABLES && (task == TASK_RHS || work->partials != NULL)) {
        written = module_poll_calls(&compiled->modules[width][task], &work->calls[task],
                                    compiled->gains[width][task]);
    }
    work->run[task] = written != NULL ? *written : work->kernels->tables[task];
    return written != NULL;
}

void compiled_update(compiled_kernels *compiled, workspace *workspaces, int count) {
    bool in_use = false;
    for (int i = 0; i < count; i++) {
        for (int task = 0; task < TASK_COUNT; task++) {
            in_use |= update_task(compiled, &workspaces[i], task);
        }
    }
    if (atomic_load(&compiled->in_use) != in_use) {
        atomic_store(&compiled->in_use, in_use);
    }
}
