/* MICM's mechanism configurations, of versions 0 (CAMP) and 1, and MusicBox's around them.
 * Concentrations are in mol/m3. */
#ifndef DECADER_FORMATS_MICM_H
#define DECADER_FORMATS_MICM_H

#include "formats/kpp/translation.h"
#include "formats/yaml/fields.h"

#define MICM_AVOGADRO 6.02214076e23
#define MICM_BOLTZMANN 1.380649e-23

typedef struct micm_species {
    double molar_mass; /* kg/mol, or NAN */
    double diffusion;  /* m2/s, or NAN */
    const char *fixed; /* the formula of a species that is no unknown, or NULL */
    source_place place;
} micm_species;

typedef struct micm_value {
    double time;
    double value;
    bool is_mixing_ratio;
    int serial; /* of two for one time, the later counts */
    source_place place;
} micm_value;

/* What the conditions say of one quantity. */
typedef struct micm_history {
    micm_value *values;
    int count;
} micm_history;

/* A rate that a mechanism leaves to its host. */
typedef struct micm_parameter {
    const char *key;  /* "PHOTO.O3->O1D" */
    const char *name; /* in formulas: "PHOTO_O3_O1D" */
    source_place place;
    micm_history history;
} micm_parameter;

typedef struct micm_model {
    kpp_reader *reader;
    bool is_camp;
    micm_species *species; /* as the mechanism's */
    int species_count;
    micm_parameter *parameters;
    int parameter_count;
    name_table parameter_keys;
    name_table parameter_names;

    const tree_node *box; /* the MusicBox configuration, or NULL */
    micm_history temperature;
    micm_history pressure;
    micm_history *concentrations; /* of each species */
    int value_count;
} micm_model;

/* fields.c. Keys that start with two underscores are comments. */
void micm_check_keys(const micm_model *model, const tree_node *map, const char *known);
double micm_number(const micm_model *model, const tree_node *map, const char *key, double fallback);
const tree_node *micm_read_file(const micm_model *model, const tree_node *name);
int micm_find_species(const micm_model *model, word name, source_place place); /* -1 is reported */

/* mechanism.c and reactions.c */
void micm_read_mechanism(micm_model *model, const tree_node *root);
void micm_read_reaction(micm_model *model, const tree_node *fields);

/* laws.c. The formula of a rate coefficient. */
typedef struct micm_reaction {
    micm_model *model;
    const tree_node *fields;
    const char *name;
    double order; /* the number of reactants */
    int reactant; /* the first, or -1 */
    int branch;   /* 0 or 1 */
} micm_reaction;

typedef struct micm_law {
    const char *types; /* "A|B" */
    const char *keys;  /* of its parameters */
    const char *(*formula)(const micm_reaction *reaction);
} micm_law;

const micm_law *micm_law_at(int index); /* NULL after the last */

/* tables.c */
void micm_read_conditions(micm_model *model, const tree_node *conditions);

/* conditions.c: the hooks of the KPP reader. */
void micm_define_conditions(kpp_reader *reader, void *context);
void micm_add_resets(kpp_reader *reader, void *context);

#endif
