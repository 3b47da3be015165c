/* The kernel for a whole register, which also takes wider calls, a register at a time. */
#define LANES ISA_WIDTH
#include "reactors/gas/kernel.h"

/* Four at a time hide the latency of the polynomial. */
KERNEL_INLINE void take_run(const double *in, double *out, size_t count, bool logarithm) {
    enum { TOGETHER = 4 };
    const real *from = (const real *)in;
    real *to = reals(out);
    size_t left = (count + LANES - 1) / LANES;
    for (; left >= TOGETHER; left -= TOGETHER, from += TOGETHER, to += TOGETHER) {
#pragma GCC unroll 4
        for (int i = 0; i < TOGETHER; i++) {
            to[i] = logarithm ? floored_log2(from[i]) : part_exp2(from[i]);
        }
    }
    for (size_t i = 0; i < left; i++) {
        to[i] = logarithm ? floored_log2(from[i]) : part_exp2(from[i]);
    }
}

void GAS_NAME(exp2)(const double *in, double *out, size_t count) {
    take_run(in, out, count, false);
}

void GAS_NAME(log2)(const double *in, double *out, size_t count) {
    take_run(in, out, count, true);
}

static bool split_call(const gas_call *call, gas_function *function, int results) {
    if (call->lanes == LANES) {
        return function(call);
    }
    const int unknowns = call->tables->species_count + GAS_EXTRA_UNKNOWNS;
    const size_t stride = call->lanes / LANES;
    real *state = reals(call->work->state);
    real *result = reals(call->work->result);
    gas_call narrow = *call;
    narrow.y = call->work->state;
    narrow.out = call->work->result;
    bool sane = true;
    for (size_t part = 0; part < stride; part++, narrow.held += LANES) {
        const real *y = (const real *)call->y + part;
        real *out = reals(call->out) + part;
        for (int i = 0; i < unknowns; i++) {
            state[i] = y[i * stride];
        }
        sane &= function(&narrow);
        for (int i = 0; i < results; i++) {
            out[i * stride] = result[i];
        }
    }
    return sane;
}

static bool wide_rhs(const gas_call *call) {
    return split_call(call, narrow_rhs, call->tables->species_count + GAS_EXTRA_UNKNOWNS);
}

static bool wide_jacobian(const gas_call *call) {
    const int unknowns = call->tables->species_count + GAS_EXTRA_UNKNOWNS;
    return split_call(call, narrow_jacobian, call->tables->jacobian.starts[unknowns]);
}

const gas_kernel GAS_NAME(vector) = {LANES, wide_rhs, wide_jacobian, narrow_slopes};
