/* The kernels of vectors.h, for the `number`, its `bits` and the KERNELS that the including file
 * defines. The build compiles them portably and for AVX2. */
#include "vectors.h"

#ifndef ISA
#define ISA portable
#endif

enum { LANES = 32 / sizeof(number), PARTS = LANES / 4 };

typedef number row __attribute__((vector_size(32), aligned(8), may_alias));
typedef bits row_test __attribute__((vector_size(32)));
typedef double part __attribute__((vector_size(32), aligned(8), may_alias));
typedef number half __attribute__((vector_size(4 * sizeof(number))));

typedef struct doubles {
    part parts[PARTS];
} doubles;

#define INLINE static inline __attribute__((always_inline))
#define UNROLLED _Pragma("GCC unroll 6")

INLINE doubles load(const double *items, int index) {
    doubles result;
    UNROLLED for (int p = 0; p < PARTS; p++) {
        result.parts[p] = ((const part *)items)[index * PARTS + p];
    }
    return result;
}

INLINE doubles subtract(doubles a, doubles b) {
    UNROLLED for (int p = 0; p < PARTS; p++) {
        a.parts[p] -= b.parts[p];
    }
    return a;
}

INLINE row narrow(doubles x) {
    const half low = __builtin_convertvector(x.parts[0], half);
    const half high = __builtin_convertvector(x.parts[PARTS - 1], half);
    return JOIN(low, high);
}

/* In double precision the scale is 1. */
INLINE row narrow_scaled(doubles x, doubles scale) {
    UNROLLED for (int p = 0; p < PARTS && PARTS > 1; p++) {
        x.parts[p] *= scale.parts[p];
    }
    return narrow(x);
}

/* to = from + x unit */
INLINE doubles add_widened(double *to, const double *from, int index, row x, doubles unit) {
    doubles sum = load(from, index);
    UNROLLED for (int p = 0; p < PARTS; p++) {
        sum.parts[p] += WIDEN(x, p) * unit.parts[p];
        ((part *)to)[index * PARTS + p] = sum.parts[p];
    }
    return sum;
}

INLINE doubles inverse(doubles x) {
    UNROLLED for (int p = 0; p < PARTS; p++) {
        x.parts[p] = 1 / x.parts[p];
    }
    return x;
}

INLINE row absolute(row x) {
    return (row)((row_test)x & ~(row_test)(-(row){0}));
}

INLINE row choose(row_test test, row yes, row no) {
    return (row)((test & (row_test)yes) | (~test & (row_test)no));
}

INLINE void report(double *results, row x) {
    for (int lane = 0; lane < LANES; lane++) {
        results[lane] = x[lane];
    }
}

static void differentiate(const rodas_vectors *vectors, const double *delta) {
    const rodas_vectors v = *vectors;
    const doubles scale = load(v.scale, 0);
    const row rate = narrow(inverse(load(delta, 0)));
    for (int i = 0; i < v.rows; i++) {
        const doubles change = subtract(load(v.f, i), load(v.start_f, i));
        ((row *)v.time_derivative)[i] = narrow_scaled(change, scale) * rate;
    }
}

INLINE void add_stages(const rodas_vectors *vectors, int count, void *const *stages,
                       const double *weights, const double *from) {
    const rodas_vectors v = *vectors;
    const doubles unit = inverse(load(v.scale, 0));
    const row *u[RODAS_MAX_STAGES];
    number a[RODAS_MAX_STAGES];
    UNROLLED for (int j = 0; j < count; j++) {
        u[j] = stages[j];
        a[j] = (number)weights[j];
    }
    for (int i = 0; i < v.rows; i++) {
        row sum = a[0] * u[0][i];
        UNROLLED for (int j = 1; j < count; j++) {
            sum += a[j] * u[j][i];
        }
        add_widened(v.trial, from, i, sum, unit);
    }
}

/* The last Y is a sum in double precision, so that a species that falls far keeps its digits. */
static void set_state(const rodas_vectors *v, const rodas_method *method, int stage) {
    if (stage == method->stages - 1) {
        add_stages(v, 1, v->stages + stage - 1, (const double[]){1}, v->trial);
        return;
    }
    UNROLLED for (int count = 1; count < RODAS_MAX_STAGES - 1; count++) {
        if (stage == count) {
            add_stages(v, count, v->stages, method->a[stage], v->y);
        }
    }
}

INLINE void add_terms(const rodas_vectors *vectors, int count, const double *weights,
                      const double *f, row rate) {
    const rodas_vectors v = *vectors;
    const doubles scale = load(v.scale, 0);
    row c[RODAS_MAX_STAGES];
    UNROLLED for (int j = 0; j < count; j++) {
        c[j] = (number)weights[j] * rate;
    }
    for (int i = 0; i < v.rows; i++) {
        row sum = narrow_scaled(load(f, i), scale);
        UNROLLED for (int j = 0; j < count; j++) {
            sum += c[j] * ((const row *)v.stages[j])[i];
        }
        ((row *)v.stages[count])[i] = sum;
    }
}

static void set_right_side(const rodas_vectors *v, const rodas_method *method, int stage,
                           const double *f, const double *h, bool follows_time) {
    UNROLLED for (int count = 0; count < RODAS_MAX_STAGES; count++) {
        if (stage == count) {
            add_terms(v, count, method->c[stage], f, narrow(inverse(load(h, 0))));
        }
    }
    const int rows = follows_time && method->d[stage] != 0 ? v->rows : 0;
    const row weight = (number)method->d[stage] * narrow(load(h, 0));
    row *u = v->stages[stage];
    const row *derivative = v->time_derivative;
    for (int i = 0; i < rows; i++) {
        u[i] += weight * derivative[i];
    }
}

static void finish(const rodas_vectors *vectors, const void *last, double *depths) {
    const rodas_vectors v = *vectors;
    const doubles scale = load(v.scale, 0);
    const doubles unit = inverse(scale);
    row deepest = {0};
    row_test any_negative = {0};
    for (int i = 0; i < v.rows; i++) {
        const doubles sum = add_widened(v.trial, v.trial, i, ((const row *)last)[i], unit);
        const row y = narrow_scaled(sum, scale);
        const row weight = 1 / (((const row *)v.atol)[i] + (number)v.rtol * absolute(y));
        const row sign = ((const row *)v.signs)[i];
        const row depth = sign * y * weight;
        ((row *)v.weights)[i] = weight;
        deepest = choose(depth > deepest, depth, deepest);
        any_negative |= (row_test)sign & (row_test)y; /* the sign bit survives an underflow */
    }
    report(depths, choose(any_negative < 0, deepest + (number)1e-30, (row){0}));
}

static void sum_squares(const rodas_vectors *v, const void *x, double *sums) {
    const row *weights = v->weights;
    row sum = {0};
    for (int i = 0; i < v->rows; i++) {
        const row term = ((const row *)x)[i] * weights[i];
        sum += term * term;
    }
    report(sums, sum);
}

static void weigh_rounding(const rodas_vectors *vectors, const double *jacobian,
                           const int *diagonal, const double *shifts) {
    const rodas_vectors v = *vectors;
    const doubles scale = load(v.scale, 0);
    const row shift = narrow(load(shifts, 0));
    for (int i = 0; i < v.rows; i++) {
        const row before = absolute(narrow_scaled(load(v.y, i), scale));
        const row after = absolute(narrow_scaled(load(v.trial, i), scale));
        const row size = choose(before < after, after, before);
        ((row *)v.work)[i] = absolute(shift - narrow(load(jacobian, diagonal[i]))) * size;
        ((row *)v.weights)[i] = 1 / (size + ((const row *)v.atol)[i]);
    }
}

#define NAME_FOR(stem, isa) stem##_##isa
#define EXPANDED_NAME(stem, isa) NAME_FOR(stem, isa)

const rodas_kernels EXPANDED_NAME(KERNELS, ISA) = {
    LANES, differentiate, set_state, set_right_side, finish, sum_squares, weigh_rounding};
