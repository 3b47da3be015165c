/* A program written for CVODE. The suite `both` also passes with the real one, which shows that it
 * expects what CVODE does. */
#include <criterion/criterion.h>
#include <cvode/cvode.h>
#include <math.h>
#include <nvector/nvector_serial.h>
#include <stdlib.h>
#include <string.h>
#include <sunlinsol/sunlinsol_band.h>
#include <sunlinsol/sunlinsol_dense.h>
#include <sunlinsol/sunlinsol_klu.h>
#include <sunlinsol/sunlinsol_spgmr.h>

enum { CHAIN = 16 };
typedef enum storage { DENSE, BAND, CSC, CSR } storage;

static struct {
    SUNContext context;
    void *memory;
    N_Vector y;
    SUNMatrix matrix;
    SUNLinearSolver linear;
    double *values;
    double t;
    double latest; /* at which f was called */
    int rhs_result;
    char message[256];
} run;

#if SUNDIALS_VERSION_MAJOR >= 7
static void keep_message(int line, const char *function, const char *file, const char *message,
                         SUNErrCode code, void *user, SUNContext context) {
    (void)line, (void)file, (void)code, (void)user, (void)context;
    snprintf(run.message, sizeof run.message, "%s: %s", function, message);
}

static void keep_messages(void) {
    SUNContext_ClearErrHandlers(run.context);
    SUNContext_PushErrHandler(run.context, keep_message, NULL);
}
#else
static void keep_message(int code, const char *module, const char *function, char *message,
                         void *user) {
    (void)code, (void)module, (void)user;
    snprintf(run.message, sizeof run.message, "%s: %s", function, message);
}

static void keep_messages(void) {
    CVodeSetErrHandlerFn(run.memory, keep_message, NULL);
}
#endif

static void finish(void) {
    CVodeFree(&run.memory);
    SUNLinSolFree(run.linear);
    SUNMatDestroy(run.matrix);
    N_VDestroy(run.y);
    SUNContext_Free(&run.context);
}

TestSuite(both, .fini = finish, .timeout = 20);
TestSuite(stand_in, .fini = finish, .timeout = 20);

/* From y = (0, ..., 0, 1) at t = 0. */
static void set_up(CVRhsFn rhs, int n, storage kind) {
    SUNContext_Create(0, &run.context);
    run.y = N_VNew_Serial(n, run.context);
    run.values = N_VGetArrayPointer(run.y);
    N_VConst(0, run.y);
    run.values[n - 1] = 1;
    run.memory = CVodeCreate(CV_BDF, run.context);
    keep_messages();
    cr_assert_eq(CVode(run.memory, 1, run.y, &run.t, CV_NORMAL), CV_NO_MALLOC);
    cr_assert_eq(CVodeInit(run.memory, rhs, 0, run.y), CV_SUCCESS);
    cr_assert_eq(CVodeSStolerances(run.memory, 1e-9, 1e-12), CV_SUCCESS);
    if (kind == DENSE) {
        run.matrix = SUNDenseMatrix(n, n, run.context);
        run.linear = SUNLinSol_Dense(run.y, run.matrix, run.context);
    } else if (kind == BAND) {
        run.matrix = SUNBandMatrix(n, 1, 0, run.context);
        run.linear = SUNLinSol_Band(run.y, run.matrix, run.context);
    } else {
        run.matrix = SUNSparseMatrix(n, n, 2 * n, kind == CSC ? CSC_MAT : CSR_MAT, run.context);
        run.linear = SUNLinSol_KLU(run.y, run.matrix, run.context);
    }
    cr_assert_eq(CVodeSetLinearSolver(run.memory, run.linear, run.matrix), CV_SUCCESS);
    CVodeSetMaxNumSteps(run.memory, 5000);
}

static int go(double tout) {
    return CVode(run.memory, tout, run.y, &run.t, CV_NORMAL);
}

/* y = (sin t, cos t) */
static int circle(double t, N_Vector y, N_Vector f, void *user) {
    (void)user;
    run.latest = fmax(run.latest, t);
    NV_Ith_S(f, 0) = NV_Ith_S(y, 1);
    NV_Ith_S(f, 1) = -NV_Ith_S(y, 0);
    return t > 1 ? run.rhs_result : 0;
}

static void expect_circle(int flag, int expected, double t) {
    cr_assert_eq(flag, expected, "%d at %g: %s", flag, t, run.message);
    cr_expect_float_eq(run.t, t, 1e-6, "%.9g is not %.9g", run.t, t);
    cr_expect_float_eq(run.values[0], sin(t), 1e-6, "at %g", t);
}

static int half_height(double t, N_Vector y, double *g, void *user) {
    (void)t, (void)user;
    g[0] = fabs(NV_Ith_S(y, 0)) - 0.5;
    return 0;
}

Test(both, runs_backward_with_roots_a_stop_time_and_derivatives) {
    set_up(circle, 2, DENSE);
    CVodeRootInit(run.memory, 1, half_height);
    CVodeSetStopTime(run.memory, -2);
    expect_circle(go(-0.52), CV_SUCCESS, -0.52);
    expect_circle(go(-3), CV_ROOT_RETURN, -asin(0.5));
    int found = 0;
    CVodeGetRootInfo(run.memory, &found);
    cr_expect_eq(found, 1);
    expect_circle(go(-1), CV_SUCCESS, -1);
    for (int k = 0; k <= 3; k++) {
        cr_assert_eq(CVodeGetDky(run.memory, -1, k, run.y), CV_SUCCESS);
        cr_expect_float_eq(run.values[0], sin(-1 + k * acos(0)), 1e-6 * pow(20, k), "k = %d", k);
    }
    cr_expect_eq(CVodeGetDky(run.memory, -1, 9, run.y), CV_BAD_K);
    cr_expect_eq(CVodeGetDky(run.memory, 1, 0, run.y), CV_BAD_T);
    expect_circle(go(-3), CV_TSTOP_RETURN, -2);
    CVodeSetRootDirection(run.memory, (int[]){1});
    expect_circle(go(-3), CV_SUCCESS, -3);
    cr_expect_eq(go(0), CV_ILL_INPUT);
}

Test(both, takes_single_steps_within_the_limits) {
    set_up(circle, 2, DENSE);
    CVodeSetMaxStep(run.memory, 0.01);
    CVodeSetStopTime(run.memory, 1);
    long calls = 0;
    for (int flag = CV_SUCCESS; flag != CV_TSTOP_RETURN; calls++) {
        const double before = run.t;
        flag = CVode(run.memory, 0.1, run.y, &run.t, CV_ONE_STEP);
        cr_assert(flag >= 0 && run.t > before && run.t - before < 0.0100001);
    }
    long steps = 0;
    CVodeGetNumSteps(run.memory, &steps);
    cr_expect_eq(steps, calls);
    cr_expect(run.t == 1 && run.latest <= 1);
}

Test(both, goes_on_after_too_much_work_and_starts_afresh) {
    set_up(circle, 2, DENSE);
    cr_expect_eq(go(0), CV_TOO_CLOSE);
    CVodeSetMaxNumSteps(run.memory, 3);
    int flag = go(10);
    cr_expect_eq(flag, CV_TOO_MUCH_WORK);
    cr_expect_float_eq(run.values[0], sin(run.t), 1e-6);
    while (flag == CV_TOO_MUCH_WORK) {
        flag = go(10);
    }
    expect_circle(flag, CV_SUCCESS, 10);
    CVodeReInit(run.memory, 10, run.y);
    long steps = 1;
    CVodeGetNumSteps(run.memory, &steps);
    cr_expect_eq(steps, 0);
    CVodeSetMaxNumSteps(run.memory, -1);
    expect_circle(go(9), CV_SUCCESS, 9);
}

Test(both, succeeds_at_an_output_time_that_is_the_stop_time) {
    const bool clears_the_stop = 100 * SUNDIALS_VERSION_MAJOR + SUNDIALS_VERSION_MINOR >= 606;
    set_up(circle, 2, DENSE);
    for (int t = 1; t <= 9; t++) {
        CVodeSetStopTime(run.memory, 0.3 * t);
        expect_circle(go(0.3 * t), clears_the_stop ? CV_TSTOP_RETURN : CV_SUCCESS, 0.3 * t);
    }
    if (!clears_the_stop) {
        expect_circle(go(3), CV_TSTOP_RETURN, 2.7);
    }
    expect_circle(go(3), CV_SUCCESS, 3);
}

Test(both, needs_no_distance_to_tout_if_the_first_step_is_given) {
    set_up(circle, 2, DENSE);
    CVodeSetInitStep(run.memory, -1e-6);
    expect_circle(go(0), CV_SUCCESS, 0);
    expect_circle(go(-1), CV_SUCCESS, -1);
}

Test(both, tells_by_how_much_to_loosen_impossible_tolerances) {
    set_up(circle, 2, DENSE);
    CVodeSStolerances(run.memory, 0, 1e-20);
    cr_assert_eq(go(1), CV_TOO_MUCH_ACC);
    double scale = 0;
    CVodeGetTolScaleFactor(run.memory, &scale);
    cr_expect(scale > 2.2e4 && scale < 5e4, "%g", scale);
}

Test(both, cannot_recover_from_a_failure_at_the_initial_values) {
    set_up(circle, 2, DENSE);
    run.rhs_result = 1;
    CVodeReInit(run.memory, 2, run.y);
    cr_expect_eq(go(3), CV_FIRST_RHSFUNC_ERR);
}

static int failing_root(double t, N_Vector y, double *g, void *user) {
    (void)y, (void)user;
    g[0] = 1;
    return t > 1;
}

Test(both, stops_when_a_root_function_returns_a_positive_value) {
    set_up(circle, 2, DENSE);
    CVodeRootInit(run.memory, 1, failing_root);
    cr_expect_eq(go(3), CV_RTFUNC_FAIL);
}

Test(both, takes_constraints_before_the_initial_values) {
    set_up(circle, 2, DENSE);
    CVodeFree(&run.memory);
    run.memory = CVodeCreate(CV_BDF, run.context);
    keep_messages();
    cr_assert_eq(CVodeSetConstraints(run.memory, run.y), CV_SUCCESS);
    cr_assert_eq(CVodeInit(run.memory, circle, 0, run.y), CV_SUCCESS);
    CVodeSStolerances(run.memory, 1e-9, 1e-12);
    CVodeSetLinearSolver(run.memory, run.linear, run.matrix);
    expect_circle(go(1), CV_SUCCESS, 1);
    /* cos t cannot stay at or above 0. CVODE's state after that failure has no meaning. */
    cr_expect_lt(go(2), 0);
    cr_expect_float_eq(run.t, acos(0), 0.01, "it stopped at %g", run.t);
}

Test(stand_in, names_each_kind_of_failure) {
    set_up(circle, 2, DENSE);
    run.rhs_result = -1;
    cr_expect_eq(go(2), CV_RHSFUNC_FAIL);
    cr_expect(run.t <= 1 && fabs(run.values[0] - sin(run.t)) < 1e-6);
    run.rhs_result = 0;
    expect_circle(go(2), CV_SUCCESS, 2);
    cr_expect_eq(CVodeSStolerances(run.memory, -1, 1), CV_ILL_INPUT);
    cr_expect_not_null(strstr(run.message, "CVodeSStolerances"));
    CVodeSStolerances(run.memory, 1e-20, 1e-30);
    cr_expect_eq(go(20), CV_TOO_MUCH_ACC);
    char *name = CVodeGetReturnFlagName(CV_TOO_MUCH_ACC);
    cr_expect_str_eq(name, "CV_TOO_MUCH_ACC");
    free(name);
}

/* The last unknown decays slowly into a chain of fast steps that are of second order, so that most
 * of the Jacobian is zero at first. */
static const double fast = 1e8;

static double flow(const double *y, int i) {
    return i == CHAIN - 1 ? y[i] : i == 0 ? 0 : fast * y[i] * fabs(y[i]);
}

static int chain(double t, N_Vector y, N_Vector f, void *user) {
    (void)t, (void)user;
    for (int i = 0; i < CHAIN; i++) {
        NV_Ith_S(f, i) = (i + 1 < CHAIN ? flow(NV_DATA_S(y), i + 1) : 0) - flow(NV_DATA_S(y), i);
    }
    return 0;
}

static double chain_entry(const double *y, int i, int j) {
    const double slope = j == CHAIN - 1 ? 1 : j == 0 ? 0 : 2 * fast * fabs(y[j]);
    return i == j ? -slope : i == j - 1 ? slope : 0;
}

/* A sparse matrix gets only the entries that are not zero. */
static int chain_jacobian(double t, N_Vector y, N_Vector f, SUNMatrix matrix, void *user,
                          N_Vector a, N_Vector b, N_Vector c) {
    (void)t, (void)a, (void)b, (void)c;
    const storage kind = *(const storage *)user;
    cr_assert_eq(NV_Ith_S(f, CHAIN - 1), -NV_Ith_S(y, CHAIN - 1));
    int count = 0;
    for (int j = 0; j < CHAIN; j++) {
        for (int i = 0; i < CHAIN; i++) {
            const double value =
                kind == CSR ? chain_entry(NV_DATA_S(y), j, i) : chain_entry(NV_DATA_S(y), i, j);
            if (value != 0 && kind == DENSE) {
                SM_ELEMENT_D(matrix, i, j) = value;
            } else if (value != 0 && kind == BAND) {
                SM_ELEMENT_B(matrix, i, j) = value;
            } else if (value != 0) {
                SM_INDEXVALS_S(matrix)[count] = i;
                SM_DATA_S(matrix)[count++] = value;
            }
        }
        if (kind >= CSC) {
            SM_INDEXPTRS_S(matrix)[j + 1] = count;
        }
    }
    return 0;
}

/* With a wrong or incomplete Jacobian the steps run into many thousands. */
static void expect_chain(storage kind, bool with_jacobian) {
    set_up(chain, CHAIN, kind);
    CVodeSetUserData(run.memory, &kind);
    CVodeSetJacFn(run.memory, with_jacobian ? chain_jacobian : NULL);
    CVodeSStolerances(run.memory, 1e-6, 1e-12);
    CVodeSetMaxNumSteps(run.memory, 1500);
    cr_assert_eq(go(3), CV_SUCCESS, "%s", run.message);
    cr_expect_float_eq(run.values[CHAIN - 1], exp(-3), 1e-5);
    cr_expect_float_eq(run.values[1], sqrt(exp(-3) / fast), 1e-7);
    cr_expect_float_eq(N_VL1Norm(run.y), 1, 1e-5);
}

Test(both, takes_a_dense_jacobian) {
    expect_chain(DENSE, true);
}

Test(both, takes_a_band_jacobian) {
    expect_chain(BAND, true);
}

Test(both, takes_dense_differences) {
    expect_chain(DENSE, false);
}

Test(both, takes_band_differences) {
    expect_chain(BAND, false);
}

Test(stand_in, follows_a_changing_csc_pattern) {
    expect_chain(CSC, true);
}

Test(stand_in, follows_a_changing_csr_pattern) {
    expect_chain(CSR, true);
}

Test(stand_in, holds_constraints_of_either_sign_or_fails) {
    set_up(circle, 2, DENSE);
    N_Vector constraints = N_VClone(run.y);
    N_VConst(3, constraints);
    cr_expect_eq(CVodeSetConstraints(run.memory, constraints), CV_ILL_INPUT);
    NV_Ith_S(constraints, 0) = -1;
    NV_Ith_S(constraints, 1) = 0;
    cr_assert_eq(CVodeSetConstraints(run.memory, constraints), CV_SUCCESS);
    N_VDestroy(constraints);
    expect_circle(go(-3), CV_SUCCESS, -3);
    cr_expect_eq(go(-4), CV_CONSTR_FAIL, "%s", run.message);
    cr_expect(run.values[0] <= 0 && fabs(run.t + acos(-1)) < 1e-6, "at %g", run.t);
}

Test(stand_in, heeds_a_stop_time_that_its_longer_step_has_passed) {
    set_up(circle, 2, DENSE);
    expect_circle(go(1), CV_SUCCESS, 1);
    cr_assert_eq(CVodeSetStopTime(run.memory, 1 + 1e-5), CV_SUCCESS);
    run.latest = 0;
    expect_circle(go(2), CV_TSTOP_RETURN, 1 + 1e-5);
    cr_expect(run.latest > 1 && run.latest <= 1 + 1e-5);
}

Test(stand_in, stops_at_the_least_step) {
    set_up(circle, 2, DENSE);
    run.rhs_result = 1;
    CVodeSetMinStep(run.memory, 1e-4);
    cr_expect_eq(go(2), CV_ERR_FAILURE);
    CVodeSetMinStep(run.memory, 0);
    cr_expect_eq(go(2), CV_REPTD_RHSFUNC_ERR, "%s", run.message);
    cr_expect_float_eq(run.t, 1, 1e-9);
}

Test(stand_in, does_not_integrate_without_a_setting_that_it_refused) {
    set_up(circle, 2, DENSE);
    cr_expect_eq(CVodeSetMaxOrd(run.memory, 2), CV_SUCCESS);
    cr_expect_lt(CVodeGetEstLocalErrors(run.memory, run.y), 0);
    expect_circle(go(1), CV_SUCCESS, 1);
    cr_expect_lt(CVodeSetProjFrequency(run.memory, 1), 0);
    cr_expect_eq(go(2), CV_ILL_INPUT);
    cr_expect_not_null(strstr(run.message, "CVodeSetProjFrequency"));
}

Test(stand_in, does_not_run_itself_through_the_cvode_plugin) {
    set_up(circle, 2, DENSE);
    setenv("DECADER_SOLVER", "cvode", 1);
    cr_expect_eq(go(1), CV_ILL_INPUT);
    cr_expect_not_null(strstr(run.message, "cvode"));
}

Test(both, goes_on_once_a_setting_that_failed_is_replaced) {
    set_up(circle, 2, DENSE);
    SUNLinearSolver iterative = SUNLinSol_SPGMR(run.y, 0, 0, run.context);
    CVodeSetLinearSolver(run.memory, iterative, NULL);
    cr_expect_eq(CVodeSetLinearSolver(run.memory, run.linear, run.matrix), CV_SUCCESS);
    cr_expect_eq(CVodeSetLinSysFn(run.memory, NULL), CV_SUCCESS);
    cr_expect_eq(CVodeSetPreconditioner(run.memory, NULL, NULL), CVLS_ILL_INPUT);
    cr_expect_eq(CVodeSetJacTimes(run.memory, NULL, NULL), CVLS_ILL_INPUT);
    expect_circle(go(1), CV_SUCCESS, 1);
    SUNLinSolFree(iterative);
}

static int jacobian_that_asks(double t, N_Vector y, N_Vector f, SUNMatrix matrix, void *user,
                              N_Vector weights, N_Vector spare, N_Vector other) {
    (void)t, (void)y, (void)f, (void)user, (void)spare, (void)other;
    double step = 0;
    cr_expect_eq(CVodeGetCurrentStep(run.memory, &step), CV_SUCCESS);
    cr_expect_eq(CVodeGetErrWeights(run.memory, weights), CV_SUCCESS);
    cr_expect(step > 0 && NV_Ith_S(weights, 1) > 1e8, "%g", step);
    SM_ELEMENT_D(matrix, 0, 1) = 1;
    SM_ELEMENT_D(matrix, 1, 0) = -1;
    return 0;
}

Test(stand_in, tells_every_jacobian_a_step_and_the_weights) {
    set_up(circle, 2, DENSE);
    CVodeSetJacFn(run.memory, jacobian_that_asks);
    expect_circle(go(1), CV_SUCCESS, 1);
    CVodeSetLinearSolver(run.memory, run.linear, run.matrix);
    CVodeSetJacFn(run.memory, jacobian_that_asks);
    expect_circle(go(2), CV_SUCCESS, 2);
}

Test(stand_in, keeps_the_last_step_until_new_tolerances_are_needed) {
    set_up(circle, 2, DENSE);
    expect_circle(go(1), CV_SUCCESS, 1);
    CVodeSStolerances(run.memory, 1e-10, 1e-12);
    expect_circle(go(1), CV_SUCCESS, 1);
    cr_expect_eq(CVodeGetDky(run.memory, 1, 1, run.y), CV_SUCCESS);
    cr_expect_float_eq(run.values[0], cos(1), 1e-7);
    expect_circle(go(2), CV_SUCCESS, 2);
}

Test(both, gives_the_time_even_if_it_cannot_start) {
    set_up(circle, 2, DENSE);
    run.t = -1;
    cr_expect_eq(go(0), CV_TOO_CLOSE);
    cr_expect_eq(run.t, 0);
}

Test(stand_in, reaches_tout_though_f_ends_just_beyond_it) {
    set_up(circle, 2, DENSE);
    run.rhs_result = -1;
    expect_circle(go(0.9999), CV_SUCCESS, 0.9999);
    cr_expect_eq(go(2), CV_RHSFUNC_FAIL);
}

/* Of CVODES. A program that only has CVODE finds them in the stand-in. */
int CVodeSensInit1(void *memory, int count, int method, void *function, N_Vector *start)
    __attribute__((weak));
int CVodeSensToggleOff(void *memory) __attribute__((weak));
int CVodeAdjInit(void *memory, long steps, int interpolation) __attribute__((weak));

Test(stand_in, integrates_only_while_no_sensitivities_are_wanted) {
    set_up(circle, 2, DENSE);
    cr_expect_eq(CVodeSensInit1(run.memory, 1, 1, NULL, &run.y), CV_SUCCESS);
    cr_expect_eq(go(1), CV_ILL_INPUT);
    cr_expect_not_null(strstr(run.message, "sensitivities, which CVodeSensInit1"), "%s",
                       run.message);
    cr_expect_eq(CVodeSensToggleOff(run.memory), CV_SUCCESS);
    expect_circle(go(1), CV_SUCCESS, 1);
    cr_expect_eq(CVodeAdjInit(run.memory, 10, 1), CV_ILL_INPUT);
    cr_expect_eq(go(2), CV_ILL_INPUT);
}

static long calls_to_reach(const char *options) {
    long calls = 0;
    setenv("DECADER_OPTIONS", options, 1);
    set_up(circle, 2, DENSE);
    expect_circle(go(1), CV_SUCCESS, 1);
    expect_circle(go(9), CV_SUCCESS, 9);
    CVodeGetNumRhsEvals(run.memory, &calls);
    finish();
    return calls;
}

Test(stand_in, takes_options_from_the_environment) {
    cr_expect_lt(calls_to_reach("max_steps=1000,corners=announced"), calls_to_reach(""));
    setenv("DECADER_OPTIONS", "corner=announced", 1);
    set_up(circle, 2, DENSE);
    cr_expect_eq(go(1), CV_ILL_INPUT);
    cr_expect_not_null(strstr(run.message, "no option 'corner'"), "%s", run.message);
}

/* As Cantera's step() calls it. */
Test(stand_in, is_not_held_to_a_dummy_tout_in_one_step_mode) {
    set_up(circle, 2, DENSE);
    int calls = 0;
    for (; run.t < 2; calls++) {
        cr_assert_eq(CVode(run.memory, run.t + 1e-5, run.y, &run.t, CV_ONE_STEP), CV_SUCCESS);
    }
    cr_expect_lt(calls, 1000);
    cr_expect_float_eq(run.values[0], sin(run.t), 1e-7);
}
