#define LANES 8
#include "chemistry/rates_kernel.h"
