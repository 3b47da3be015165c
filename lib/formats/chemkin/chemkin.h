/* The reader of CHEMKIN's gas-phase format.
 *
 * It first sorts the lines of the files into blocks, and then reads elements, species, thermo data
 * and reactions, in whatever order they were written.
 */
#ifndef DECADER_FORMATS_CHEMKIN_H
#define DECADER_FORMATS_CHEMKIN_H

#include "formats/gas/builder.h"

/* The text is overwritten. */
typedef enum chemkin_block {
    CHEMKIN_ELEMENTS,
    CHEMKIN_SPECIES,
    CHEMKIN_THERMO,
    CHEMKIN_REACTIONS,
    CHEMKIN_SKIPPED,
    CHEMKIN_OUTSIDE
} chemkin_block;

/* Without its comment and its last blanks, and not empty unless it opens a block. */
typedef struct chemkin_line {
    const char *text;
    source_place place;
    bool opens_block; /* then the text is what follows the keyword */
} chemkin_line;

typedef struct chemkin_lines {
    chemkin_line *items;
    int count;
} chemkin_lines;

typedef struct chemkin_file {
    chemkin_lines blocks[CHEMKIN_SKIPPED];
    bool is_surface;
} chemkin_file;

/* How well the name of a thermo entry matches that of a species. */
typedef enum chemkin_match {
    MATCH_NONE,
    MATCH_CUT_SHORT,
    MATCH_ANY_CASE,
    MATCH_EXACT
} chemkin_match;

enum { CHEMKIN_NASA7_LINES = 3 };

typedef struct chemkin_entry {
    chemkin_match match;
    const chemkin_line *lines; /* from the one with the name */
    int count;
    bool is_nasa9;
    double default_range[3]; /* low, joint and high; NAN if the block has none */
} chemkin_entry;

typedef struct chemkin_reader {
    report *log;
    gas_builder builder;
    bool declares_elements;
    int longest_name;
    chemkin_entry *entries; /* for each species */
} chemkin_reader;

/* blocks.c. `first` is the block that the file is in before any keyword. */
chemkin_file chemkin_cut(chemkin_reader *reader, const char *path, char *text, chemkin_block first);

/* NAME or NAME/values/; the last slash may be missing. */
typedef struct chemkin_item {
    word name;
    word values; /* its text is NULL if there is no slash */
} chemkin_item;

/* False at the end of the line. */
bool chemkin_next_item(const char **at, chemkin_item *item);

/* Columns count from 0. Those beyond the line's end are left out. */
word chemkin_columns(const char *line, int from, int width);

/* Takes the last word off the text. */
word chemkin_last_word(word *text);

/* entries.c: notes the best entry for each species. */
void chemkin_find_entries(chemkin_reader *reader, chemkin_lines lines);

/* nasa7.c and nasa9.c. False after an error. */
bool chemkin_read_nasa7(chemkin_reader *reader, const chemkin_entry *entry, gas_species *species);
bool chemkin_read_nasa9(chemkin_reader *reader, const chemkin_entry *entry, gas_species *species);

/* formula.c. A field of `width` has a symbol in two columns, and an amount. If the columns are a
 * guess, only declared elements fit. */
bool chemkin_formula_fits(const chemkin_reader *reader, word fields, int width, bool is_guess);
void chemkin_read_formula(chemkin_reader *reader, word fields, int width, source_place place,
                          term_list *atoms);

/* "C 778 H 263", after column 80 or after an '&'. Nothing is taken unless all is sound. */
bool chemkin_read_pairs(chemkin_reader *reader, const char *text, source_place place,
                        term_list *atoms);

/* The pairs of a symbol and an amount with which the text ends, in no fixed columns. */
void chemkin_read_loose_formula(chemkin_reader *reader, word text, source_place place,
                                term_list *atoms);

/* Numbers as Fortran prints them, with or without blanks between. The count, or -1 if there is
 * anything else before the `most`th is over. */
int chemkin_split_numbers(const char **at, double *values, int most);

enum { COLLIDER_GENERIC = -1, COLLIDER_NONE = -2 };

typedef struct chemkin_side {
    term_list species;
    int collider; /* or a species */
    bool in_brackets;
    bool has_photon;
} chemkin_side;

typedef struct chemkin_units {
    double volume;     /* of a cm^3 for each unit of quantity, in m^3/kmol */
    double activation; /* in K */
} chemkin_units;

typedef enum chemkin_keyword {
    KEY_LOW,
    KEY_HIGH,
    KEY_REV,
    KEY_TROE,
    KEY_SRI,
    KEY_TCHEB,
    KEY_PCHEB,
    KEY_LT,
    KEY_RLT,
    KEY_HV,
    KEY_PLOG,
    KEY_CHEB,
    KEY_COUNT
} chemkin_keyword;

typedef struct chemkin_numbers {
    double *items;
    int count; /* 0 if the keyword is not there */
} chemkin_numbers;

/* A reaction as it is written, in the file's units. */
typedef struct chemkin_reaction {
    source_place place;
    const char *equation;
    chemkin_side left;
    chemkin_side right;
    bool is_reversible;
    bool is_duplicate;
    chemkin_units units;
    double arrhenius[3];
    chemkin_numbers given[KEY_COUNT];
    term_list efficiencies;
    term_list orders;
    term_list reverse_orders;
} chemkin_reaction;

/* equation.c: from `reaction->equation`. */
void chemkin_read_equation(chemkin_reader *reader, chemkin_reaction *reaction);

/* auxiliary.c. The second is false for a word that is no unit. */
void chemkin_read_auxiliary(chemkin_reader *reader, chemkin_line text, chemkin_reaction *reaction);
bool chemkin_set_unit(word name, chemkin_units *units);

/* rates.c */
void chemkin_add_reaction(chemkin_reader *reader, chemkin_reaction *written);

/* reactions.c */
void chemkin_read_reactions(chemkin_reader *reader, chemkin_lines lines);

#endif
