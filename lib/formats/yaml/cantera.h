/* The reader of Cantera's YAML format. It reads one phase, and only what that refers to. */
#ifndef DECADER_FORMATS_YAML_CANTERA_H
#define DECADER_FORMATS_YAML_CANTERA_H

#include "formats/gas/builder.h"
#include "formats/yaml/units.h"

typedef struct cantera_file {
    const char *name;      /* as the phase gives it */
    const tree_node *root; /* NULL if it could not be read */
    unit_system units;
} cantera_file;

typedef struct cantera_reader {
    report *log;
    gas_builder builder;
    cantera_file main;
    cantera_file *others;
    int other_count;
    int section_count;
    const tree_node *phase;
    bool lost_species; /* so that reactions would be full of unknown names */
    bool skips_third_bodies;
    const char *rate_keys; /* of all types of rate */
} cantera_reader;

/* sections.c */
typedef struct cantera_section {
    const tree_node *first;
    unit_system units;
    bool found;
} cantera_section;

cantera_file cantera_parse_file(cantera_reader *reader, const char *path, const char *text);

/* The name is "section" or "file/section". */
cantera_section cantera_find_section(cantera_reader *reader, const char *name, source_place place);

/* Calls `take` for each "section: selection" in a list of one-entry maps. */
typedef void cantera_taker(cantera_reader *reader, const char *section, const tree_node *selection,
                           source_place place);
void cantera_take_sections(cantera_reader *reader, const tree_node *list, cantera_taker *take);

/* species.c, thermo.c and state.c */
void cantera_read_species(cantera_reader *reader);
void cantera_read_thermo(cantera_reader *reader, const tree_node *thermo, unit_system units,
                         gas_species *species);
void cantera_read_state(cantera_reader *reader, unit_system units);

/* equation.c */
typedef struct cantera_equation {
    term_list reactants;
    term_list products;
    bool is_reversible;
    bool has_third_body;
    bool in_brackets; /* as in (+M) */
    int collider;     /* -1 for M */
} cantera_equation;

/* False after an error, or if an unknown species leaves the reaction out. */
bool cantera_read_equation(cantera_reader *reader, const tree_node *reaction, bool skips_unknown,
                           cantera_equation *equation);

/* reactions.c */
void cantera_read_reactions(cantera_reader *reader);

/* rates.c */
typedef struct cantera_rate_context {
    cantera_reader *reader;
    unit_system units;
    double order; /* with a third body that multiplies the rate */
} cantera_rate_context;

/* What a type of rate makes of M. */
typedef enum cantera_body_rule {
    BODY_MULTIPLIES,
    BODY_IN_BRACKETS, /* it must be there, as (+M) */
    BODY_IDLE         /* the rate has the pressure in it, and (+M) means nothing */
} cantera_body_rule;

typedef struct cantera_rate_type {
    const char *names; /* the values of `type`, as "a|b" */
    const char *keys;  /* the fields that hold its parameters */
    cantera_body_rule body;
    gas_rate (*read)(const cantera_rate_context *context, const tree_node *reaction);
} cantera_rate_type;

/* NULL after an error. */
const cantera_rate_type *cantera_rate_type_of(report *log, const tree_node *reaction);

/* The fields that hold the parameters of any type, those of surfaces included. */
const char *cantera_rate_keys(report *log);

gas_arrhenius cantera_read_arrhenius(const cantera_rate_context *context, const tree_node *node,
                                     dimension wanted);

/* burke.c */
gas_rate cantera_read_burke(const cantera_rate_context *context, const tree_node *reaction);

#endif
