#include "stepping/estimate.h"

#include "stepping/constants.h"
#include <math.h>
#include <string.h>

/* scratch <- E gamma (h f - u'), for the slope u' of the polynomial and the f at the same place. */
static void filter_defect(sweeper *work, const double *slope_weights, const double *increments,
                          stage_view f) {
    const plan *scheme = work->scheme;
    scheme->kernels->combine(&work->step, slope_weights, increments, work->scratch);
    work->vectors->defect(work->step.unknowns, scheme->gamma, work->h, f, work->scratch);
    l1_filter(&work->l1, work->scratch);
}

/* Hairer and Wanner, Solving ODEs II, IV.8. After one E, an unknown that starts off the slow
 * manifold shows its whole distance from it, though the step damps that. A second E damps the
 * estimate alike, but would also hide a growing mode. */
void estimate_step_errors(sweeper *work, cell_mask damped, double *errors) {
    const plan *scheme = work->scheme;
    filter_defect(work, scheme->start_slope, work->step.increments,
                  sweeper_stage(work, work->slopes, scheme->stages));
    work->vectors->norm(&work->step, work->scratch, errors);
    if (damped != 0) {
        double second[MAX_CELLS];
        l1_filter(&work->l1, work->scratch);
        work->vectors->norm(&work->step, work->scratch, second);
        EACH_CELL(c, damped) {
            errors[c] = second[c];
        }
    }
}

bool estimate_is_stiff(const sweeper *work, int cell) {
    const decader_pattern *pattern = work->l1.set->pattern;
    for (int i = 0; work->l1.jacobian != NULL && i < work->step.unknowns; i++) {
        ptrdiff_t entry = pattern->row_starts[i];
        while (pattern->columns[entry] != i) {
            entry++;
        }
        if (-work->h[cell] * work->l1.jacobian[entry * work->cells + cell] > stiff_lifetimes) {
            return true;
        }
    }
    return false;
}

/* A stiff unknown ends off by the error of u'(1), over lambda. The estimate above has that with a
 * weight of 1 / s, beside the error of y_n, and the two may cancel. The error of u is a multiple of
 * w(x) = x (x - c_1) ... (x - 1), so one value e inside the step gives it: gamma w'(1) / w(x) E e.
 * I - E takes the unknowns that are not stiff out of that. */
decader_status estimate_stiff_end_errors(sweeper *work, cell_mask chosen, double *errors) {
    const plan *scheme = work->scheme;
    if (chosen == 0 || scheme->dense.first != 0 || scheme->dense.last == scheme->stages) {
        return DECADER_OK;
    }
    const ptrdiff_t items = (ptrdiff_t)work->step.unknowns * work->cells;
    double *e = work->scratch;
    double *f = work->correction;
    double weights[MAX_LANES];
    plan_dense_weights(scheme, scheme->probe, false, weights);
    scheme->kernels->combine(&work->step, weights, work->step.increments, e);
    for (ptrdiff_t at = 0; at < items; at++) {
        e[at] += work->step.start[at];
    }
    const decader_status status = sweeper_evaluate(work, chosen, scheme->probe, e, f);
    if (status != DECADER_OK) {
        return status;
    }
    filter_defect(work, scheme->probe_slope, work->step.increments, (stage_view){f, work->cells});
    l1_filter(&work->l1, e);
    l1_filter(&work->l1, memcpy(f, e, sizeof *e * items));
    for (ptrdiff_t at = 0; at < items; at++) {
        e[at] -= f[at];
    }
    double norms[MAX_CELLS];
    work->vectors->norm(&work->step, e, norms);
    /* The last Lagrange polynomial is w(x) / ((x - 1) w'(1)). */
    const double factor = scheme->gamma / fabs(weights[scheme->dense.last] * (1 - scheme->probe));
    EACH_CELL(c, chosen) {
        errors[c] = factor * norms[c] <= errors[c] ? errors[c] : factor * norms[c];
    }
    return DECADER_OK;
}

void estimate_changes(sweeper *work, double *changes) {
    const plan *scheme = work->scheme;
    scheme->kernels->combine(&work->step, scheme->probe_slope, work->step.increments,
                             work->scratch);
    work->vectors->norm(&work->step, work->scratch, changes);
}

decader_status estimate_dense_error(sweeper *work, double t, double *error) {
    const finished_step *last = &work->last;
    double slopes[MAX_LANES];
    plan_dense_weights(last->scheme, (t - last->t[0]) / last->h[0], true, slopes);
    sweeper_interpolate(work, t, work->scratch);
    const decader_status status = decader_context_rhs(work->context, t, work->scratch, work->end);
    *error = INFINITY;
    if (status == DECADER_OK) {
        filter_defect(work, slopes, last->increments, (stage_view){work->end, 1});
        work->vectors->norm(&work->step, work->scratch, error);
    }
    return status == DECADER_RETRY ? DECADER_OK : status;
}
