/* Calls that cannot be honoured. Each must be here, or a preloaded CVODE would receive an instance.
 */
#include "instance.h"

#include <cvode/cvode_bandpre.h>
#include <cvode/cvode_bbdpre.h>
#include <string.h>

/* Passing NULL for a function asks for the default, which lifts an earlier refusal. */
static int refuse_if(bool given, instance *self, refusal kind, int flag, const char *function,
                     const char *reason) {
    if (given || self == NULL) {
        return instance_refuse(self, kind, flag, function, reason);
    }
    self->settings.refused[kind].function = NULL;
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
                  sunindextype mukeep, sunindextype mlkeep, double dqrely, CVLocalFn gloc,
                  CVCommFn cfn) {
    (void)Nlocal, (void)mudq, (void)mldq, (void)mukeep, (void)mlkeep, (void)dqrely, (void)gloc,
        (void)cfn;
    return refuse_krylov(cvode_mem, __func__);
}

int CVBBDPrecReInit(void *cvode_mem, sunindextype mudq, sunindextype mldq, double dqrely) {
    (void)mudq, (void)mldq, (void)dqrely;
    return refuse_krylov(cvode_mem, __func__);
}

int CVodeSetProjFn(void *cvode_mem, CVProjFn pfun) {
    return refuse_if(pfun != NULL, cvode_mem, REFUSED_PROJECTION, CV_ILL_INPUT, __func__,
                     "projection");
}

int CVodeSetProjErrEst(void *cvode_mem, int onoff) {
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

int CVodeSetEpsProj(void *cvode_mem, double eps) {
    (void)eps;
    return refuse_projection(cvode_mem, __func__);
}

int CVodeSetProjFailEta(void *cvode_mem, double eta) {
    (void)eta;
    return refuse_projection(cvode_mem, __func__);
}

int CVodeComputeState(void *cvode_mem, N_Vector ycor, N_Vector y) {
    (void)ycor, (void)y;
    return refuse_query(cvode_mem, CV_ILL_INPUT, __func__);
}

int CVodeGetCurrentGamma(void *cvode_mem, double *gamma) {
    (void)gamma;
    return refuse_query(cvode_mem, CV_ILL_INPUT, __func__);
}

int CVodeGetEstLocalErrors(void *cvode_mem, N_Vector ele) {
    instance *self = cvode_mem;
    /* Programs ask for these to describe a failure. That must not hide the failure's message. */
    if (self != NULL && self->progress.has_failed) {
        double *errors = instance_data(self, ele, __func__);
        if (errors != NULL) {
            memset(errors, 0, self->unknowns * sizeof *errors);
        }
        return CV_ILL_INPUT;
    }
    return refuse_query(self, CV_ILL_INPUT, __func__);
}

int CVodeGetNonlinearSystemData(void *cvode_mem, double *tcur, N_Vector *ypred, N_Vector *yn,
                                N_Vector *fn, double *gamma, double *rl1, N_Vector *zn1,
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

int CVodeGetJac(void *cvode_mem, SUNMatrix *J) {
    *J = NULL;
    return refuse_query(cvode_mem, CVLS_ILL_INPUT, __func__);
}

int CVodeGetJacTime(void *cvode_mem, double *t_J) {
    (void)t_J;
    return refuse_query(cvode_mem, CVLS_ILL_INPUT, __func__);
}

int CVodeGetJacNumSteps(void *cvode_mem, long int *nst_J) {
    (void)nst_J;
    return refuse_query(cvode_mem, CVLS_ILL_INPUT, __func__);
}

int CVodeResizeHistory(void *cvode_mem, double *t_hist_1d, N_Vector *y_hist_1d, N_Vector *f_hist_1d,
                       int num_y_hist, int num_f_hist) {
    (void)t_hist_1d, (void)y_hist_1d, (void)f_hist_1d, (void)num_y_hist, (void)num_f_hist;
    return instance_refuse(cvode_mem, REFUSED_FOR_GOOD, CV_ILL_INPUT, __func__,
                           "a history of past steps");
}

/* Programs pass on their whole command line, which mostly holds nothing for CVODE. */
int CVodeSetOptions(void *cvode_mem, const char *cvid, const char *file_name, int argc,
                    char *argv[]) {
    const char *prefix = cvid != NULL && *cvid != '\0' ? cvid : "cvode";
    bool any = file_name != NULL && *file_name != '\0';
    for (int i = 1; argv != NULL && i < argc; i++) {
        any |= strncmp(argv[i], prefix, strlen(prefix)) == 0 && strchr(argv[i], '.') != NULL;
    }
    return any ? instance_refuse(cvode_mem, REFUSED_FOR_GOOD, CV_ILL_INPUT, __func__,
                                 "options from the command line or a file")
               : instance_check(cvode_mem, __func__);
}
