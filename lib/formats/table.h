/* Rows of cells, as a spreadsheet or a script saves them. */
#ifndef DECADER_FORMATS_TABLE_H
#define DECADER_FORMATS_TABLE_H

#include "text/names.h"

/* Cells have no quotes and no blanks around them, and the last one is not empty. */
typedef struct table_row {
    word *cells;
    int count;
    int line;
} table_row;

typedef struct table {
    table_row *rows; /* neither the empty ones, nor the comments that start with # or ! */
    int count;
    bool decimal_comma;
} table;

/* The separator is a comma, a semicolon, a tab, a bar or blanks. The cells point into the text,
 * which starts on that line of its file. */
table table_cut(const char *text, int line, arena *memory);

/* Empty beyond the end of the row. */
static inline word table_cell(const table_row *row, int column) {
    return column < row->count ? row->cells[column] : (word){"", 0};
}

/* NAN unless the cell is one finite number, with the table's decimal mark. */
double table_number(const table *sheet, word cell);

/* What to add to a message about a cell that is no number; it may be "". */
const char *table_advice(const table *sheet, word cell);

#endif
