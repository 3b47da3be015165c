/* The arithmetic that rate coefficients are made of. */
#ifndef DECADER_RATES_OPERATIONS_H
#define DECADER_RATES_OPERATIONS_H

#include <stdbool.h>

typedef enum operation {
    OP_NUMBER,
    OP_GIVEN, /* a value that the host may set; NAN until it does */
    OP_TIME,
    OP_SERIES, /* a table against time */
    OP_SPECIES,
    OP_OVERRIDE, /* a unless it is NAN, else b */
    OP_ADD,
    OP_SUBTRACT,
    OP_MULTIPLY,
    OP_DIVIDE,
    OP_POWER,
    OP_MIN,
    OP_MAX,
    OP_MOD,
    OP_SIGN,
    OP_ATAN2,
    OP_LESS, /* 1 if a < b, else 0 */
    OP_WHEN, /* b if a is not 0; else 0, even if b is NAN */
    OP_SUN,  /* this and all that follow take one operand */
    OP_EXP,
    OP_LOG,
    OP_LOG10,
    OP_SQRT,
    OP_ABS,
    OP_SIN,
    OP_COS,
    OP_TAN,
    OP_ASIN,
    OP_ACOS,
    OP_ATAN,
    OP_SINH,
    OP_COSH,
    OP_TANH,
    OP_ERF,
    OP_FLOOR,
    OP_CEILING,
    OP_TRUNCATE,
    OP_ROUND,
    OP_COUNT
} operation;

static inline bool operation_rounds(operation op) {
    return op == OP_FLOOR || op == OP_CEILING || op == OP_TRUNCATE || op == OP_ROUND;
}

double operation_apply(operation op, double a, double b);

/* The derivatives of value = op(a, b) by a and b; 0 where there is no finite one. */
void operation_slopes(operation op, double a, double b, double value, double slopes[2]);

#endif
