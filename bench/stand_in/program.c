/* Usage: program MECHANISM END ATOL [KELVIN]
 * A program written for CVODE, with a dense matrix and an analytic Jacobian, to be linked with the
 * real one or the stand-in. It prints the time and the digits of a run at each rtol. */
#include <cvode/cvode.h>
#include <decader/reactor.h>
#include <math.h>
#include <nvector/nvector_serial.h>
#include <stdlib.h>
#include <string.h>
#include <sunlinsol/sunlinsol_dense.h>
#include <time.h>

typedef struct model {
    const decader_problem *problem;
    const double *start;
    double *entries;
} model;

static int rhs(double t, N_Vector y, N_Vector f, void *user) {
    const decader_problem *problem = ((const model *)user)->problem;
    return problem->rhs(problem->user, t, NV_DATA_S(y), NV_DATA_S(f));
}

static int jacobian(double t, N_Vector y, N_Vector f, SUNMatrix matrix, void *user, N_Vector a,
                    N_Vector b, N_Vector c) {
    (void)f, (void)a, (void)b, (void)c;
    const model *self = user;
    const decader_problem *problem = self->problem;
    const int *starts = problem->pattern_starts;
    memset(self->entries, 0, starts[problem->unknowns] * sizeof(double));
    const int returned = problem->jacobian(problem->user, t, NV_DATA_S(y), self->entries);
    for (int i = 0; i < problem->unknowns; i++) {
        for (int entry = starts[i]; entry < starts[i + 1]; entry++) {
            SM_ELEMENT_D(matrix, i, problem->pattern_indices[entry]) += self->entries[entry];
        }
    }
    return returned;
}

/* The least time of several runs, or NAN. */
static double solve(void *memory, const model *self, double end, N_Vector y) {
    double least = INFINITY;
    for (int repeat = 0; repeat < 9; repeat++) {
        memcpy(NV_DATA_S(y), self->start, NV_LENGTH_S(y) * sizeof(double));
        const clock_t before = clock();
        double t = 0;
        if (CVodeReInit(memory, 0, y) < 0 || CVode(memory, end, y, &t, CV_NORMAL) < 0) {
            return NAN;
        }
        least = fmin(least, (double)(clock() - before) / CLOCKS_PER_SEC);
    }
    return least;
}

/* Of the worst unknown that is far above atol. */
static double digits(N_Vector y, N_Vector reference, double atol) {
    double error = 0;
    for (int i = 0; i < NV_LENGTH_S(y); i++) {
        if (fabs(NV_Ith_S(reference, i)) > 1e6 * atol) {
            error = fmax(error, fabs(NV_Ith_S(y, i) / NV_Ith_S(reference, i) - 1));
        }
    }
    return -log10(error);
}

static void sweep_tolerances(model *self, double end, double atol) {
    const int n = self->problem->unknowns;
    SUNContext context = NULL;
    SUNContext_Create(0, &context);
    N_Vector y = N_VNew_Serial(n, context);
    N_Vector reference = N_VClone(y);
    SUNMatrix matrix = SUNDenseMatrix(n, n, context);
    SUNLinearSolver linear = SUNLinSol_Dense(y, matrix, context);
    void *memory = CVodeCreate(CV_BDF, context);
    N_VConst(0, y);
    CVodeInit(memory, rhs, 0, y);
    CVodeSetUserData(memory, self);
    CVodeSetLinearSolver(memory, linear, matrix);
    CVodeSetJacFn(memory, jacobian);
    CVodeSetMaxNumSteps(memory, -1);
    CVodeSStolerances(memory, 1e-12, 1e-3 * atol);
    const bool has_reference = !isnan(solve(memory, self, end, reference));
    for (int exponent = 2; has_reference && exponent <= 9; exponent++) {
        CVodeSStolerances(memory, pow(10, -exponent), atol);
        const double seconds = solve(memory, self, end, y);
        printf("rtol 1e-%d  %8.3f ms  %4.1f digits\n", exponent, 1e3 * seconds,
               digits(y, reference, atol));
    }
    CVodeFree(&memory);
    SUNLinSolFree(linear);
    SUNMatDestroy(matrix);
    N_VDestroy(reference);
    N_VDestroy(y);
    SUNContext_Free(&context);
}

int main(int argc, char **argv) {
    decader_mechanism *mechanism = NULL;
    decader_reactor *reactor = NULL;
    model self = {0};
    const bool ready =
        argc >= 4 && !decader_mechanism_create(&mechanism, argv[1]) &&
        !decader_mechanism_is_gas(mechanism) && !decader_reactor_create(&reactor, mechanism) &&
        !decader_reactor_set_evaluation(reactor, "tables") &&
        (argc == 4 || !decader_reactor_set_temperature(reactor, strtod(argv[4], NULL))) &&
        !decader_reactor_problem(reactor, &self.problem) && self.problem->layout == DECADER_CSR;
    if (ready) {
        decader_reactor_freeze_time(reactor, 12 * 3600);
        self.start = decader_reactor_start_state(reactor);
        self.entries = calloc(self.problem->pattern_starts[self.problem->unknowns], sizeof(double));
        sweep_tolerances(&self, strtod(argv[2], NULL), strtod(argv[3], NULL));
    } else {
        fprintf(stderr, "usage: %s KPP_MECHANISM END ATOL [KELVIN]\n", argv[0]);
    }
    free(self.entries);
    decader_reactor_destroy(reactor);
    decader_mechanism_destroy(mechanism);
    return !ready;
}
