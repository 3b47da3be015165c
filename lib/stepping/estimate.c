#include "stepping/estimate.h"

#include <math.h>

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
