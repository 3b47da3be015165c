#define LANES 8
#include "rates/formulas_kernel.h"
#include "rates/lookahead.h"

void KERNEL_NAME(run_formulas)(const formula_step *steps, int count, const formula_frame *frame) {
    run_steps(steps, count, frame);
}
