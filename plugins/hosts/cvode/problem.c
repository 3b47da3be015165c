/* Presents the program's callbacks and settings to a solver. */
#include "instance.h"

#include <decader/events.h>
#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static double *data_of(N_Vector vector) {
    return vector->ops->nvgetarraypointer(vector);
}

static void apply_signs(const instance *self, double factor, const double *from, double *to) {
    for (int i = 0; i < self->unknowns; i++) {
        to[i] = factor * self->signs[i] * from[i];
    }
}

/* The solver holds an unknown at 0 at worst, and the least number meets a strict constraint. */
void instance_export(const instance *self, double *y) {
    for (int i = 0; i < self->unknowns; i++) {
        const bool touches = y[i] == 0 && fabs(self->settings.constraints[i]) == 2;
        y[i] = self->signs[i] * (touches ? DBL_MIN : y[i]);
    }
}

/* No shorter step helps if f fails at the initial values. */
static bool is_initial(const instance *self, double t, const double *y) {
    bool same = self->progress.last_step == 0 && t == self->front.t;
    for (int i = 0; same && i < self->unknowns; i++) {
        same = self->signs[i] * y[i] == self->front.y[i];
    }
    return same;
}

static int call_rhs(instance *self, double t, const double *y) {
    apply_signs(self, 1, y, data_of(self->state));
    const int returned =
        self->settings.rhs(self->direction * t, self->state, self->slope, self->settings.user_data);
    if (returned > 0 && is_initial(self, t, y)) {
        self->progress.callback_flag = CV_FIRST_RHSFUNC_ERR;
        return -1;
    }
    if (returned != 0) {
        self->progress.failure_time = t;
        self->progress.callback_flag = returned < 0 ? CV_RHSFUNC_FAIL : CV_REPTD_RHSFUNC_ERR;
    }
    return returned;
}

int instance_call_rhs(instance *self, const point *at) {
    memcpy(data_of(self->state), at->y, self->unknowns * sizeof *at->y);
    self->progress.snapshot_rhs_calls++;
    return self->settings.rhs(self->direction * at->t, self->state, self->slope,
                              self->settings.user_data);
}

int instance_call_roots(instance *self, const point *at, double *values) {
    if (self->settings.root_count == 0) {
        return 0;
    }
    memcpy(data_of(self->state), at->y, self->unknowns * sizeof *at->y);
    self->progress.root_calls++;
    return self->settings.roots(self->direction * at->t, self->state, values,
                                self->settings.user_data);
}

/* Programs scale their difference quotients by the step. Before the first there is a guess: the
 * time in which y moves by one tolerance. */
static void guess_step(instance *self) {
    const instance_settings *settings = &self->settings;
    double step = fabs(self->progress.tout - self->front.t);
    for (int i = 0; i < self->unknowns; i++) {
        const double tolerance = settings->atol[i] + settings->rtol * fabs(self->front.y[i]);
        step = tolerance > 0 ? fmin(step, tolerance / fabs(data_of(self->slope)[i])) : step;
    }
    self->progress.trial_step = step > 0 && step < INFINITY ? step : 1;
}

static int rhs(void *user, double t, const double *y, double *out) {
    instance *self = user;
    const int returned = call_rhs(self, t, y);
    apply_signs(self, self->direction, data_of(self->slope), out);
    return returned;
}

/* The program's function is owed f(t, y) and a zeroed matrix. */
static int fill_matrix(instance *self, double t, const double *y, matrix_view *filled) {
    const instance_settings *settings = &self->settings;
    self->progress.jacobian_rhs_calls++;
    int returned = call_rhs(self, t, y);
    if (returned != 0) {
        return returned;
    }
    if (self->progress.last_step == 0) {
        guess_step(self);
    }
    settings->matrix->ops->zero(settings->matrix);
    returned =
        settings->jacobian(self->direction * t, self->state, self->slope, settings->matrix,
                           settings->user_data, self->spares[0], self->spares[1], self->spares[2]);
    *filled = instance_matrix(self);
    if (returned == 0 && !matrix_is_sound(filled)) {
        returned = instance_fail(self, CVLS_SUNMAT_FAIL, "CVode",
                                 "the Jacobian function has left indices out of range");
    }
    self->progress.linear_flag = CVLS_SUCCESS;
    if (returned != 0) {
        self->progress.callback_flag = returned < 0 ? CV_LSETUP_FAIL : CV_CONV_FAILURE;
        self->progress.linear_flag = returned < 0 ? CVLS_JACFUNC_UNRECVR : CVLS_JACFUNC_RECVR;
    }
    return returned;
}

/* Entries outside the pattern are missed for the rest of this step, which only slows its sweeps. */
static int jacobian(void *user, double t, const double *y, double *out) {
    instance *self = user;
    matrix_view matrix;
    const int returned = fill_matrix(self, t, y, &matrix);
    if (returned != 0) {
        return returned;
    }
    if (!sparsity_read(&self->sparsity, &matrix, out)) {
        self->progress.callback_flag = CV_MEM_FAIL;
        return -1;
    }
    const line_pattern *pattern = &self->sparsity.used;
    for (int j = 0; j < self->unknowns; j++) {
        for (int entry = pattern->starts[j]; entry < pattern->starts[j + 1]; entry++) {
            out[entry] *= self->direction * self->signs[j] * self->signs[pattern->indices[entry]];
        }
    }
    return 0;
}

static int roots(void *user, double t, const double *y, double *out) {
    instance *self = user;
    apply_signs(self, 1, y, data_of(self->state));
    self->progress.root_calls++;
    return self->settings.roots(self->direction * t, self->state, out, self->settings.user_data);
}

static bool is_held_at_zero(const instance *self) {
    int culprit = 0;
    return decader_solver_culprits(self->solver, 1, &culprit) == 1 && self->nonnegative[culprit] &&
           fabs(self->front.y[culprit]) <= self->settings.atol[culprit];
}

static int flag_for(const instance *self, decader_status status) {
    const int callback_flag = self->progress.callback_flag;
    switch (status) {
    case DECADER_NO_MEMORY:
        return CV_MEM_FAIL;
    case DECADER_CALLBACK_FAILED: /* a failure that no other callback owns is the root function's */
        return callback_flag == CV_RHSFUNC_FAIL || callback_flag == CV_FIRST_RHSFUNC_ERR ||
                       callback_flag == CV_LSETUP_FAIL || callback_flag == CV_MEM_FAIL
                   ? callback_flag
                   : CV_RTFUNC_FAIL;
    case DECADER_RETRY:
        return callback_flag == CV_REPTD_RHSFUNC_ERR ? callback_flag : CV_CONV_FAILURE;
    case DECADER_STEP_TOO_SMALL:
        return is_held_at_zero(self) ? CV_CONSTR_FAIL : CV_ERR_FAILURE;
    case DECADER_DIVERGED:
    case DECADER_TOO_STIFF:
        return CV_CONV_FAILURE;
    default:
        return CV_ILL_INPUT;
    }
}

int instance_outcome(instance *self, decader_status status, const char *function) {
    if (status == DECADER_OK) {
        return CV_SUCCESS;
    }
    instance_renew(self, RENEW_START);
    return instance_fail(
        self, flag_for(self, status), function, "%s%s", decader_solver_message(self->solver),
        self->direction < 0 ? " (time runs backward, so it is shown negated)" : "");
}

/* DECADER_OPTIONS holds KEY=VALUE pairs, separated by commas. */
static int apply_options(instance *self) {
    int flag = CV_SUCCESS;
    for (const char *rest = getenv("DECADER_OPTIONS");
         flag == CV_SUCCESS && rest != NULL && *rest != '\0';) {
        char key[128];
        const int length = (int)strcspn(rest, ",");
        snprintf(key, sizeof key, "%.*s", length, rest);
        rest += length + (rest[length] == ',');
        char *value = strchr(key, '=');
        if (value == NULL) {
            return instance_fail(self, CV_ILL_INPUT, "CVode",
                                 "'%s' in DECADER_OPTIONS is not KEY=VALUE", key);
        }
        *value++ = '\0';
        if (strcmp(key, "resolution") == 0 ||
            (strcmp(key, "corners") == 0 && strcmp(value, "announced") == 0)) {
            self->resolution = NAN;
        }
        flag = instance_outcome(self, decader_solver_set_option(self->solver, key, value), "CVode");
    }
    return flag;
}

/* A program that iterates without a matrix has a problem that is not stiff. */
static int create_solver(instance *self) {
    const bool is_explicit = self->settings.fixed_point;
    if (self->solver != NULL && is_explicit == self->solver_is_explicit) {
        return CV_SUCCESS;
    }
    const char *name = getenv("DECADER_SOLVER");
    if (name == NULL || *name == '\0') {
        name = is_explicit ? "ader" : "auto";
    }
    decader_solver_destroy(self->solver);
    self->solver_is_explicit = is_explicit;
    self->resolution = 0;
    int flag = instance_outcome(self, decader_solver_create(&self->solver, name, NULL), "CVode");
    if (flag == CV_SUCCESS && strcmp(decader_solver_name(self->solver), "cvode") == 0) {
        flag = instance_fail(self, CV_ILL_INPUT, "CVode",
                             "DECADER_SOLVER cannot be cvode, which might call this library again");
    }
    flag = flag == CV_SUCCESS ? apply_options(self) : flag;
    if (flag != CV_SUCCESS) {
        decader_solver_destroy(self->solver);
        self->solver = NULL;
    }
    return flag;
}

/* The first Jacobian shows the pattern. If the function fails here, the solver will meet that. */
static bool find_pattern(instance *self, matrix_view *matrix, bool will_read) {
    if (self->sparsity.size == 0) {
        if (!sparsity_create(&self->sparsity, self->unknowns, matrix, will_read)) {
            return false;
        }
        if (will_read && fill_matrix(self, self->front.t, self->scratch, matrix) == 0 &&
            !sparsity_grow(&self->sparsity, matrix)) {
            return false;
        }
    }
    sparsity_adopt(&self->sparsity);
    return true;
}

static int check_linear_solver(const instance *self) {
    const instance_settings *settings = &self->settings;
    if (settings->fixed_point || settings->diagonal) {
        return CV_SUCCESS;
    }
    const matrix_view matrix = instance_matrix(self);
    if (!matrix_fits(&matrix, self->unknowns)) {
        return instance_fail(self, CV_ILL_INPUT, "CVode", "no linear solver has been set");
    }
    if (matrix.kind == SUNMATRIX_SPARSE && settings->jacobian == NULL) {
        return instance_fail(self, CV_LINIT_FAIL, "CVode",
                             "a sparse matrix needs a Jacobian function");
    }
    return CV_SUCCESS;
}

static int set_problem(instance *self) {
    const instance_settings *settings = &self->settings;
    int flag = check_linear_solver(self);
    flag = flag == CV_SUCCESS ? create_solver(self) : flag;
    if (flag != CV_SUCCESS) {
        return flag;
    }
    matrix_view matrix =
        matrix_view_of(settings->fixed_point ? NULL : settings->matrix, self->library.wide);
    const bool will_read = matrix.kind != SUNMATRIX_CUSTOM && settings->jacobian != NULL;
    if (!find_pattern(self, &matrix, will_read)) {
        return instance_fail(self, CV_MEM_FAIL, "CVode", "out of memory");
    }
    bool constrained = false;
    for (int i = 0; i < self->unknowns; i++) {
        self->nonnegative[i] = settings->constraints[i] != 0;
        constrained |= self->nonnegative[i];
    }
    const decader_problem problem = {.size = sizeof problem,
                                     .unknowns = self->unknowns,
                                     .user = self,
                                     .rhs = rhs,
                                     .jacobian = will_read ? jacobian : NULL,
                                     .layout = matrix.by_rows ? DECADER_CSR : DECADER_CSC,
                                     .pattern_starts = self->sparsity.used.starts,
                                     .pattern_indices = self->sparsity.used.indices,
                                     .nonnegative = constrained ? self->nonnegative : NULL};
    return instance_outcome(self, decader_solver_set_problem(self->solver, &problem), "CVode");
}

static decader_status start_solver(instance *self) {
    const instance_settings *settings = &self->settings;
    const decader_events events = {sizeof events, settings->root_count, self, roots,
                                   settings->root_directions};
    const double rtol = settings->rtol == 0 ? 0 : fmin(fmax(settings->rtol, 1e-15), 0.5);
    const double last_step = self->progress.last_step;
    decader_status status = decader_solver_set_tolerances(self->solver, rtol, 1);
    if (status == DECADER_OK) {
        status = decader_solver_set_atol_vector(self->solver, settings->atol);
    }
    if (status == DECADER_OK) {
        status = decader_solver_set_events(self->solver, &events);
    }
    if (status == DECADER_OK) {
        status = decader_solver_start(self->solver, self->front.t, self->scratch, INFINITY,
                                      last_step > 0 ? last_step : fabs(settings->first_step));
    }
    return status;
}

int instance_start(instance *self) {
    for (int i = 0; i < self->unknowns; i++) {
        const double constraint = self->settings.constraints[i];
        self->signs[i] = constraint < 0 ? -1 : 1;
        const double y = self->scratch[i] = self->signs[i] * self->front.y[i];
        if ((constraint != 0 && y < 0) || (fabs(constraint) == 2 && y == 0)) {
            return instance_fail(self, CV_ILL_INPUT, "CVode", "y[%d] breaks its constraint", i);
        }
    }
    const bool renews = self->due == RENEW_PROBLEM || sparsity_is_outgrown(&self->sparsity);
    int flag = renews ? set_problem(self) : CV_SUCCESS;
    if (flag == CV_SUCCESS) {
        flag = instance_outcome(self, start_solver(self), "CVode");
    }
    self->due = flag == CV_SUCCESS ? RENEW_NOTHING : RENEW_PROBLEM;
    self->progress.step_start = self->front.t;
    self->progress.root_pending = self->snapshot.valid = false;
    self->progress.callback_flag = CV_SUCCESS;
    return flag;
}
