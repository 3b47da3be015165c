/* What the parts of gas_tables_build share. Those that give a bool give false if memory ran out. */
#ifndef DECADER_REACTORS_GAS_TABLE_BUILDER_H
#define DECADER_REACTORS_GAS_TABLE_BUILDER_H

#include "reactors/gas/keys.h"
#include "reactors/gas/tables.h"

/* The constant of one direction of a reaction is factor x the coefficient in `item`. */
typedef struct gas_constant {
    const gas_rate *rate;
    double factor;
    int item;
    int body;    /* its index, or -1 */
    int through; /* the item of d coefficient / d[M], or the first for Burke's colliders */
} gas_constant;

typedef struct table_builder {
    gas_tables *tables;
    const model_reaction *reactions;
    const gas_data *gas;
    arena *memory;
    arena *scratch;
    gas_constant (*constants)[DIRECTIONS]; /* by reaction */
} table_builder;

static inline bool table_builder_is_well(const table_builder *builder) {
    return !builder->memory->failed && !builder->scratch->failed;
}

/* In this order. */
bool gas_build_coefficients(table_builder *builder);
bool gas_build_channels(table_builder *builder);
bool gas_build_layout(table_builder *builder);

#endif
