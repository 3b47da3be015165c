#include "rates/operations.h"

#include "rates/sun.h"

#include <math.h>

static double (*const unary_functions[OP_COUNT])(double) = {
    [OP_SUN] = sun_intensity, [OP_EXP] = exp,      [OP_LOG] = log,        [OP_LOG10] = log10,
    [OP_SQRT] = sqrt,         [OP_ABS] = fabs,     [OP_SIN] = sin,        [OP_COS] = cos,
    [OP_TAN] = tan,           [OP_ASIN] = asin,    [OP_ACOS] = acos,      [OP_ATAN] = atan,
    [OP_SINH] = sinh,         [OP_COSH] = cosh,    [OP_TANH] = tanh,      [OP_ERF] = erf,
    [OP_FLOOR] = floor,       [OP_CEILING] = ceil, [OP_TRUNCATE] = trunc, [OP_ROUND] = round,
};

double operation_apply(operation op, double a, double b) {
    switch (op) {
    case OP_OVERRIDE:
        return isnan(a) ? b : a;
    case OP_ADD:
        return a + b;
    case OP_SUBTRACT:
        return a - b;
    case OP_MULTIPLY:
        return a * b;
    case OP_DIVIDE:
        return a / b;
    case OP_POWER:
        return pow(a, b);
    case OP_MIN:
        return fmin(a, b);
    case OP_MAX:
        return fmax(a, b);
    case OP_MOD:
        return fmod(a, b);
    case OP_SIGN:
        return copysign(a, b);
    case OP_ATAN2:
        return atan2(a, b);
    case OP_LESS:
        return a < b;
    case OP_WHEN:
        return a != 0 ? b : 0;
    default:
        return op >= OP_SUN ? unary_functions[op](a) : NAN;
    }
}

static double unary_slope(operation op, double a, double value) {
    const double two_over_root_pi = 1.12837916709551257390;
    switch (op) {
    case OP_EXP:
        return value;
    case OP_LOG:
        return 1 / a;
    case OP_LOG10:
        return 1 / (a * log(10));
    case OP_SQRT:
        return 0.5 / value;
    case OP_ABS:
        return copysign(1, a);
    case OP_SIN:
        return cos(a);
    case OP_COS:
        return -sin(a);
    case OP_TAN:
        return 1 + value * value;
    case OP_ASIN:
        return 1 / sqrt(1 - a * a);
    case OP_ACOS:
        return -1 / sqrt(1 - a * a);
    case OP_ATAN:
        return 1 / (1 + a * a);
    case OP_SINH:
        return cosh(a);
    case OP_COSH:
        return sinh(a);
    case OP_TANH:
        return 1 - value * value;
    case OP_ERF:
        return two_over_root_pi * exp(-a * a);
    default:
        return 0;
    }
}

static void set_slopes(double slopes[2], double by_a, double by_b) {
    slopes[0] = isfinite(by_a) ? by_a : 0;
    slopes[1] = isfinite(by_b) ? by_b : 0;
}

void operation_slopes(operation op, double a, double b, double value, double slopes[2]) {
    switch (op) {
    case OP_ADD:
        set_slopes(slopes, 1, 1);
        break;
    case OP_SUBTRACT:
        set_slopes(slopes, 1, -1);
        break;
    case OP_MULTIPLY:
        set_slopes(slopes, b, a);
        break;
    case OP_DIVIDE:
        set_slopes(slopes, 1 / b, -value / b);
        break;
    case OP_POWER:
        set_slopes(slopes, b * pow(a, b - 1), a > 0 ? value * log(a) : 0);
        break;
    case OP_OVERRIDE:
    case OP_MIN:
    case OP_MAX:
        set_slopes(slopes, value == a, value != a);
        break;
    case OP_MOD:
        set_slopes(slopes, 1, -trunc(a / b));
        break;
    case OP_SIGN:
        set_slopes(slopes, copysign(1, a) * copysign(1, b), 0);
        break;
    case OP_WHEN:
        set_slopes(slopes, 0, a != 0);
        break;
    case OP_ATAN2:
        set_slopes(slopes, b / (a * a + b * b), -a / (a * a + b * b));
        break;
    default:
        set_slopes(slopes, unary_slope(op, a, value), 0);
    }
}
