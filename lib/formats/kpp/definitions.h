/* What is supplied from outside the mechanism: definitions, inputs, a state and the MCM's names.
 *
 * All become definitions, which are read when a name is looked up, and so may stand in any order.
 */
#ifndef DECADER_FORMATS_KPP_DEFINITIONS_H
#define DECADER_FORMATS_KPP_DEFINITIONS_H

#include "formats/kpp/parser.h"
#include "text/units.h"

typedef enum kpp_origin {
    ORIGIN_BUILT_IN, /* the only one that the mechanism's own code overrides */
    ORIGIN_MODEL,    /* the conditions that a configuration brings */
    ORIGIN_STATE,
    ORIGIN_FORMULA,
    ORIGIN_INPUT
} kpp_origin;

typedef struct kpp_definition {
    word name; /* such as "M", "J(4)" or "C(ind_O3)" */
    kpp_origin origin;
    kpp_statement formula;  /* if its text is NULL, `node` is the value */
    const char *parameters; /* of a function */
    int node;
    kpp_fault defect; /* of an input's column */
    int species;      /* whose value it is, or -1 */
    bool has_unit;
    bool is_mixing_ratio; /* of an input's column, which M multiplies */
    bool is_derived;      /* from another that the user gave */
    bool used;
    bool being_read;
    int read_at; /* the reader's `assignments` + 1 when `value` and `fault` were found */
    kpp_value value;
    kpp_fault fault;
} kpp_definition;

/* definitions.c. A definition replaces an earlier one of its name. */
void kpp_define(kpp_reader *reader, kpp_definition definition);
kpp_definition *kpp_find_definition(const kpp_reader *reader, word name);
kpp_definition *kpp_species_definition(const kpp_reader *reader, int species);
kpp_value kpp_use_definition(kpp_parser *parser, kpp_definition *definition);
double kpp_start_time(kpp_parser *parser);
void kpp_define_species(kpp_reader *reader, bool fixed);
void kpp_finish_definitions(kpp_reader *reader);
bool kpp_is_chemical(const kpp_reader *reader, word name); /* a species or a photolysis rate */
int kpp_parameter(kpp_reader *reader, word name); /* the given value by which a host replaces it */

/* namesakes.c. The species that a name stands for, or -1. `assigned` is the value that the file's
 * code gave the name, or NULL. */
int kpp_namesake(const kpp_reader *reader, word name);
kpp_value kpp_namesake_value(kpp_parser *parser, int species, word name, const kpp_value *assigned);

/* A species with no value of its own takes that of its name, from the file's code or the MCM. */
void kpp_give_namesakes_values(kpp_reader *reader);

/* air.c. What a name measures, as far as that is known; a concentration may be a mixing ratio. */
quantity kpp_quantity_of(const kpp_reader *reader, word name);
const unit_info *kpp_find_unit(word unit, quantity kind);
double kpp_convert(word name, const unit_info *unit, double value); /* to the unit of that name */

/* Rewrites a formula that is a number and a unit, such as 40ppb, or for a rate 2ppb/h. */
bool kpp_expand_unit(kpp_reader *reader, word name, quantity kind, bool is_rate,
                     kpp_statement *formula);
void kpp_assume(kpp_reader *reader, word name, const char *formula); /* unless it is defined */
void kpp_define_synonyms(kpp_reader *reader);
void kpp_define_air(kpp_reader *reader);
void kpp_check_air(kpp_reader *reader);

/* light.c. The number is n for the name Jn, else 0. */
bool kpp_is_photolysis(word name);
int kpp_photolysis_number(word name);
kpp_value kpp_scale_light(kpp_parser *parser, word name, kpp_value value); /* that was just read */
int kpp_scale_photolysis(kpp_reader *reader, int coefficient); /* of an equation with hv */

/* sources.c. The first comes before the inputs, and the second after the rates. */
void kpp_read_holds(kpp_reader *reader);
void kpp_read_sources(kpp_reader *reader);

/* formulas.c */
void kpp_cut_formulas(kpp_reader *reader, kpp_statements *formulas);
void kpp_define_formula(kpp_reader *reader, const kpp_statement *statement);

/* Reads a name with its subscript, if it has one, and spells it as kpp_define wants it. */
word kpp_scan_defined_name(kpp_reader *reader, const char **at);

/* inputs.c and state.c */
void kpp_read_input(kpp_reader *reader, const char *path);
void kpp_find_input_span(kpp_reader *reader);
void kpp_read_state(kpp_reader *reader, const char *path);
void kpp_finish_state(kpp_reader *reader);

/* Holds the equation that is being read against its A row, and marks reactants without a row. */
void kpp_check_state_rate(kpp_reader *reader, const kpp_participant *parts, int count);

/* mcm.c */
bool kpp_mentions_mcm(const kpp_statements *statements);
bool kpp_numbers_photolysis(const kpp_statements *statements); /* as J(4) or J4 */
bool kpp_is_mcm_routine(word name);
bool kpp_is_mcm_condition(word name);
void kpp_define_mcm(kpp_reader *reader);
const char *kpp_mcm_frequency(int number); /* J(number) under a clear sky, or NULL */
int kpp_mcm_photolysis(const kpp_reader *reader, word name); /* n for a name of J(n), else 0 */
void kpp_report_mcm_conditions(kpp_reader *reader);

#endif
