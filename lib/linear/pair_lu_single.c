/* The complex elimination for a register of cells in single precision. */
#define LANES_SINGLE
#define LANES (2 * REGISTER_LANES)
#include "linear/elimination.h"

unsigned ELIMINATE_PAIRS(const lu_structure *structure, lane_scalar *factors) {
    return eliminate(SHIFTS_COMPLEX, structure, factors);
}
