typedef float number;
typedef int bits;
#define KERNELS rodas_mixed
#define JOIN(a, b) ((row){(a)[0], (a)[1], (a)[2], (a)[3], (b)[0], (b)[1], (b)[2], (b)[3]})
#define HALF(x, p) ((half){(x)[4 * (p)], (x)[4 * (p) + 1], (x)[4 * (p) + 2], (x)[4 * (p) + 3]})

/* GCC 12 converts in two halves unless it is told the instruction. */
#if defined(__AVX__) && !defined(__clang__)
#undef JOIN
#define JOIN(a, b) __builtin_ia32_vinsertf128_ps256(__builtin_ia32_ps256_ps(a), b, 1)
#define WIDEN(x, p)                                                                                \
    __builtin_ia32_cvtps2pd256((p) ? __builtin_ia32_vextractf128_ps256(x, 1)                       \
                                   : __builtin_ia32_ps_ps256(x))
#else
#define WIDEN(x, p) __builtin_convertvector(HALF(x, p), part)
#endif
#include "vector_kernel.h"
