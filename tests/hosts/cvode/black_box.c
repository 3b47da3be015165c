/* Programs that tell the solver nothing of the corners in their f, of their roots, or of changes
 * between calls. Each line of the output is a case, an rtol, and the worst relative error of
 * several runs or the number of roots that were missed. */
#include <cvode/cvode.h>
#include <math.h>
#include <nvector/nvector_serial.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sunlinsol/sunlinsol_dense.h>

enum { RUNS = 12 };
static const double pi = 3.14159265358979323846;

/* y' = source(t + shift) - rate y, from y = 1. */
typedef struct model {
    double (*source)(double t);
    double rate;
    double end;
    int outputs;
    double shift;
    double (*root)(double t, double y);
    double level; /* which the root function's value has to pass */
} model;

typedef struct integration {
    SUNContext context;
    N_Vector y;
    SUNMatrix matrix;
    SUNLinearSolver linear;
    void *memory;
    double t;
} integration;

static int rhs(double t, N_Vector y, N_Vector f, void *user) {
    const model *self = user;
    NV_Ith_S(f, 0) = self->source(t + self->shift) - self->rate * NV_Ith_S(y, 0);
    return 0;
}

static int root(double t, N_Vector y, double *g, void *user) {
    const model *self = user;
    g[0] = self->root(t, NV_Ith_S(y, 0)) - self->level;
    return 0;
}

static integration begin(model *problem, double rtol) {
    integration self = {0};
    SUNContext_Create(0, &self.context);
    self.y = N_VNew_Serial(1, self.context);
    N_VConst(1, self.y);
    self.matrix = SUNDenseMatrix(1, 1, self.context);
    self.linear = SUNLinSol_Dense(self.y, self.matrix, self.context);
    self.memory = CVodeCreate(CV_BDF, self.context);
    CVodeInit(self.memory, rhs, 0, self.y);
    CVodeSetUserData(self.memory, problem);
    CVodeSStolerances(self.memory, rtol, 1e-14);
    CVodeSetLinearSolver(self.memory, self.linear, self.matrix);
    CVodeSetMaxNumSteps(self.memory, 100000);
    CVodeSetMaxErrTestFails(self.memory, 50);
    CVodeRootInit(self.memory, problem->root != NULL, root);
    return self;
}

static int go(integration *self, double tout, int task) {
    const int flag = CVode(self->memory, tout, self->y, &self->t, task);
    if (flag < 0) {
        exit(1);
    }
    return flag;
}

static double end(integration *self) {
    const double y = NV_Ith_S(self->y, 0);
    CVodeFree(&self->memory);
    SUNLinSolFree(self->linear);
    SUNMatDestroy(self->matrix);
    N_VDestroy(self->y);
    SUNContext_Free(&self->context);
    return y;
}

/* The variation of constants, by two-point Gauss rules on a grid that holds every corner. */
static double exact(const model *self) {
    const int cells = 9600;
    const double h = self->end / cells;
    double y = exp(-self->rate * self->end);
    for (int k = 0; k < 2 * cells; k++) {
        const int cell = k / 2;
        const double t = h * (cell + 0.5 + (k % 2 - 0.5) / sqrt(3));
        y += h / 2 * self->source(t + self->shift) * exp(-self->rate * (self->end - t));
    }
    return y;
}

static double none(double t) {
    return 0 * t;
}

static double sun(double t) {
    const double hour = fmod(t / 3600 + 6.5, 24);
    return hour > 6 && hour < 18 ? 1e-4 * sin(pi * (hour - 6) / 12) : 0;
}

static double dose(double t) {
    return fmod(t, 24) > 22 ? 1 : 0;
}

static double bump(double t) {
    return exp(-400 * (t - 18) * (t - 18));
}

static double table(double t) {
    const double row = floor(t);
    return 1 + sin(row * row) * (row + 1 - t) + sin((row + 1) * (row + 1)) * (t - row);
}

static double stairs(double t) {
    return 1 + 0.1 * sin(floor(t / 3));
}

static double forced(model problem, double spacing, double rtol) {
    double worst = 0;
    for (int run = 0; run < RUNS; run++) {
        problem.shift = run * spacing;
        integration self = begin(&problem, rtol);
        for (int k = 1; k <= problem.outputs; k++) {
            go(&self, problem.end * k / problem.outputs, CV_NORMAL);
        }
        worst = fmax(worst, fabs(end(&self) / exact(&problem) - 1));
    }
    return worst;
}

/* In one-step mode, as Cantera does it. */
static double changed(int task, int period, double rtol) {
    model problem = {.source = none};
    integration self = begin(&problem, rtol);
    double sum = 0;
    for (int k = 1; k <= 100; k++) {
        problem.rate = 0.01 * (1 + floor((double)k / period) * period / 50);
        sum += problem.rate;
        while (self.t < k) {
            go(&self, k, task);
        }
        CVodeGetDky(self.memory, k, 0, self.y);
    }
    return fabs(end(&self) / exp(-sum) - 1);
}

static double window(double t, double y) {
    return sin(2 * pi * t / 10) > 0.9 + 0 * y ? 1 : -1;
}

static double sine(double t, double y) {
    return sin(t) + 0 * y;
}

static double bands(double t, double y) {
    return fmod(-log(y), 1) > 0.7 + 0 * t ? 1 : -1;
}

static double height(double t, double y) {
    return y + 0 * t;
}

/* The level is halved at each root. */
static double missed(double (*function)(double, double), double level, int expected, double rtol) {
    model problem = {.source = none, .rate = 0.1, .root = function, .level = level};
    integration self = begin(&problem, rtol);
    while (go(&self, 99.5, CV_NORMAL) == CV_ROOT_RETURN) {
        expected--;
        problem.level /= 2;
    }
    end(&self);
    return abs(expected);
}

int main(void) {
    for (int digits = 3; digits <= 8; digits++) {
        const double rtol = pow(10, -digits);
        const struct {
            const char *name;
            double error;
        } rows[] = {
            {"diurnal", forced((model){sun, 1e-6, 864000, .outputs = 240}, 3600, rtol)},
            {"diurnal_one_call", forced((model){sun, 1e-5, 864000, .outputs = 1}, 3600, rtol)},
            {"doses", forced((model){dose, 0.05, 240, .outputs = 240}, 1, rtol)},
            {"doses_one_call", forced((model){dose, 0.2, 240, .outputs = 1}, 1, rtol)},
            {"bump", forced((model){bump, 0.5, 24, .outputs = 1}, 0.37, rtol)},
            {"table", forced((model){table, 0.1, 48, .outputs = 4}, 1, rtol)},
            {"stairs", forced((model){stairs, 0.1, 48, .outputs = 4}, 1, rtol)},
            {"changed", changed(CV_NORMAL, 1, rtol)},
            {"changed_seldom", changed(CV_NORMAL, 30, rtol)},
            {"changed_one_step", changed(CV_ONE_STEP, 1, rtol)},
            {"roots_window", missed(window, 0, 20, rtol)},
            {"roots_sine", missed(sine, 0, 31, rtol)},
            {"roots_bands", missed(bands, 0, 19, rtol)},
            {"roots_moved", missed(height, 0.5, 14, rtol)}};
        for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
            printf("%s %g %.2e\n", rows[i].name, rtol, rows[i].error);
        }
    }
    return 0;
}
