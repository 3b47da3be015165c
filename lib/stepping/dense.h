/* Output inside the last step, as accurate as the step's end.
 *
 * A step's polynomial has a lower order than its end, and in stiff unknowns the step's error
 * estimate does not see it. So its error is estimated, in the widest gap between the nodes and at
 * the output time. If that is too large, a second integrator steps from the start of the step to
 * the output time. The main steps never depend on the output times.
 */
#ifndef DECADER_STEPPING_DENSE_H
#define DECADER_STEPPING_DENSE_H

#include "stepping/adaptive.h"

typedef struct dense_output {
    integrator side;
    bool checked; /* clear this after each step */
    double error;
} dense_output;

decader_status dense_evaluate(dense_output *dense, integrator *primary, double t, double *y);

#endif
