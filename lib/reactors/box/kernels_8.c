#define LANES 8
#include "reactors/box/kernel.h"
