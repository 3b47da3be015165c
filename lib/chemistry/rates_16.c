#define LANES 16
#include "chemistry/rates_kernel.h"
