/* What the columns of a file of cells mean. A cell is a row of numbers: those that `run` prints,
 * then what else the file gives. */
#ifndef DECADER_CLI_CELLS_LAYOUT_H
#define DECADER_CLI_CELLS_LAYOUT_H

#include "cells/cell_file.h"
#include "job/job.h"
#include "text/units.h"

#include <decader/batch.h>

enum { IGNORED_FIELD = -1, EMPTY_FIELD = -2, CARRIED_FIELD = -3 };

typedef struct layout {
    table_style style;
    int field_count;
    int *slots; /* for each field of the file: its place in a row, or one of the above */
    const unit_info **units; /* for each field; NULL where nothing is converted */

    int width;          /* of a row */
    const char **names; /* for each place; NULL if it is not printed */
    double *defaults;
    bool has_time, has_temperature, has_species; /* in the file */
    bool *is_missing;                            /* for each species: the file has no column */
    bool completes;                              /* what the missing ones are depends on the row */
    bool host_rates;                             /* the file gives every rate constant */

    /* Places in a row, or -1. */
    int temperature, pressure, species, parameters, rate_constants, step_hint;
    int phi, density, ignition_delay;
    int parameter_count;
    bool has_pressure, in_moles;          /* the file's columns; its species are mole fractions */
    bool mixes;                           /* `phi` sets the mixture */
    bool bare_temperature, bare_pressure; /* the file has them, with no unit */
    list carried;                         /* the headings of the fields that are only copied */
    list own_names;
} layout;

/* Functions that return false have said why. Release the layout and the job even then. */

/* Reads the job's mechanism, holds the header against it, and sets the job's problem. */
bool layout_init(layout *self, const cell_file *head, job *work, const request *asked, bool quiet);

/* Brings another job on the same mechanism as far. */
bool layout_prepare_job(const layout *self, job *work);
void layout_release(layout *self);

/* The part of layout_init that gives each field its place. */
bool layout_match(layout *self, const cell_file *head, job *work);

/* The reaction, from 0, of a column "RCONST(N)"; -1 for other names. */
int rate_constant_of(const char *name);

/* The start values of a KPP mechanism under the conditions of the row. */
void layout_start_values(const layout *self, job *work, double *row, double *start);

/* The header of the results: as the job's request asks, or with NULL whole, to be read again. */
void layout_add_header(const layout *self, const job *work, buffer *csv);

/* Rows that lie `stride` apart, as the library takes them. */
decader_cells layout_cells(const layout *self, double *rows, int stride, int count);

#endif
