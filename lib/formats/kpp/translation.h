/* For the readers of other atmospheric formats. Each translates its files into species, equations,
 * code and definitions, and the KPP reader does the rest. So all take the same options. */
#ifndef DECADER_FORMATS_KPP_TRANSLATION_H
#define DECADER_FORMATS_KPP_TRANSLATION_H

#include "formats/kpp/definitions.h"

/* The index of the species with exactly that name, which is declared if it is new. -1 if memory ran
 * out. */
int translation_species(kpp_reader *reader, word name, source_place place);

void translation_add_term(kpp_reader *reader, kpp_equation *equation, int species, double amount,
                          bool is_reactant);

/* Also writes the equation's text. */
void translation_add_equation(kpp_reader *reader, kpp_equation equation);

/* A real number as a formula. */
const char *translation_number(kpp_reader *reader, double value);

/* The expression that interpolates the points, linearly or by keeping each value until the next. */
int translation_series(kpp_reader *reader, const series_point *points, int count, bool in_steps);

/* These define a name unless the user has. "C(ind_X)" is the start value of a species. */
void translation_define(kpp_reader *reader, const char *name, const char *formula,
                        source_place place);
void translation_define_node(kpp_reader *reader, const char *name, int node, source_place place);
const char *translation_species_name(kpp_reader *reader, int species);

static inline bool translation_has(const kpp_reader *reader, const char *name) {
    return kpp_find_definition(reader, word_of(name)) != NULL;
}

/* Reads a file that the one at `place` names or implies. NULL after an error. */
char *translation_read_file(kpp_reader *reader, const char *path, source_place place);

/* The place of a file's first line, after all that was read so far. */
source_place translation_start_of(kpp_reader *reader, const char *path, const char *text);

#endif
