/* The settings that are honoured. */
#include "instance.h"

#include <cvode/cvode_diag.h>
#include <math.h>
#include <stdlib.h>

/* `atol` has a stride of 0 or 1. Setting the same tolerances again costs no new start. */
static int set_tolerances(instance *self, double rtol, const double *atol, size_t stride,
                          const char *function) {
    instance_settings *settings = &self->settings;
    bool changed = rtol != settings->rtol;
    for (int i = 0; i < self->unknowns; i++) {
        if (!(rtol >= 0 && atol[i * stride] >= 0)) {
            return instance_fail(self, CV_ILL_INPUT, function, "tolerances must be at least 0");
        }
        changed |= atol[i * stride] != settings->atol[i];
    }
    for (int i = 0; i < self->unknowns; i++) {
        settings->atol[i] = atol[i * stride];
    }
    settings->rtol = rtol;
    settings->has_tolerances = true;
    settings->refused[REFUSED_WEIGHTS].function = NULL;
    instance_renew(self, changed ? RENEW_START : RENEW_NOTHING);
    return CV_SUCCESS;
}

int CVodeSStolerances(void *cvode_mem, double reltol, double abstol) {
    const int flag = instance_check_ready(cvode_mem, __func__);
    return flag == CV_SUCCESS ? set_tolerances(cvode_mem, reltol, &abstol, 0, __func__) : flag;
}

int CVodeSVtolerances(void *cvode_mem, double reltol, N_Vector abstol) {
    const int flag = instance_check_ready(cvode_mem, __func__);
    if (flag != CV_SUCCESS) {
        return flag;
    }
    const double *atol = instance_data(cvode_mem, abstol, __func__);
    return atol != NULL ? set_tolerances(cvode_mem, reltol, atol, 1, __func__) : CV_ILL_INPUT;
}

static bool are_constraints(const double *kinds, int count) {
    bool any = false;
    for (int i = 0; i < count; i++) {
        if (kinds[i] != 0 && fabs(kinds[i]) != 1 && fabs(kinds[i]) != 2) {
            return false;
        }
        any |= kinds[i] != 0;
    }
    return any;
}

int CVodeSetConstraints(void *cvode_mem, N_Vector constraints) {
    instance *self = cvode_mem;
    int flag = instance_check(self, __func__);
    if (flag == CV_SUCCESS && self->settings.rhs == NULL && constraints != NULL) {
        flag = instance_fit(self, constraints, __func__);
    }
    if (flag != CV_SUCCESS) {
        return flag;
    }
    const double *kinds = constraints != NULL ? instance_data(self, constraints, __func__) : NULL;
    if (constraints != NULL && (kinds == NULL || !are_constraints(kinds, self->unknowns))) {
        return instance_fail(self, CV_ILL_INPUT, __func__,
                             "constraints must be -2, -1, 0, 1 or 2, and not all 0");
    }
    for (int i = 0; i < self->unknowns; i++) {
        const double kind = kinds != NULL ? kinds[i] : 0;
        instance_renew(self, kind != self->settings.constraints[i] ? RENEW_PROBLEM : RENEW_NOTHING);
        self->settings.constraints[i] = kind;
    }
    return CV_SUCCESS;
}

int CVodeSetUserData(void *cvode_mem, void *user_data) {
    instance *self = cvode_mem;
    if (self != NULL) {
        self->settings.user_data = user_data;
    }
    return instance_check(self, __func__);
}

int CVodeSetErrFile(void *cvode_mem, FILE *errfp) {
    instance *self = cvode_mem;
    if (self != NULL) {
        self->settings.error_file = errfp;
    }
    return instance_check(self, __func__);
}

int CVodeSetErrHandlerFn(void *cvode_mem, error_handler ehfun, void *eh_data) {
    instance *self = cvode_mem;
    if (self != NULL) {
        self->settings.handler = ehfun;
        self->settings.handler_data = eh_data;
    }
    return instance_check(self, __func__);
}

int CVodeSetInitStep(void *cvode_mem, double hin) {
    instance *self = cvode_mem;
    if (self != NULL) {
        self->settings.first_step = hin;
    }
    return instance_check(self, __func__);
}

int CVodeSetMaxNumSteps(void *cvode_mem, long int mxsteps) {
    instance *self = cvode_mem;
    if (self != NULL) {
        self->settings.max_steps = mxsteps != 0 ? mxsteps : DEFAULT_MAX_STEPS;
    }
    return instance_check(self, __func__);
}

static int set_step_range(instance *self, double least, double most, const char *function) {
    if (!(least >= 0 && least <= most)) {
        return instance_fail(self, CV_ILL_INPUT, function, "steps cannot range from %g to %g",
                             least, most);
    }
    self->settings.min_step = least;
    self->settings.max_step = most;
    return CV_SUCCESS;
}

int CVodeSetMinStep(void *cvode_mem, double hmin) {
    instance *self = cvode_mem;
    return self != NULL ? set_step_range(self, hmin, self->settings.max_step, __func__)
                        : instance_check(self, __func__);
}

int CVodeSetMaxStep(void *cvode_mem, double hmax) {
    instance *self = cvode_mem;
    return self != NULL ? set_step_range(self, self->settings.min_step, hmax != 0 ? hmax : INFINITY,
                                         __func__)
                        : instance_check(self, __func__);
}

int CVodeSetStopTime(void *cvode_mem, double tstop) {
    instance *self = cvode_mem;
    if (self == NULL) {
        return instance_check(self, __func__);
    }
    if (isnan(tstop) || (self->progress.begun && self->direction * tstop < self->returned.t)) {
        return instance_fail(self, CV_ILL_INPUT, __func__, "the stop time %g has been passed",
                             tstop);
    }
    self->settings.stop = tstop;
    self->settings.has_stop = true;
    return CV_SUCCESS;
}

int CVodeClearStopTime(void *cvode_mem) {
    instance *self = cvode_mem;
    if (self != NULL) {
        self->settings.has_stop = false;
    }
    return instance_check(self, __func__);
}

int CVodeRootInit(void *cvode_mem, int nrtfn, CVRootFn g) {
    instance *self = cvode_mem;
    if (self == NULL) {
        return instance_check(self, __func__);
    }
    instance_settings *settings = &self->settings;
    const int count = nrtfn > 0 ? nrtfn : 0;
    if (count > 0 && g == NULL) {
        return instance_fail(self, CV_ILL_INPUT, __func__, "the root function is NULL");
    }
    if (count == settings->root_count && (count == 0 || g == settings->roots)) {
        return CV_SUCCESS;
    }
    if (count != settings->root_count) {
        int *signs = calloc((size_t)count + 1, 2 * sizeof *signs);
        double *values = calloc((size_t)count + 1, 2 * sizeof *values);
        if (signs == NULL || values == NULL) {
            free(signs);
            free(values);
            return instance_fail(self, CV_MEM_FAIL, __func__, "out of memory");
        }
        free(settings->root_directions);
        free(self->snapshot.g);
        self->snapshot.g = values;
        settings->root_directions = signs;
        self->roots_found = signs + count;
    }
    settings->root_count = count;
    settings->roots = g;
    instance_renew(self, RENEW_START);
    return CV_SUCCESS;
}

int CVodeSetRootDirection(void *cvode_mem, int *rootdir) {
    instance *self = cvode_mem;
    if (self == NULL) {
        return instance_check(self, __func__);
    }
    if (self->settings.root_count == 0 || rootdir == NULL) {
        return instance_fail(self, CV_ILL_INPUT, __func__, "roots and directions are needed");
    }
    for (int i = 0; i < self->settings.root_count; i++) {
        self->settings.root_directions[i] = (rootdir[i] > 0) - (rootdir[i] < 0);
    }
    instance_renew(self, RENEW_START);
    return CV_SUCCESS;
}

static int forget_pattern(instance *self) {
    sparsity_free(&self->sparsity);
    instance_renew(self, RENEW_PROBLEM);
    return CV_SUCCESS;
}

static int replace_linear_solver(instance *self, SUNMatrix matrix) {
    instance_settings *settings = &self->settings;
    settings->matrix = matrix;
    settings->diagonal = matrix == NULL;
    settings->jacobian = NULL;
    settings->refused[REFUSED_LINEAR_SOLVER].function =
        settings->refused[REFUSED_LINEAR_SYSTEM].function = NULL;
    return forget_pattern(self);
}

/* Only the matrix is used, to receive the Jacobian. The factorisations are decader's. */
int CVodeSetLinearSolver(void *cvode_mem, SUNLinearSolver LS, SUNMatrix A) {
    instance *self = cvode_mem;
    if (instance_check_ready(self, __func__) != CV_SUCCESS) {
        return self == NULL ? CVLS_MEM_NULL : CVLS_ILL_INPUT;
    }
    const matrix_view matrix = matrix_view_of(A, self->library.wide);
    if (LS == NULL || !matrix_fits(&matrix, self->unknowns)) {
        return instance_refuse(self, REFUSED_LINEAR_SOLVER, CVLS_ILL_INPUT, __func__,
                               "an iterative linear solver, or any without a dense, band or sparse "
                               "matrix of the problem's size");
    }
    return replace_linear_solver(self, A);
}

int CVodeSetJacFn(void *cvode_mem, CVLsJacFn jac) {
    instance *self = cvode_mem;
    if (instance_check(self, __func__) != CV_SUCCESS) {
        return CVLS_MEM_NULL;
    }
    if (self->settings.matrix == NULL) {
        return instance_fail(self, CVLS_LMEM_NULL, __func__, "no linear solver has been set");
    }
    self->settings.refused[REFUSED_LINEAR_SYSTEM].function = NULL;
    if (jac == self->settings.jacobian) {
        return CVLS_SUCCESS;
    }
    self->settings.jacobian = jac;
    return forget_pattern(self);
}

int CVDiag(void *cvode_mem) {
    instance *self = cvode_mem;
    if (instance_check(self, __func__) != CV_SUCCESS) {
        return CVDIAG_MEM_NULL;
    }
    return replace_linear_solver(self, NULL);
}

int CVodeSetNonlinearSolver(void *cvode_mem, SUNNonlinearSolver NLS) {
    instance *self = cvode_mem;
    if (self == NULL) {
        return instance_check(self, __func__);
    }
    if (NLS == NULL) {
        return instance_fail(self, CV_ILL_INPUT, __func__, "a nonlinear solver is needed");
    }
    self->settings.fixed_point = self->library.nonlinear_type != NULL &&
                                 self->library.nonlinear_type(NLS) == SUNNONLINEARSOLVER_FIXEDPOINT;
    return forget_pattern(self);
}
