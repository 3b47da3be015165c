#define LANES 4
#include "linear/lane_lu_kernel.h"
