/* What the two #INTEGRATOR files for KPP share: KPP's control and status arrays, over a solver.
 * A model calls INTEGRATE, and needs nothing from here. */
#ifndef DECADER_KPP_H
#define DECADER_KPP_H

#ifdef __cplusplus
extern "C" {
#endif

/* The bits of ICNTRL(15). */
enum { DECADER_KPP_UPDATE_RCONST = 1, DECADER_KPP_UPDATE_PHOTO = 2, DECADER_KPP_UPDATE_SUN = 4 };

/* Runs the Update_ routines that `updates` names, and then Fun or Jac_SP. Gives -1, or a variable
 * species, from 0, that those routines have assigned: no solver can follow that. */
typedef int (*decader_kpp_callback)(int updates, double t, const double *y, double *out);

typedef struct decader_kpp decader_kpp;

/* The pattern is LU_CROW and LU_ICOL, from 0 or 1. Gives NULL if memory ran out; the other
 * functions then report that. */
decader_kpp *decader_kpp_create(int unknowns, const int *pattern_starts, const int *pattern_indices,
                                decader_kpp_callback rhs, decader_kpp_callback jacobian);
void decader_kpp_destroy(decader_kpp *kpp);

/* Gives IERR: 1, or a negative code and the last good state. The last four have 20 items each. */
int decader_kpp_integrate(decader_kpp *kpp, double from, double to, double *y, const double *atol,
                          const double *rtol, const int *icntrl, const double *rcntrl, int *istatus,
                          double *rstatus);

/* The last call's error or warning, or NULL. *culprit is the species at fault, from 0, or -1. */
const char *decader_kpp_message(const decader_kpp *kpp, int *culprit);

#ifdef __cplusplus
}
#endif
#endif
