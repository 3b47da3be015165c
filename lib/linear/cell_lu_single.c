#define LANES_SINGLE
#include "linear/cell_lu_kernel.h"
