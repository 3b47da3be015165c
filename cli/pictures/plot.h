/* The picture of a run: species, and a gas's temperature, against time. */
#ifndef DECADER_CLI_PICTURES_PLOT_H
#define DECADER_CLI_PICTURES_PLOT_H

#include "pictures/chart.h"
#include "pictures/survey.h"
#include "text/output.h"

typedef struct plot {
    int species[MAX_CURVES];
    int count;
    output file;
} plot;

/* Reads --show and opens the file of --plot. Says why if it fails. */
bool plot_prepare(plot *self, const job *work);

/* Walks over the run, and adds an svg element. */
void plot_draw(plot *self, job *work, decader_solver *solver, const survey *seen, buffer *svg);

/* Writes the file, if one is open, for a solve that ended at `end`. */
bool plot_write(plot *self, job *work, decader_solver *solver, double end);

#endif
