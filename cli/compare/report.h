/* What `compare` tells, as text and as HTML. */
#ifndef DECADER_CLI_COMPARE_REPORT_H
#define DECADER_CLI_COMPARE_REPORT_H

#include "compare/comparison.h"
#include "pictures/page.h"

/* Begins the page. Its text has the results at each tolerance only if `in_full`. */
void comparison_report(const comparison *self, bool in_full, page *report);

#endif
