/* Writes out the LU of shift I - J and its solve in machine code for one pattern.
 *
 * With the signs of the entries off the diagonal reversed, every operation is a multiply-add:
 *
 *     l_ij = J_ij + sum_k l_ik u_kj            z_i = (b_i + sum_k l_ik z_k) / p_i
 *     p_i = shift - J_ii - sum_k l_ik u_ki     x_i = z_i + sum_j u_ij x_j
 *     u_ij = (J_ij + sum_k l_ik u_kj) / p_i
 */
#ifndef DECADER_LINEAR_LU_WRITER_H
#define DECADER_LINEAR_LU_WRITER_H

#include "codegen/x86.h"
#include "core/arena.h"
#include <decader/plugin.h>

/* The scalars. `factor` reads the first two. Of q_i = shift / p_i it writes 1 + the sum of squares,
 * and the least or 1. */
enum { LU_SHIFT, LU_ONE, LU_SQUARES, LU_LEAST, LU_SCALARS };

/* Numbers are floats or doubles, as the lanes are; only the Jacobian always holds doubles. */
typedef struct lu_functions {
    x86_code code;
    x86_function *factor; /* (jacobian, factors, inverse pivots by rank, scalars) */
    x86_function *solve;  /* (x, factors, inverse pivots by rank, NULL) */
    int factor_count;
    const int *order; /* the unknown of each rank */
} lu_functions;

/* False if the tables are faster for this pattern, or the code cannot be made. `lu` arrives with
 * only the lanes of its code set, and that code is to be freed in any case. */
bool lu_write(lu_functions *lu, const decader_pattern *pattern, int size, arena *memory);

#endif
