/* The kernels of lane_lu.h for one width and instruction set, if two registers hold that width. */
#include "linear/elimination.h"
#include "linear/substitution.h"

#if PARTS <= 2

KERNEL_STEP void scale(shift_kind kind, const lu_structure *structure, const double *jacobian,
                       double h, const double *shifts, double *factors) {
    const lu_structure lu = *structure;
    const lanes times = lanes_mul(lanes_fill(-h), number_load(kind, shifts, 0));
    UNROLLED for (ptrdiff_t entry = 0; entry < lu.entries; entry++) {
        const lanes slope = lanes_fill(*scalar_item(jacobian, lu.source[entry]));
        number_store(kind, factors, entry, lanes_mul(times, slope));
    }
}

/* What works on single doubles is the same at every width, and is built with the narrowest. */
#define NARROWEST(stem) KERNEL_EXPAND(stem, ISA, 4)
void NARROWEST(scale_shared)(const lu_structure *structure, const double *jacobian, double h,
                             const double *shifts, double *factors);
unsigned NARROWEST(eliminate_shared)(const lu_structure *structure, double *factors);
void NARROWEST(solve_one)(const lane_lu *lu, const double *factors, int stride, double *x);

#if LANES == 4
void NARROWEST(scale_shared)(const lu_structure *structure, const double *jacobian, double h,
                             const double *shifts, double *factors) {
    scale(SHIFTS_SHARED, structure, jacobian, h, shifts, factors);
}

unsigned NARROWEST(eliminate_shared)(const lu_structure *structure, double *factors) {
    return eliminate(SHIFTS_SHARED, structure, factors);
}

void NARROWEST(solve_one)(const lane_lu *lu, const double *factors, int stride, double *x) {
    substitute((pass){.kind = SHIFTS_SHARED,
                      .vectors = 1,
                      .plain = true,
                      .factors = factors,
                      .entry_step = stride,
                      .x = x,
                      .unknown_step = 1,
                      .work = lu->work},
               lu->structure);
}
#endif

static void scale_lanes(const lu_structure *structure, const double *jacobian, double h,
                        const double *shifts, double *factors) {
    scale(SHIFTS_REAL, structure, jacobian, h, shifts, factors);
}

static unsigned eliminate_complex(const lu_structure *structure, double *factors) {
    return eliminate(SHIFTS_COMPLEX, structure, factors);
}

static unsigned eliminate_real(const lu_structure *structure, double *factors) {
    return eliminate(SHIFTS_REAL, structure, factors);
}

KERNEL_STEP void solve(shift_kind kind, const lane_lu *lu, const double *factors, double *x) {
    substitute((pass){.kind = kind,
                      .vectors = 1,
                      .factors = factors,
                      .entry_step = width_of(kind),
                      .x = x,
                      .unknown_step = lu->lanes,
                      .work = lu->work},
               lu->structure);
}

static void solve_complex(const lane_lu *lu, const double *factors, double *x) {
    solve(SHIFTS_COMPLEX, lu, factors, x);
}

static void solve_real(const lane_lu *lu, const double *factors, double *x) {
    solve(SHIFTS_REAL, lu, factors, x);
}

static void solve_shared(const lane_lu *lu, const double *factors, double *x) {
    solve(SHIFTS_SHARED, lu, factors, x);
}

const lane_lu_kernels KERNEL_NAME(lane_lu)[SHIFT_KINDS] = {
    {SHIFTS_COMPLEX, LANES, PAIR_DISTANCE, scale_lanes, eliminate_complex, solve_complex,
     NARROWEST(solve_one)},
    {SHIFTS_REAL, LANES, 0, scale_lanes, eliminate_real, solve_real, NARROWEST(solve_one)},
    {SHIFTS_SHARED, LANES, 0, NARROWEST(scale_shared), NARROWEST(eliminate_shared), solve_shared,
     NARROWEST(solve_one)},
};

#endif
