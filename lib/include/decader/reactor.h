/* The interface for reactors: a mechanism under given conditions, which is a decader_problem.
 *
 * The unknowns are the variable species, as declared. For a gas they are mass fractions, and two
 * more follow: the temperature, and the moles in a unit of mass (kmol/kg), which keeps the Jacobian
 * sparse. Use one reactor for each thread; a batch makes its own copies.
 */
#ifndef DECADER_REACTOR_H
#define DECADER_REACTOR_H

#include <decader/mechanism.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct decader_reactor decader_reactor;

/* The mechanism must outlive the reactor. Even on failure *reactor carries the message and must be
 * destroyed; it is NULL if memory ran out. */
decader_status decader_reactor_create(decader_reactor **reactor,
                                      const decader_mechanism *mechanism);
void decader_reactor_destroy(decader_reactor *reactor);
const char *decader_reactor_message(const decader_reactor *reactor);

decader_status decader_reactor_set_temperature(decader_reactor *reactor, double kelvin);

/* The start value of a variable species or the value of a fixed one, after CFACTOR; for a gas, a
 * mass fraction. */
decader_status decader_reactor_set_species(decader_reactor *reactor, const char *name,
                                           double value);

/* The start values of all variable species at once. */
decader_status decader_reactor_set_start_state(decader_reactor *reactor, const double *species);
const double *decader_reactor_start_state(const decader_reactor *reactor);

/* For a gas. The type is "constant-pressure" (the default) or "constant-volume", both adiabatic;
 * "isothermal", at constant pressure; "stirred" or "stirred-isothermal", at constant pressure, with
 * the start state flowing in; or "constant-density-enthalpy", as OpenFOAM integrates a cell. The
 * composition is in moles, as "CH4:1,O2:2". */
decader_status decader_reactor_set_type(decader_reactor *reactor, const char *type);
decader_status decader_reactor_set_pressure(decader_reactor *reactor, double pascal);
decader_status decader_reactor_set_composition(decader_reactor *reactor, const char *moles);

/* For a gas. The mixture of a fuel and an oxidizer, both in moles, with phi times the fuel that
 * burns completely to CO2, H2O and SO2. An oxidizer of NULL is "O2:1,N2:3.76". */
decader_status decader_reactor_set_equivalence_ratio(decader_reactor *reactor, double phi,
                                                     const char *fuel, const char *oxidizer);

/* For a gas. Of each species, from the mass fractions at the front of y, which may be the output.
 */
decader_status decader_reactor_mole_fractions(decader_reactor *reactor, const double *y,
                                              double *fractions);

/* For a stirred gas: its mass over the mass flow. A type that is not stirred clears it. */
decader_status decader_reactor_set_residence_time(decader_reactor *reactor, double seconds);

/* Has an adiabatic gas follow a "volume" or a "pressure" (Pa), which is linear between the times
 * and constant beyond them. The start state is that at the first time. A count of 0 ends the
 * history. */
decader_status decader_reactor_set_history(decader_reactor *reactor, const char *quantity,
                                           int count, const double *times, const double *values);

/* Of the problem's state y; NAN if the reactor has none. With a history, a pressure needs its time.
 */
double decader_reactor_temperature(const decader_reactor *reactor, const double *y);
double decader_reactor_pressure(const decader_reactor *reactor, const double *y);
double decader_reactor_pressure_at(const decader_reactor *reactor, double t, const double *y);

/* A solver leaves held species as they started. This gives those that follow an input or a formula
 * their values at t. A batch does so by itself. */
decader_status decader_reactor_fill_held(decader_reactor *reactor, double t, double *y);

/* For KPP. One constant for each reaction, as in KPP's RCONST, in place of the formulas; the fixed
 * species still multiply it. NULL returns to the formulas. It takes effect at once. */
decader_status decader_reactor_set_rate_constants(decader_reactor *reactor,
                                                  const double *constants);

/* For KPP. The same constants, as they stand at (t, y). */
decader_status decader_reactor_rate_constants(decader_reactor *reactor, double t, const double *y,
                                              double *constants);

/* For KPP. Names the items of a batch's `parameters`: fixed species, and names that were defined
 * as plain numbers. */
decader_status decader_reactor_select_parameters(decader_reactor *reactor, int count,
                                                 const char *const *names);

/* Holds TIME, SUN and the inputs in every rate at their values at t; NAN lets them run again. */
void decader_reactor_freeze_time(decader_reactor *reactor, double t);

/* Scales one reaction, in both directions. The multiplier is not negative. */
decader_status decader_reactor_set_multiplier(decader_reactor *reactor, int reaction,
                                              double multiplier);

/* "tables"; "compiled", which writes out and compiles kernels for this mechanism now, unless they
 * are in the cache, and fails if it cannot; or "auto" (the default), which does so once the work
 * repays it. The results are the same to the last bit. */
decader_status decader_reactor_set_evaluation(decader_reactor *reactor, const char *choice);

/* "tables" or "compiled": what has run last, here or in a batch. */
const char *decader_reactor_evaluation(const decader_reactor *reactor);

/* The problem, valid while the reactor lives. Set the conditions first, and call this again after
 * changing them: it fails if a rate needs a temperature or a host's constant that was never given,
 * or is not finite. So set typical ones even if every cell of a batch brings its own. */
decader_status decader_reactor_problem(decader_reactor *reactor, const decader_problem **problem);

/* The net production of each variable species at (t, y); for a gas in kmol/m^3/s. */
decader_status decader_reactor_production(decader_reactor *reactor, double t, const double *y,
                                          double *rates);

/* The net rate of each reaction at (t, y); for a gas in kmol/m^3/s. */
decader_status decader_reactor_reaction_rates(decader_reactor *reactor, double t, const double *y,
                                              double *rates);

/* "emission", "deposition" and "dilution", or for a gas "inflow" and "outflow"; NULL after the
 * last. */
const char *decader_reactor_source_name(const decader_reactor *reactor, int source);

/* The terms that add up to the slope of one species at (t, y): one for each reaction, then one for
 * each source name. For a held species they are what the reactions would do to it. */
decader_status decader_reactor_budget(decader_reactor *reactor, double t, const double *y,
                                      int species, double *terms);

/* Each reaction's share of weights . f(t, y), which is also its derivative by the logarithm of the
 * reaction's multiplier. `weights` has one item for each unknown. */
decader_status decader_reactor_shares(decader_reactor *reactor, double t, const double *y,
                                      const double *weights, double *shares);

#ifdef __cplusplus
}
#endif
#endif
