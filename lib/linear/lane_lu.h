/* The LU factors of I - h mu J for several shifts mu at once, one to a lane. */
#ifndef DECADER_LINEAR_LANE_LU_H
#define DECADER_LINEAR_LANE_LU_H

#include "linear/lu_structure.h"
#include "simd/isa.h"

typedef enum shift_kind {
    SHIFTS_COMPLEX, /* two lanes are one complex number */
    SHIFTS_REAL,
    SHIFTS_SHARED, /* one real shift and one scalar matrix for all lanes */
    SHIFT_KINDS
} shift_kind;

typedef struct lane_lu lane_lu;

/* These work on a group of lanes that fills one register or two. More lanes are several groups,
 * each with factors of its own. */
typedef struct lane_lu_kernels {
    shift_kind kind;
    int lanes;
    int pair_distance; /* from a complex number's real lane to its imaginary one, or else 0 */

    /* factors <- -h mu J */
    void (*scale)(const lu_structure *structure, const double *jacobian, double h,
                  const double *shifts, double *factors);

    /* Turns M into the factors of I + M. Gives a bit for each lane that has a bad pivot. */
    unsigned (*eliminate)(const lu_structure *structure, double *factors);

    void (*solve)(const lane_lu *lu, const double *factors, double *x);

    /* On a plain vector, with real factors that are `stride` apart. */
    void (*solve_one)(const lane_lu *lu, const double *factors, int stride, double *x);
} lane_lu_kernels;

struct lane_lu {
    const lu_structure *structure;
    double *factors;
    double *work;
    const lane_lu_kernels *kernels; /* as last factored */
    int lanes;
};

const lane_lu_kernels *lane_lu_kernels_for(isa set, int lanes, shift_kind kind);

/* The lane of a number, or of its real part, for the kernels' pair distance. */
static inline int lane_lu_real_lane(int distance, int number) {
    return distance > 0 ? number + number / distance * distance : number;
}

/* False if memory ran out. */
bool lane_lu_create(lane_lu *lu, const lu_structure *structure, int most_lanes, bool always_shared,
                    arena *memory);

/* False if a pivot is tiny or not finite. The Jacobian has one more entry than its pattern, which
 * is 0. */
bool lane_lu_factor(lane_lu *lu, const lane_lu_kernels *kernels, int lanes, const double *jacobian,
                    double h, const double *shifts);

/* x <- (I - h mu J)^-1 x in every lane. */
void lane_lu_solve(const lane_lu *lu, double *x);

/* The same for a plain vector, with the factors of one lane whose shift is real. */
void lane_lu_solve_one(const lane_lu *lu, int lane, double *x);

/* The unknown of the first negative pivot in such a lane, or -1. */
int lane_lu_unstable_unknown(const lane_lu *lu, int lane);

#endif
