/* Settings that only tune CVODE's own method. The tolerances govern the answer without them, so
 * they are accepted and have no effect. */
#include "instance.h"

static int accept_linear(const instance *self, const char *function) {
    return instance_check(self, function) == CV_SUCCESS ? CVLS_SUCCESS : CVLS_MEM_NULL;
}

int CVodeSetDeltaGammaMaxLSetup(void *cvode_mem, double dgmax_lsetup) {
    (void)dgmax_lsetup;
    return instance_check(cvode_mem, __func__);
}

int CVodeSetEtaConvFail(void *cvode_mem, double eta_cf) {
    (void)eta_cf;
    return instance_check(cvode_mem, __func__);
}

int CVodeSetEtaFixedStepBounds(void *cvode_mem, double eta_min_fx, double eta_max_fx) {
    (void)eta_min_fx, (void)eta_max_fx;
    return instance_check(cvode_mem, __func__);
}

int CVodeSetEtaMax(void *cvode_mem, double eta_max_gs) {
    (void)eta_max_gs;
    return instance_check(cvode_mem, __func__);
}

int CVodeSetEtaMaxEarlyStep(void *cvode_mem, double eta_max_es) {
    (void)eta_max_es;
    return instance_check(cvode_mem, __func__);
}

int CVodeSetEtaMaxErrFail(void *cvode_mem, double eta_max_ef) {
    (void)eta_max_ef;
    return instance_check(cvode_mem, __func__);
}

int CVodeSetEtaMaxFirstStep(void *cvode_mem, double eta_max_fs) {
    (void)eta_max_fs;
    return instance_check(cvode_mem, __func__);
}

int CVodeSetEtaMin(void *cvode_mem, double eta_min) {
    (void)eta_min;
    return instance_check(cvode_mem, __func__);
}

int CVodeSetEtaMinErrFail(void *cvode_mem, double eta_min_ef) {
    (void)eta_min_ef;
    return instance_check(cvode_mem, __func__);
}

int CVodeSetInterpolateStopTime(void *cvode_mem, int interp) {
    (void)interp;
    return instance_check(cvode_mem, __func__);
}

int CVodeSetMaxNumConstraintFails(void *cvode_mem, int max_fails) {
    (void)max_fails;
    return instance_check(cvode_mem, __func__);
}

int CVodeSetLSetupFrequency(void *cvode_mem, long int msbp) {
    (void)msbp;
    return instance_check(cvode_mem, __func__);
}

int CVodeSetMaxConvFails(void *cvode_mem, int maxncf) {
    (void)maxncf;
    return instance_check(cvode_mem, __func__);
}

int CVodeSetMaxErrTestFails(void *cvode_mem, int maxnef) {
    (void)maxnef;
    return instance_check(cvode_mem, __func__);
}

int CVodeSetMaxHnilWarns(void *cvode_mem, int mxhnil) {
    (void)mxhnil;
    return instance_check(cvode_mem, __func__);
}

int CVodeSetMaxNonlinIters(void *cvode_mem, int maxcor) {
    (void)maxcor;
    return instance_check(cvode_mem, __func__);
}

int CVodeSetMaxOrd(void *cvode_mem, int maxord) {
    if (cvode_mem != NULL && maxord <= 0) {
        return instance_fail(cvode_mem, CV_ILL_INPUT, __func__, "the order must be at least 1");
    }
    return instance_check(cvode_mem, __func__);
}

int CVodeSetNlsRhsFn(void *cvode_mem, CVRhsFn f) {
    (void)f;
    return instance_check(cvode_mem, __func__);
}

int CVodeSetNoInactiveRootWarn(void *cvode_mem) {
    return instance_check(cvode_mem, __func__);
}

int CVodeSetNonlinConvCoef(void *cvode_mem, double nlscoef) {
    (void)nlscoef;
    return instance_check(cvode_mem, __func__);
}

int CVodeSetNumFailsEtaMaxErrFail(void *cvode_mem, int small_nef) {
    (void)small_nef;
    return instance_check(cvode_mem, __func__);
}

int CVodeSetNumStepsEtaMaxEarlyStep(void *cvode_mem, long int small_nst) {
    (void)small_nst;
    return instance_check(cvode_mem, __func__);
}

int CVodeSetStabLimDet(void *cvode_mem, int stldet) {
    (void)stldet;
    return instance_check(cvode_mem, __func__);
}

int CVodeSetUseIntegratorFusedKernels(void *cvode_mem, int onoff) {
    (void)onoff;
    return instance_check(cvode_mem, __func__);
}

int CVodeSetDeltaGammaMaxBadJac(void *cvode_mem, double dgmax_jbad) {
    (void)dgmax_jbad;
    return accept_linear(cvode_mem, __func__);
}

int CVodeSetEpsLin(void *cvode_mem, double eplifac) {
    (void)eplifac;
    return accept_linear(cvode_mem, __func__);
}

int CVodeSetJacEvalFrequency(void *cvode_mem, long int msbj) {
    (void)msbj;
    return accept_linear(cvode_mem, __func__);
}

/* NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name): a slip in the header */
int CVodeSetLSNormFactor(void *cvode_mem, double nrmfac) {
    (void)nrmfac;
    return accept_linear(cvode_mem, __func__);
}

int CVodeSetLinearSolutionScaling(void *cvode_mem, int onoff) {
    (void)onoff;
    return accept_linear(cvode_mem, __func__);
}
