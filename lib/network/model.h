/* A mechanism as a reader leaves it, whatever the format. */
#ifndef DECADER_NETWORK_MODEL_H
#define DECADER_NETWORK_MODEL_H

#include "core/failure.h"
#include "rates/expression.h"
#include "rates/terms.h"

#include <decader/reactor.h>

typedef struct model_species {
    const char *name;
    const char *file; /* where it is declared */
    int line;
    bool fixed;
    bool passive; /* a counter: never a reactant, and out of the error norm */
    int variable; /* its place in the state, or -1 */
    int value;    /* the expression of its start value or fixed value */
    bool held;    /* a variable that nothing changes: see sources.h */
    int follows;  /* if it is held: the expression of its value, or -1 for its start value */
} model_species;

/* A gas's inflow is an emission, and its outflow a dilution. */
typedef enum source_kind {
    SOURCE_EMISSION,
    SOURCE_DEPOSITION,
    SOURCE_DILUTION,
    SOURCE_KIND_COUNT
} source_kind;

/* The rate is constant x factor x the product of y[index]^amount over the reactants. Fixed
 * species are part of the first two. A gas has the names and the changes here, and its rate in the
 * gas_reaction of the same index. */
typedef struct model_reaction {
    const char *label;
    const char *equation;
    const char *place;
    const model_term *reactants;
    int reactant_count;
    const model_term *changes; /* net, and never zero */
    int change_count;
    int held_change_count; /* more that follow, and that do not take place */
    source_kind source;    /* unless it is a reaction */
    int coefficient;       /* as in KPP's RCONST */
    int fixed;             /* the product of the fixed reactants */
    int constant;          /* constant x factor = coefficient x fixed */
    int factor;
} model_reaction;

typedef enum model_setting {
    SETTING_TSTART,
    SETTING_TEND,
    SETTING_DT,
    SETTING_TEMP,
    SETTING_RTOL,
    SETTING_ATOL,
    SETTING_INPUT_START,
    SETTING_INPUT_END,
    SETTING_OUTPUT_STEP,
    SETTING_COUNT
} model_setting;

typedef struct model_diagnostic {
    const char *text;
    bool is_error;
    int order; /* of its statement, over all files */
    int serial;
} model_diagnostic;

struct decader_mechanism {
    arena memory;
    bool usable;
    const struct gas_data *gas; /* NULL unless the mechanism is a gas */
    const char *unit;           /* of concentration, or NULL */
    expression_graph graph;
    model_species *species; /* variable and fixed, as declared */
    int species_count;
    name_table species_names;
    int *variables; /* indices into `species` */
    int variable_count;
    model_reaction *reactions;
    int reaction_count;
    model_reaction *sources; /* after model_split_rates they follow the reactions */
    int source_count;
    bool has_followers; /* some held species follows an expression */
    double settings[SETTING_COUNT];
    model_diagnostic *diagnostics;
    int diagnostic_count;
};

/* NULL if memory ran out. */
decader_mechanism *model_create(void);

/* Fills `variable` and `variables`, once every species is known to be fixed or not. */
void model_number_variables(decader_mechanism *mechanism);

/* The last step of reading a box. Applies the holds and sources, moves what varies from each
 * `constant` to its `factor`, and finds the breakpoints. */
void model_split_rates(decader_mechanism *mechanism, arena *scratch);

/* The reactions, then the sources. */
static inline int model_process_count(const decader_mechanism *mechanism) {
    return mechanism->reaction_count + mechanism->source_count;
}

static inline model_terms model_changes(const model_reaction *reaction) {
    return (model_terms){reaction->changes, reaction->change_count};
}

/* The net amount of a variable that a reaction makes. */
double model_change_of(const model_reaction *reaction, int variable);

/* SETTING_COUNT for an unknown name. */
model_setting model_setting_named(word name);

/* Fails with "the mechanism has no species ...", and the nearest name. */
decader_status model_reject_species(const decader_mechanism *mechanism, word name, failure *record);

#endif
