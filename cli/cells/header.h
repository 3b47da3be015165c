/* The line of a CSV file that names its columns. A zeroed header has none. */
#ifndef DECADER_CLI_CELLS_HEADER_H
#define DECADER_CLI_CELLS_HEADER_H

#include "text/lines.h"
#include "text/list.h"

typedef struct header {
    const char *file;
    long long line;
    buffer text; /* with its newline */
    char separator;
    list names;
} header;

/* These say why if they fail. Release the header even then. */
bool header_read(header *self, lines *from);

/* Fills in the separator and the names from the rest. */
bool header_split(header *self);
void header_release(header *self);

/* The next line that is not blank, as by lines_next. */
const char *header_next_row(const header *self, lines *from, size_t *length);

#endif
