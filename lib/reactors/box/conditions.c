#include "reactors/box/conditions.h"

#include <math.h>
#include <string.h>

void conditions_create(kpp_conditions *conditions, const decader_mechanism *mechanism,
                       arena *memory) {
    *conditions = (kpp_conditions){.temperature = NAN, .frozen_time = NAN};
    conditions->values = arena_take(memory, mechanism->graph.count, sizeof(double));
    conditions->multipliers = arena_take(memory, mechanism->reaction_count, sizeof(double));
    conditions->host_constants = arena_take(memory, mechanism->reaction_count, sizeof(double));
    conditions->parameters = arena_take(memory, kpp_given_count(mechanism), sizeof(int));
    conditions->nonnegative = arena_take(memory, mechanism->variable_count, sizeof(bool));
    for (int i = 0; !memory->failed && i < mechanism->reaction_count; i++) {
        conditions->multipliers[i] = 1;
    }
}

void conditions_copy(kpp_conditions *copy, const kpp_conditions *original,
                     const decader_mechanism *mechanism) {
    copy->frozen_time = original->frozen_time;
    if (copy->version == original->version) {
        return;
    }
    copy->version = original->version;
    copy->temperature = original->temperature;
    copy->has_host_constants = original->has_host_constants;
    copy->parameter_count = original->parameter_count;
    const size_t reaction_bytes = mechanism->reaction_count * sizeof(double);
    memcpy(copy->values, original->values, mechanism->graph.count * sizeof(double));
    memcpy(copy->multipliers, original->multipliers, reaction_bytes);
    memcpy(copy->host_constants, original->host_constants, reaction_bytes);
    memcpy(copy->parameters, original->parameters, original->parameter_count * sizeof(int));
    memcpy(copy->nonnegative, original->nonnegative, mechanism->variable_count * sizeof(bool));
}
