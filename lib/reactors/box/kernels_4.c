#define LANES 4
#include "reactors/box/set_kernel.h"
