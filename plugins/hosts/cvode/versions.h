/* The functions that only some versions of CVODE have. All are defined, whatever the headers. */
#ifndef DECADER_HOSTS_CVODE_VERSIONS_H
#define DECADER_HOSTS_CVODE_VERSIONS_H

#include <cvode/cvode.h>

/* NOLINTBEGIN(readability-redundant-declaration) */

/* Until 7.0 */
typedef void (*error_handler)(int flag, const char *module, const char *function, char *message,
                              void *data);
int CVodeSetErrFile(void *cvode_mem, FILE *errfp);
int CVodeSetErrHandlerFn(void *cvode_mem, error_handler ehfun, void *eh_data);

/* After 6.2 */
int CVodeGetUserData(void *cvode_mem, void **user_data);
int CVodeClearStopTime(void *cvode_mem);
int CVodeGetJac(void *cvode_mem, SUNMatrix *J);
int CVodeGetJacNumSteps(void *cvode_mem, long int *nst_J);
int CVodeGetJacTime(void *cvode_mem, double *t_J);
int CVodeGetNumConstraintCorrections(void *cvode_mem, long int *num_corrections_out);
int CVodeGetNumConstraintFails(void *cvode_mem, long int *num_fails_out);
int CVodeResizeHistory(void *cvode_mem, double *t_hist_1d, N_Vector *y_hist_1d, N_Vector *f_hist_1d,
                       int num_y_hist, int num_f_hist);
int CVodeSetInterpolateStopTime(void *cvode_mem, int interp);
int CVodeSetMaxNumConstraintFails(void *cvode_mem, int max_fails);
int CVodeSetOptions(void *cvode_mem, const char *cvid, const char *file_name, int argc,
                    char *argv[]);

/* NOLINTEND(readability-redundant-declaration) */

#endif
