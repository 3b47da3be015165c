#include "linear/cell_lu_kernel.h"
