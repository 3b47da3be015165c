/* The LU of shift I - J, by code that is written out for its pattern. */
#ifndef DECADER_LINEAR_GENERATED_LU_H
#define DECADER_LINEAR_GENERATED_LU_H

#include "linear/lu_writer.h"

typedef struct generated_lu {
    lu_functions functions;
    int size;
    void *factors;
    void *inverse_pivots;
    void *scalars;
} generated_lu;

/* As lu_write. `lu` arrives zeroed, and is to be destroyed in any case. */
bool generated_lu_create(generated_lu *lu, const decader_pattern *pattern, int size,
                         x86_lanes lanes, arena *memory);
void generated_lu_destroy(generated_lu *lu);

/* As the functions of decader_lu. */
unsigned generated_lu_factor(generated_lu *lu, const double *jacobian, const double *shifts);
void generated_lu_solve(const generated_lu *lu, void *x);
int generated_lu_unstable_unknown(const generated_lu *lu, int lane);

#endif
