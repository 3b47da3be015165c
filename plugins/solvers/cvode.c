/* SUNDIALS CVODE as a plugin: the peer that decader's solvers are measured against. */
#define _GNU_SOURCE /* dladdr */
#include "cvode_linear.h"

#include <cvode/cvode.h>
#include <dlfcn.h>
#include <float.h>
#include <math.h>
#include <nvector/nvector_serial.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef CVODE_IS_OPTIMISED
#define BUILD_NOTE ""
#else
#define BUILD_NOTE ", unoptimised system build"
#endif

enum {
    MAX_FAILURES = 40, /* in one step; CVODE's 7 and 10 give up on a poor first step */
    MAX_STALLS = 100   /* steps in a row that are too small to change t */
};

typedef struct cvode {
    decader_context *context;
    const decader_settings *settings;
    decader_stats *stats;
    SUNContext sundials;
    void *memory;
    N_Vector y;
    N_Vector work;
    cvode_linear linear;
    double t;
    double undershoot; /* how far below zero the error, or a negative start, may take a value */
    long rejected;     /* CVODE's counters, as far as they are in `stats` */
    long iterations;
    decader_status callback; /* how the last failing callback of this step failed */
    char complaint[200];
} cvode;

static int callback_flag(cvode *self, decader_status status) {
    if (status == DECADER_OK) {
        return 0;
    }
    self->callback = status;
    return status == DECADER_RETRY ? 1 : -1;
}

static int rhs(double t, N_Vector y, N_Vector f, void *user) {
    cvode *self = user;
    return callback_flag(self, decader_context_rhs(self->context, t, NV_DATA_S(y), NV_DATA_S(f)));
}

/* Forming I - gamma J here spares CVODE's copies of J. */
static int newton_matrix(double t, N_Vector y, N_Vector f, SUNMatrix matrix, int reuse,
                         int *is_fresh, double gamma, void *user, N_Vector work1, N_Vector work2,
                         N_Vector work3) {
    (void)f, (void)matrix, (void)work1, (void)work2, (void)work3;
    cvode *self = user;
    *is_fresh = !reuse;
    if (!reuse) {
        const decader_status status =
            decader_context_jacobian(self->context, t, NV_DATA_S(y), gamma, self->linear.jacobian);
        if (status != DECADER_OK) {
            return callback_flag(self, status);
        }
    }
    cvode_linear_assemble(&self->linear, gamma);
    self->stats->factorizations++;
    return 0;
}

/* An atol of INFINITY gives the weight 0. */
static int error_weights(N_Vector y, N_Vector weights, void *user) {
    const decader_settings *settings = ((const cvode *)user)->settings;
    const double rtol = settings->rtol;
    for (int i = 0; i < settings->unknowns; i++) {
        NV_Ith_S(weights, i) = 1 / (settings->atol[i] + rtol * fabs(NV_Ith_S(y, i)));
    }
    return 0;
}

/* CVODE's norm, but an unknown without weight does not count in the mean. */
static double error_norm(N_Vector x, N_Vector weights) {
    double sum = 0;
    long counted = 0;
    for (sunindextype i = 0; i < NV_LENGTH_S(x); i++) {
        const double term = NV_Ith_S(x, i) * NV_Ith_S(weights, i);
        sum += term * term;
        counted += NV_Ith_S(weights, i) > 0;
    }
    return counted > 0 ? sqrt(sum / (double)counted) : sum;
}

#if SUNDIALS_VERSION_MAJOR >= 7
static void keep_complaint(int line, const char *function, const char *file, const char *message,
                           SUNErrCode code, void *user, SUNContext sundials) {
    (void)line, (void)function, (void)file, (void)code, (void)sundials;
    cvode *self = user;
    snprintf(self->complaint, sizeof self->complaint, "%s", message);
}

/* Warnings go past the handlers, to the standard output. */
static bool catch_complaints(cvode *self) {
    return SUNContext_ClearErrHandlers(self->sundials) == 0 &&
           SUNContext_PushErrHandler(self->sundials, keep_complaint, self) == 0 &&
           CVodeSetMaxHnilWarns(self->memory, -1) == 0;
}
#else
#define SUN_COMM_NULL NULL

static void keep_complaint(int code, const char *module, const char *function, char *message,
                           void *user) {
    (void)code, (void)module, (void)function;
    cvode *self = user;
    snprintf(self->complaint, sizeof self->complaint, "%s", message);
}

static bool catch_complaints(cvode *self) {
    return CVodeSetErrHandlerFn(self->memory, keep_complaint, self) == 0;
}
#endif

static bool create_vectors(cvode *self) {
    if (SUNContext_Create(SUN_COMM_NULL, &self->sundials) != 0) {
        return false;
    }
    self->y = N_VNew_Serial(self->settings->unknowns, self->sundials);
    if (self->y == NULL) {
        return false;
    }
    N_VConst(0, self->y);
    N_VEnableFusedOps_Serial(self->y, SUNTRUE);
    self->y->ops->nvwrmsnorm = error_norm;
    self->work = N_VClone(self->y);
    return self->work != NULL;
}

static bool create_integrator(cvode *self) {
    void *memory = self->memory = CVodeCreate(CV_BDF, self->sundials);
    return memory != NULL && catch_complaints(self) && CVodeSetUserData(memory, self) == 0 &&
           CVodeInit(memory, rhs, 0, self->y) == 0 &&
           CVodeWFtolerances(memory, error_weights) == 0 &&
           CVodeSetLinearSolver(memory, self->linear.solver, self->linear.matrix) == 0 &&
           CVodeSetLinSysFn(memory, newton_matrix) == 0 &&
           CVodeSetMaxErrTestFails(memory, MAX_FAILURES) == 0 &&
           CVodeSetMaxConvFails(memory, MAX_FAILURES) == 0;
}

static bool is_the_stand_in(void) {
    Dl_info library;
    return dladdr((void *)CVodeCreate, &library) != 0 &&
           strstr(library.dli_fname, "libdecader-cvode") != NULL;
}

static decader_status create(decader_context *context, void **state) {
    if (is_the_stand_in()) {
        return decader_context_fail(context, DECADER_UNSUPPORTED, -1,
                                    "decader's stand-in has taken CVODE's place in this process");
    }
    cvode *self = *state = calloc(1, sizeof *self);
    if (self == NULL) {
        return DECADER_NO_MEMORY;
    }
    self->context = context;
    self->settings = decader_context_settings(context);
    self->stats = decader_context_stats(context);
    if (!create_vectors(self)) {
        return DECADER_NO_MEMORY;
    }
    const decader_status status = cvode_linear_init(&self->linear, context, self->y);
    if (status != DECADER_OK) {
        return status;
    }
    self->stats->kernel = "scalar";
    self->stats->details = self->linear.sparse ? "klu" BUILD_NOTE : "dense" BUILD_NOTE;
    return create_integrator(self) ? DECADER_OK : DECADER_NO_MEMORY;
}

static void destroy(void *state) {
    cvode *self = state;
    CVodeFree(&self->memory);
    cvode_linear_release(&self->linear);
    N_VDestroy(self->work);
    N_VDestroy(self->y);
    if (self->sundials != NULL) {
        SUNContext_Free(&self->sundials);
    }
    free(self);
}

static double undershoot_at(const decader_settings *settings, const double *y) {
    double largest = 0;
    for (int i = 0; i < settings->unknowns; i++) {
        largest = y[i] > largest && isfinite(settings->atol[i]) ? y[i] : largest;
    }
    return settings->rtol * largest;
}

/* On split chemistry CVODE's own first step costs fewer factorisations than the hint. */
static decader_status start(void *state, const double *y, double first_step) {
    (void)first_step;
    cvode *self = state;
    const decader_settings *settings = self->settings;
    memcpy(NV_DATA_S(self->y), y, (size_t)settings->unknowns * sizeof *y);
    self->t = 0;
    self->rejected = self->iterations = 0;
    self->undershoot = undershoot_at(settings, y);
    for (int i = 0; settings->nonnegative != NULL && i < settings->unknowns; i++) {
        self->undershoot -= settings->nonnegative[i] && y[i] < 0 ? 100 * y[i] : 0;
    }
    return CVodeReInit(self->memory, 0, self->y) == CV_SUCCESS ? DECADER_OK : DECADER_BAD_INPUT;
}

static void update_stats(cvode *self) {
    long error_failures = 0;
    long newton_failures = 0;
    long iterations = 0;
    CVodeGetNumErrTestFails(self->memory, &error_failures);
    CVodeGetNumStepSolveFails(self->memory, &newton_failures);
    CVodeGetNumNonlinSolvIters(self->memory, &iterations);
    self->stats->rejected += error_failures + newton_failures - self->rejected;
    self->stats->sweeps += iterations - self->iterations;
    self->rejected = error_failures + newton_failures;
    self->iterations = iterations;
}

/* The unknown with the largest weighted error in the last attempt, or the first that has none. */
static int worst_unknown(cvode *self) {
    const decader_settings *settings = self->settings;
    CVodeGetEstLocalErrors(self->memory, self->work);
    int worst = -1;
    double largest = 0;
    for (int i = 0; i < settings->unknowns; i++) {
        const double error = fabs(NV_Ith_S(self->work, i)) /
                             (settings->atol[i] + settings->rtol * fabs(NV_Ith_S(self->y, i)));
        if (isnan(error)) {
            return i;
        }
        if (error > largest) {
            largest = error;
            worst = i;
        }
    }
    return worst;
}

static decader_status fail(cvode *self, int flag) {
    decader_context *context = self->context;
    if (self->callback == DECADER_CALLBACK_FAILED) {
        return decader_context_fail(context, self->callback, -1, "a callback failed");
    }
    if (self->callback == DECADER_RETRY) {
        return decader_context_fail(context, self->callback, -1,
                                    "a callback kept asking for a smaller step");
    }
    switch (flag) {
    case CV_SUCCESS:
    case CV_ERR_FAILURE:
        return decader_context_fail(context, DECADER_STEP_TOO_SMALL, worst_unknown(self),
                                    "no step meets the tolerances");
    case CV_CONV_FAILURE:
        return decader_context_fail(context, DECADER_DIVERGED, worst_unknown(self),
                                    "Newton's iteration diverges at every step size");
    case CV_TOO_MUCH_ACC:
        return decader_context_fail(context, DECADER_STEP_TOO_SMALL, -1,
                                    "the tolerances are below the rounding error");
    default:
        return decader_context_fail(context, DECADER_DIVERGED, -1, "CVODE: %s", self->complaint);
    }
}

/* CVODE's own constraints cost work in every step and reject harmless undershoots. So the state
 * is only watched: a value further below zero than the tolerances explain ends the run. */
static decader_status check_state(cvode *self) {
    const decader_settings *settings = self->settings;
    const double *y = NV_DATA_S(self->y);
    for (int i = 0; i < settings->unknowns; i++) {
        if (y[i] >= 0 && y[i] <= DBL_MAX) {
            continue;
        }
        if (!isfinite(y[i])) {
            return decader_context_fail(self->context, DECADER_DIVERGED, i,
                                        "the state is not finite");
        }
        const double depth = -y[i] - 100 * settings->atol[i];
        if (settings->nonnegative != NULL && settings->nonnegative[i] && depth > self->undershoot &&
            depth > undershoot_at(settings, y)) {
            return decader_context_fail(self->context, DECADER_DIVERGED, i,
                                        "a value that cannot be negative fell to %.3g; lower atol",
                                        y[i]);
        }
    }
    return DECADER_OK;
}

static decader_status step(void *state, double limit, double *t, double *y) {
    cvode *self = state;
    /* CVODE needs a finite output time, and keeps its first step above 100 roundings of it. */
    const double horizon = limit < 1e3 ? limit : 1e3;
    double reached = self->t;
    self->callback = DECADER_OK;
    int flag = CVodeSetStopTime(self->memory, limit);
    for (int stalls = 0; flag >= 0 && reached == self->t && stalls < MAX_STALLS; stalls++) {
        flag = CVode(self->memory, horizon, self->y, &reached, CV_ONE_STEP);
    }
    update_stats(self);
    if (flag < 0 || !(reached > self->t)) {
        return fail(self, flag);
    }
    const decader_status status = check_state(self);
    if (status == DECADER_OK) {
        *t = self->t = reached;
        memcpy(y, NV_DATA_S(self->y), (size_t)self->settings->unknowns * sizeof *y);
    }
    return status;
}

static decader_status interpolate(void *state, double t, double *y) {
    cvode *self = state;
    if (CVodeGetDky(self->memory, t, 0, self->work) != CV_SUCCESS) {
        return decader_context_fail(self->context, DECADER_BAD_INPUT, -1, "CVODE: %s",
                                    self->complaint);
    }
    memcpy(y, NV_DATA_S(self->work), (size_t)self->settings->unknowns * sizeof *y);
    return DECADER_OK;
}

static const decader_option linear_option = {
    .size = sizeof(decader_option),
    .key = "linear",
    .default_value = "auto",
    .help = "the linear solver; auto takes the cheaper one for the Jacobian's pattern",
    .choices = "auto|dense|klu",
};

static const decader_option *const options[] = {&linear_option, NULL};

const decader_plugin DECADER_PLUGIN(cvode) = {
    .size = sizeof(decader_plugin),
    .abi_version = DECADER_PLUGIN_ABI,
    .name = "cvode",
    .summary = "BDF of SUNDIALS CVODE " SUNDIALS_VERSION BUILD_NOTE,
    .options = options,
    .create = create,
    .destroy = destroy,
    .start = start,
    .step = step,
    .interpolate = interpolate,
};
