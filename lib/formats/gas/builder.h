/* Builds a gas mechanism for the YAML and CHEMKIN readers, and checks what does not depend on the
 * format. A reader declares every species before the first reaction. */
#ifndef DECADER_FORMATS_GAS_BUILDER_H
#define DECADER_FORMATS_GAS_BUILDER_H

#include "formats/report.h"
#include "rates/gas/data.h"
#include "text/scan.h"

#define AVOGADRO 6.02214076e26        /* 1/kmol */
#define ELECTRON_VOLT 1.602176634e-19 /* J */
#define CALORIE 4.184                 /* J */

/* Terms that are still being gathered. */
typedef struct term_list {
    model_term *items;
    int count;
} term_list;

typedef struct reaction_note {
    source_place place;
    const char *equation;
    const char *label; /* NULL for its number */
    bool is_duplicate; /* it is marked as one */
    bool names_collider;
} reaction_note;

/* For a reaction with a named collider that is part of M in another. */
typedef enum overlap_rule { OVERLAP_WARN, OVERLAP_ERROR, OVERLAP_ADD, OVERLAP_REMOVE } overlap_rule;

typedef struct gas_builder {
    report *log;
    arena *memory; /* the mechanism's */
    gas_data gas;
    const char **elements;
    double *atomic_weights;
    name_table element_names;
    gas_species *species;
    source_place *thermo_places;
    gas_reaction *reactions;
    reaction_note *notes;
    overlap_rule overlaps;
    bool tolerates_bad_plog; /* with a negative sum: CHEMKIN does, Cantera does not */
    bool tolerates_repeats;  /* the format has no mark for duplicates, and their rates add up */
    bool tolerates_imbalance;
    double *balance; /* work space: two sums for each element */
    long long lines; /* in the files opened so far */
} gas_builder;

gas_builder builder_start(report *log);

/* Checks the whole, and completes the mechanism. */
void builder_finish(gas_builder *builder);

/* The place of line 0 of a file that is read after all those before. */
source_place builder_open_file(gas_builder *builder, const char *path, const char *text);

/* In kg/kmol, or NAN. */
double standard_atomic_weight(word symbol);

/* A weight of NAN is the standard one. The index, or -1 after an error. */
int builder_add_element(gas_builder *builder, word symbol, double weight, source_place place);

/* The index, or -1 with a warning if the name is there already. */
int builder_add_species(gas_builder *builder, word name, source_place place);

/* Takes the atoms, the fits and the reference pressure. */
void builder_describe_species(gas_builder *builder, int index, gas_species species,
                              source_place place);

/* -1 for an unknown name, of which the second also complains. */
int builder_find_species(const gas_builder *builder, word name);
int builder_need_species(gas_builder *builder, word name, source_place place);

static inline const char *builder_species_name(const gas_builder *builder, int index) {
    return builder->log->mechanism->species[index].name;
}

static inline model_terms terms_of(term_list list) {
    return (model_terms){list.items, list.count};
}

void terms_add(gas_builder *builder, term_list *list, int index, double amount);

/* False if it replaces an earlier amount. */
bool terms_set(gas_builder *builder, term_list *list, int index, double amount);

/* The sum of the exponents of one side's concentrations. */
double terms_order(model_terms side, model_terms orders);

gas_third_body builder_named_collider(gas_builder *builder, int species);

/* Sorts the entries, which must be in the mechanism's memory. */
gas_rate plog_rate(gas_plog_entry *entries, int count);

/* For a reaction that was read without an error. */
void builder_add_reaction(gas_builder *builder, const gas_reaction *reaction, reaction_note note);

/* The parts of builder_add_reaction and builder_finish. */
void builder_check_rate(gas_builder *builder, const gas_rate *rate, source_place place);
void builder_read_history(gas_builder *builder);
void builder_check_duplicates(gas_builder *builder);
void builder_check_thermo_joints(gas_builder *builder);
void builder_check_collision_limits(gas_builder *builder);

#endif
