#include "linear/lane_lu.h"

extern const lane_lu_kernels lane_lu_portable_4[], lane_lu_avx2_4[], lane_lu_avx2_8[],
    lane_lu_avx512_4[], lane_lu_avx512_8[], lane_lu_avx512_16[];

const lane_lu_kernels *lane_lu_kernels_for(isa set, int lanes, shift_kind kind) {
    static const lane_lu_kernels *const builds[][3] = {
        {lane_lu_portable_4, lane_lu_portable_4, lane_lu_portable_4},
#ifdef HAS_X86_KERNELS
        {lane_lu_avx2_4, lane_lu_avx2_8, lane_lu_avx2_8},
        {lane_lu_avx512_4, lane_lu_avx512_8, lane_lu_avx512_16},
#endif
    };
    return &builds[set][lanes / 8][kind];
}

bool lane_lu_create(lane_lu *lu, const lu_structure *structure, int most_lanes, bool always_shared,
                    arena *memory) {
    const size_t vector = most_lanes * sizeof(double);
    *lu = (lane_lu){
        .structure = structure,
        .factors = arena_take(memory, structure->entries, always_shared ? sizeof(double) : vector),
        .work = arena_take(memory, lu_ranks(structure), vector)};
    return !memory->failed;
}

static bool is_shared(const lane_lu *lu) {
    return lu->kernels->kind == SHIFTS_SHARED;
}

static int stride_of(const lane_lu *lu) {
    return is_shared(lu) ? 1 : lu->kernels->lanes;
}

/* A lane's first entry. A stride is a power of 2. */
static double *factors_of(const lane_lu *lu, int lane) {
    const int in_group = lane & (stride_of(lu) - 1);
    return is_shared(lu)
               ? lu->factors
               : lu->factors + (ptrdiff_t)(lane - in_group) * lu->structure->entries + in_group;
}

bool lane_lu_factor(lane_lu *lu, const lane_lu_kernels *kernels, int lanes, const double *jacobian,
                    double h, const double *shifts) {
    lu->kernels = kernels;
    lu->lanes = lanes;
    unsigned bad = 0;
    for (int lane = 0; lane < (is_shared(lu) ? 1 : lanes); lane += kernels->lanes) {
        double *factors = factors_of(lu, lane);
        kernels->scale(lu->structure, jacobian, h, shifts + lane, factors);
        bad |= kernels->eliminate(lu->structure, factors);
    }
    return bad == 0;
}

void lane_lu_solve(const lane_lu *lu, double *x) {
    for (int lane = 0; lane < lu->lanes; lane += lu->kernels->lanes) {
        lu->kernels->solve(lu, factors_of(lu, lane), x + lane);
    }
}

void lane_lu_solve_one(const lane_lu *lu, int lane, double *x) {
    lu->kernels->solve_one(lu, factors_of(lu, lane), stride_of(lu), x);
}

int lane_lu_unstable_unknown(const lane_lu *lu, int lane) {
    return lu_unstable_unknown(lu->structure, factors_of(lu, lane), stride_of(lu));
}
