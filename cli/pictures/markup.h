/* Text inside SVG and HTML. */
#ifndef DECADER_CLI_PICTURES_MARKUP_H
#define DECADER_CLI_PICTURES_MARKUP_H

#include "text/buffer.h"

/* Adds the text as UTF-8 that is no markup. Bytes that are not UTF-8 are read as Latin-1. */
void markup_add_text(buffer *to, const char *text);

/* The number of characters that it shows. */
int markup_length(const char *text);

#endif
