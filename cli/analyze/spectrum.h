/* The time scales of a problem at one state, from its Jacobian. */
#ifndef DECADER_CLI_ANALYZE_SPECTRUM_H
#define DECADER_CLI_ANALYZE_SPECTRUM_H

#include "job/job.h"

enum { MAX_DENSE_UNKNOWNS = 700 };

/* Each is 1 / |Re lambda| of a mode, or NAN if there is no such mode. */
typedef struct time_scales {
    double fastest, slowest; /* of those that decay */
    double growth;           /* the fastest of those that grow */
} time_scales;

typedef struct spectrum {
    const job *work;
    const decader_problem *problem;
    void *lapack;    /* NULL if the time scales are estimates */
    double *entries; /* of the Jacobian */
} spectrum;

/* The problem is a reactor's, with an exact Jacobian. */
void spectrum_init(spectrum *self, const job *work, const decader_problem *problem);
void spectrum_release(spectrum *self);

/* `losses` receives -J_ii for each unknown. */
time_scales spectrum_at(spectrum *self, double t, const double *y, double *losses);

#endif
