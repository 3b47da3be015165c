#include "linear/mixed_lu.h"

#include "simd/subnormals.h"
#include <math.h>
#include <string.h>

/* The least atol becomes this, which leaves a float 28 decades below it and 48 above. An overflow
 * is noticed, and an underflow is far too small to matter. */
static const double scaled_atol = 1e-10;
static const double min_atol = 1e-250;

typedef struct mixed_lu {
    linear_solver base;
    precision_state *state;
    linear_solver *single;
    linear_solver *full;
    cell_mask by_single; /* the cells whose factors each holds */
    cell_mask by_full;
    int cells;
    ptrdiff_t unknowns;
    int lanes;
    double *copy;
} mixed_lu;

void precision_start(precision_state *state, int cell, const double *atol, int unknowns) {
    double least = INFINITY;
    for (int i = 0; i < unknowns; i++) {
        least = atol[i] < least ? atol[i] : least;
    }
    const bool in_range = least > min_atol && least < 1 / min_atol;
    state->scale = in_range ? scaled_atol / least : 0;
    state->in_double &= ~cell_bit(cell);
}

void precision_fall_back(precision_state *state, cell_mask cells) {
    *state->fallbacks += __builtin_popcount(cells & ~state->in_double);
    state->in_double |= cells;
}

/* A pivot that is bad in double too is the fault of the step, and not of the precision. */
static decader_status factor(linear_solver *self, const double *jacobian, const double *h,
                             cell_mask *live) {
    mixed_lu *lu = (mixed_lu *)self;
    lu->by_single = lu->state->scale > 0 ? *live & ~lu->state->in_double : 0;
    if (lu->by_single != 0) {
        const float_mode mode = flush_subnormals();
        lu->single->method->factor(lu->single, jacobian, h, &lu->by_single);
        float_mode_set(mode);
    }
    lu->by_full = *live & ~lu->by_single;
    if (lu->by_full != 0) {
        lu->full->method->factor(lu->full, jacobian, h, &lu->by_full);
        precision_fall_back(lu->state, lu->by_full);
    }
    *live = lu->by_single | lu->by_full;
    return DECADER_OK;
}

static void solve_with(const linear_solver *solver, bool real, double *x) {
    (real ? solver->method->solve_real : solver->method->solve)(solver, x);
}

static void solve_both(const mixed_lu *lu, bool real, double *x) {
    if (lu->by_single == 0) {
        solve_with(lu->full, real, x);
        return;
    }
    const ptrdiff_t items = lu->unknowns * (real ? 1 : lu->lanes) * lu->cells;
    if (lu->by_full != 0) {
        solve_with(lu->full, real, memcpy(lu->copy, x, items * sizeof *x));
    }
    const float_mode mode = flush_subnormals();
    solve_with(lu->single, real, x);
    float_mode_set(mode);
    EACH_CELL(c, lu->by_full) {
        for (ptrdiff_t at = c; at < items; at += lu->cells) {
            x[at] = lu->copy[at];
        }
    }
}

static void solve(const linear_solver *self, double *x) {
    solve_both((const mixed_lu *)self, false, x);
}

static void solve_real(const linear_solver *self, double *x) {
    solve_both((const mixed_lu *)self, true, x);
}

static cell_mask negative_pivots(const linear_solver *self, int *unknowns) {
    const mixed_lu *lu = (const mixed_lu *)self;
    int in_full[MAX_CELLS];
    cell_mask negative =
        lu->by_full != 0 ? lu->full->method->negative_pivots(lu->full, in_full) : 0;
    negative |= lu->by_single != 0 ? lu->single->method->negative_pivots(lu->single, unknowns) : 0;
    EACH_CELL(c, lu->by_full) {
        unknowns[c] = in_full[c];
    }
    return negative;
}

linear_solver *mixed_lu_create(const shifted_lu_request *request, precision_state *state,
                               arena *memory) {
    static const linear_method method = {factor, solve, solve_real, negative_pivots};
    const mixed_lu *wider = (const mixed_lu *)request->wider;
    mixed_lu lu = {{&method},
                   state,
                   .cells = request->cells,
                   .unknowns = request->structure->size,
                   .lanes = request->shifts->lanes};
    shifted_lu_request part = *request;
    part.wider = wider != NULL ? wider->full : NULL;
    lu.full = shifted_lu_create(&part, memory);
    part.wider = wider != NULL ? wider->single : NULL;
    part.single_scale = &state->scale;
    lu.single = shifted_lu_create(&part, memory);
    lu.copy =
        arena_take(memory, lu.cells > 1 ? lu.unknowns * lu.lanes : 0, lu.cells * sizeof(double));
    return memory->failed ? NULL : arena_copy(memory, &lu, 1, sizeof lu);
}
