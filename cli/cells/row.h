/* One cell: from text, into a job, and back to text. */
#ifndef DECADER_CLI_CELLS_ROW_H
#define DECADER_CLI_CELLS_ROW_H

#include "cells/layout.h"

/* Reads a line that ends with a newline. If it is bad, adds why to `cause` and gives false; what
 * could not be read is then NAN. */
bool row_read(const layout *columns, word text, double *row, buffer *cause);

typedef struct row_text {
    const double *values;
    const char *line; /* as it was read, for the carried fields; or NULL */
    bool unread;      /* then NAN is left blank */
} row_text;

/* As the job's request asks, or with NULL whole. */
void row_write(const layout *columns, const job *work, const row_text *row, const char *status,
               buffer *csv);

/* False, with the reason added to `cause`, if a value is not finite or a fill value, or the step
 * hint negative. */
bool row_is_usable(const layout *columns, const double *row, buffer *cause);

/* Fills in what follows from the row: species that have no column, mass fractions, a pressure.
 * `remark` becomes a warning about the row, or empty. */
void row_complete(const layout *columns, double *row, job *work, buffer *remark);

/* Brings the density up to date with the state. */
void row_finish(const layout *columns, double *row, const job *work);

/* Makes the row the job's start state and conditions. Gives NULL, or why it is refused. */
const char *row_load(const layout *columns, double *row, job *work);

/* Sets up the job with the row that --cell names, or else with the start of the request, and gives
 * that row, to be freed; or NULL after a message. Release the layout and the job even then. */
double *row_start_job(layout *columns, job *work, const request *asked);

#endif
