/* The `user` of a KPP reactor's problem: all that one thread writes to. */
#ifndef DECADER_REACTORS_BOX_SYSTEM_H
#define DECADER_REACTORS_BOX_SYSTEM_H

#include "reactors/box/compiled.h"
#include "reactors/box/lookahead.h"

/* Cells come in 4 or 8 lanes. */
enum { CELL_WIDTH_COUNT = 2 };

/* What a load does for one reaction: k[rate] = values[slot] x scale, if that is within bounds. */
typedef struct constant_recipe {
    int slot;
    int rate;
    double scale;
    double least;
    double most;
} constant_recipe;

/* The arrays that a batch gives, and the conditions that its loads were planned for. */
typedef struct load_plan {
    unsigned long long version;
    bool has_temperature;
    bool has_parameters;
    const rate_source *source;
    constant_recipe *recipes;
} load_plan;

typedef struct kpp_system {
    workspace stages[WIDTH_COUNT]; /* of one cell: the first leads, and the others follow it */
    workspace cells[CELL_WIDTH_COUNT];
    double temperature; /* of the one cell */

    const kinetics *tables;
    compiled_kernels *compiled;
    isa set;
    kpp_conditions conditions;
    double *node_values; /* room to find breakpoints */
    lookahead ahead;
    load_plan plan;
    struct kpp_reactor *owner;    /* NULL in a replica */
    struct exact_jacobian *exact; /* made when sensitivities first need it */
    failure refusal;
    arena memory;
} kpp_system;

/* NULL if memory ran out. The tables and kernels are shared, and may be gone before the destroy. */
kpp_system *system_create(const kinetics *tables, compiled_kernels *compiled, isa set);
void system_destroy(kpp_system *system);

static inline const rate_source *system_source(const kpp_system *system, bool host_constants) {
    return &system->tables->sources[host_constants ? SOURCE_HOST : SOURCE_FORMULAS];
}

/* Makes the one cell stand as the conditions say. */
void system_apply_conditions(kpp_system *system);

/* Takes on what the host has set in the owner since the conditions were last applied. */
void system_catch_up(kpp_system *system);

/* Sets the time of the one cell, and has its stages follow whatever else has changed. */
void system_freeze_time(kpp_system *system, double t);

double system_next_breakpoint(kpp_system *system, const workspace *work, int lane, double t);

/* Fills in the callbacks and the pattern. */
void system_describe(kpp_system *system, decader_problem *problem);

extern const decader_cell_callbacks kpp_cell_callbacks;

#endif
