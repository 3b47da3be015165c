/* The kernels of each instruction set, as the callbacks of a problem. */
#include "reactors/gas/evaluator.h"

#define LIST_KERNELS(set) {&gas_##set##_scalar, &gas_##set##_vector},

static const struct {
    const gas_kernel *scalar;
    const gas_kernel *vector;
} kernels[] = {EACH_ISA(LIST_KERNELS)};

/* Where a register has more than the fewest lanes, those go to the instruction set before. */
bool gas_evaluator_prepare(gas_evaluator *self, arena *memory) {
    const gas_kernel *wide = kernels[self->set].vector;
    self->kernels[GAS_SCALAR] = kernels[self->set].scalar;
    self->kernels[GAS_NARROW] = wide->lanes > FEWEST_LANES ? kernels[self->set - 1].vector : wide;
    self->kernels[GAS_WIDE] = wide;
    for (int width = 0; width < GAS_WIDTHS; width++) {
        const bool is_new = width == 0 || self->kernels[width] != self->kernels[width - 1];
        if (is_new && !gas_workspace_build(&self->workspaces[width], self->tables,
                                           self->kernels[width]->lanes, memory)) {
            return false;
        }
    }
    for (int lane = 0; lane < MAX_LANES; lane++) {
        self->held_by_cells[lane] = 1;
    }
    return true;
}

static int width_for(const gas_evaluator *self, int lanes) {
    if (lanes == 1) {
        return GAS_SCALAR;
    }
    const bool differ = self->kernels[GAS_WIDE] != self->kernels[GAS_NARROW];
    return lanes > FEWEST_LANES && differ ? GAS_WIDE : GAS_NARROW;
}

gas_call gas_evaluator_call(gas_evaluator *self, int lanes, const double *y, double *out) {
    return (gas_call){.tables = self->tables,
                      .work = &self->workspaces[width_for(self, lanes)],
                      .type = self->conditions.type,
                      .lanes = lanes,
                      .held = self->conditions.held,
                      .y = y,
                      .out = out};
}

static int rhs(void *user, double t, const double *y, double *out) {
    gas_evaluator *self = user;
    const gas_call call = gas_evaluator_call(self, 1, y, out);
    (void)t;
    return !self->kernels[GAS_SCALAR]->rhs(&call);
}

static int jacobian(void *user, double t, const double *y, double *out) {
    gas_evaluator *self = user;
    const gas_call call = gas_evaluator_call(self, 1, y, out);
    (void)t;
    return !self->kernels[GAS_SCALAR]->jacobian(&call);
}

static bool is_lane_count(int lanes) {
    return lanes == 4 || lanes == 8 || lanes == 16;
}

static int rhs_lanes(void *user, int lanes, const double *t, const double *y, double *out) {
    gas_evaluator *self = user;
    const gas_call call = gas_evaluator_call(self, lanes, y, out);
    (void)t;
    return is_lane_count(lanes) ? !self->kernels[width_for(self, lanes)]->rhs(&call) : -1;
}

static int call_cells(gas_evaluator *self, int lanes, bool slopes, const double *y, double *out) {
    if (!is_lane_count(lanes)) {
        return -1;
    }
    const gas_kernel *kernel = self->kernels[width_for(self, lanes)];
    gas_call call = gas_evaluator_call(self, lanes, y, out);
    call.held = self->held_by_cells;
    (slopes ? kernel->jacobian : kernel->rhs)(&call);
    return 0;
}

int gas_cells_rhs(void *user, int lanes, const double *t, const double *y, double *out) {
    (void)t;
    return call_cells(user, lanes, false, y, out);
}

int gas_cells_jacobian(void *user, int lanes, const double *t, const double *y, double *out) {
    (void)t;
    return call_cells(user, lanes, true, y, out);
}

void gas_evaluator_update(void *user) {
    gas_evaluator *self = user;
    gas_compiled_update(self->compiled, self->workspaces);
}

void gas_evaluator_describe(gas_evaluator *self, decader_problem *problem) {
    problem->size = sizeof *problem;
    problem->unknowns = self->tables->species_count + GAS_EXTRA_UNKNOWNS;
    problem->user = self;
    problem->rhs = rhs;
    problem->rhs_lanes = rhs_lanes;
    problem->jacobian = jacobian;
    problem->layout = DECADER_CSR;
    problem->pattern_starts = self->tables->jacobian.starts;
    problem->pattern_indices = self->tables->jacobian.indices;
    problem->before_start = gas_evaluator_update;
    problem->cells = &gas_cell_callbacks;
}
