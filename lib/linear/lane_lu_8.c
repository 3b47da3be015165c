#define LANES 8
#include "linear/lane_lu_kernel.h"
