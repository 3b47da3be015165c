#define LANES 8
#include "reactors/box/set_kernel.h"
