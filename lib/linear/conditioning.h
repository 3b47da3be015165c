/* Whether single precision suffices for the factors of M = I - h gamma J.
 *
 * Rounding changes each diagonal entry by 6e-8 of itself. In a fast cycle such as A <-> B that is a
 * false source or sink, met on each of the h k turns. From h k = 1e7 on, a pivot is noise; if it is
 * too large the sweeps stall, and their small corrections look like convergence.
 *
 * The turns are the spectral radius of D M^-1, for the diagonal D of M. This takes up to two steps
 * of the power method, b <- |D M^-1 b|. Where M^-1 has no negative entries, as in first-order
 * kinetics, each multiplies b_i by at least the turns through unknown i. The first also adds up all
 * that flows into i, so only the second decides. Where signs cancel, m_ii / pivot_i shows the loss.
 */
#ifndef DECADER_LINEAR_CONDITIONING_H
#define DECADER_LINEAR_CONDITIONING_H

#include "linear/lane_numbers.h"

/* So rounding leaves about a tenth of the error after each sweep, at most. */
static const double max_turns = 1e6;

/* The real matrix of the cells from `first` on; of one cell if the kind is SHIFTS_SHARED. */
typedef struct real_matrix {
    const shifted_lu *lu;
    int first;
    const lane_scalar *factors;
    ptrdiff_t stride;
    const double *jacobian;
    const double *h;
} real_matrix;

/* Takes b to the next, given x = M^-1 b in `work`. Gives the lanes in which some b_i grew by more
 * than max_turns, or is not finite; on the second step, only from a b_i above that. */
KERNEL_INLINE unsigned take_power_step(shift_kind kind, const real_matrix *m, bool second) {
    const shifted_lu *lu = m->lu;
    const lanes h = kind == SHIFTS_SHARED ? lanes_fill(*m->h) : lanes_load_doubles(m->h);
    const lanes h_gamma = lanes_mul(h, lanes_fill(lu->shifts->mu[lu->shifts->gamma_lane]));
    const lane_scalar *x = lu->work;
    lane_scalar *b = lu->power;
    lanes most = lanes_fill(0);
    lanes total = lanes_fill(0);
    for (int rank = 0; rank < lu->structure->size; rank++, x += LANES, b += LANES) {
        const int entry = lu_pivot_entry(lu->structure, rank);
        const double *slope =
            scalar_item(m->jacobian, (size_t)lu->structure->source[entry] * lu->cells);
        const lanes diagonal = lanes_sub_product(lanes_fill(1), h_gamma,
                                                 kind == SHIFTS_SHARED ? lanes_fill(*slope)
                                                                       : lanes_load_doubles(slope));
        const lanes old = lanes_load(b);
        const lanes alone = lanes_mul(old, number_load(kind, m->factors + entry * m->stride, 0));
        const lanes next =
            lanes_mul(lanes_abs(diagonal), lanes_max(lanes_abs(lanes_load(x)), lanes_abs(alone)));
        most = lanes_max(most, second ? lanes_min(old, lanes_div(next, old)) : next);
        total = lanes_add(total, next);
        lanes_store(b, lanes_max(next, lanes_fill(1)));
    }
    /* The maximum overlooks a NaN, but the total does not. */
    most = lanes_add_product(most, total, lanes_fill(0));
    return ~lanes_outcomes(lanes_less(most, lanes_fill(max_turns)));
}

/* Gives those of the suspects that need double precision. `solve` works on the plain vector
 * `probe`. */
KERNEL_INLINE unsigned ill_conditioned(shift_kind kind, const real_matrix *m, unsigned suspects,
                                       void (*solve)(const real_matrix *m)) {
    const shifted_lu *lu = m->lu;
    const double unit = 1 / *lu->scale;
    lane_scalar *b = lu->power;
    for (int step = 0; step < 2 && suspects != 0; step++) {
        for (ptrdiff_t rank = 0; rank < lu->structure->size; rank++) {
            /* The first b is irregular, so that no symmetry of a problem cancels it. */
            if (step == 0) {
                lanes_store(b + rank * LANES, lanes_fill(1 + (double)(rank * 159 % 256) / 256));
            }
            double *to = lu->probe + m->first +
                         (ptrdiff_t)item_at_offset(lu->structure->rows[rank].unknown) * lu->cells;
            if (kind == SHIFTS_SHARED) {
                *to = unit * b[rank * LANES];
            } else {
                lanes_store_scaled(to, lanes_load(b + rank * LANES), unit);
            }
        }
        solve(m);
        suspects &= take_power_step(kind, m, step == 1);
    }
    return suspects & ~0U >> (32 - width_of(kind));
}

#endif
