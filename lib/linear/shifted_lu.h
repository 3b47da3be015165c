/* The LU in vector lanes, which hold the shifts of one cell or else the cells of a batch. */
#ifndef DECADER_LINEAR_SHIFTED_LU_H
#define DECADER_LINEAR_SHIFTED_LU_H

#include "linear/linear_solver.h"
#include "linear/lu_structure.h"
#include "simd/isa.h"

typedef enum shift_kind {
    SHIFTS_COMPLEX, /* stages 2k and 2k + 1 are one number, with the shift mu[2k] + i mu[2k + 1] */
    SHIFTS_REAL,    /* stage m has the shift mu[m]; for one cell only */
    SHIFTS_SHARED,  /* all stages have the shift mu[0] */
} shift_kind;

/* With several cells, the stages after the first `pairs` pairs are real, with the shift gamma. */
typedef struct shift_set {
    shift_kind kind;
    int lanes; /* the stages; for one cell, padded to 4, 8 or 16 */
    int pairs;
    int gamma_lane; /* where mu has the real shift gamma */
    double mu[MAX_LANES];
} shift_set;

typedef struct shifted_lu_request {
    const lu_structure *structure;
    const shift_set *shifts;
    isa instructions;
    int cells;                  /* 1, 4, 8 or 16 */
    const linear_solver *wider; /* or NULL. One with no fewer lanes, whose memory is to be shared */

    /* NULL for double precision. In single, x is multiplied by this while it is a float, and
     * factors that rounding has spoilt count as a bad pivot. */
    const double *single_scale;
} shifted_lu_request;

/* NULL if memory ran out. */
linear_solver *shifted_lu_create(const shifted_lu_request *request, arena *memory);

/* What the kernels work on. They take a group of lanes at a time, each with factors of its own. */
typedef struct shifted_lu {
    linear_solver base;
    const lu_structure *structure;
    const shift_set *shifts;
    int cells;
    cell_mask factored;
    void *factors;
    void *work;
    const double *scale; /* these three are for single precision */
    double *probe;
    void *power;
} shifted_lu;

/* The most stages of several cells that one pass over the factors serves. */
enum { STAGES_IN_PASS = 3 };

#endif
