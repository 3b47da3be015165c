/* Output inside the last step, as accurate as the step's end.
 *
 * A step's polynomial has a lower order than its end, and in stiff unknowns the step's error
 * estimate does not see it. So its error is estimated, in the widest gap between the nodes and, in
 * a stiff step, at the output time. If that is too large, a second integrator steps from the start
 * of the step to the output time. Its polynomial then serves times very near by, as the search for
 * an event asks for. The main steps never depend on the output times.
 */
#ifndef DECADER_STEPPING_DENSE_H
#define DECADER_STEPPING_DENSE_H

#include "stepping/adaptive.h"
#include <math.h>

typedef struct dense_output {
    integrator side;
    bool has_side_step;
    double error; /* of each integrator's polynomial in its widest gap; NAN until it is wanted */
    double side_error;
} dense_output;

/* Call this after each step. */
static inline void dense_forget(dense_output *dense) {
    dense->has_side_step = false;
    dense->error = NAN;
}

decader_status dense_evaluate(dense_output *dense, integrator *primary, double t, double *y);

#endif
