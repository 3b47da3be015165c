typedef double number;
typedef long long bits;
#define KERNELS rodas_double
#define JOIN(low, high) ((void)(high), (low))
#define WIDEN(x, p) (x)
#include "vector_kernel.h"
