/* The numbers that the kernels of one width work on. Each lane has its own rate constants, so the
 * lanes may be the stages of one cell or different cells. */
#ifndef DECADER_REACTORS_BOX_WORKSPACE_H
#define DECADER_REACTORS_BOX_WORKSPACE_H

#include "reactors/box/kinetics.h"
#include "simd/isa.h"

enum { TASK_RHS, TASK_JACOBIAN, TASK_COUNT };

/* Lanes 1, 4, 8 and 16. */
enum { WIDTH_COUNT = 4 };

static inline int width_index(int lanes) {
    return lanes == 1 ? 0 : 1 + lanes / 8;
}

static inline int lanes_of_width(int index) {
    return index == 0 ? 1 : 2 << index;
}

typedef struct workspace workspace;

/* The rates or partials from k and y, and their sums. The tables and written-out code both have
 * this form; the latter reads `partials` for the special ones and ignores `work`. */
typedef void mass_action_kernel(const double *k, const double *y, double *out,
                                const double *partials, const workspace *work);

/* The build of the kernels for one instruction set and width. */
typedef struct kernel_set {
    void (*run_steps)(const formula_step *steps, int count, const formula_frame *frame);

    /* Brings k, and for the Jacobian the special partials, up to (t, y). */
    void (*prepare[TASK_COUNT])(workspace *work, const double *t, const double *y);
    mass_action_kernel *tables[TASK_COUNT];
} kernel_set;

const kernel_set *kernel_set_of(isa set, int lanes);

struct workspace {
    bool plain; /* there is nothing to prepare */
    mass_action_kernel *run[TASK_COUNT];
    long long calls[TASK_COUNT];
    double *k;
    double *partials;
    const kinetics *tables;
    double *rates;

    const kernel_set *kernels;
    int lanes;
    const workspace *original; /* if set, its one lane is still to be copied to every lane */
    const rate_source *source;
    double *constants; /* k before its scaling, if it has one */
    double *slots;
    double *slopes;
    double *adjoints;
    double *production; /* these two by species, for roots.c */
    double *scarcity;
    bool frozen;
    bool has_times; /* what follows the time alone is filled in: for `times`, or frozen */
    double times[MAX_LANES];
};

/* With `with_jacobian` unset only TASK_RHS may run. Failure shows in the arena. */
void workspace_create(workspace *work, const kinetics *tables, isa set, int lanes,
                      bool with_jacobian, arena *memory);

/* To be called once the constants of a lane have been written to k and to the constant slots. */
void workspace_finish_lane(workspace *work, int lane, const rate_source *source);

/* NAN lets the time run, in every lane. */
void workspace_freeze_lane(workspace *work, int lane, double t);

/* Every lane takes on the conditions of `original`, when it is next used. */
void workspace_follow(workspace *work, const workspace *original);

void workspace_prepare(workspace *work, int task, const double *t, const double *y);

static inline void workspace_run(workspace *work, int task, const double *t, const double *y,
                                 double *out) {
    work->calls[task]++;
    if (!work->plain) {
        workspace_prepare(work, task, t, y);
    }
    work->run[task](work->k, y, out, work->partials, work);
}

#endif
