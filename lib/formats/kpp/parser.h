/* Fortran and C arithmetic, read into the mechanism's expression graph. */
#ifndef DECADER_FORMATS_KPP_PARSER_H
#define DECADER_FORMATS_KPP_PARSER_H

#include "formats/kpp/kpp.h"

enum { MAX_ARGUMENTS = 64 };

/* Of statements, in calls and loops. Functions that each call the next one twice would otherwise
 * take for ever. */
enum { MAX_CALLS = 1000000 };

typedef struct kpp_parser {
    kpp_reader *reader;
    const kpp_statement *statement;
    const char *at;
    kpp_scope *locals; /* of the function being expanded, or NULL */
    bool in_rate_law;  /* a built-in one, which no inline function can change */
    bool in_definition;
    kpp_language language;
    bool holds_faults; /* the first one goes to `fault` and none is reported */
    bool stopped;      /* by bad syntax */
    kpp_fault fault;
    int guard;            /* the condition under which an assignment is made; 0 if there is none */
    const char *obstacle; /* why the condition around it could not be read, or NULL */
} kpp_parser;

typedef struct kpp_arguments {
    kpp_value items[MAX_ARGUMENTS];
    int count;
} kpp_arguments;

/* expression.c. After a fault the value means nothing. */
kpp_value kpp_parse_sum(kpp_parser *parser);
kpp_value kpp_parse_to_end(kpp_parser *parser);
int kpp_single(kpp_parser *parser, kpp_value value); /* a pair is a fault */
bool kpp_expect(kpp_parser *parser, const char *symbol);
kpp_value kpp_raise(kpp_parser *parser, kpp_fault fault);
kpp_value kpp_fail(kpp_parser *parser, const char *format, ...) PRINTF_LIKE(2);

static inline source_place kpp_place(const kpp_parser *parser) {
    return kpp_place_of(parser->statement, parser->at);
}

/* conditions.c. A sum, or a condition on sums, which is 1 or 0. */
kpp_value kpp_parse_expression(kpp_parser *parser);

/* names.c: what a name means, with the brackets that follow it. */
kpp_value kpp_parse_name(kpp_parser *parser);
kpp_value kpp_concentration(kpp_parser *parser, int index); /* of a declared species */
bool kpp_is_concentrations(const kpp_parser *parser, word name);

/* Reads "(ind_X)" after C, VAR or FIX, and returns the declared species or -1. */
int kpp_parse_species(kpp_parser *parser, word array);

/* Reads "(4)" or "(2, 3)", and gives the name of that element; empty if it is not known now. */
word kpp_parse_subscript(kpp_parser *parser, word array, arena *memory);

/* Reads "(J_NO2)" after the MCM's J and returns its number; else reads nothing and returns 0. */
int kpp_parse_photolysis(kpp_parser *parser, word array);

/* functions.c */
kpp_value kpp_call(kpp_parser *parser, word name, const kpp_arguments *arguments);
bool kpp_is_function(const kpp_parser *parser, word name);
const char *kpp_suggest_function(kpp_reader *reader, word name, int argument_count);

/* inline.c. Runs the body, and returns the binding of the result. */
kpp_binding kpp_run_function(kpp_reader *reader, const kpp_function *function, kpp_scope *locals);

/* assignment.c. The parser stands at "target = value". */
typedef enum kpp_certainty {
    RUNS_ONCE,
    RUNS_FOR_EACH_SPECIES,
    RUNS_PERHAPS /* under a condition or in a loop that cannot be followed */
} kpp_certainty;

void kpp_assign(kpp_parser *parser, kpp_certainty certainty);

#endif
