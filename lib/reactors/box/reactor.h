/* The `self` of a reactor for a KPP mechanism. */
#ifndef DECADER_REACTORS_BOX_REACTOR_H
#define DECADER_REACTORS_BOX_REACTOR_H

#include "network/signs.h"
#include "reactors/box/sensitive.h"

typedef struct kpp_reactor {
    kinetics tables;
    compiled_kernels compiled;
    kpp_system *system;
    decader_problem problem;
    decader_parameter_jacobian parameters;
    double *given;
    double *cell_given;   /* room for those of one cell */
    bool given_changed;   /* since the system's conditions were brought up to date */
    int start_node_count; /* the nodes that start values can need */
    double *start;
    double *values; /* room for every node */
    value_range *ranges;
} kpp_reactor;

/* Names the first rate that lacks a temperature or a formula. */
decader_status kpp_check_sources(const kpp_reactor *reactor, failure *record);

/* Also names the first start value or rate that is not finite, and its cause. */
decader_status kpp_check(kpp_reactor *reactor, failure *record);

/* Finds the given values that `names` stand for. `given` has room for all that there are. */
decader_status kpp_find_parameters(const decader_mechanism *mechanism, int count,
                                   const char *const *names, int *given, failure *record);

#endif
