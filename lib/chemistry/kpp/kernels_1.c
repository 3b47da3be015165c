#define LANES 1
#include "chemistry/kpp/set_kernel.h"
