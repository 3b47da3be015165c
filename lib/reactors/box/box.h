/* A box of air, or any other system of concentrations at a given temperature: y' = S r + sources.
 *
 * Each k is a constant, from a formula or from the host, times a factor that follows the time or
 * the state. */
#ifndef DECADER_REACTORS_BOX_BOX_H
#define DECADER_REACTORS_BOX_BOX_H

#include "network/mass_action.h"
#include "network/signs.h"
#include "rates/lookahead.h"
#include "reactors/evaluator.h"

/* The conditions of a lane: the frozen time or NAN, and the time that k stands at or NAN. Then come
 * k, the constants of those k that have a factor, and the slots of the factors' program. */
enum { ITEM_FROZEN_TIME, ITEM_TIME };

/* k[rate] = constants[rate] x slots[factor] */
typedef struct rate_scaling {
    item_offset rate;
    item_offset factor;
} rate_scaling;

enum { FROM_FORMULAS, FROM_HOST, ORIGIN_COUNT };

/* How the k come about; a workspace's `variant`. */
typedef struct rate_origin {
    bool is_plain; /* there is no factor */
    int *nodes; /* what a lane is loaded with: the constant of each process, then constant slots */
    int *items; /* where these go */
    int node_count;
    int *factor_nodes;
    factor_program factors;
    rate_scaling *scalings; /* first those that need the time alone */
    int time_scaling_count;
    int scaling_count;
} rate_origin;

/* They never change, so threads share them. */
typedef struct box_tables {
    const decader_mechanism *mechanism;
    mass_action rates;
    rate_origin origins[ORIGIN_COUNT];
    int first_constant; /* items of the conditions */
    int first_slot;
    int slot_count;
    int start_node_count; /* the nodes that start values can need */
} box_tables;

typedef struct box_workspace {
    workspace base;
    const box_tables *tables;
    double *gradients;
    double *adjoints;
} box_workspace;

/* What the host has set, as the kernels need it. */
typedef struct box_settings {
    unsigned long long version; /* rises with every change but to `frozen_time` */
    double temperature;
    double frozen_time; /* NAN while time runs */
    bool has_host_constants;
    int parameter_count;
} box_settings;

typedef struct box_evaluator {
    evaluator base;
    box_workspace workspaces[WORKSPACE_COUNT];
    const box_tables *tables;
    box_settings settings;
    double *values; /* of the graph's constant nodes; the next three follow it in memory */
    double *multipliers;
    double *host_constants;
    double *signs;   /* by origin and reaction: the sign that a cell's constant must have, or 0 */
    int *parameters; /* the given value that each of a batch's parameters stands for */
    bool is_behind;  /* the reactor's given values have changed */
    double temperature; /* of the one cell */

    lookahead ahead;
    unsigned long long plan; /* the version, and the arrays of the batch, that `ahead` is for */
    int *item_of_given;
    double *cell_given;
    double *node_values; /* room for every node */
} box_evaluator;

/* A factor that follows more species than this, such as a sum of peroxy radicals, is coupled weakly
 * to each and would fill the matrix. As in KPP, its derivatives are usually left out. */
enum { USUAL_WIDEST_GRADIENT = 16 };

extern const reactor_kind box_kind;

/* tables.c. `tables` arrives zeroed. False if memory ran out. */
bool box_tables_build(box_tables *tables, const decader_mechanism *mechanism, int widest_gradient,
                      arena *memory);
void box_workspace_start(box_workspace *work, const box_tables *tables, isa set, int lanes,
                         arena *memory);

/* cells.c. The first makes the one cell stand as the settings say. */
void box_apply_settings(box_evaluator *self);
void box_find_start(const box_evaluator *self, const double *given, double *y);
void box_equip(evaluator *base, const box_tables *tables);
void box_replicate(evaluator *copy, const evaluator *original);
decader_status box_load(evaluator *base, workspace *work, int lane, const decader_cells *cells,
                        ptrdiff_t cell, double *y);
void box_store(evaluator *base, const workspace *work, int lane, const decader_cells *cells,
               ptrdiff_t cell, const double *y);

/* Leaves the value of every node in `node_values`. */
void box_evaluate_graph(const box_evaluator *self, const double *given, double t, const double *y);
double box_next_breakpoint(evaluator *base, const workspace *work, int lane, double t);

/* checks.c. The first names a rate that lacks a temperature or a formula. The second also names a
 * start value or rate that is not finite. */
decader_status box_check_rates(decader_reactor *reactor);
decader_status box_check_start(decader_reactor *reactor);

/* Finds the given values that `names` stand for. `given` has room for all that there are. */
decader_status box_find_parameters(const decader_mechanism *mechanism, int count,
                                   const char *const *names, int *given, failure *record);

#endif
