/* The interface for questions about a run: when it ignites, why it is stiff, what limits its steps.
 */
#ifndef DECADER_ANALYSIS_H
#define DECADER_ANALYSIS_H

#include <decader/reactor.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Has the solver of a gas's reactor look out for the ignition. The criterion is "steepest", the
 * largest dT/dt; "peak:OH", the largest mass fraction of a species; or "rise:400", a rise in K.
 * NULL ends the watch. The delay counts from the next start, and again from any start that is not
 * where the last step ended. For a batch, see `ignition_delay` in decader_cells. */
decader_status decader_solver_watch_ignition(decader_solver *solver,
                                             const decader_mechanism *mechanism,
                                             const char *criterion);

/* By the steps so far; NAN if there is none. `first_stage` may be NULL; else it receives the time
 * to the steepest rise in a cool flame before the ignition. The integration is not disturbed. */
decader_status decader_solver_ignition_delay(decader_solver *solver, double *delay,
                                             double *first_stage);

/* Integrates y in place from t = 0 until it no longer changes by more than the tolerances. Nothing
 * may follow the time. `time_scale` is that of the approach, such as a stirred reactor's residence
 * time. Gives DECADER_TOO_MANY_STEPS if y still changes after 2000 of them. */
decader_status decader_solver_steady_state(decader_solver *solver, double time_scale, double *y);

/* Adds to `amounts` the integral of each term of decader_reactor_budget from `from` to `to`, within
 * the solver's last step. Terms that add up to the species' change within the tolerance are scaled
 * to do so exactly; `adjustment`, unless it is NULL, gains the amount that this took. */
decader_status decader_solver_add_budget(decader_solver *solver, decader_reactor *reactor,
                                         int species, double from, double to, double *amounts,
                                         double *adjustment);

typedef struct decader_analysis decader_analysis;

/* The solver integrates the reactor's problem, and both must outlive the analysis. Even on failure
 * *analysis carries the message and must be destroyed; it is NULL if memory ran out. */
decader_status decader_analysis_create(decader_analysis **analysis, decader_solver *solver,
                                       decader_reactor *reactor);
void decader_analysis_destroy(decader_analysis *analysis);
const char *decader_analysis_message(const decader_analysis *analysis);

/* Call this after each step, with its interval, or with the part of it that counts. */
decader_status decader_analysis_add_step(decader_analysis *analysis, double from, double to);

/* Of the steps added so far. The shares of each kind add up to 1, or are all 0. */
typedef struct decader_step_report {
    size_t size;
    long long measured_steps;      /* those that were taken again, more tightly */
    const double *unknown_shares;  /* of the local error, for each unknown */
    const double *largest_errors;  /* in tolerances, for each unknown */
    const double *reaction_shares; /* of the local error, for each reaction */
    const double *suggested_atol;  /* for each unknown */
    const double *drifts;          /* for each invariant e: max |e . (y - y0)| / max (|e| . |y|) */
} decader_step_report;

/* Valid until the next call on the analysis; NULL if that was not created. */
const decader_step_report *decader_analysis_report(decader_analysis *analysis);

/* Each is 1 / |Re lambda| for an eigenvalue of the Jacobian, or NAN if there is no such mode. */
typedef struct decader_time_scales {
    size_t size;
    double fastest, slowest;  /* of the modes that decay */
    double growing;           /* the fastest mode that grows */
    const double *loss_rates; /* -J_ii, the reciprocal of each unknown's lifetime */
    const char *estimated;    /* NULL, or why the eigenvalues are only estimates */
} decader_time_scales;

/* At (t, y), in a run of that duration. Valid as the report is; NULL, with a message, on failure.
 */
const decader_time_scales *decader_analysis_time_scales(decader_analysis *analysis, double t,
                                                        const double *y, double duration);

#ifdef __cplusplus
}
#endif
#endif
