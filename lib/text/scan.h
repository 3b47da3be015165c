/* Reading words and numbers from text, whatever the host's locale. Each call moves `*at` on. */
#ifndef DECADER_TEXT_SCAN_H
#define DECADER_TEXT_SCAN_H

#include "text/names.h"

static inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static inline bool is_letter(char c) {
    return (ascii_upper(c) >= 'A' && ascii_upper(c) <= 'Z') || c == '_';
}

static inline bool is_blank(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

/* Skips blanks, and returns the next character. */
char scan_peek(const char **at);

/* Skips blanks, then `symbol` if it is next. */
bool scan_symbol(const char **at, const char *symbol);

/* Skips blanks. The word is empty if no name is next. */
word scan_name(const char **at);

/* Digits with an optional point; false if there are none. */
bool scan_mantissa(const char **at, word *mantissa);

/* E or D, an optional sign, and digits; with `spaced`, blanks may stand between them. */
bool scan_exponent(const char **at, bool spaced, int *exponent);

/* mantissa x 10^exponent, correctly rounded. */
double decimal_value(word mantissa, int exponent);

/* The whole word as a finite number, in any of Fortran's spellings: -1.5D3, 1.5E 03, 1.5+3. */
bool word_to_number(word text, double *value);

/* Skips blanks, and takes all up to a blank or one of `stops`. */
word scan_word(const char **at, const char *stops);

word word_trimmed(word text);

/* Also without the round or square brackets around it. */
word word_unbracketed(word text);

/* The first line that fits; NULL if there is none. */
const char *find_line(const char *text, bool (*fits)(const char *line));

/* The first of `symbols` outside brackets, or a bracket that closes none, or the end. */
const char *find_outside_brackets(const char *text, const char *symbols);

/* The start of a text, short enough for a message and not beyond its line. */
word excerpt_of(const char *text);

int count_lines(const char *from, const char *to);

/* Overwrites all but the line ends with blanks, and returns `to`. */
char *blank_out(char *from, char *to);

#endif
