#define LANES 4
#include "reactors/box/kernel.h"
