/* The reader of Cantera's YAML format. It reads one phase, and only what that refers to. */
#ifndef DECADER_FORMATS_YAML_CANTERA_H
#define DECADER_FORMATS_YAML_CANTERA_H

#include "formats/gas/builder.h"
#include "formats/yaml/units.h"

void cantera_read(report *log, const char *path, const char *text);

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

/* False after an error, or if `skips_unknown` and a species is unknown. */
bool cantera_read_equation(cantera_reader *reader, const tree_node *reaction, bool skips_unknown,
                           cantera_equation *equation);

/* reactions.c */
void cantera_read_reactions(cantera_reader *reader);

/* rates.c */
typedef struct cantera_rate_context {
    cantera_reader *reader;
    unit_system units;
    double order; /* with a third body that multiplies the rate */
    double multiplier;
} cantera_rate_context;

/* False after an error. */
bool cantera_law_of(report *log, const tree_node *reaction, gas_law *law);
gas_rate cantera_read_rate(const cantera_rate_context *context, const tree_node *node, gas_law law);

#endif
