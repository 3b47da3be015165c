/* What the parts of gas_tables_build share. Those that give a bool give false if memory ran out. */
#ifndef DECADER_CHEMISTRY_GAS_BUILDER_H
#define DECADER_CHEMISTRY_GAS_BUILDER_H

#include "chemistry/gas/keys.h"
#include "chemistry/gas/tables.h"

/* The constant of one direction of a reaction is factor x the coefficient in `item`. */
typedef struct gas_constant {
    const gas_rate *rate;
    double factor;
    int item;
    int body;    /* its index, or -1 */
    int through; /* the item of d coefficient / d[M], or the first for Burke's colliders */
} gas_constant;

typedef struct gas_builder {
    gas_tables *tables;
    const gas_data *gas;
    arena *memory;
    arena *scratch;
    gas_terms *changes;                    /* by reaction; net, and never zero */
    gas_constant (*constants)[DIRECTIONS]; /* by reaction */
} gas_builder;

static inline bool gas_builder_is_well(const gas_builder *builder) {
    return !builder->memory->failed && !builder->scratch->failed;
}

/* In this order. */
bool gas_build_coefficients(gas_builder *builder);
bool gas_build_channels(gas_builder *builder);
bool gas_build_layout(gas_builder *builder);

#endif
