#define LANES 16
#include "chemistry/kpp/set_kernel.h"
