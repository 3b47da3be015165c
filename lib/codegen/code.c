#include "codegen/code.h"

#include "codegen/fused.h"

#include <math.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_NUMBER = 32, FIRST_CAPACITY = 4096, MANTISSA_BITS = 53 };

static bool reserve(code *source, size_t more) {
    if (!source->failed && source->length + more >= source->capacity) {
        const size_t capacity = 2 * (source->length + more) + FIRST_CAPACITY;
        char *text = realloc(source->text, capacity);
        source->failed = text == NULL;
        if (text != NULL) {
            source->text = text;
            source->capacity = capacity;
        }
    }
    return !source->failed;
}

static char *put_text(char *at, const char *text) {
    while (*text != '\0') {
        *at++ = *text++;
    }
    return at;
}

static inline char *put_integer(char *at, int64_t value, unsigned base) {
    char digits[LONGEST_NUMBER];
    int count = 0;
    uint64_t rest = value < 0 ? -(uint64_t)value : (uint64_t)value;
    do {
        digits[count++] = "0123456789abcdef"[rest % base];
        rest /= base;
    } while (rest > 0);
    if (value < 0) {
        *at++ = '-';
    }
    while (count > 0) {
        *at++ = digits[--count];
    }
    return at;
}

/* A whole number times a power of two needs no decimal point. */
static char *put_number(char *at, double value) {
    at = put_text(at, signbit(value) ? "(-" : "(");
    if (!isfinite(value)) {
        return put_text(at, isnan(value) ? "__builtin_nan(\"\"))" : "__builtin_inf())");
    }
    int exponent = 0;
    const double mantissa = ldexp(frexp(fabs(value), &exponent), MANTISSA_BITS);
    at = put_integer(put_text(at, "0x"), (int64_t)mantissa, 16);
    return put_text(put_integer(put_text(at, "p"), exponent - MANTISSA_BITS, 10), ")");
}

/* Every look into the cache writes the source first, and vsnprintf would be most of that time. */
void code_add(code *source, const char *format, ...) {
    if (!reserve(source, strlen(format) * (LONGEST_NUMBER / 2))) {
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    char *at = source->text + source->length;
    for (; *format != '\0' && !source->failed; format++) {
        if (*format != '%' || *++format == '%') {
            *at++ = *format;
        } else if (*format == 'd') {
            at = put_integer(at, va_arg(arguments, int), 10);
        } else if (*format == 'a') {
            at = put_number(at, va_arg(arguments, double));
        } else if (*format == 'c') {
            *at++ = (char)va_arg(arguments, int);
        } else {
            source->failed = true;
        }
    }
    va_end(arguments);
    *at = '\0';
    source->length = (size_t)(at - source->text);
}

void code_free(code *source) {
    free(source->text);
    *source = (code){0};
}

int code_width(isa set, int count) {
    const int widest = set == ISA_AVX512 ? 8 : set == ISA_AVX2 ? 4 : 2;
    return count < widest ? count : widest;
}

/* The built-in functions spare the compiler immintrin.h, which takes longer than most kernels. */
static void add_fused(code *source, isa set, int width) {
    if (set == ISA_PORTABLE && !BUILD_FUSES) {
        code_add(source, "#define fused(a, b, c) ((a) * (b) + (c))\n");
        return;
    }
    code_add(source, "#if __clang_major__ >= 17\n#define fused __builtin_elementwise_fma\n"
                     "#else\n#define fused(a, b, c) ");
    if (width == 1) {
        code_add(source, "__builtin_fma(a, b, c)\n");
    } else if (width == 2) {
        code_add(source, "({ const v a_ = (a), b_ = (b), c_ = (c); (v){"
                         "__builtin_fma(a_[0], b_[0], c_[0]), "
                         "__builtin_fma(a_[1], b_[1], c_[1])}; })\n");
    } else if (width == 4) {
        code_add(source, "__builtin_ia32_vfmaddpd256(a, b, c)\n");
    } else {
        code_add(source, "__builtin_ia32_vfmaddpd512_mask(a, b, c, 255, 4)\n");
    }
    code_add(source, "#endif\n");
}

void code_add_prelude(code *source, isa set, int count) {
    const int width = code_width(set, count);
    if (width == 1) {
        code_add(source, "typedef double v;\n");
    } else {
        code_add(source, "typedef double v __attribute__((vector_size(%d), aligned(8)));\n",
                 width * (int)sizeof(double));
    }
    code_add(source, "#define fill(x) ((x) - (v){0})\n");
    add_fused(source, set, width);
}
