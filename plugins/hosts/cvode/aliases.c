/* Older and parallel names for the functions of the linear solver interface. */
#include "instance.h"

#include <cvode/cvode_diag.h>

/* The headers of SUNDIALS 7 no longer declare the older names, and frown on the workspace. */
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
#pragma GCC diagnostic ignored "-Wmissing-prototypes"

int CVDiagGetLastFlag(void *cvode_mem, long int *flag) {
    return CVodeGetLastLinFlag(cvode_mem, flag);
}

int CVDiagGetNumRhsEvals(void *cvode_mem, long int *nfevalsLS) {
    return CVodeGetNumLinRhsEvals(cvode_mem, nfevalsLS);
}

int CVDiagGetWorkSpace(void *cvode_mem, long int *lenrwLS, long int *leniwLS) {
    return CVodeGetLinWorkSpace(cvode_mem, lenrwLS, leniwLS);
}

int CVDlsGetLastFlag(void *cvode_mem, long int *flag) {
    return CVodeGetLastLinFlag(cvode_mem, flag);
}

int CVDlsGetNumJacEvals(void *cvode_mem, long int *njevals) {
    return CVodeGetNumJacEvals(cvode_mem, njevals);
}

int CVDlsGetNumRhsEvals(void *cvode_mem, long int *nfevalsLS) {
    return CVodeGetNumLinRhsEvals(cvode_mem, nfevalsLS);
}

char *CVDlsGetReturnFlagName(long int flag) {
    return CVodeGetLinReturnFlagName(flag);
}

int CVDlsGetWorkSpace(void *cvode_mem, long int *lenrwLS, long int *leniwLS) {
    return CVodeGetLinWorkSpace(cvode_mem, lenrwLS, leniwLS);
}

int CVDlsSetJacFn(void *cvode_mem, CVLsJacFn jac) {
    return CVodeSetJacFn(cvode_mem, jac);
}

int CVDlsSetLinearSolver(void *cvode_mem, SUNLinearSolver LS, SUNMatrix A) {
    return CVodeSetLinearSolver(cvode_mem, LS, A);
}

int CVSpilsGetLastFlag(void *cvode_mem, long int *flag) {
    return CVodeGetLastLinFlag(cvode_mem, flag);
}

int CVSpilsGetNumConvFails(void *cvode_mem, long int *nlcfails) {
    return CVodeGetNumLinConvFails(cvode_mem, nlcfails);
}

int CVSpilsGetNumJTSetupEvals(void *cvode_mem, long int *njtsetups) {
    return CVodeGetNumJTSetupEvals(cvode_mem, njtsetups);
}

int CVSpilsGetNumJtimesEvals(void *cvode_mem, long int *njvevals) {
    return CVodeGetNumJtimesEvals(cvode_mem, njvevals);
}

int CVSpilsGetNumLinIters(void *cvode_mem, long int *nliters) {
    return CVodeGetNumLinIters(cvode_mem, nliters);
}

int CVSpilsGetNumPrecEvals(void *cvode_mem, long int *npevals) {
    return CVodeGetNumPrecEvals(cvode_mem, npevals);
}

int CVSpilsGetNumPrecSolves(void *cvode_mem, long int *npsolves) {
    return CVodeGetNumPrecSolves(cvode_mem, npsolves);
}

int CVSpilsGetNumRhsEvals(void *cvode_mem, long int *nfevalsLS) {
    return CVodeGetNumLinRhsEvals(cvode_mem, nfevalsLS);
}

char *CVSpilsGetReturnFlagName(long int flag) {
    return CVodeGetLinReturnFlagName(flag);
}

int CVSpilsGetWorkSpace(void *cvode_mem, long int *lenrwLS, long int *leniwLS) {
    return CVodeGetLinWorkSpace(cvode_mem, lenrwLS, leniwLS);
}

int CVSpilsSetEpsLin(void *cvode_mem, double eplifac) {
    return CVodeSetEpsLin(cvode_mem, eplifac);
}

int CVSpilsSetJacTimes(void *cvode_mem, CVLsJacTimesSetupFn jtsetup, CVLsJacTimesVecFn jtimes) {
    return CVodeSetJacTimes(cvode_mem, jtsetup, jtimes);
}

int CVSpilsSetLinearSolver(void *cvode_mem, SUNLinearSolver LS) {
    return CVodeSetLinearSolver(cvode_mem, LS, NULL);
}

int CVSpilsSetPreconditioner(void *cvode_mem, CVLsPrecSetupFn pset, CVLsPrecSolveFn psolve) {
    return CVodeSetPreconditioner(cvode_mem, pset, psolve);
}
