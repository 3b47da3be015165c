#define LANES 8
#include "chemistry/kpp/set_kernel.h"
