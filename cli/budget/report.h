/* Budgets as ranked tables and as pictures. */
#ifndef DECADER_CLI_BUDGET_REPORT_H
#define DECADER_CLI_BUDGET_REPORT_H

#include "budget/budget.h"

/* Adds each budget to the page, and writes the file of --budget-plot. Says why if that fails. */
bool budgets_report(budgets *self, page *report);

#endif
