/* Tables of numbers, as a spreadsheet or a script saves them. Every line ends with a newline. Rows
 * can be read one by one, in any order and on any thread. */
#ifndef DECADER_TEXT_TABLE_H
#define DECADER_TEXT_TABLE_H

#include "text/names.h"

typedef struct table_style {
    char separator;     /* a comma, a semicolon, a tab, a bar, or a blank for any run of blanks */
    bool decimal_comma; /* some number has one between semicolons, or where it cannot group
                           thousands */
    bool decimal_point; /* some number has one where it cannot group thousands */
} table_style;

typedef struct table_heading {
    const char *text; /* "pressure [atm]" */
    const char *name; /* "pressure" */
    const char *unit; /* "atm", from the heading or the row below it; or "" */
} table_heading;

/* Cells have no quotes and no blanks around them, and the last one is not empty. */
typedef struct table_row {
    word *cells;
    int count;
    int line;
} table_row;

typedef struct text_table {
    table_style style; /* as far as the text shows it */
    table_heading *headings;
    int column_count;
    int header_line;  /* 0 if there is no header */
    const char *body; /* what follows the header and its row of units */
    int body_line;
    table_row *rows; /* after table_cut_rows */
    int row_count;
} text_table;

/* The text is a table, or its first lines. Titles and comments may stand above the header, which
 * is the first row with a heading that `fits`; or if that is NULL, the widest row of names above
 * the numbers. As NumPy writes it, it may also be the last comment. */
text_table table_find_header(const char *text, bool (*fits)(word heading), arena *memory);

/* A table without a header, whose text starts on that line of its file. */
text_table table_of_rows(const char *text, int line);

/* Cuts up the whole body. The cells point into the text. */
void table_cut_rows(text_table *table, arena *memory);

/* Empty beyond the end of the row. */
static inline word table_cell(const table_row *row, int column) {
    return column < row->count ? row->cells[column] : (word){"", 0};
}

/* False for a line with empty cells only, and for a comment, which starts with # or !. */
bool table_is_row(const char *line, char separator);

/* Cuts the cell at `at`, and returns the separator or the newline after it. A quote that is not
 * closed stays at the start of the cell, which then takes the rest of the line. */
const char *table_next_cell(const char *at, char separator, word *cell);

/* Adds what this row says of the decimal mark. */
table_style table_note_marks(table_style style, word row);

/* False unless the cell is one number, which may be NaN or infinite. 1,500 and 1.500 are none
 * where they may mean 1500. */
bool table_number(table_style style, word cell, double *value);

/* Whether the number stands for a missing measurement: -999, -9999.9 and their like, ICARTT's -7777
 * and -8888 for the limits of detection, or netCDF's default. */
bool table_is_fill(double value);

/* What to add to a message about a cell that is no number; it may be "". */
const char *table_advice(table_style style, word cell);

#endif
