#define LANES 8
#include "stepping/stage_kernel.h"
