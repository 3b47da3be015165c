/* The state and its derivatives inside the last step. */
#include "instance.h"

#include <float.h>
#include <math.h>
#include <string.h>

/* Brings a time into the last step if only rounding keeps it out. */
static int fit_time(const instance *self, double *t, const char *function) {
    const bool runs = self->progress.begun && self->progress.last_step > 0;
    const double start = runs ? self->progress.step_start : self->returned.t;
    const double end = runs ? decader_solver_time(self->solver) : self->returned.t;
    const double slack = 100 * DBL_EPSILON * (fabs(end) + (end - start));
    if (!(*t >= start - slack && *t <= end + slack)) {
        return instance_fail(self, CV_BAD_T, function, "t = %g is outside the last step, %g to %g",
                             self->direction * *t, self->direction * start, self->direction * end);
    }
    *t = fmin(fmax(*t, start), end);
    return CV_SUCCESS;
}

int instance_interpolate(instance *self, double t, double *y, const char *function) {
    int flag = t == self->returned.t ? CV_SUCCESS : fit_time(self, &t, function);
    if (t == self->returned.t) {
        memcpy(y, self->returned.y, self->unknowns * sizeof *y);
    } else if (flag == CV_SUCCESS) {
        flag = instance_outcome(self, decader_solver_interpolate(self->solver, t, y), function);
        instance_export(self, y);
    }
    return flag;
}

/* The k-th derivative at 0 of the polynomial that is 1 at nodes[m] and 0 at the other nodes. */
static double basis_derivative(const double *nodes, int m, int k) {
    double powers[FIT_DEGREE + 1] = {1};
    for (int other = 0; other <= FIT_DEGREE; other++) {
        for (int p = FIT_DEGREE; p >= 0 && other != m; p--) {
            const double lower = p > 0 ? powers[p - 1] : 0;
            powers[p] = (lower - nodes[other] * powers[p]) / (nodes[m] - nodes[other]);
        }
    }
    return tgamma(k + 1) * powers[k];
}

/* From the polynomial through Chebyshev points of the step. For a stiff problem f(t, y(t)) would
 * be no substitute, since it multiplies the error of y. */
static int differentiate(instance *self, double t, int k, double *out) {
    const size_t n = self->unknowns;
    const double start = self->progress.step_start;
    const double step = decader_solver_time(self->solver) - start;
    double nodes[FIT_DEGREE + 1];
    for (int m = 0; m <= FIT_DEGREE; m++) {
        const double time = start + step * (1 - cos(acos(-1) * m / FIT_DEGREE)) / 2;
        nodes[m] = (time - t) / step;
        if (m > 0 && !(nodes[m] > nodes[m - 1])) {
            return instance_fail(self, CV_BAD_T, "CVodeGetDky", "the last step is too short");
        }
        const int flag = instance_interpolate(self, time, self->samples + m * n, "CVodeGetDky");
        if (flag != CV_SUCCESS) {
            return flag;
        }
    }
    memset(out, 0, n * sizeof *out);
    for (int m = 1; m <= FIT_DEGREE; m++) {
        const double weight = basis_derivative(nodes, m, k) * pow(self->direction / step, k);
        for (size_t i = 0; i < n; i++) {
            out[i] += weight * (self->samples[m * n + i] - self->samples[i]);
        }
    }
    return CV_SUCCESS;
}

int CVodeGetDky(void *cvode_mem, double t, int k, N_Vector dky) {
    instance *self = cvode_mem;
    int flag = instance_check_ready(self, __func__);
    if (flag != CV_SUCCESS) {
        return flag;
    }
    double *out = instance_data(self, dky, __func__);
    if (out == NULL) {
        return CV_BAD_DKY;
    }
    const int order = self->progress.last_step > 0 ? DENSE_DEGREE : 0;
    if (k < 0 || k > order) {
        return instance_fail(self, CV_BAD_K, __func__, "k must be from 0 to %d", order);
    }
    t *= self->direction;
    self->progress.looked_at_tout |= t == self->progress.tout;
    if (k == 0) {
        return instance_interpolate(self, t, out, __func__);
    }
    flag = fit_time(self, &t, __func__);
    return flag == CV_SUCCESS ? differentiate(self, t, k, out) : flag;
}

int CVodeGetCurrentState(void *cvode_mem, N_Vector *y) {
    instance *self = cvode_mem;
    double t = 0;
    const int flag = CVodeGetCurrentTime(self, &t);
    if (flag != CV_SUCCESS) {
        return flag;
    }
    *y = self->current;
    return CVodeGetDky(self, t, 0, self->current);
}

int CVodeGetErrWeights(void *cvode_mem, N_Vector eweight) {
    instance *self = cvode_mem;
    const int flag = instance_check_ready(self, __func__);
    if (flag != CV_SUCCESS) {
        return flag;
    }
    const double *y = self->progress.begun ? self->front.y : self->returned.y;
    double *weights = instance_data(self, eweight, __func__);
    for (int i = 0; weights != NULL && i < self->unknowns; i++) {
        weights[i] = 1 / (self->settings.atol[i] + self->settings.rtol * fabs(y[i]));
    }
    return weights != NULL ? CV_SUCCESS : CV_ILL_INPUT;
}
