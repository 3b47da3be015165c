/* Cantera's units: defaults that a map or a list sets for all below it, and units on a value. */
#ifndef DECADER_FORMATS_YAML_UNITS_H
#define DECADER_FORMATS_YAML_UNITS_H

#include "formats/yaml/fields.h"

/* Pressure and energy have defaults of their own, whatever those of mass, length and time are. */
typedef enum unit_kind {
    UNIT_MASS,
    UNIT_LENGTH,
    UNIT_TIME,
    UNIT_TEMPERATURE,
    UNIT_QUANTITY,
    UNIT_CURRENT,
    UNIT_PRESSURE,
    UNIT_ENERGY,
    UNIT_KINDS
} unit_kind;

typedef struct dimension {
    double powers[UNIT_KINDS];
} dimension;

typedef struct unit_system {
    double sizes[UNIT_KINDS]; /* in m, kg, s, K, Pa, J and kmol */
    double activation;        /* in K; 0 for energy / quantity */
} unit_system;

unit_system units_default(void);

/* With the `units` of a map, or of the first item of a list that has nothing else. */
unit_system units_within(report *log, const tree_node *node, unit_system outer);

/* The first item of a list, after any that only sets units. */
const tree_node *units_first_entry(report *log, const tree_node *list);

dimension dimension_of(unit_kind kind);

/* Of the rate constant that multiplies concentrations to this total power. */
dimension dimension_of_rate(double order);

/* The size of the default unit. */
double units_size(const unit_system *units, dimension wanted);

/* From a number, or a number and its unit. The second gives Ea/R. */
double field_quantity(report *log, const tree_node *node, const unit_system *units,
                      dimension wanted);
double field_activation(report *log, const tree_node *node, const unit_system *units);

#endif
