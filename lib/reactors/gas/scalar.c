#define LANES 1
#include "reactors/gas/kernel.h"

const gas_kernel GAS_NAME(scalar) = {LANES, narrow_rhs, narrow_jacobian, narrow_slopes};
