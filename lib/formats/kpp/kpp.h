/* The reader of the KPP language.
 *
 * It first cuts all files into statements, and then reads those kind by kind, in the order in which
 * KPP's generated program would run them.
 */
#ifndef DECADER_FORMATS_KPP_H
#define DECADER_FORMATS_KPP_H

#include "formats/report.h"
#include "formats/scan.h"
#include "formats/text_file.h"

bool kpp_recognise(const char *text);
void kpp_read(report *log, const char *path, const text_file *file);

typedef enum kpp_section {
    SECTION_NONE,
    SECTION_IGNORED,
    SECTION_DEFVAR,
    SECTION_DEFFIX,
    SECTION_SETVAR,
    SECTION_SETFIX,
    SECTION_INITVALUES,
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
} kpp_fault;

typedef struct kpp_binding {
    kpp_value value;
    kpp_fault fault;
    bool has_value; /* or a fault; else it is only declared */
    bool holds_integer;
    bool fills_array; /* as in J(:) = 0 */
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
    int node;
} kpp_rate;

typedef struct kpp_reader {
    report *log;
    decader_mechanism *mechanism;
    expression_graph *graph;
    arena *scratch;

    kpp_statements statements;
    kpp_statements code[BLOCK_COUNT][LANGUAGE_COUNT];
    kpp_language language;
    int order;
    bool lost_a_file;

    kpp_scope globals;
    name_table function_names;
    kpp_function *functions;
    int function_count;
    kpp_rate *rates;
    int rate_count;
    bool running; /* past the start: TIME, SUN and the state exist */
    bool in_rconst;
    int assignments;
    int depth;
    int calls;
} kpp_reader;

static inline bool kpp_out_of_memory(const kpp_reader *reader) {
    return reader->scratch->failed || reader->mechanism->memory.failed;
}

/* The place of a character of a statement. */
static inline source_place kpp_place_of(const kpp_statement *statement, const char *at) {
    source_place place = statement->place;
    place.line += count_lines(statement->text, at);
    return place;
}

/* kpp_sections.c and kpp_code.c cut the text, which they overwrite. */
void kpp_cut_file(kpp_reader *reader, const char *path, const text_file *file);
void kpp_cut_code(kpp_reader *reader, kpp_statements *code, kpp_language language, char *text,
                  source_place place);

/* kpp_species.c */
void kpp_read_species(kpp_reader *reader);
void kpp_read_start_values(kpp_reader *reader);
bool kpp_is_placeholder(word name);
kpp_fault kpp_unknown_species(kpp_reader *reader, word name, source_place place);

/* kpp_equations.c */
void kpp_read_equations(kpp_reader *reader);
int kpp_read_rate(kpp_reader *reader, int index);

/* kpp_functions.c */
void kpp_find_functions(kpp_reader *reader, const kpp_statements *code, kpp_language language);

/* kpp_inline.c */
void kpp_run_block(kpp_reader *reader, kpp_block block, kpp_language language);

/* kpp_scope.c. A binding moves when another is added to its scope. */
kpp_binding *kpp_find(const kpp_scope *scope, word name);
kpp_binding *kpp_declare(kpp_scope *scope, word name); /* NULL if memory ran out */
void kpp_bind(kpp_scope *scope, word name, int node);
word kpp_element_name(arena *memory, word array, double index);
void kpp_report_fault(kpp_reader *reader, kpp_fault fault);

#endif
