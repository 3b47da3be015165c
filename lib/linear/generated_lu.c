#include "linear/generated_lu.h"

#include "linear/lu_structure.h"
#include "simd/subnormals.h"

static int lanes_of(const generated_lu *lu) {
    static const int counts[] = {[X86_1_DOUBLE] = 1, [X86_4_DOUBLES] = 4, [X86_8_FLOATS] = 8};
    return counts[lu->functions.code.lanes];
}

static bool is_single(const generated_lu *lu) {
    return lu->functions.code.lanes == X86_8_FLOATS;
}

static double number_at(const generated_lu *lu, const void *numbers, int item, int lane) {
    const int at = item * lanes_of(lu) + lane;
    return is_single(lu) ? ((const float *)numbers)[at] : ((const double *)numbers)[at];
}

static void set_scalar(generated_lu *lu, int item, int lane, double value) {
    const int at = item * lanes_of(lu) + lane;
    if (is_single(lu)) {
        ((float *)lu->scalars)[at] = (float)value;
    } else {
        ((double *)lu->scalars)[at] = value;
    }
}

bool generated_lu_create(generated_lu *lu, const decader_pattern *pattern, int size,
                         x86_lanes lanes, arena *memory) {
    lu->functions.code.lanes = lanes;
    lu->size = size;
    if (!lu_write(&lu->functions, pattern, size, memory)) {
        return false;
    }
    const size_t bytes = lanes_of(lu) * (is_single(lu) ? sizeof(float) : sizeof(double));
    lu->factors = arena_take(memory, lu->functions.factor_count, bytes);
    lu->inverse_pivots = arena_take(memory, size, bytes);
    lu->scalars = arena_take(memory, LU_SCALARS, bytes);
    return !memory->failed;
}

void generated_lu_destroy(generated_lu *lu) {
    x86_free(&lu->functions.code);
}

static void run(const generated_lu *lu, x86_function *function, void *first) {
    const float_mode mode = is_single(lu) ? flush_subnormals() : 0;
    function(first, lu->factors, lu->inverse_pivots, lu->scalars);
    if (is_single(lu)) {
        float_mode_set(mode);
    }
}

unsigned generated_lu_factor(generated_lu *lu, const double *jacobian, const double *shifts) {
    for (int lane = 0; lane < lanes_of(lu); lane++) {
        set_scalar(lu, LU_SHIFT, lane, shifts[lane]);
        set_scalar(lu, LU_ONE, lane, 1);
    }
    run(lu, lu->functions.factor, (void *)jacobian);
    unsigned bad = 0;
    for (int lane = 0; lane < lanes_of(lu); lane++) {
        bad |= (number_at(lu, lu->scalars, LU_SQUARES, lane) < max_inverse_pivots ? 0U : 1U)
               << lane;
    }
    return bad;
}

void generated_lu_solve(const generated_lu *lu, void *x) {
    run(lu, lu->functions.solve, x);
}

int generated_lu_unstable_unknown(const generated_lu *lu, int lane) {
    for (int rank = 0; number_at(lu, lu->scalars, LU_LEAST, lane) < 0 && rank < lu->size; rank++) {
        if (number_at(lu, lu->inverse_pivots, rank, lane) < 0) {
            return lu->functions.order[rank];
        }
    }
    return -1;
}
