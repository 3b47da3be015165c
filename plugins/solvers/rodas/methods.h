/* Stiffly accurate Rosenbrock methods, in the form of Hairer and Wanner (Solving Ordinary
 * Differential Equations II, IV.7):
 *
 *     (I / (gamma h) - J) u_i = f(t + alpha_i h, Y_i) + sum_j c_ij u_j / h + d_i h df/dt
 *     Y_i = y + sum_j a_ij u_j
 *
 * The last two stages each add their u to Y. So the result is Y_s + u_s, and u_s is the estimate.
 */
#ifndef DECADER_RODAS_METHODS_H
#define DECADER_RODAS_METHODS_H

#include <stdbool.h>

enum { RODAS_MAX_STAGES = 6 };

typedef struct rodas_method {
    const char *name;
    int stages;
    int order;
    double gamma;

    /* In tolerances. The estimate is the error of a method of lower order, and so too large. */
    double max_estimate;
    double max_last_estimate; /* of a step that ends on its limit */

    bool reuses_first_f; /* Y_2 = y */
    double alpha[RODAS_MAX_STAGES];
    double d[RODAS_MAX_STAGES];
    double a[RODAS_MAX_STAGES][RODAS_MAX_STAGES];
    double c[RODAS_MAX_STAGES][RODAS_MAX_STAGES];

    /* y(t + x h) = (1 - x) y + x (y_new + (1 - x) sum_j (dense_0j + x dense_1j) u_j) */
    double dense[2][RODAS_MAX_STAGES];
} rodas_method;

extern const rodas_method rodas3;
extern const rodas_method rodas4;

#endif
