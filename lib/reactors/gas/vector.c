#define LANES ISA_WIDTH
#include "reactors/gas/kernel.h"

const kernel_set GAS_NAME(vector) = {LANES, rhs, jacobian, NULL};
