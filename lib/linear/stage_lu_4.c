#define LANES 4
#include "linear/stage_lu_kernel.h"
