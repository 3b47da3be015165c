#define LANES 4
#include "linear/cell_lu_kernel.h"
