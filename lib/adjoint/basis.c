#include "adjoint/basis.h"

#include <string.h>

bool basis_create(adjoint_basis *self, int unknowns, int parameters, int most_outputs,
                  arena *memory) {
    const size_t row = most_outputs * sizeof(double);
    *self = (adjoint_basis){.unknowns = unknowns,
                            .parameters = parameters,
                            .most_outputs = most_outputs,
                            .vectors = arena_take(memory, unknowns, row),
                            .gradients = arena_take(memory, parameters, row),
                            .coefficients = arena_take(memory, most_outputs, row),
                            .results = arena_take(memory, parameters, row),
                            .expanded = arena_take(memory, unknowns, row)};
    return !memory->failed;
}

static double *coefficient(const adjoint_basis *self, ptrdiff_t output, int k) {
    return &self->coefficients[output * self->most_outputs + k];
}

double *basis_add_output(adjoint_basis *self) {
    for (int output = 0; output < self->outputs; output++) {
        *coefficient(self, output, self->rank) = 0;
    }
    *coefficient(self, self->outputs++, self->rank) = 1;
    double *vector = self->vectors + (ptrdiff_t)self->rank++ * self->unknowns;
    return memset(vector, 0, sizeof(double) * self->unknowns);
}

/* In fours, which compilers turn into vectors at -O2. */
static void add_multiple(ptrdiff_t count, double factor, const double *restrict x,
                         double *restrict sum) {
    ptrdiff_t i = factor != 0 ? 0 : count;
    for (; i + 4 <= count; i += 4) {
        sum[i] += factor * x[i];
        sum[i + 1] += factor * x[i + 1];
        sum[i + 2] += factor * x[i + 2];
        sum[i + 3] += factor * x[i + 3];
    }
    for (; i < count; i++) {
        sum[i] += factor * x[i];
    }
}

/* rows += coefficients x basis_rows */
static void add_combinations(const adjoint_basis *self, ptrdiff_t length, const double *basis_rows,
                             double *rows) {
    for (int output = 0; output < self->outputs; output++) {
        for (int k = 0; k < self->rank; k++) {
            add_multiple(length, *coefficient(self, output, k), basis_rows + k * length,
                         rows + output * length);
        }
    }
}

void basis_settle(adjoint_basis *self) {
    add_combinations(self, self->parameters, self->gradients, self->results);
    memset(self->gradients, 0, sizeof(double) * self->rank * self->parameters);
}

static double scaled_product(ptrdiff_t count, const double *scale, const double *a,
                             const double *b) {
    double sum = 0;
    for (ptrdiff_t i = 0; i < count; i++) {
        sum += (scale[i] * a[i]) * (scale[i] * b[i]);
    }
    return sum;
}

/* Gram-Schmidt, the longest remainder first. Remainders keep their length, so no coefficient
 * exceeds 1, and a vector's length says how much it matters. */
void basis_compress(adjoint_basis *self, const double *scale, double floor) {
    const ptrdiff_t n = self->unknowns;
    basis_settle(self);
    memset(self->expanded, 0, sizeof(double) * self->outputs * n);
    add_combinations(self, n, self->vectors, self->expanded);
    const int most = self->rank;
    for (self->rank = 0; self->rank < most; self->rank++) {
        const double *longest = NULL;
        double square = floor * floor;
        for (int output = 0; output < self->outputs; output++) {
            const double *rest = self->expanded + output * n;
            const double own = scaled_product(n, scale, rest, rest);
            longest = own > square ? rest : longest;
            square = own > square ? own : square;
        }
        if (longest == NULL) {
            break;
        }
        const double *vector = memcpy(self->vectors + self->rank * n, longest, sizeof(double) * n);
        for (int output = 0; output < self->outputs; output++) {
            double *rest = self->expanded + output * n;
            const double part = scaled_product(n, scale, rest, vector) / square;
            *coefficient(self, output, self->rank) = part;
            add_multiple(n, -part, vector, rest);
        }
    }
}
