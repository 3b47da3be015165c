/* A uniform ideal gas. Its transform turns the molar production into the slopes of the mass
 * fractions, the temperature and the moles in a unit of mass. */
#ifndef DECADER_REACTORS_GAS_GAS_H
#define DECADER_REACTORS_GAS_GAS_H

#include "reactors/evaluator.h"
#include "reactors/gas/channels.h"

/* What is held, and what flows; a workspace's `variant`. */
typedef struct gas_type {
    const char *name;
    bool holds_density; /* or else the pressure */
    bool holds_energy;  /* u and cv take the place of h and cp */
    bool holds_temperature;
    bool is_stirred;
    bool has_history; /* what is held is multiplied by gas_history_scale */
} gas_type;

/* The conditions of a lane: the pressure or the density that is held, and if it is stirred the k.
 */
enum { ITEM_HELD };

typedef struct gas_workspace {
    workspace base;
    const gas_tables *tables;
    const gas_history *history;
    gas_values values;
    double *state; /* one register's share of a wider call */
    double *result;
} gas_workspace;

typedef struct gas_evaluator {
    evaluator base;
    gas_workspace workspaces[WORKSPACE_COUNT];
    const gas_type *type;
    double pressure; /* of a cell that gives none */
    double residence_time;
} gas_evaluator;

extern const reactor_kind gas_kind;

/* The pressure or the density at t, over that at the first point. */
static inline double gas_history_scale(const gas_history *history, double t) {
    const double ratio = series_value(&history->series, t) / history->series.points[0].value;
    return history->is_volume ? 1 / ratio : ratio;
}

/* cells.c. Completes y from mass fractions that it holds already: raises negative ones to zero, and
 * scales them to a sum of 1. The lane then holds the pressure or density that this state has at t,
 * and has the state as its inflow. */
decader_status gas_settle(gas_evaluator *self, workspace *work, int lane, double t,
                          double temperature, double pressure, double *y);
double gas_pressure(const workspace *work, int lane, double t, const double *y);
double gas_density(const workspace *work, int lane, double t, const double *y);
decader_status gas_load(evaluator *base, workspace *work, int lane, const decader_cells *cells,
                        ptrdiff_t cell, double *y);
void gas_store(evaluator *base, const workspace *work, int lane, const decader_cells *cells,
               ptrdiff_t cell, const double *y);

/* invariants.c. Sets the problem's `nonnegative` and `invariants`. After the invariants that it
 * counts comes one more, the temperature. False if memory ran out. */
bool gas_find_invariants(decader_problem *problem, const decader_mechanism *mechanism,
                         const gas_tables *tables, arena *memory);

#endif
