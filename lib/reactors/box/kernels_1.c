#define LANES 1
#include "reactors/box/kernel.h"
