/* The reader of the KPP language.
 *
 * It first cuts all files into statements, and then reads those kind by kind, in the order in which
 * KPP's generated program would run them.
 */
#ifndef DECADER_FORMATS_KPP_H
#define DECADER_FORMATS_KPP_H

#include "formats/format.h"
#include "text/scan.h"

typedef enum kpp_section {
    SECTION_NONE,
    SECTION_IGNORED,
    SECTION_DEFVAR,
    SECTION_DEFFIX,
    SECTION_SETVAR,
    SECTION_SETFIX,
    SECTION_INITVALUES,
    SECTION_CHECK,
    SECTION_FAMILIES,
    SECTION_EQUATIONS
} kpp_section;

/* In the order of preference. */
typedef enum kpp_language {
    LANGUAGE_F90,
    LANGUAGE_C,
    LANGUAGE_F77,
    LANGUAGE_MATLAB,
    LANGUAGE_COUNT
} kpp_language;

typedef enum kpp_block {
    BLOCK_GLOBAL,
    BLOCK_RATES,
    BLOCK_UTIL,
    BLOCK_INIT,
    BLOCK_RCONST,
    BLOCK_RCONST_USE,
    BLOCK_COUNT
} kpp_block;

/* Comments are blanked out, and line ends are kept. */
typedef struct kpp_statement {
    const char *text;
    source_place place;
    kpp_section section;
} kpp_statement;

typedef struct kpp_statements {
    kpp_statement *items;
    int count;
} kpp_statements;

typedef struct kpp_value {
    int node;
    bool is_integer; /* in Fortran or C, where dividing two of them truncates */
    bool is_pair;
    int second;
} kpp_value;

/* An error that is held back until something that a result needs turns out to depend on it. */
typedef struct kpp_fault {
    const char *cause; /* NULL if there is none */
    const char *topic; /* if not NULL, only the first fault with this topic is reported */
    source_place place;
    word undefined; /* the name, if that is the cause */
} kpp_fault;

typedef struct kpp_binding {
    kpp_value value;
    kpp_fault fault;
    bool has_value; /* or a fault; else it is only declared */
    bool holds_integer;
    bool fills_array; /* as in J(:) = 0 */
    int rows;         /* of a declared array: its first extent, or -1 if that is not plain */
    bool is_matrix;
    bool read_by_rconst;
    bool set_by_rconst;
    int serial; /* of its last assignment */
} kpp_binding;

/* An element of an array is a name of its own, such as "J(4)". */
typedef struct kpp_scope {
    arena *memory;
    name_table names;
    kpp_binding *bindings;
    int count;
} kpp_scope;

typedef struct kpp_function {
    word name;
    word result;
    const char *parameters; /* up to a closing bracket or the end */
    source_place place;
    kpp_language language;
    kpp_statements body;
} kpp_function;

typedef enum kpp_progress { RATE_UNREAD, RATE_BEING_READ, RATE_READ } kpp_progress;

typedef struct kpp_rate {
    kpp_statement statement;
    kpp_progress progress;
    bool has_light; /* hv */
    int node;
} kpp_rate;

/* All that an equation says of one declared species. */
typedef struct kpp_participant {
    int species;
    double left;
    double right;
} kpp_participant;

/* An equation of another format, which its own reader has parsed. */
typedef struct kpp_equation {
    const char *label; /* or NULL. This and the text are the mechanism's */
    const char *text;
    source_place place;
    kpp_participant *terms; /* a species may have several */
    int term_count;
    kpp_statement rate;
} kpp_equation;

typedef struct kpp_family {
    kpp_statement members;
    bool counts_loss;
    int counter;
    double *weights; /* of each declared species */
} kpp_family;

typedef struct kpp_atom {
    word name;
    bool is_chosen; /* by #CHECK */
    double left;    /* in the equation that is being read */
    double right;
    int imbalances;
    source_place place; /* of the first that was not reported */
} kpp_atom;

typedef struct kpp_atoms {
    kpp_atom *items;
    int count;
    name_table names;
    bool has_choice;
    bool all; /* #CHECKALL */
} kpp_atoms;

typedef struct kpp_atom_count {
    int atom;
    double amount;
} kpp_atom_count;

typedef struct kpp_composition {
    kpp_atom_count *items;
    int count;
    bool is_known;
} kpp_composition;

typedef struct kpp_state_row {
    double value;
    int line;
} kpp_state_row;

typedef struct kpp_state_rows {
    kpp_state_row *items;
    int count;
} kpp_state_rows;

typedef struct kpp_state {
    source_place place;
    bool is_broken;
    double interval;        /* or 0 */
    double *concentrations; /* NAN without a row, and INFINITY if an equation needs that */
    kpp_state_rows constants;
    kpp_state_rows rates;
    int misfit_count;
    int first_misfit;
} kpp_state;

struct kpp_reader;

/* Of a format that brings its own conditions. Either function may be NULL. */
typedef struct kpp_hooks {
    void (*define)(struct kpp_reader *reader, void *context); /* after the user's definitions */
    void (*add_sources)(struct kpp_reader *reader, void *context); /* before the user's */
    void *context;
} kpp_hooks;

typedef struct kpp_reader {
    report *log;
    decader_mechanism *mechanism;
    expression_graph *graph;
    arena *scratch;

    kpp_statements statements;
    kpp_statements code[BLOCK_COUNT][LANGUAGE_COUNT];
    kpp_language language;
    bool names_language;
    bool uses_other_code; /* a module or an included source, which is not read */
    bool is_shipped;
    int order;
    bool lost_a_file;

    kpp_equation *equations; /* this and the next three are for translation.h */
    int equation_count;
    kpp_hooks hooks;
    const char *conditions; /* "A|B": in a formula these are no species, even if there are such */
    int input_series_count; /* the first series are the user's */

    name_table reacting; /* the names in the equations, once kpp_reacts was asked */
    kpp_atoms atoms;
    kpp_composition *compositions; /* of each declared species */
    int composition_count;
    kpp_family *families;
    int family_count;

    struct kpp_definition *definitions;
    int definition_count;
    name_table definition_names;
    int *definition_of_species; /* counts from 1; 0 if there is none */
    bool *has_own_value;        /* of each species: the file gives it one */
    bool *is_held;
    bool has_date;
    double date; /* of t = 0, in seconds since 1970 */
    kpp_state state;
    bool is_mcm;
    kpp_fault *undefined; /* one for each name */
    int undefined_count;

    kpp_scope globals;
    name_table function_names;
    kpp_function *functions;
    int function_count;
    kpp_rate *rates;
    int rate_count;
    bool running; /* past the start: TIME, SUN and the state exist */
    bool in_rconst;
    bool sets_rconst; /* inline code does, so no formula can be trusted */
    int assignments;
    int depth;
    int calls;
} kpp_reader;

static inline bool kpp_out_of_memory(const kpp_reader *reader) {
    return reader->scratch->failed || reader->mechanism->memory.failed;
}

/* The rate constants come from the state, so the formulas are not read. */
static inline bool kpp_skips_formulas(const kpp_reader *reader) {
    return reader->state.constants.count > 0 || reader->state.is_broken;
}

/* The place of a character of a statement. */
static inline source_place kpp_place_of(const kpp_statement *statement, const char *at) {
    source_place place = statement->place;
    place.line += count_lines(statement->text, at);
    return place;
}

/* kpp.c. The second reads all that the reader was filled with, and the user's supplies. */
kpp_reader kpp_open(report *log);
void kpp_read_statements(kpp_reader *reader, const char *path);

/* sections.c and code.c cut the text, which they overwrite. */
void kpp_cut_file(kpp_reader *reader, const char *path, const text_file *file);
void kpp_cut_code(kpp_reader *reader, kpp_statements *code, kpp_language language, char *text,
                  source_place place);

/* search.c. Reads the file, and returns the path that was tried last. */
const char *kpp_find_file(kpp_reader *reader, const char *includer, const char *name,
                          text_file *file);

/* species.c */
void kpp_read_species(kpp_reader *reader);
void kpp_read_start_values(kpp_reader *reader);
bool kpp_add_species(kpp_reader *reader, word name, const kpp_statement *statement);
bool kpp_reacts(kpp_reader *reader, word name);
bool kpp_is_placeholder(word name);
kpp_fault kpp_unknown_species(kpp_reader *reader, word name, source_place place);

/* atoms.c. `at` is just after the name of a species. */
kpp_composition kpp_read_composition(kpp_reader *reader, const kpp_statement *statement,
                                     const char *at);
void kpp_read_check(kpp_reader *reader, const kpp_statement *statement);
void kpp_check_balance(kpp_reader *reader, const kpp_participant *parts, int count,
                       source_place place);
void kpp_finish_balance(kpp_reader *reader);

/* families.c */
void kpp_declare_counter(kpp_reader *reader, const kpp_statement *statement);
void kpp_read_families(kpp_reader *reader);
double kpp_family_yield(const kpp_family *family, const kpp_participant *parts, int count);

/* equations.c and rates.c */
void kpp_read_rates(kpp_reader *reader);
void kpp_read_equations(kpp_reader *reader);
int kpp_read_rate(kpp_reader *reader, int index);

/* headers.c. A parameter is the last name before the next comma; it is empty after the last. */
word kpp_next_parameter(const char **at, bool *is_integer);
void kpp_find_functions(kpp_reader *reader, const kpp_statements *code, kpp_language language);

/* inline.c */
void kpp_run_block(kpp_reader *reader, kpp_block block, kpp_language language);

/* scope.c. A binding moves when another is added to its scope. */
kpp_binding *kpp_find(const kpp_scope *scope, word name);
kpp_binding *kpp_declare(kpp_scope *scope, word name); /* NULL if memory ran out */
void kpp_bind(kpp_scope *scope, word name, int node);
word kpp_element_name(arena *memory, word array, double index);

/* words.c */
word kpp_scan_variable(const char **at); /* with the components of a type, as in State%TEMP */
word kpp_next_name(const char **at);     /* wherever it stands; empty at the end */
word kpp_after_prefix(word name, const char *prefix); /* empty if it starts otherwise */
const char *kpp_after_brackets(const char *at);       /* any that open here */
bool kpp_mentions(const char *text, word name);
int kpp_scan_angled(const char **at);   /* n for <n>, else 0 */
double kpp_scan_count(const char **at); /* 1 if no number is next */

/* faults.c */
void kpp_report_fault(kpp_reader *reader, kpp_fault fault);
void kpp_report_undefined(kpp_reader *reader);
kpp_fault kpp_cycle(kpp_reader *reader, word name, source_place place);
void kpp_reject(kpp_reader *reader, const kpp_statement *statement, const char *at,
                const char *expected);
const char *kpp_read_text(kpp_reader *reader, source_place place); /* NULL after an error */

#endif
