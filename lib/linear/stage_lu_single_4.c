#define LANES 4
#define LANES_SINGLE
#include "linear/stage_lu_kernel.h"
