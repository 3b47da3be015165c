#define LANES 8
#include "stepping/cell_kernel.h"
