/* Which build of the vector kernels runs. */
#ifndef DECADER_SIMD_ISA_H
#define DECADER_SIMD_ISA_H

#include <decader/decader.h>

/* Kernels are built for 4, 8 and 16 lanes. */
enum { FEWEST_LANES = 4, MAX_LANES = 16 };

typedef enum isa { ISA_PORTABLE, ISA_AVX2, ISA_AVX512, ISA_COUNT } isa;

/* EACH_ISA(X) expands to X(name) for the builds that exist, in the order of the enum. */
#if defined(__x86_64__) && !defined(ONLY_PORTABLE)
#define HAS_X86_KERNELS
#define EACH_ISA(X) X(portable) X(avx2) X(avx512)
#else
#define EACH_ISA(X) X(portable)
#endif

const char *isa_name(isa set);
bool isa_is_supported(isa set);

/* The widest that the processor has, or the one that DECADER_KERNEL names. On failure *cause is a
 * constant string. */
decader_status isa_choose(isa *set, const char **cause);

#endif
