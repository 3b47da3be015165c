/* The LU factors of I - h mu J for several shifts mu at once, one to a lane. */
#ifndef DECADER_LINEAR_LANE_LU_H
#define DECADER_LINEAR_LANE_LU_H

#include "core/isa.h"
#include "linear/lu_structure.h"

typedef enum shift_kind {
    SHIFTS_COMPLEX, /* two lanes are one complex number */
    SHIFTS_REAL,
    SHIFTS_SHARED, /* one real shift and one scalar matrix for all lanes */
    SHIFT_KINDS
} shift_kind;

typedef struct lane_lu {
    const lu_structure *structure;
    double *factors; /* for each entry a lane vector, or a scalar; pivots are stored inverted */
    double *row;     /* a lane vector for each unknown */
} lane_lu;

typedef struct lane_lu_kernels {
    /* False if a pivot is tiny or not finite. */
    bool (*factor)(const lane_lu *lu, const double *jacobian, double h, const double *shifts);

    /* x <- (I - h mu J)^-1 x in every lane. */
    void (*solve)(const lane_lu *lu, double *x);

    /* The same for a plain vector, with the factors of one lane whose shift is real. */
    void (*solve_one)(const lane_lu *lu, int lane, double *x);

    /* From a complex number's real lane to its imaginary one: 1, or half the lanes. */
    int pair_distance;
} lane_lu_kernels;

static inline int lane_lu_real_lane(const lane_lu_kernels *kernels, int number) {
    return kernels->pair_distance == 1 ? 2 * number : number;
}

const lane_lu_kernels *lane_lu_kernels_for(isa set, int lanes, shift_kind kind);

/* `stride` is the number of lanes, or 1 for a shared shift. */
bool lane_lu_has_negative_pivot(const lane_lu *lu, int stride, int lane);

#endif
