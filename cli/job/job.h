/* A request made ready to solve: the mechanism, its start state, the schedule, the error norm. */
#ifndef DECADER_CLI_JOB_JOB_H
#define DECADER_CLI_JOB_JOB_H

#include "job/schedule.h"
#include "job/watch.h"

typedef struct job {
    const request *asked;
    decader_mechanism *mechanism;
    bool borrows_mechanism;
    bool is_gas;
    int species_count;
    decader_reactor *reactor;
    const decader_problem *problem;
    int unknowns; /* the species, and for a gas two more */
    double *start;
    double first_step; /* a hint, or 0 */
    schedule times;
    watch events;
    double scale;       /* the largest start value in the error norm, or 1 */
    double *own_atol;   /* what the request says of each unknown: a value, INFINITY, or else NAN */
    double rtol, *atol; /* as a solver last had them */
    double *y;          /* after a solve: the end state, or the last good one */
    double next_step;   /* after a solve in split intervals: the hint for one more */
    int *printed;       /* the species of --columns, up to -1; NULL for all */
    double *mole_fractions; /* room for them, if the output is to have them */
} job;

/* Functions that return false have said why. Release the job even then. */

/* Reads the mechanism, and prints its errors and warnings on `diagnostics`; without that stream
 * only the errors, on standard error. The job is new after this. `manner` is as for source_read. */
decader_status job_read(job *self, const request *asked, decader_source manner, FILE *diagnostics);

/* Whether the mechanism can be read only if its rate constants are handed in. Says nothing. */
bool job_needs_host_rates(const request *asked);

/* In place of job_read: a new job with the request and the mechanism of one that outlives it. */
void job_borrow(job *self, const job *owner);

/* Makes the reactor, with the start state of the request. */
bool job_set_conditions(job *self);

/* Mixes the fuel and the oxidizer of the request. The reactor has the message. */
decader_status job_set_equivalence_ratio(job *self, double phi);

/* Stand-ins for those parts of the start state that were not given. */
enum { ASSUME_TEMPERATURE = 1, ASSUME_MIXTURE = 2, ASSUME_RATE_CONSTANTS = 4 };
enum { ASSUME_STATE = ASSUME_TEMPERATURE | ASSUME_MIXTURE };
void job_assume(job *self, unsigned parts);
bool job_has_temperature(const job *self);
bool job_has_mixture(const job *self);

/* Takes the problem, the start state and its scale from the reactor; again after it has changed. */
bool job_set_problem(job *self);

/* All of the above but the stand-ins; `job_init` also sets the schedule. */
bool job_load(job *self, const request *asked);
bool job_init(job *self, const request *asked);
void job_release(job *self);

/* Sets the schedule, and warns if it leaves the span of the inputs. */
bool job_set_times(job *self, double from);
void job_warn_of_inputs(const job *self, double from, double to);

const char *job_species_name(const job *self, int species);

/* For a gas, also the two unknowns after the species. */
const char *job_unknown_name(const job *self, int unknown);

/* The name of a species may hold commas: joins the most parts from `first` on that make one, and
 * gives their number. */
int job_join_parts(const job *self, const list *parts, int first, buffer *name);

/* Whether the unknown is in the error norm. */
bool job_controls(const job *self, int unknown);

/* The columns that `run` prints: time, for a gas temperature and pressure, and the species. */
enum { TIME_COLUMN, TEMPERATURE_COLUMN, PRESSURE_COLUMN };
int job_first_species_column(const job *self);
int job_column_count(const job *self);
const char *job_column_name(const job *self, int column);
void job_fill_row(const job *self, double t, const double *y, double *row);

/* Reads --columns and --basis. The next two add the names and the values of a row as those ask,
 * each with a comma after it; NAN is left blank. */
bool job_choose_columns(job *self);
void job_add_names(const job *self, buffer *csv);
void job_add_values(const job *self, const double *row, buffer *csv);

/* The species' values as the output has them, until the next call. */
const double *job_in_basis(const job *self, const double *species);

/* The column of that name, or -1 after a message about `option`. */
int job_find_column(const job *self, const char *option, const char *name, bool species_only);

#endif
