#define LANES 4
#include "chemistry/rates_kernel.h"
