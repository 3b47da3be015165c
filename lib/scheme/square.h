/* The small matrices of a scheme, in extended precision. */
#ifndef DECADER_SCHEME_SQUARE_H
#define DECADER_SCHEME_SQUARE_H

#include "scheme/nodes.h"

typedef struct square {
    int size;
    wide at[MAX_STAGES][MAX_STAGES];
} square;

square square_product(const square *a, const square *b);

/* The matrix must not be singular. */
square square_inverse(const square *matrix);

/* matrix = vectors B vectors^-1 with B block diagonal. Columns k and k + 1 of a complex pair hold
 * the real and imaginary coordinates, on which B multiplies by real[k] + i imaginary[k]. The pairs
 * come first, then the real eigenvalues. */
typedef struct eigensystem {
    int pairs;
    wide real[MAX_STAGES];
    wide imaginary[MAX_STAGES];
    square vectors;
} eigensystem;

/* The eigenvalues must be distinct, as they are for every scheme here. */
void square_diagonalise(const square *matrix, eigensystem *result);

#endif
