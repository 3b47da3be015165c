/* Inline code while it is followed. Both branches of a condition are read, and what they assign is
 * chosen by that condition. Loops are unrolled. */
#ifndef DECADER_FORMATS_KPP_CODE_RUN_H
#define DECADER_FORMATS_KPP_CODE_RUN_H

#include "formats/kpp/parser.h"

enum { MAX_CONSTRUCTS = 32 };

/* An IF, a SELECT CASE, a loop or a pair of braces. The conditions are nodes of the graph. */
typedef struct construct {
    bool is_unknown;      /* it cannot be followed */
    const char *obstacle; /* the cause of that, or NULL */
    int outer;            /* the condition for reaching it */
    int rest;             /* for no branch having been taken so far */
    int selector;
    bool has_default;
    word counter; /* empty unless it is a loop that is followed */
    double value, last, step;
    int body;     /* the loop's first statement */
    int staying;  /* the condition for no EXIT so far */
    int going_on; /* and for no CYCLE in this turn */
} construct;

typedef struct code_run {
    kpp_reader *reader;
    kpp_language language;
    const kpp_function *function; /* NULL in a block */
    kpp_scope *locals;
    int next; /* statement */
    construct open[MAX_CONSTRUCTS];
    int depth;          /* may exceed the room; those beyond are unknown */
    construct closed;   /* the last one, which C's else goes on with */
    bool awaits_brace;  /* of the C construct just opened */
    int branch;         /* the condition for being in this branch */
    int alive;          /* and for not having returned */
    bool over_species;  /* the outermost construct is a loop to NVAR */
    bool may_have_left; /* by a jump that was not followed */
    kpp_fault fault;    /* the first statement of a function that was not followed */
} code_run;

/* control.c. The condition under which the next statement runs. */
int run_guard(const code_run *run);
kpp_certainty run_certainty(const code_run *run);

/* It holds its faults, and has the guard. */
kpp_parser run_parser(const code_run *run, const kpp_statement *statement, const char *at);

/* False unless the statement opens, continues or closes a construct. `at` is after its first word.
 */
bool run_control(code_run *run, const kpp_statement *statement, word first, const char *at);
void run_open_unknown(code_run *run);
void run_close(code_run *run);

/* EXIT or CYCLE; false if its loop is not followed. */
bool run_leave_loop(code_run *run, bool exits);

/* inline.c. A statement that is no construct, from `at` on. */
void run_simple(code_run *run, const kpp_statement *statement, const char *at);

/* arrays.c. `at` is after the name, and after DATA. The last two give false for another form. */
void run_declare_shape(code_run *run, const kpp_statement *statement, word name, const char *at);
bool run_data(code_run *run, const kpp_statement *statement, const char *at);
bool run_constructor(code_run *run, const kpp_statement *statement, const char *at);

static inline kpp_scope *run_scope(const code_run *run) {
    return run->locals != NULL ? run->locals : &run->reader->globals;
}

#endif
