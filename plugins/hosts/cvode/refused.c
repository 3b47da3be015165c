/* Calls that cannot be honoured. Each must be here, or a preloaded CVODE would receive an instance.
 */
#include "instance.h"

#include <cvode/cvode_bandpre.h>
#include <cvode/cvode_bbdpre.h>

/* Passing NULL for a function asks for the default, which lifts an earlier refusal. */
static int refuse_if(bool given, instance *self, refusal kind, int flag, const char *function,
                     const char *reason) {
    if (given || self == NULL) {
        return instance_refuse(self, kind, flag, function, reason);
    }
    self->settings.refused[kind] = NULL;
    return CV_SUCCESS;
}

/* As in CVODE, these fail beside a direct solver and leave it in force. */
static int refuse_krylov(const instance *self, const char *function) {
    return instance_fail(self, CVLS_ILL_INPUT, function, "not supported: iterative linear solvers");
}

static int refuse_projection(instance *self, const char *function) {
    return instance_refuse(self, REFUSED_PROJECTION, CV_ILL_INPUT, function, "projection");
}

/* A question without an answer does not spoil the integration. */
static int refuse_query(const instance *self, int flag, const char *function) {
    return instance_fail(self, flag, function, "not supported: decader has no such quantity");
}

int CVodeWFtolerances(void *cvode_mem, CVEwtFn efun) {
    (void)efun;
    return instance_refuse(cvode_mem, REFUSED_WEIGHTS, CV_ILL_INPUT, __func__,
                           "error weights from a function");
}

int CVodeSetMonitorFn(void *cvode_mem, CVMonitorFn fn) {
    return refuse_if(fn != NULL, cvode_mem, REFUSED_MONITOR, CV_ILL_INPUT, __func__, "monitoring");
}

int CVodeSetMonitorFrequency(void *cvode_mem, long int nst) {
    (void)nst;
    return instance_check(cvode_mem, __func__);
}

int CVodeSetLinSysFn(void *cvode_mem, CVLsLinSysFn linsys) {
    return refuse_if(linsys != NULL, cvode_mem, REFUSED_LINEAR_SYSTEM, CVLS_ILL_INPUT, __func__,
                     "a function for I - gamma J; give J to CVodeSetJacFn");
}

int CVodeSetPreconditioner(void *cvode_mem, CVLsPrecSetupFn pset, CVLsPrecSolveFn psolve) {
    (void)pset, (void)psolve;
    return refuse_krylov(cvode_mem, __func__);
}

int CVodeSetJacTimes(void *cvode_mem, CVLsJacTimesSetupFn jtsetup, CVLsJacTimesVecFn jtimes) {
    (void)jtsetup, (void)jtimes;
    return refuse_krylov(cvode_mem, __func__);
}

int CVodeSetJacTimesRhsFn(void *cvode_mem, CVRhsFn jtimesRhsFn) {
    (void)jtimesRhsFn;
    return refuse_krylov(cvode_mem, __func__);
}

int CVBandPrecInit(void *cvode_mem, sunindextype N, sunindextype mu, sunindextype ml) {
    (void)N, (void)mu, (void)ml;
    return refuse_krylov(cvode_mem, __func__);
}

int CVBBDPrecInit(void *cvode_mem, sunindextype Nlocal, sunindextype mudq, sunindextype mldq,
                  sunindextype mukeep, sunindextype mlkeep, realtype dqrely, CVLocalFn gloc,
                  CVCommFn cfn) {
    (void)Nlocal, (void)mudq, (void)mldq, (void)mukeep, (void)mlkeep, (void)dqrely, (void)gloc,
        (void)cfn;
    return refuse_krylov(cvode_mem, __func__);
}

int CVBBDPrecReInit(void *cvode_mem, sunindextype mudq, sunindextype mldq, realtype dqrely) {
    (void)mudq, (void)mldq, (void)dqrely;
    return refuse_krylov(cvode_mem, __func__);
}

int CVodeSetProjFn(void *cvode_mem, CVProjFn pfun) {
    return refuse_if(pfun != NULL, cvode_mem, REFUSED_PROJECTION, CV_ILL_INPUT, __func__,
                     "projection");
}

int CVodeSetProjErrEst(void *cvode_mem, booleantype onoff) {
    (void)onoff;
    return refuse_projection(cvode_mem, __func__);
}

int CVodeSetProjFrequency(void *cvode_mem, long int proj_freq) {
    (void)proj_freq;
    return refuse_projection(cvode_mem, __func__);
}

int CVodeSetMaxNumProjFails(void *cvode_mem, int max_fails) {
    (void)max_fails;
    return refuse_projection(cvode_mem, __func__);
}

int CVodeSetEpsProj(void *cvode_mem, realtype eps) {
    (void)eps;
    return refuse_projection(cvode_mem, __func__);
}

int CVodeSetProjFailEta(void *cvode_mem, realtype eta) {
    (void)eta;
    return refuse_projection(cvode_mem, __func__);
}

int CVodeComputeState(void *cvode_mem, N_Vector ycor, N_Vector y) {
    (void)ycor, (void)y;
    return refuse_query(cvode_mem, CV_ILL_INPUT, __func__);
}

int CVodeGetCurrentGamma(void *cvode_mem, realtype *gamma) {
    (void)gamma;
    return refuse_query(cvode_mem, CV_ILL_INPUT, __func__);
}

int CVodeGetEstLocalErrors(void *cvode_mem, N_Vector ele) {
    (void)ele;
    return refuse_query(cvode_mem, CV_ILL_INPUT, __func__);
}

int CVodeGetNonlinearSystemData(void *cvode_mem, realtype *tcur, N_Vector *ypred, N_Vector *yn,
                                N_Vector *fn, realtype *gamma, realtype *rl1, N_Vector *zn1,
                                void **user_data) {
    (void)tcur, (void)ypred, (void)yn, (void)fn, (void)gamma, (void)rl1, (void)zn1, (void)user_data;
    return refuse_query(cvode_mem, CV_ILL_INPUT, __func__);
}

int CVodeGetNumProjEvals(void *cvode_mem, long int *nproj) {
    (void)nproj;
    return refuse_query(cvode_mem, CV_PROJ_MEM_NULL, __func__);
}

int CVodeGetNumProjFails(void *cvode_mem, long int *nprf) {
    (void)nprf;
    return refuse_query(cvode_mem, CV_PROJ_MEM_NULL, __func__);
}

int CVBandPrecGetNumRhsEvals(void *cvode_mem, long int *nfevalsBP) {
    (void)nfevalsBP;
    return refuse_query(cvode_mem, CVLS_PMEM_NULL, __func__);
}

int CVBandPrecGetWorkSpace(void *cvode_mem, long int *lenrwLS, long int *leniwLS) {
    (void)lenrwLS, (void)leniwLS;
    return refuse_query(cvode_mem, CVLS_PMEM_NULL, __func__);
}

int CVBBDPrecGetNumGfnEvals(void *cvode_mem, long int *ngevalsBBDP) {
    (void)ngevalsBBDP;
    return refuse_query(cvode_mem, CVLS_PMEM_NULL, __func__);
}

int CVBBDPrecGetWorkSpace(void *cvode_mem, long int *lenrwBBDP, long int *leniwBBDP) {
    (void)lenrwBBDP, (void)leniwBBDP;
    return refuse_query(cvode_mem, CVLS_PMEM_NULL, __func__);
}
