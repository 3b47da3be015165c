/* decader's counters under CVODE's names. A sweep counts as a nonlinear iteration, and every
 * rejected step as a failed error test. What decader does not have or count is 0. */
#include "instance.h"

#include <string.h>

typedef struct figures {
    int flag;
    int linear_flag;
    long steps, rejected, rhs_calls, sweeps, factorizations, jacobians, linear_rhs_calls,
        root_calls;
    int order;
    double time, first_step, last_step, next_step;
} figures;

static figures figures_of(const instance *self, const char *function) {
    if (self == NULL) {
        return (figures){.flag = instance_check(self, function), .linear_flag = CVLS_MEM_NULL};
    }
    const instance_progress *progress = &self->progress;
    if (!progress->begun || self->solver == NULL) {
        return (figures){.time = self->direction * self->returned.t};
    }
    const decader_stats *stats = decader_solver_stats(self->solver);
    const bool stepped = progress->last_step > 0;
    return (figures){
        .steps = stats->steps + progress->later_parts,
        .rejected = stats->rejected,
        .rhs_calls = stats->rhs_calls - stats->difference_calls + progress->snapshot_rhs_calls,
        .sweeps = stats->sweeps,
        .factorizations = stats->factorizations,
        .jacobians = stats->jacobians,
        .linear_rhs_calls = stats->difference_calls + progress->jacobian_rhs_calls,
        .root_calls = progress->root_calls,
        .order = stepped ? DENSE_DEGREE : 0,
        .time = self->direction * (stepped ? decader_solver_time(self->solver) : self->returned.t),
        .first_step = self->direction * progress->first_step,
        .last_step = self->direction * progress->last_step,
        .next_step = self->direction * (stepped ? progress->last_step : progress->trial_step)};
}

int CVodeGetNumSteps(void *cvode_mem, long int *nsteps) {
    const figures now = figures_of(cvode_mem, __func__);
    *nsteps = now.steps;
    return now.flag;
}

int CVodeGetNumRhsEvals(void *cvode_mem, long int *nfevals) {
    const figures now = figures_of(cvode_mem, __func__);
    *nfevals = now.rhs_calls;
    return now.flag;
}

int CVodeGetNumLinSolvSetups(void *cvode_mem, long int *nlinsetups) {
    const figures now = figures_of(cvode_mem, __func__);
    *nlinsetups = now.factorizations;
    return now.flag;
}

int CVodeGetNumErrTestFails(void *cvode_mem, long int *netfails) {
    const figures now = figures_of(cvode_mem, __func__);
    *netfails = now.rejected;
    return now.flag;
}

int CVodeGetNumNonlinSolvIters(void *cvode_mem, long int *nniters) {
    const figures now = figures_of(cvode_mem, __func__);
    *nniters = now.sweeps;
    return now.flag;
}

int CVodeGetNumGEvals(void *cvode_mem, long int *ngevals) {
    const figures now = figures_of(cvode_mem, __func__);
    *ngevals = now.root_calls;
    return now.flag;
}

int CVodeGetLastOrder(void *cvode_mem, int *qlast) {
    const figures now = figures_of(cvode_mem, __func__);
    *qlast = now.order;
    return now.flag;
}

int CVodeGetCurrentOrder(void *cvode_mem, int *qcur) {
    const figures now = figures_of(cvode_mem, __func__);
    *qcur = now.order;
    return now.flag;
}

int CVodeGetActualInitStep(void *cvode_mem, double *hinused) {
    const figures now = figures_of(cvode_mem, __func__);
    *hinused = now.first_step;
    return now.flag;
}

int CVodeGetLastStep(void *cvode_mem, double *hlast) {
    const figures now = figures_of(cvode_mem, __func__);
    *hlast = now.last_step;
    return now.flag;
}

int CVodeGetCurrentStep(void *cvode_mem, double *hcur) {
    const figures now = figures_of(cvode_mem, __func__);
    *hcur = now.next_step;
    return now.flag;
}

int CVodeGetCurrentTime(void *cvode_mem, double *tcur) {
    const figures now = figures_of(cvode_mem, __func__);
    *tcur = now.time;
    return now.flag;
}

int CVodeGetIntegratorStats(void *cvode_mem, long int *nsteps, long int *nfevals,
                            long int *nlinsetups, long int *netfails, int *qlast, int *qcur,
                            double *hinused, double *hlast, double *hcur, double *tcur) {
    const figures now = figures_of(cvode_mem, __func__);
    *nsteps = now.steps;
    *nfevals = now.rhs_calls;
    *nlinsetups = now.factorizations;
    *netfails = now.rejected;
    *qlast = now.order;
    *qcur = now.order;
    *hinused = now.first_step;
    *hlast = now.last_step;
    *hcur = now.next_step;
    *tcur = now.time;
    return now.flag;
}

int CVodeGetNonlinSolvStats(void *cvode_mem, long int *nniters, long int *nnfails) {
    const figures now = figures_of(cvode_mem, __func__);
    *nniters = now.sweeps;
    *nnfails = 0;
    return now.flag;
}

int CVodeGetNumNonlinSolvConvFails(void *cvode_mem, long int *nnfails) {
    *nnfails = 0;
    return figures_of(cvode_mem, __func__).flag;
}

int CVodeGetNumStepSolveFails(void *cvode_mem, long int *nncfails) {
    *nncfails = 0;
    return figures_of(cvode_mem, __func__).flag;
}

int CVodeGetNumStabLimOrderReds(void *cvode_mem, long int *nslred) {
    *nslred = 0;
    return figures_of(cvode_mem, __func__).flag;
}

int CVodeGetNumConstraintFails(void *cvode_mem, long int *num_fails_out) {
    *num_fails_out = 0;
    return figures_of(cvode_mem, __func__).flag;
}

int CVodeGetNumConstraintCorrections(void *cvode_mem, long int *num_corrections_out) {
    *num_corrections_out = 0;
    return figures_of(cvode_mem, __func__).flag;
}

int CVodeGetWorkSpace(void *cvode_mem, long int *lenrw, long int *leniw) {
    *lenrw = *leniw = 0;
    return figures_of(cvode_mem, __func__).flag;
}

int CVodeGetTolScaleFactor(void *cvode_mem, double *tolsfac) {
    *tolsfac = cvode_mem != NULL ? instance_tolerance_scale(cvode_mem) : 1;
    return instance_check(cvode_mem, __func__);
}

int CVodeGetNumJacEvals(void *cvode_mem, long int *njevals) {
    const figures now = figures_of(cvode_mem, __func__);
    *njevals = now.jacobians;
    return now.linear_flag;
}

int CVodeGetNumLinRhsEvals(void *cvode_mem, long int *nfevalsLS) {
    const figures now = figures_of(cvode_mem, __func__);
    *nfevalsLS = now.linear_rhs_calls;
    return now.linear_flag;
}

int CVodeGetLinSolveStats(void *cvode_mem, long int *njevals, long int *nfevalsLS,
                          long int *nliters, long int *nlcfails, long int *npevals,
                          long int *npsolves, long int *njtsetups, long int *njtimes) {
    const figures now = figures_of(cvode_mem, __func__);
    *njevals = now.jacobians;
    *nfevalsLS = now.linear_rhs_calls;
    *nliters = *nlcfails = *npevals = *npsolves = *njtsetups = *njtimes = 0;
    return now.linear_flag;
}

int CVodeGetLinWorkSpace(void *cvode_mem, long int *lenrwLS, long int *leniwLS) {
    *lenrwLS = *leniwLS = 0;
    return figures_of(cvode_mem, __func__).linear_flag;
}

int CVodeGetNumPrecEvals(void *cvode_mem, long int *npevals) {
    *npevals = 0;
    return figures_of(cvode_mem, __func__).linear_flag;
}

int CVodeGetNumPrecSolves(void *cvode_mem, long int *npsolves) {
    *npsolves = 0;
    return figures_of(cvode_mem, __func__).linear_flag;
}

int CVodeGetNumLinIters(void *cvode_mem, long int *nliters) {
    *nliters = 0;
    return figures_of(cvode_mem, __func__).linear_flag;
}

int CVodeGetNumLinConvFails(void *cvode_mem, long int *nlcfails) {
    *nlcfails = 0;
    return figures_of(cvode_mem, __func__).linear_flag;
}

int CVodeGetNumJTSetupEvals(void *cvode_mem, long int *njtsetups) {
    *njtsetups = 0;
    return figures_of(cvode_mem, __func__).linear_flag;
}

int CVodeGetNumJtimesEvals(void *cvode_mem, long int *njvevals) {
    *njvevals = 0;
    return figures_of(cvode_mem, __func__).linear_flag;
}

int CVodeGetLastLinFlag(void *cvode_mem, long int *flag) {
    const instance *self = cvode_mem;
    *flag = self != NULL ? self->progress.linear_flag : CVLS_MEM_NULL;
    return figures_of(self, __func__).linear_flag;
}

int CVodeGetUserData(void *cvode_mem, void **user_data) {
    const instance *self = cvode_mem;
    *user_data = self != NULL ? self->settings.user_data : NULL;
    return instance_check(self, __func__);
}

int CVodeGetRootInfo(void *cvode_mem, int *rootsfound) {
    const instance *self = cvode_mem;
    if (self != NULL && self->settings.root_count > 0) {
        memcpy(rootsfound, self->roots_found, self->settings.root_count * sizeof *rootsfound);
    }
    return instance_check(self, __func__);
}

static double ratio(long count, long per) {
    return per > 0 ? (double)count / (double)per : 0;
}

/* Scripts read this output, so it has CVODE's labels in CVODE's order. */
int CVodePrintAllStats(void *cvode_mem, FILE *outfile, SUNOutputFormat fmt) {
    const figures now = figures_of(cvode_mem, __func__);
    if (now.flag != CV_SUCCESS) {
        return now.flag;
    }
    const bool table = fmt == SUN_OUTPUTFORMAT_TABLE;
    if (outfile == NULL || (!table && fmt != SUN_OUTPUTFORMAT_CSV)) {
        return instance_fail(cvode_mem, CV_ILL_INPUT, __func__, "a file and a format are needed");
    }
    const struct {
        const char *label;
        double value;
    } rows[] = {{table ? "Current time" : "Time", now.time},
                {"Steps", (double)now.steps},
                {"Error test fails", (double)now.rejected},
                {"NLS step fails", 0},
                {"Initial step size", now.first_step},
                {"Last step size", now.last_step},
                {"Current step size", now.next_step},
                {"Last method order", now.order},
                {"Current method order", now.order},
                {"Stab. lim. order reductions", 0},
                {"RHS fn evals", (double)now.rhs_calls},
                {"NLS iters", (double)now.sweeps},
                {"NLS fails", 0},
                {"NLS iters per step", ratio(now.sweeps, now.steps)},
                {"LS setups", (double)now.factorizations},
                {"Jac fn evals", (double)now.jacobians},
                {"LS RHS fn evals", (double)now.linear_rhs_calls},
                {"Prec setup evals", 0},
                {"Prec solves", 0},
                {"LS iters", 0},
                {"LS fails", 0},
                {"Jac-times setups", 0},
                {"Jac-times evals", 0},
                {"LS iters per NLS iter", 0},
                {"Jac evals per NLS iter", ratio(now.jacobians, now.sweeps)},
                {"Prec evals per NLS iter", 0},
                {"Root fn evals", (double)now.root_calls}};
    const size_t count = sizeof rows / sizeof *rows;
    for (size_t i = 0; i < count; i++) {
        fprintf(outfile, table ? "%-28s = %.16g" : "%s,%.16g", rows[i].label, rows[i].value);
        fputc(table || i + 1 == count ? '\n' : ',', outfile);
    }
    return CV_SUCCESS;
}
