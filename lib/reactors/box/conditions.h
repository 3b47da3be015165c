/* What the host has set in a reactor, as its kernels need it. */
#ifndef DECADER_REACTORS_BOX_CONDITIONS_H
#define DECADER_REACTORS_BOX_CONDITIONS_H

#include "network/model.h"

typedef struct kpp_conditions {
    unsigned long long version; /* rises with every change to the rest but `frozen_time` */
    double temperature;
    double frozen_time; /* NAN while time runs */
    double *values;     /* of the graph's constant nodes */
    double *multipliers;
    bool has_host_constants;
    double *host_constants;
    int *parameters; /* the given value that each of a batch's parameters stands for */
    int parameter_count;
    bool *nonnegative;
} kpp_conditions;

static inline int kpp_given_count(const decader_mechanism *mechanism) {
    return GIVEN_FIRST_SPECIES + mechanism->species_count + mechanism->graph.parameter_count;
}

/* Failure shows in the arena. */
void conditions_create(kpp_conditions *conditions, const decader_mechanism *mechanism,
                       arena *memory);

/* `copy` is fresh, or an earlier copy of the same original. */
void conditions_copy(kpp_conditions *copy, const kpp_conditions *original,
                     const decader_mechanism *mechanism);

#endif
