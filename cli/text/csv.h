/* Writing the fields of one line of CSV. */
#ifndef DECADER_CLI_TEXT_CSV_H
#define DECADER_CLI_TEXT_CSV_H

#include "text/buffer.h"

/* Adds a field that stays text: quoted where CSV needs it, and after an apostrophe if a spreadsheet
 * would take it for a formula. */
void csv_add_text(buffer *line, const char *text);

/* The same, and a comma after it. */
void csv_add_field(buffer *line, const char *text);

/* Adds each number, and a comma after it. */
void csv_add_numbers(buffer *line, const double *values, int count);

/* The same for one, which is left blank if it is NAN. */
void csv_add_optional(buffer *line, double value);

/* Turns the last comma into the end of the line. */
void csv_end_line(buffer *line);

#endif
