/* Columns that describe the air of a box. Each becomes a parameter, by a definition. */
#ifndef DECADER_CLI_CELLS_AIR_H
#define DECADER_CLI_CELLS_AIR_H

#include "cells/cell_file.h"
#include "text/list.h"

/* Those that the columns need. Their values are only typical ones. */
list air_definitions(const cell_file *file);

/* "O3_start_ratio" for the heading "O3 [ppb]", kept in `names`; else NULL. */
const char *air_ratio_name(table_heading heading, list *names);

#endif
