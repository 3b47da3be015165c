/* What CVODES has beyond CVODE. A program that only integrates never needs these, but the real ones
 * must not receive an instance. None reads more than its first argument, so one signature serves.
 */
#include "instance.h"

#define DEFINE(type, name)                                                                         \
    type name(void *cvode_mem);                                                                    \
    type name(void *cvode_mem)

/* Programs such as RoadRunner set up sensitivities that they seldom use. So these calls succeed,
 * and CVode fails, with the cause, while they are in force. */
static int defer(instance *self, refusal kind, const char *function, const char *reason) {
    if (self != NULL && self->settings.refused[kind].function == NULL) {
        self->settings.refused[kind] = (refused_call){function, reason};
    }
    return instance_check(self, function);
}

static int lift(instance *self, refusal kind) {
    if (self != NULL) {
        self->settings.refused[kind].function = NULL;
    }
    return self != NULL ? CV_SUCCESS : CV_MEM_NULL;
}

#define FORWARD(name)                                                                              \
    DEFINE(int, name) {                                                                            \
        return defer(cvode_mem, REFUSED_SENSITIVITIES, #name, "sensitivities");                    \
    }
#define QUADRATURE(name)                                                                           \
    DEFINE(int, name) {                                                                            \
        return defer(cvode_mem, REFUSED_QUADRATURES, #name, "quadratures");                        \
    }
#define ADJOINT(name)                                                                              \
    DEFINE(int, name) {                                                                            \
        return instance_refuse(cvode_mem, REFUSED_FOR_GOOD, CV_ILL_INPUT, #name,                   \
                               "adjoint sensitivities");                                           \
    }
#define QUERY(name)                                                                                \
    DEFINE(int, name) {                                                                            \
        return instance_fail(cvode_mem, CV_ILL_INPUT, #name,                                       \
                             "not supported: sensitivities and quadratures");                      \
    }

DEFINE(int, CVodeSensToggleOff) {
    return lift(cvode_mem, REFUSED_SENSITIVITIES);
}

DEFINE(void, CVodeSensFree) {
    lift(cvode_mem, REFUSED_SENSITIVITIES);
}

DEFINE(void, CVodeQuadFree) {
    lift(cvode_mem, REFUSED_QUADRATURES);
}

DEFINE(void, CVodeQuadSensFree) {
    (void)cvode_mem;
}

DEFINE(void, CVodeAdjFree) {
    (void)cvode_mem;
}

DEFINE(void *, CVodeGetAdjCVodeBmem) {
    instance_fail(cvode_mem, CV_ILL_INPUT, __func__, "not supported: adjoint sensitivities");
    return NULL;
}

/* clang-format off */
FORWARD(CVodeSensEEtolerances) FORWARD(CVodeSensInit) FORWARD(CVodeSensInit1)
FORWARD(CVodeSensReInit) FORWARD(CVodeSensSStolerances) FORWARD(CVodeSensSVtolerances)
FORWARD(CVodeSetNonlinearSolverSensSim) FORWARD(CVodeSetNonlinearSolverSensStg)
FORWARD(CVodeSetNonlinearSolverSensStg1) FORWARD(CVodeSetSensDQMethod) FORWARD(CVodeSetSensErrCon)
FORWARD(CVodeSetSensMaxNonlinIters) FORWARD(CVodeSetSensParams)

QUADRATURE(CVodeQuadInit) QUADRATURE(CVodeQuadReInit) QUADRATURE(CVodeQuadSStolerances)
QUADRATURE(CVodeQuadSVtolerances) QUADRATURE(CVodeQuadSensEEtolerances)
QUADRATURE(CVodeQuadSensInit) QUADRATURE(CVodeQuadSensReInit) QUADRATURE(CVodeQuadSensSStolerances)
QUADRATURE(CVodeQuadSensSVtolerances) QUADRATURE(CVodeSetQuadErrCon)
QUADRATURE(CVodeSetQuadSensErrCon)

ADJOINT(CVBBDPrecInitB) ADJOINT(CVBBDPrecReInitB) ADJOINT(CVBandPrecInitB) ADJOINT(CVDiagB)
ADJOINT(CVDlsSetJacFnB) ADJOINT(CVDlsSetJacFnBS) ADJOINT(CVDlsSetLinearSolverB)
ADJOINT(CVSpilsSetEpsLinB) ADJOINT(CVSpilsSetJacTimesB) ADJOINT(CVSpilsSetJacTimesBS)
ADJOINT(CVSpilsSetLinearSolverB) ADJOINT(CVSpilsSetPreconditionerB)
ADJOINT(CVSpilsSetPreconditionerBS) ADJOINT(CVodeAdjInit) ADJOINT(CVodeAdjReInit) ADJOINT(CVodeB)
ADJOINT(CVodeCreateB) ADJOINT(CVodeF) ADJOINT(CVodeInitB) ADJOINT(CVodeInitBS)
ADJOINT(CVodeQuadInitB) ADJOINT(CVodeQuadInitBS) ADJOINT(CVodeQuadReInitB)
ADJOINT(CVodeQuadSStolerancesB) ADJOINT(CVodeQuadSVtolerancesB) ADJOINT(CVodeReInitB)
ADJOINT(CVodeSStolerancesB) ADJOINT(CVodeSVtolerancesB) ADJOINT(CVodeSetAdjNoSensi)
ADJOINT(CVodeSetConstraintsB) ADJOINT(CVodeSetEpsLinB) ADJOINT(CVodeSetInitStepB)
ADJOINT(CVodeSetJacFnB) ADJOINT(CVodeSetJacFnBS) ADJOINT(CVodeSetJacTimesB)
ADJOINT(CVodeSetJacTimesBS) ADJOINT(CVodeSetJacTimesRhsFnB) ADJOINT(CVodeSetLSNormFactorB)
ADJOINT(CVodeSetLinSysFnB) ADJOINT(CVodeSetLinSysFnBS) ADJOINT(CVodeSetLinearSolutionScalingB)
ADJOINT(CVodeSetLinearSolverB) ADJOINT(CVodeSetMaxNumStepsB) ADJOINT(CVodeSetMaxOrdB)
ADJOINT(CVodeSetMaxStepB) ADJOINT(CVodeSetMinStepB) ADJOINT(CVodeSetNonlinearSolverB)
ADJOINT(CVodeSetPreconditionerB) ADJOINT(CVodeSetPreconditionerBS) ADJOINT(CVodeSetQuadErrConB)
ADJOINT(CVodeSetStabLimDetB) ADJOINT(CVodeSetUserDataB)

QUERY(CVodeComputeStateSens) QUERY(CVodeComputeStateSens1) QUERY(CVodeGetAdjCheckPointsInfo)
QUERY(CVodeGetAdjCurrentCheckPoint) QUERY(CVodeGetAdjDataPointHermite)
QUERY(CVodeGetAdjDataPointPolynomial) QUERY(CVodeGetAdjY) QUERY(CVodeGetB)
QUERY(CVodeGetCurrentSensSolveIndex) QUERY(CVodeGetCurrentStateSens)
QUERY(CVodeGetNonlinearSystemDataSens) QUERY(CVodeGetNumRhsEvalsSens)
QUERY(CVodeGetNumStepSensSolveFails) QUERY(CVodeGetNumStepStgrSensSolveFails) QUERY(CVodeGetQuad)
QUERY(CVodeGetQuadB) QUERY(CVodeGetQuadDky) QUERY(CVodeGetQuadErrWeights)
QUERY(CVodeGetQuadNumErrTestFails) QUERY(CVodeGetQuadNumRhsEvals) QUERY(CVodeGetQuadSens)
QUERY(CVodeGetQuadSens1) QUERY(CVodeGetQuadSensDky) QUERY(CVodeGetQuadSensDky1)
QUERY(CVodeGetQuadSensErrWeights) QUERY(CVodeGetQuadSensNumErrTestFails)
QUERY(CVodeGetQuadSensNumRhsEvals) QUERY(CVodeGetQuadSensStats) QUERY(CVodeGetQuadStats)
QUERY(CVodeGetSens) QUERY(CVodeGetSens1) QUERY(CVodeGetSensDky) QUERY(CVodeGetSensDky1)
QUERY(CVodeGetSensErrWeights) QUERY(CVodeGetSensNonlinSolvStats) QUERY(CVodeGetSensNumErrTestFails)
QUERY(CVodeGetSensNumLinSolvSetups) QUERY(CVodeGetSensNumNonlinSolvConvFails)
QUERY(CVodeGetSensNumNonlinSolvIters) QUERY(CVodeGetSensNumRhsEvals) QUERY(CVodeGetSensStats)
QUERY(CVodeGetStgrSensNonlinSolvStats) QUERY(CVodeGetStgrSensNumNonlinSolvConvFails)
QUERY(CVodeGetStgrSensNumNonlinSolvIters) QUERY(CVodeGetUserDataB)
    /* clang-format on */
