/* The fields of one line of CSV. */
#ifndef DECADER_CLI_TEXT_CSV_H
#define DECADER_CLI_TEXT_CSV_H

#include "text/buffer.h"

#include <stdbool.h>

/* Adds a field that stays text: quoted where CSV needs it, and after an apostrophe if a spreadsheet
 * would take it for a formula. */
void csv_add_text(buffer *line, const char *text);

/* Adds each number, and a comma after it. */
void csv_add_numbers(buffer *line, const double *values, int count);

/* Turns the last comma into the end of the line. */
void csv_end_line(buffer *line);

/* A comma, semicolon, tab or bar: the one that the header has most of. */
char csv_find_separator(const char *header);

/* Whether the line, which ends with a newline, has no field with anything in it. */
bool csv_is_blank(const char *line, char separator);

/* Copies the field at `text`, without quotes and outer blanks, and returns the separator or the
 * newline after it. Gives NULL if a quote is not closed. */
const char *csv_read_field(const char *text, char separator, buffer *field);

/* Reads a field as a number, in any of the ways that programs and spreadsheets write one. */
bool csv_field_number(const char *field, char separator, double *value);

#endif
