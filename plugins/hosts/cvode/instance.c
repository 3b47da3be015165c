/* The life of an instance, and its messages. */
#include "instance.h"

#include <limits.h>
#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

/* Programs tend to drop what SUNDIALS 7 gives their handlers. They know CVODE's own errors by the
 * flag, but not a refusal, which therefore goes to the error stream as well. */
static void tell(const instance *self, int flag, const char *function, const char *message,
                 bool is_refusal) {
    FILE *file = self != NULL ? self->settings.error_file : stderr;
    if (self != NULL && self->settings.handler != NULL) {
        self->settings.handler(flag, "CVODE", function, (char *)message,
                               self->settings.handler_data);
        return;
    }
    const bool handled = self != NULL && sundials_report(&self->library, flag, function, message);
    if (file != NULL && (is_refusal || !handled)) {
        fprintf(file, "\n[CVODE ERROR]  %s (decader)\n  %s\n\n", function, message);
        fflush(file);
    }
}

int instance_fail(const instance *self, int flag, const char *function, const char *format, ...) {
    char message[1280];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    tell(self, flag, function, message, false);
    return flag;
}

int instance_tell_refusal(const instance *self, int flag, const char *function, refused_call call) {
    char message[256];
    snprintf(message, sizeof message,
             "not supported by decader's stand-in for CVODE: %s, which %s asked for", call.reason,
             call.function);
    tell(self, flag, function, message, true);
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
        self->settings.refused[kind] = (refused_call){function, reason};
    }
    return instance_tell_refusal(self, flag, function, (refused_call){function, reason});
}

double *instance_data(instance *self, N_Vector vector, const char *function) {
    if (sundials_length(&self->library, vector) != self->unknowns) {
        instance_fail(self, CV_ILL_INPUT, function, "a serial vector of length %d is needed",
                      self->unknowns);
        return NULL;
    }
    return vector->ops->nvgetarraypointer(vector);
}

void *CVodeCreate(int lmm, SUNContext sunctx) {
    const sundials library = sundials_find(__builtin_return_address(0), sunctx);
    if (library.version < OLDEST_SUNDIALS || library.version > NEWEST_SUNDIALS) {
        instance_fail(
            NULL, 0, __func__,
            "this stands in for CVODE %d.%d to %d.%d, but the program uses SUNDIALS %d.%d",
            OLDEST_SUNDIALS / 100, OLDEST_SUNDIALS % 100, NEWEST_SUNDIALS / 100,
            NEWEST_SUNDIALS % 100, library.version / 100, library.version % 100);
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
    self->library = library;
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
    const int64_t length = sundials_length(&self->library, like);
    if (length <= 0 || length > INT_MAX) {
        return instance_fail(self, CV_ILL_INPUT, function, "a serial vector is needed");
    }
    if (length == self->unknowns) {
        return CV_SUCCESS;
    }
    if (!sundials_holds_doubles(&self->library, like)) {
        return instance_refuse(self, REFUSED_FOR_GOOD, CV_ILL_INPUT, function,
                               "a SUNDIALS that is not in double precision");
    }
    release_arrays(self);
    sparsity_free(&self->sparsity);
    self->settings.rhs = NULL;
    self->settings.has_tolerances = false;
    return allocate_arrays(self, like, length)
               ? CV_SUCCESS
               : instance_fail(self, CV_MEM_FAIL, function, "out of memory");
}

int CVodeInit(void *cvode_mem, CVRhsFn f, double t0, N_Vector y0) {
    instance *self = cvode_mem;
    if (instance_check(self, __func__) != CV_SUCCESS) {
        return CV_MEM_NULL;
    }
    if (f == NULL) {
        return instance_fail(self, CV_ILL_INPUT, __func__, "the right-hand side is NULL");
    }
    if (self->settings.rhs == NULL && self->unknowns > 0 &&
        sundials_length(&self->library, y0) != self->unknowns) {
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

int CVodeReInit(void *cvode_mem, double t0, N_Vector y0) {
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
