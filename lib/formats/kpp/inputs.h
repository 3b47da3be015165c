/* A table of inputs while it is read. */
#ifndef DECADER_FORMATS_KPP_INPUTS_H
#define DECADER_FORMATS_KPP_INPUTS_H

#include "formats/kpp/definitions.h"
#include "text/table.h"

#include <math.h>

typedef struct input {
    kpp_reader *reader;
    source_place place;
    text_table sheet;
    int time_column;
    int date_column; /* beside a time of day; else -1 */
    double *times;
} input;

/* input_times.c. Finds the header, cuts the rows and reads their times. False if there is no table.
 */
bool input_open(input *file, const char *text);
kpp_fault input_bad_cell(const input *file, const table_row *row, int column);

static inline source_place input_place(const input *file, int line) {
    return (source_place){file->place.file, line, file->place.order};
}

/* NAN unless the cell is a finite number. */
static inline double input_number(const input *file, const table_row *row, int column) {
    double value = NAN;
    const bool is_number = table_number(file->sheet.style, table_cell(row, column), &value);
    return is_number && isfinite(value) ? value : NAN;
}

#endif
