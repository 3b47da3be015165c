/* Runs formula steps on LANES sets of values at once. */
#ifndef DECADER_RATES_FORMULAS_KERNEL_H
#define DECADER_RATES_FORMULAS_KERNEL_H

#include "rates/formulas.h"
#include "simd/lanes_math.h"

#include <math.h>

static void run_slow_step(const formula_step *step, const formula_frame *frame) {
    double *out = writable_item(frame->slots, step->out);
    for (int lane = 0; lane < LANES; lane++) {
        out[lane] = step->op == OP_SERIES
                        ? series_value(&frame->series[item_at_offset(step->left)], frame->t[lane])
                        : operation_apply(step->op, item(frame->slots, step->left)[lane],
                                          item(frame->slots, step->right)[lane]);
    }
}

/* a^b = exp(b log a), but in the lanes where that is not a positive number. */
static void run_power(const double *a, const double *b, double *out) {
    lanes_store(out, lanes_exp(lanes_mul(lanes_load(b), lanes_log(lanes_load(a)))));
    for (int lane = 0; lane < LANES; lane++) {
        if (!(out[lane] > 0)) {
            out[lane] = pow(a[lane], b[lane]);
        }
    }
}

/* False if the step has no vector form. One lane keeps the last digit that libm gives. */
static bool run_function(const formula_step *step, double *slots) {
    const double log10_e = 0.43429448190325182765;
    double *out = writable_item(slots, step->out);
    const double *a = item(slots, step->left);
    switch (LANES > 1 ? step->op : OP_COUNT) {
    case OP_EXP:
        lanes_store(out, lanes_exp(lanes_load(a)));
        return true;
    case OP_LOG:
    case OP_LOG10:
        lanes_store(
            out, lanes_mul(lanes_log(lanes_load(a)), lanes_fill(step->op == OP_LOG ? 1 : log10_e)));
        return true;
    case OP_POWER:
        run_power(a, item(slots, step->right), out);
        return true;
    default:
        return false;
    }
}

static void run_steps(const formula_step *step, int count, const formula_frame *frame) {
    double *slots = frame->slots;
    for (const formula_step *end = step + count; step < end; step++) {
        double *out = writable_item(slots, step->out);
        const double *b = item(slots, step->right);
        switch (step->op) {
        case OP_TIME:
            lanes_store(out, lanes_load(frame->t));
            break;
        case OP_SPECIES:
            lanes_store(out, lanes_load(item(frame->y, step->left)));
            break;
        case OP_ADD:
            lanes_store(out, lanes_add(lanes_load(item(slots, step->left)), lanes_load(b)));
            break;
        case OP_SUBTRACT:
            lanes_store(out, lanes_sub(lanes_load(item(slots, step->left)), lanes_load(b)));
            break;
        case OP_MULTIPLY:
            lanes_store(out, lanes_mul(lanes_load(item(slots, step->left)), lanes_load(b)));
            break;
        case OP_DIVIDE:
            lanes_store(out, lanes_div(lanes_load(item(slots, step->left)), lanes_load(b)));
            break;
        default:
            if (step->op == OP_SERIES || !run_function(step, slots)) {
                run_slow_step(step, frame);
            }
        }
    }
}

#endif
