#define LANES 4
#include "stepping/cell_kernel.h"
