/* Floats underflow near 1e-38, and many processors take a hundred cycles over a subnormal number.
 * A single-precision kernel therefore has this thread treat them as zero while it runs, and
 * restores the mode before any callback or return. */
#ifndef DECADER_SIMD_SUBNORMALS_H
#define DECADER_SIMD_SUBNORMALS_H

typedef unsigned long float_mode;

static inline void float_mode_set(float_mode mode) {
#if defined(__x86_64__)
    const unsigned control = (unsigned)mode;
    __asm__ volatile("ldmxcsr %0" : : "m"(control) : "memory");
#elif defined(__aarch64__)
    __asm__ volatile("msr fpcr, %0" : : "r"(mode) : "memory");
#else
    (void)mode;
#endif
}

/* Gives the mode to restore. */
static inline float_mode flush_subnormals(void) {
    float_mode mode = 0;
#if defined(__x86_64__)
    enum { FLUSH_RESULTS = 1 << 15, FLUSH_OPERANDS = 1 << 6 };
    unsigned control = 0;
    __asm__ volatile("stmxcsr %0" : "=m"(control));
    mode = control;
    float_mode_set(mode | FLUSH_RESULTS | FLUSH_OPERANDS);
#elif defined(__aarch64__)
    enum { FLUSH_TO_ZERO = 1 << 24 };
    __asm__ volatile("mrs %0, fpcr" : "=r"(mode));
    float_mode_set(mode | FLUSH_TO_ZERO);
#endif
    return mode;
}

#endif
