/* The HTML of `compare --report`. */
#ifndef DECADER_CLI_COMPARE_REPORT_H
#define DECADER_CLI_COMPARE_REPORT_H

#include "compare/race.h"
#include "text/output.h"

/* `conditions` are lines that say what was compared. Closes the file, and says why if it fails. */
bool race_report(const race *self, const char *conditions, output *file);

#endif
