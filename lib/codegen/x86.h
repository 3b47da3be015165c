/* Straight-line functions in x86-64 machine code, with AVX2 and FMA. They need no compiler, and are
 * written in about a millisecond.
 *
 * A function takes up to four arrays. Its instructions work on 16 registers, each of which holds
 * one number for every lane.
 */
#ifndef DECADER_CODEGEN_X86_H
#define DECADER_CODEGEN_X86_H

#include <stdbool.h>
#include <stddef.h>

enum { X86_REGISTERS = 16, X86_ARRAYS = 4 };

typedef enum x86_lanes { X86_1_DOUBLE, X86_4_DOUBLES, X86_8_FLOATS } x86_lanes;

typedef enum x86_operation {
    X86_LOAD,       /* target = source */
    X86_STORE,      /* source = target */
    X86_MULTIPLY,   /* target = factor * source */
    X86_SUBTRACT,   /* target = factor - source */
    X86_DIVIDE,     /* target = factor / source */
    X86_MINIMUM,    /* target = min(factor, source) */
    X86_ADD_PRODUCT /* target += factor * source, rounded once */
} x86_operation;

/* An item of an array, counted in registers' worths; or, if `array` is -1, the register `item`. */
typedef struct x86_operand {
    int array;
    int item;
} x86_operand;

typedef void x86_function(void *first, void *second, void *third, void *fourth);

/* Starts zeroed but for `lanes`. Once memory has run out, `failed` is set. */
typedef struct x86_code {
    x86_lanes lanes;
    unsigned char *bytes;
    size_t length;
    size_t capacity;
    bool failed;
    unsigned streams;      /* the arrays that are read in order, as bits */
    int moved[X86_ARRAYS]; /* bytes by which each array's pointer has been advanced */
} x86_code;

static inline x86_operand x86_register(int number) {
    return (x86_operand){-1, number};
}

/* Gives the function's place in the code. A pointer follows each of the `streams`, which makes
 * their instructions a third shorter. */
size_t x86_begin(x86_code *code, unsigned streams);
void x86_end(x86_code *code);

void x86_add(x86_code *code, x86_operation operation, int target, int factor, x86_operand source);

/* Loads an item of an array that holds doubles, whatever the lanes are. Changes `spare`. */
void x86_load_doubles(x86_code *code, int target, int spare, x86_operand source);

/* Makes the code executable and read-only. False if it failed, or if the system forbids that. */
bool x86_seal(x86_code *code);
x86_function *x86_function_at(const x86_code *code, size_t place);
void x86_free(x86_code *code);

#endif
