/* The high-order operator L2(Z) = Z - h A F of DeC and of ADER. */
#ifndef DECADER_SCHEME_TABLEAU_H
#define DECADER_SCHEME_TABLEAU_H

#include "scheme/square.h"
#include <decader/plugin.h>

typedef struct tableau {
    int stages;
    int order;       /* of the solution of L2 = 0 at the step's end */
    int stage_order; /* the degree of solutions that the polynomial through the stages gets exactly
                      */
    int first_free;  /* 1 if stage 0 is y_n itself, else 0 */
    wide nodes[MAX_STAGES];
    wide quadrature[MAX_STAGES];
    wide update[MAX_STAGES]; /* y_(n+1) = y_n + sum of update_m Z_m */
    square a;
} tableau;

void tableau_fill(tableau *scheme, decader_l2 l2, node_family family, int stages);

#endif
