/* Each solver's work against precision on one job. */
#ifndef DECADER_CLI_COMPARE_RACE_H
#define DECADER_CLI_COMPARE_RACE_H

#include "compare/reference.h"

enum { LEVEL_COUNT = 3 };

/* The digits at which solvers are compared. */
extern const int race_levels[LEVEL_COUNT];

typedef struct runner {
    const char *name;
    decader_solver *solver;
    bool chooses_linear;      /* CVODE, unless the user has chosen its linear solver */
    point points[MAX_POINTS]; /* no digits are above the reference's */
    decader_status outcomes[MAX_POINTS];
    decader_stats stats[MAX_POINTS];
} runner;

typedef struct race {
    job work;
    reference truth;
    runner *runners;
    int runner_count;
    const runner *peer; /* CVODE, or NULL */
    int point_count;
    double *values;
} race;

/* Returns an exit status. Release the race even on failure. */
int race_run(race *self, const request *asked);
void race_release(race *self);

/* The atol of the species that have none of their own. */
double race_atol(const race *self, double rtol);

/* Unknown for digits that the reference cannot vouch for. */
cost race_cost(const race *self, const runner *who, int digits);

/* Says so on `stream` if the peer is an unoptimised build. */
void race_warn_of_slow_peer(const race *self, FILE *stream);

/* Cells of a table, such as "<12.3 us" and ">4.56"; "-" for what is unknown. */
typedef struct cell {
    char text[32];
} cell;
cell race_format_digits(const race *self, const point *result);
cell format_cost(cost time);
cell format_ratio(ratio factor);

#endif
