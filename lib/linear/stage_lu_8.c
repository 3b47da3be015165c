#define LANES 8
#include "linear/stage_lu_kernel.h"
