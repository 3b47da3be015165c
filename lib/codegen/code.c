#include "codegen/code.h"

#include "codegen/fused.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

enum { FIRST_CAPACITY = 4096, MANTISSA_BITS = 53 };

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

/* A whole number times a power of two needs no decimal point. */
code_literal code_number(double value) {
    code_literal literal;
    const char *sign = signbit(value) ? "-" : "";
    int exponent = 0;
    const double mantissa = ldexp(frexp(fabs(value), &exponent), MANTISSA_BITS);
    if (isfinite(value)) {
        (void)snprintf(literal.text, sizeof literal.text, "(%s0x%llxp%d)", sign,
                       (unsigned long long)mantissa, exponent - MANTISSA_BITS);
    } else {
        (void)snprintf(literal.text, sizeof literal.text, "(%s__builtin_%s)", sign,
                       isnan(value) ? "nan(\"\")" : "inf()");
    }
    return literal;
}

void code_add(code *source, const char *format, ...) {
    for (size_t room = 0; reserve(source, room);) {
        va_list arguments;
        va_start(arguments, format);
        room = (size_t)vsnprintf(source->text + source->length, source->capacity - source->length,
                                 format, arguments);
        va_end(arguments);
        if (source->length + room < source->capacity) {
            source->length += room;
            return;
        }
    }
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
