/* C source that grows as it is written.
 *
 * Only constant formats, indices and numbers may go in: never text from a mechanism file.
 */
#ifndef DECADER_CODEGEN_CODE_H
#define DECADER_CODEGEN_CODE_H

#include "simd/isa.h"

/* Starts zeroed. Once memory has run out, `failed` is set and nothing more is added. */
typedef struct code {
    char *text;
    size_t length;
    size_t capacity;
    bool failed;
} code;

typedef struct code_literal {
    char text[32];
} code_literal;

/* Exact in every locale, and in brackets. */
code_literal code_number(double value);

void code_add(code *source, const char *format, ...) __attribute__((format(printf, 2, 3)));
void code_free(code *source);

/* The doubles in one register, but no more than `count`. */
int code_width(isa set, int count);

/* Defines, for code_width(set, count) doubles: their type `v`, which needs no alignment; fill(x);
 * and fused(a, b, c), which rounds as lanes_fused does. Nothing else is ever contracted. */
void code_add_prelude(code *source, isa set, int count);

#endif
