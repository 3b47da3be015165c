/* The rates of the reactions along a run, and the budgets of chosen species. */
#ifndef DECADER_CLI_BUDGET_BUDGET_H
#define DECADER_CLI_BUDGET_BUDGET_H

#include "pictures/page.h"
#include "pictures/survey.h"

/* The rates of a budget's terms at one time, for its picture. */
enum { BUDGET_SAMPLES = 330 };

typedef struct budget {
    int species;
    double start, end;
    double *amounts; /* of each term: the reactions, then the sources */
    double adjustment;
    double *samples; /* by sample, then by term */
} budget;

typedef struct budgets {
    job *work;
    int count;
    budget *items;
    int reactions;
    int terms;
    output rates_file, table_file, plot_file;

    /* Along the run. */
    double end;
    double first_time; /* 0 if the samples are evenly spaced; else as from survey_first_time */
    int sample_count;
    long long row;
    double *y, *values;
    buffer line;
    bool failed;
} budgets;

/* Reads --budget and opens the files. Says why if it fails. Release the budgets even then. */
bool budgets_prepare(budgets *self, job *work);
void budgets_release(budgets *self);

/* Goes over a run that ended at `end` again, if anything was asked, and writes the CSV files. */
bool budgets_collect(budgets *self, decader_solver *solver, double end);

/* The time of a sample. */
double budgets_sample_time(const budgets *self, int sample);

/* A reaction's label and equation, or a source's name and "". */
const char *budgets_term_name(const budgets *self, int term);
const char *budgets_term_equation(const budgets *self, int term);

#endif
