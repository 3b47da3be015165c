#define LANES 16
#include "stepping/stage_kernel.h"
