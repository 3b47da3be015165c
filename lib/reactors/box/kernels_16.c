#define LANES 16
#include "reactors/box/set_kernel.h"
