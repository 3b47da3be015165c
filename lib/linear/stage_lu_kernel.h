/* The LU of shifted_lu.h whose lanes are one cell's stages, for the widths that two registers hold.
 */
#include "linear/conditioning.h"
#include "linear/elimination.h"
#include "linear/substitution.h"

#if PARTS == 1 || (PARTS == 2 && !defined(LANES_SINGLE))

/* The scalar kernels are the same at every width, and are built with the narrowest. */
#define NARROWEST(stem) KERNEL_EXPAND(stem, ISA, 4)
unsigned NARROWEST(eliminate_scalars)(const lu_structure *structure, lane_scalar *factors);
void NARROWEST(solve_scalars)(const shifted_lu *lu, const lane_scalar *factors, int stride,
                              double *x);
unsigned NARROWEST(check_scalars)(const real_matrix *real);

#if LANES == 4
unsigned NARROWEST(eliminate_scalars)(const lu_structure *structure, lane_scalar *factors) {
    return eliminate(SHIFTS_SHARED, structure, factors);
}

void NARROWEST(solve_scalars)(const shifted_lu *lu, const lane_scalar *factors, int stride,
                              double *x) {
    substitute((solve_layout){.kind = SHIFTS_SHARED,
                              .vectors = 1,
                              .plain = true,
                              .factors = factors,
                              .entry_step = stride,
                              .x = x,
                              .unknown_step = 1},
               lu);
}

static void solve_probe(const real_matrix *real) {
    NARROWEST(solve_scalars)(real->lu, real->factors, (int)real->stride, real->lu->probe);
}

unsigned NARROWEST(check_scalars)(const real_matrix *real) {
    return IS_SINGLE ? ill_conditioned(SHIFTS_SHARED, real, 1, solve_probe) : 0;
}
#endif

#if PARTS == 2
unsigned ELIMINATE_PAIRS(const lu_structure *structure, lane_scalar *factors) {
    return eliminate(SHIFTS_COMPLEX, structure, factors);
}
#endif

/* The factors of the group that starts at a lane. */
KERNEL_INLINE lane_scalar *factors_of(shift_kind kind, const shifted_lu *lu, ptrdiff_t first) {
    return (lane_scalar *)lu->factors +
           (kind == SHIFTS_SHARED ? 0 : first * lu->structure->entries);
}

/* The first entry of the factors of I - h gamma J. */
static const lane_scalar *real_factors(const shifted_lu *lu) {
    const shift_kind kind = lu->shifts->kind;
    const int lane = lu->shifts->gamma_lane % LANES;
    return factors_of(kind, lu, lu->shifts->gamma_lane - lane) + reordered_lane(kind, lane);
}

KERNEL_INLINE decader_status factor(shift_kind kind, const shifted_lu *lu, const double *jacobian,
                                    double h, cell_mask *live) {
    const lu_structure pattern = *lu->structure;
    unsigned bad = 0;
    for (int first = 0; first < (kind == SHIFTS_SHARED ? 1 : lu->shifts->lanes); first += LANES) {
        lane_scalar *factors = factors_of(kind, lu, first);
        const lanes mu = reorder_pairs(kind, lanes_load_doubles(lu->shifts->mu + first));
        const lanes scale = lanes_mul(lanes_fill(-h), mu);
        UNROLLED for (ptrdiff_t entry = 0; entry < pattern.entries; entry++) {
            const lanes slope = lanes_fill(*scalar_item(jacobian, pattern.source[entry]));
            number_store(kind, factors, entry, lanes_mul(scale, slope));
        }
        bad |= kind == SHIFTS_SHARED ? NARROWEST(eliminate_scalars)(lu->structure, factors)
               : kind == SHIFTS_COMPLEX && PARTS == 2 ? ELIMINATE_PAIRS(lu->structure, factors)
                                                      : eliminate(kind, lu->structure, factors);
    }
    if (IS_SINGLE && bad == 0) {
        bad = NARROWEST(check_scalars)(
            &(real_matrix){lu, 0, real_factors(lu), width_of(kind), jacobian, &h});
    }
    *live &= bad == 0;
    return DECADER_OK;
}

KERNEL_INLINE void solve(shift_kind kind, const shifted_lu *lu, double *x) {
    for (int first = 0; first < lu->shifts->lanes; first += LANES) {
        substitute((solve_layout){.kind = kind,
                                  .vectors = 1,
                                  .factors = factors_of(kind, lu, first),
                                  .entry_step = width_of(kind),
                                  .x = x + first,
                                  .unknown_step = lu->shifts->lanes},
                   lu);
    }
}

static void solve_real(const linear_solver *self, double *x) {
    const shifted_lu *lu = (const shifted_lu *)self;
    NARROWEST(solve_scalars)(lu, real_factors(lu), (int)width_of(lu->shifts->kind), x);
}

static cell_mask negative_pivots(const linear_solver *self, int *unknowns) {
    const shifted_lu *lu = (const shifted_lu *)self;
    *unknowns = first_negative_pivot(lu->structure, real_factors(lu), width_of(lu->shifts->kind));
    return *unknowns >= 0;
}

#define DEFINE_KIND(kind)                                                                          \
    static decader_status factor_##kind(linear_solver *self, const double *jacobian,               \
                                        const double *h, cell_mask *live) {                        \
        return factor(kind, (const shifted_lu *)self, jacobian, *h, live);                         \
    }                                                                                              \
    static void solve_##kind(const linear_solver *self, double *x) {                               \
        solve(kind, (const shifted_lu *)self, x);                                                  \
    }
DEFINE_KIND(SHIFTS_COMPLEX)
DEFINE_KIND(SHIFTS_REAL)
DEFINE_KIND(SHIFTS_SHARED)

const linear_method KERNEL_NAME(stage_lu)[] = {
    {factor_SHIFTS_COMPLEX, solve_SHIFTS_COMPLEX, solve_real, negative_pivots},
    {factor_SHIFTS_REAL, solve_SHIFTS_REAL, solve_real, negative_pivots},
    {factor_SHIFTS_SHARED, solve_SHIFTS_SHARED, solve_real, negative_pivots}};

#endif
