/* A model folder of AtChem2 (Sommariva and others 2020): a mechanism, configuration/ and
 * constraints/. */
#ifndef DECADER_FORMATS_ATCHEM2_H
#define DECADER_FORMATS_ATCHEM2_H

#include "formats/kpp/translation.h"

/* A line of a configuration file that is not empty. */
typedef struct atchem2_line {
    const char *at; /* the rest of it */
    source_place place;
} atchem2_line;

typedef struct atchem2_file {
    atchem2_line *lines;
    int count;
    source_place place;
    bool exists;
} atchem2_file;

/* The lines of model.parameters. */
typedef enum atchem2_parameter {
    ATCHEM2_STEP_COUNT,
    ATCHEM2_STEP,
    ATCHEM2_SPECIES_INTERPOLATION,
    ATCHEM2_CONDITIONS_INTERPOLATION,
    ATCHEM2_BUDGET_STEP,
    ATCHEM2_START,
    ATCHEM2_JACOBIAN_STEP,
    ATCHEM2_LATITUDE,
    ATCHEM2_LONGITUDE_WEST,
    ATCHEM2_DAY,
    ATCHEM2_MONTH,
    ATCHEM2_YEAR,
    ATCHEM2_RATES_STEP,
    ATCHEM2_PARAMETER_COUNT
} atchem2_parameter;

typedef enum atchem2_hold { ATCHEM2_FREE, ATCHEM2_CONSTANT, ATCHEM2_CONSTRAINED } atchem2_hold;

typedef struct atchem2_model {
    kpp_reader *reader;
    const char *configuration; /* folders */
    const char *constraints;
    double parameters[ATCHEM2_PARAMETER_COUNT];
    source_place place;  /* of model.parameters */
    atchem2_hold *holds; /* of each species */

    int jfac_number; /* n, if JFAC is the measured J(n) over the calculated one */
    source_place jfac_place;
    source_place closed_roof; /* its file is NULL if the roof is open */
} atchem2_model;

/* files.c. A file that is missing is empty, and an error if it is required. */
atchem2_file atchem2_read_file(const atchem2_model *model, const char *name, bool is_required);
word atchem2_next_field(atchem2_line *line);
double atchem2_next_number(const atchem2_model *model, atchem2_line *line, const char *meaning);
void atchem2_expect_end(const atchem2_model *model, atchem2_line *line);

/* The expression of constraints/`kind`/`name`, times `scale`. */
int atchem2_read_constraint(const atchem2_model *model, const char *kind, word name, double scale,
                            source_place place);

/* parameters.c. Runs before the user's inputs are read, whose dates count from the model's. */
void atchem2_define_parameters(atchem2_model *model);

/* The time of the year in radians, as a formula that changes at midnight. */
const char *atchem2_day_angle(const atchem2_model *model);

/* species.c */
void atchem2_define_species(atchem2_model *model);
void atchem2_hold_species(const atchem2_model *model);

/* environment.c */
void atchem2_define_environment(atchem2_model *model);

/* photolysis.c */
void atchem2_define_photolysis(const atchem2_model *model);

#endif
