#define LANES 1
#include "reactors/box/set_kernel.h"
