/* A report that is written as plain text and as HTML at once. */
#ifndef DECADER_CLI_PICTURES_PAGE_H
#define DECADER_CLI_PICTURES_PAGE_H

#include "text/list.h"
#include "text/output.h"

typedef struct page {
    buffer text;
    buffer html;
    buffer conclusions; /* which the HTML opens with */
    size_t opening;     /* their place in it */
    const char *sides;  /* of the open table's columns: 'l' or 'r' for each */
    list cells;
} page;

void page_begin(page *self, const char *command_name, const char *mechanism);
void page_heading(page *self, const char *format, ...) __attribute__((format(printf, 2, 3)));
void page_paragraph(page *self, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* A sentence for the top of the HTML. */
void page_conclude(page *self, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Lines that are kept as they are. */
void page_verbatim(page *self, const char *lines);

/* `headings` are parted by bars. Cells fill the rows in turn. */
void page_begin_table(page *self, const char *sides, const char *headings);
void page_cell(page *self, const char *format, ...) __attribute__((format(printf, 2, 3)));
void page_end_table(page *self);

/* Writes the HTML, closes the file, and releases the page. Says why if it fails. */
bool page_finish(page *self, output *file);

#endif
