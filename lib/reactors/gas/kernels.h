/* The kernels of each instruction set: one for a single state, and one for a register of them. */
#ifndef DECADER_REACTORS_GAS_KERNELS_H
#define DECADER_REACTORS_GAS_KERNELS_H

#include "reactors/gas/tables.h"
#include "simd/isa.h"

typedef enum gas_type { GAS_CONSTANT_PRESSURE, GAS_CONSTANT_VOLUME, GAS_ISOTHERMAL } gas_type;

typedef struct gas_call {
    const gas_tables *tables;
    gas_workspace *work;
    gas_type type;
    int lanes;          /* a multiple of the kernel's */
    const double *held; /* in each lane the pressure, or at constant volume the density */
    const double *y;
    double *out;
} gas_call;

/* False if some lane has a temperature, a density or a heat capacity that is not positive. Its
 * result is then NaN. */
typedef bool gas_function(const gas_call *call);

typedef struct gas_kernel {
    int lanes;
    gas_function *rhs;
    gas_function *jacobian;
    gas_function *slopes; /* only the first half of `jacobian`, which leaves its workspace */
} gas_kernel;

/* out = f(in) for whole registers, until `count` doubles are done. */
typedef void gas_run_function(const double *in, double *out, size_t count);

#define GAS_DECLARE_KERNELS(set)                                                                   \
    extern const gas_kernel gas_##set##_scalar, gas_##set##_vector;                                \
    gas_run_function gas_##set##_exp2, gas_##set##_log2;
EACH_ISA(GAS_DECLARE_KERNELS)

#endif
