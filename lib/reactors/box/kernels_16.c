#define LANES 16
#include "reactors/box/kernel.h"
