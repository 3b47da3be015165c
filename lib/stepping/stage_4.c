#define LANES 4
#include "stepping/stage_kernel.h"
