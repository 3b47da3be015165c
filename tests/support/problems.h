/* Small problems with known solutions, written as a host would write them. */
#ifndef DECADER_TESTS_PROBLEMS_H
#define DECADER_TESTS_PROBLEMS_H

#include <decader/decader.h>

/* y' = -10 y^2, so y = 1 / (1 + 10 t) from 1 */
extern const decader_problem scalar_nonlinear;

/* The paper's linear system, from (0, 0, 10) */
extern const decader_problem biomass;
void biomass_exact(double t, double *y);

extern const decader_problem lotka_volterra;
extern const decader_problem lotka_volterra_split; /* only the y1 y2 terms are the stiff part */

/* From (1, 0, 0). The state at 1e11 is that of the Test Set for IVP Solvers. */
extern const decader_problem robertson;
extern const double robertson_end[3];

/* y' = -stiffness (y - sin t) + cos t, so y = sin t from 0; `user` points at the stiffness. */
extern const decader_problem prothero_robinson;

/* Creates a solver, or fails the test. `settings` is a name and options: "imader stages=5". */
decader_solver *solver_from(const char *settings, const decader_problem *problem);
decader_solver *fixed_solver_from(const char *settings, const decader_problem *problem);

/* Fails the test with the solver's message. */
void require_ok(const decader_solver *solver, decader_status status);

/* Equal fixed steps from t = 0, in place. */
void take_steps(decader_solver *solver, int count, double end, double *y);

double largest_relative_error(int count, const double *found, const double *expected);

#endif
