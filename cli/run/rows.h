/* Prints the rows of a run, and keeps an eye on their signs. */
#ifndef DECADER_CLI_RUN_ROWS_H
#define DECADER_CLI_RUN_ROWS_H

#include "job/job.h"

typedef struct undershoot {
    int species;
    double t;
    double value; /* 0 if there was none */
} undershoot;

typedef struct rows {
    job *work;
    double *held; /* the latest state, until the run has got safely past it */
    double held_time;
    double *values;
    buffer line;
    double seconds;    /* spent on printing during the solve */
    double largest;    /* of all species printed */
    undershoot lowest; /* of the species that cannot be negative, well beyond their atol */
    bool *told;        /* for each species: that the mechanism drives it negative */
    int told_count;
} rows;

/* Prints the header, and takes the start as the first row. */
void rows_begin(rows *self, job *work);

/* A row_sink. */
bool rows_take(void *user, double t, const double *y);

/* Prints the last row, unless a failure puts it in doubt, and any warning. Releases the rows. */
void rows_finish(rows *self, const decader_solver *solver, decader_status status);

#endif
