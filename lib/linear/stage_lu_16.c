#define LANES 16
#include "linear/stage_lu_kernel.h"
