#define LANES 4
#include "chemistry/kpp/set_kernel.h"
