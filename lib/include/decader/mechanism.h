/* The interface for mechanisms: read one, then make a reactor, which is a decader_problem.
 *
 * A mechanism does not change once read, so threads may share it. Use one reactor for each thread.
 */
#ifndef DECADER_MECHANISM_H
#define DECADER_MECHANISM_H

#include <decader/decader.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct decader_mechanism decader_mechanism;
typedef struct decader_reactor decader_reactor;

/* `source` is a file, or else the name of a shipped mechanism. Even on failure *mechanism carries
 * the diagnostics and must be destroyed; it is NULL if memory ran out. */
decader_status decader_mechanism_create(decader_mechanism **mechanism, const char *source);
void decader_mechanism_destroy(decader_mechanism *mechanism);

/* Every error and warning as "file:line: error: cause" or "file:line: warning: cause", in the order
 * of reading; NULL after the last. `is_error` may be NULL. */
const char *decader_mechanism_diagnostic(const decader_mechanism *mechanism, int index,
                                         bool *is_error);

/* The names of the shipped mechanisms; NULL after the last. */
const char *decader_mechanism_shipped(int index);

/* The variable species, as declared. The index of an unknown name is -1. */
int decader_mechanism_species_count(const decader_mechanism *mechanism);
const char *decader_mechanism_species_name(const decader_mechanism *mechanism, int species);
int decader_mechanism_species_index(const decader_mechanism *mechanism, const char *name);

/* A reaction's label (its number if it has none) and its place, as "file:line". */
int decader_mechanism_reaction_count(const decader_mechanism *mechanism);
const char *decader_mechanism_reaction_label(const decader_mechanism *mechanism, int reaction);
const char *decader_mechanism_reaction_place(const decader_mechanism *mechanism, int reaction);

/* What the file says of its run: "TSTART", "TEND", "DT", "TEMP", "RTOL" or "ATOL"; else NAN. */
double decader_mechanism_setting(const decader_mechanism *mechanism, const char *name);

/* The mechanism must outlive the reactor. Even on failure *reactor carries the message and must be
 * destroyed; it is NULL if memory ran out. */
decader_status decader_reactor_create(decader_reactor **reactor,
                                      const decader_mechanism *mechanism);
void decader_reactor_destroy(decader_reactor *reactor);
const char *decader_reactor_message(const decader_reactor *reactor);

decader_status decader_reactor_set_temperature(decader_reactor *reactor, double kelvin);

/* The start value of a variable species or the value of a fixed one, after CFACTOR. */
decader_status decader_reactor_set_species(decader_reactor *reactor, const char *name,
                                           double value);
const double *decader_reactor_start_state(const decader_reactor *reactor);

/* Holds TIME and SUN in every rate at their values at t; NAN lets them run again. */
void decader_reactor_freeze_time(decader_reactor *reactor, double t);

/* The problem, valid while the reactor lives. Set the temperature and the species first: this fails
 * if a rate needs a temperature that was never given, or is not finite. */
decader_status decader_reactor_problem(decader_reactor *reactor, const decader_problem **problem);

/* The reaction that changes `species` fastest at (t, y), or -1. */
int decader_reactor_dominant_reaction(decader_reactor *reactor, double t, const double *y,
                                      int species);

#ifdef __cplusplus
}
#endif
#endif
