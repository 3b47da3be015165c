/* The life of an instance, and its messages. */
#include "instance.h"

#include <limits.h>
#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sundials/sundials_version.h>

/* These tell which SUNDIALS the program has loaded; they are NULL if it lacks them. */
#pragma weak SUNDIALSGetVersionNumber
extern void CVodeSensFree(void *cvode_mem) __attribute__((weak));

int instance_fail(const instance *self, int flag, const char *function, const char *format, ...) {
    char message[1280];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    FILE *file = self != NULL ? self->settings.error_file : stderr;
    if (self != NULL && self->settings.handler != NULL) {
        self->settings.handler(flag, "CVODE", function, message, self->settings.handler_data);
    } else if (file != NULL) {
        fprintf(file, "\n[CVODE ERROR]  %s (decader)\n  %s\n\n", function, message);
        fflush(file);
    }
    return flag;
}

int instance_check(const instance *self, const char *function) {
    if (self == NULL) {
        instance_fail(NULL, CV_MEM_NULL, function, "cvode_mem is NULL");
        return CV_MEM_NULL;
    }
    return CV_SUCCESS;
}

int instance_check_ready(const instance *self, const char *function) {
    if (self != NULL && self->settings.rhs == NULL) {
        return instance_fail(self, CV_NO_MALLOC, function, "CVodeInit has not been called");
    }
    return instance_check(self, function);
}

int instance_refuse(instance *self, refusal kind, int flag, const char *function,
                    const char *reason) {
    if (self != NULL) {
        self->settings.refused[kind] = function;
    }
    return instance_fail(self, flag, function, "not supported: %s", reason);
}

/* 0 unless the vector is one array in this process. */
static sunindextype length_of(N_Vector vector) {
    if (vector == NULL || vector->ops->nvgetvectorid == NULL) {
        return 0;
    }
    const N_Vector_ID kind = vector->ops->nvgetvectorid(vector);
    const bool plain = kind == SUNDIALS_NVEC_SERIAL || kind == SUNDIALS_NVEC_OPENMP ||
                       kind == SUNDIALS_NVEC_PTHREADS;
    return plain && vector->ops->nvgetarraypointer(vector) != NULL
               ? vector->ops->nvgetlength(vector)
               : 0;
}

double *instance_data(const instance *self, N_Vector vector, const char *function) {
    if (length_of(vector) != self->unknowns) {
        instance_fail(self, CV_ILL_INPUT, function, "a serial vector of length %d is needed",
                      self->unknowns);
        return NULL;
    }
    return vector->ops->nvgetarraypointer(vector);
}

/* Another SUNDIALS has other structs, or functions that would take an instance for their own. */
static const char *foreign_library(void) {
    int major = SUNDIALS_VERSION_MAJOR;
    int minor = SUNDIALS_VERSION_MINOR;
    int patch = 0;
    char label[64];
    if (SUNDIALSGetVersionNumber != NULL) {
        SUNDIALSGetVersionNumber(&major, &minor, &patch, label, sizeof label);
    }
    if (major != SUNDIALS_VERSION_MAJOR || minor != SUNDIALS_VERSION_MINOR) {
        return "another version of SUNDIALS";
    }
    return CVodeSensFree != NULL ? "CVODES" : NULL;
}

void *CVodeCreate(int lmm, SUNContext sunctx) {
    const char *foreign = foreign_library();
    if (foreign != NULL) {
        instance_fail(NULL, 0, __func__, "this stands in for CVODE %s, but the program uses %s",
                      SUNDIALS_VERSION, foreign);
        return NULL;
    }
    if ((lmm != CV_ADAMS && lmm != CV_BDF) || sunctx == NULL) {
        instance_fail(NULL, 0, __func__, "CV_ADAMS or CV_BDF, and a context, are needed");
        return NULL;
    }
    instance *self = calloc(1, sizeof *self);
    if (self == NULL) {
        instance_fail(NULL, 0, __func__, "out of memory");
        return NULL;
    }
    self->settings = (instance_settings){
        .error_file = stderr, .max_step = INFINITY, .max_steps = DEFAULT_MAX_STEPS};
    self->direction = 1;
    return self;
}

static void release_arrays(instance *self) {
    N_Vector *vectors[] = {&self->state,     &self->slope,     &self->current,
                           &self->spares[0], &self->spares[1], &self->spares[2]};
    for (size_t i = 0; i < sizeof vectors / sizeof *vectors; i++) {
        if (*vectors[i] != NULL) {
            (*vectors[i])->ops->nvdestroy(*vectors[i]);
        }
        *vectors[i] = NULL;
    }
    free(self->numbers);
    free(self->nonnegative);
    self->numbers = NULL;
    self->nonnegative = NULL;
    self->unknowns = 0;
}

static bool allocate_arrays(instance *self, N_Vector like, size_t n) {
    N_Vector *vectors[] = {&self->state,     &self->slope,     &self->current,
                           &self->spares[0], &self->spares[1], &self->spares[2]};
    bool complete = true;
    for (size_t i = 0; i < sizeof vectors / sizeof *vectors; i++) {
        *vectors[i] = like->ops->nvclone(like);
        complete &= *vectors[i] != NULL;
    }
    self->numbers = calloc(n, (9 + FIT_DEGREE) * sizeof(double));
    self->nonnegative = calloc(n, sizeof(bool));
    if (!complete || self->numbers == NULL || self->nonnegative == NULL) {
        return false;
    }
    self->settings.atol = self->numbers;
    self->settings.constraints = self->numbers + n;
    self->returned.y = self->numbers + 2 * n;
    self->front.y = self->numbers + 3 * n;
    self->signs = self->numbers + 4 * n;
    self->scratch = self->numbers + 5 * n;
    self->snapshot.at.y = self->numbers + 6 * n;
    self->snapshot.f = self->numbers + 7 * n;
    self->samples = self->numbers + 8 * n;
    self->unknowns = (int)n;
    return true;
}

int instance_fit(instance *self, N_Vector like, const char *function) {
    const sunindextype length = length_of(like);
    if (length <= 0 || length > INT_MAX) {
        return instance_fail(self, CV_ILL_INPUT, function, "a serial vector is needed");
    }
    if (length == self->unknowns) {
        return CV_SUCCESS;
    }
    release_arrays(self);
    sparsity_free(&self->sparsity);
    self->settings.rhs = NULL;
    self->settings.has_tolerances = false;
    return allocate_arrays(self, like, length)
               ? CV_SUCCESS
               : instance_fail(self, CV_MEM_FAIL, function, "out of memory");
}

int CVodeInit(void *cvode_mem, CVRhsFn f, realtype t0, N_Vector y0) {
    instance *self = cvode_mem;
    if (instance_check(self, __func__) != CV_SUCCESS) {
        return CV_MEM_NULL;
    }
    if (f == NULL) {
        return instance_fail(self, CV_ILL_INPUT, __func__, "the right-hand side is NULL");
    }
    if (self->settings.rhs == NULL && self->unknowns > 0 && length_of(y0) != self->unknowns) {
        return instance_fail(self, CV_ILL_INPUT, __func__, "y0 is unlike the constraints");
    }
    const int flag = instance_fit(self, y0, __func__);
    if (flag != CV_SUCCESS) {
        return flag;
    }
    self->settings.rhs = f;
    instance_renew(self, RENEW_PROBLEM);
    return CVodeReInit(self, t0, y0);
}

int CVodeReInit(void *cvode_mem, realtype t0, N_Vector y0) {
    instance *self = cvode_mem;
    const int flag = instance_check_ready(self, __func__);
    if (flag != CV_SUCCESS) {
        return flag;
    }
    const double *y = instance_data(self, y0, __func__);
    if (y == NULL) {
        return CV_ILL_INPUT;
    }
    memcpy(self->returned.y, y, self->unknowns * sizeof *y);
    self->direction = 1;
    self->returned.t = t0;
    self->progress = (instance_progress){0};
    decader_solver_reset_stats(self->solver);
    instance_renew(self, RENEW_START);
    return CV_SUCCESS;
}

void CVodeFree(void **cvode_mem) {
    instance *self = cvode_mem != NULL ? *cvode_mem : NULL;
    if (self == NULL) {
        return;
    }
    decader_solver_destroy(self->solver);
    sparsity_free(&self->sparsity);
    release_arrays(self);
    free(self->settings.root_directions);
    free(self->snapshot.g);
    free(self);
    *cvode_mem = NULL;
}
