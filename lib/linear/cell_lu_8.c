#define LANES 8
#include "linear/cell_lu_kernel.h"
