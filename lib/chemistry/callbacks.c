/* The kernels of each instruction set, as the callbacks of a problem. */
#include "chemistry/kinetics.h"

#include "chemistry/period.h"
#include "chemistry/sun.h"

#include <math.h>
#include <string.h>

typedef int scalar_kernel(void *user, double t, const double *y, double *out);
typedef int wide_kernel(void *user, int lanes, const double *t, const double *y, double *out);

#define DECLARE_KERNELS(set)                                                                       \
    scalar_kernel chemistry_rhs_##set##_1, chemistry_jacobian_##set##_1;                           \
    wide_kernel chemistry_rhs_##set##_4, chemistry_rhs_##set##_8, chemistry_rhs_##set##_16;
EACH_ISA(DECLARE_KERNELS)

#define LIST_KERNELS(set)                                                                          \
    {chemistry_rhs_##set##_1,                                                                      \
     chemistry_jacobian_##set##_1,                                                                 \
     {chemistry_rhs_##set##_4, chemistry_rhs_##set##_8, chemistry_rhs_##set##_16}},

static const struct {
    decader_callback rhs;
    decader_callback jacobian;
    decader_lanes_callback wide[WIDTH_COUNT - 1];
} kernels[] = {EACH_ISA(LIST_KERNELS)};

static int rhs_lanes(void *user, int lanes, const double *t, const double *y, double *out) {
    const kinetics *tables = user;
    if (lanes != 4 && lanes != 8 && lanes != 16) {
        return -1;
    }
    return tables->wide_kernels[(unsigned)lanes / 8](user, lanes, t, y, out);
}

static double next_breakpoint(void *user, double t) {
    const kinetics *tables = user;
    if (!isnan(tables->frozen_time)) {
        return INFINITY;
    }
    return fmin(tables->follows_sun ? sun_next_event(t) : INFINITY,
                period_next_mark(tables->period, t));
}

void kinetics_describe(kinetics *tables, isa set, decader_problem *problem) {
    memcpy(tables->wide_kernels, kernels[set].wide, sizeof tables->wide_kernels);
    problem->user = tables;
    problem->rhs = kernels[set].rhs;
    problem->rhs_lanes = rhs_lanes;
    problem->jacobian = kernels[set].jacobian;
    problem->layout = DECADER_CSR;
    problem->pattern_starts = tables->pattern_starts;
    problem->pattern_indices = tables->pattern_indices;
    problem->next_breakpoint =
        tables->follows_sun || isfinite(tables->period) ? next_breakpoint : NULL;
}
