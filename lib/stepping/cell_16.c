/* Only AVX-512 takes 16 cells: a register of them in single precision. */
#define LANES 16
#include "simd/lanes.h"

#if PARTS <= 2
#include "stepping/cell_kernel.h"
#endif
