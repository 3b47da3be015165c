/* Numbers as text that reads back exactly, many times faster than printf and strtod. */
#ifndef DECADER_TEXT_NUMBER_H
#define DECADER_TEXT_NUMBER_H

enum { NUMBER_ROOM = 48 };

/* Writes the fewest digits that read back as `value`, laid out as by "%.15g", or by "%.17g" if
 * there are more. May touch NUMBER_ROOM bytes; adds no null, and returns the end. */
char *number_write(char *to, double value);

typedef struct number_text {
    char text[NUMBER_ROOM];
} number_text;
number_text format_number(double value);

/* Reads a decimal number, whatever the locale, to the same double as strtod; its exponent may also
 * start with Fortran's D. Returns its end, or NULL if no number is there. */
const char *number_read(const char *text, double *value);

#endif
