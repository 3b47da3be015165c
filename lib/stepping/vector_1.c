#define LANES 1
#include "stepping/vector_kernel.h"
