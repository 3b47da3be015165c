#define LANES 16
#include "linear/lane_lu_kernel.h"
