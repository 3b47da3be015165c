/* The statements of inline code: declarations, assignments and returns. */
#include "formats/kpp/code_run.h"

#include "formats/kpp/definitions.h"
#include "rates/logic.h"

#include <string.h>

static const char types[] =
    "REAL|INTEGER|DOUBLE|LOGICAL|CHARACTER|PARAMETER|KPP_REAL|float|int|long|"
    "const|static|extern|unsigned";
static const char harmless[] =
    "USE|IMPLICIT|INTRINSIC|EXTERNAL|SAVE|PUBLIC|PRIVATE|COMMON|DIMENSION|"
    "CONTINUE|PRINT|WRITE|FORMAT|CASE|global|printf|fprintf|disp";

/* name [(subscript)] =, or C's += and its kin. */
static bool is_assignment(const char *at) {
    if (scan_name(&at).length == 0) {
        return false;
    }
    for (at = kpp_after_brackets(at); scan_symbol(&at, "%"); at = kpp_after_brackets(at)) {
        scan_name(&at);
    }
    at += *at != '\0' && strchr("+-*/", *at) != NULL;
    return at[0] == '=' && at[1] != '=' && at[1] != '>';
}

static void skip(code_run *run, const kpp_statement *statement) {
    const word start = excerpt_of(statement->text);
    if (run->function == NULL && kpp_skips_formulas(run->reader)) {
        return;
    }
    if (run->function == NULL) {
        report_warning(run->reader->log, statement->place,
                       "'%.*s' is skipped: only plain assignments of inline code are followed",
                       start.length, start.text);
    } else if (run->fault.cause == NULL) {
        const word name = run->function->name;
        run->fault.place = statement->place;
        run->fault.cause =
            format_text(run->reader->scratch,
                        "'%.*s' in the function %.*s is not supported: it is no plain assignment",
                        start.length, start.text, name.length, name.text);
    }
}

/* Where the list of names starts. */
static const char *after_type(const char *at) {
    const char *colons = strstr(at, "::");
    if (colons != NULL) {
        return colons + 2;
    }
    const char *next = at;
    for (word name = scan_name(&next); word_is_among(name, types) || word_is(name, "PRECISION");
         name = scan_name(&next)) {
        if (word_is(name, "PARAMETER") && scan_symbol(&next, "(")) {
            return next;
        }
        next += strspn(next, "* \t0123456789");
        at = next = kpp_after_brackets(next);
    }
    return at;
}

static void declare(code_run *run, const kpp_statement *statement) {
    const char *at = statement->text;
    const word first = scan_name(&at);
    const bool is_integer =
        word_is_among(first, "INTEGER|int|long") || word_is(scan_name(&at), "int");
    at = after_type(statement->text);
    do {
        const char *end = find_outside_brackets(at, ",");
        const char *after = at;
        const word name = scan_name(&after);
        kpp_binding *binding = kpp_declare(run_scope(run), name);
        if (binding != NULL && is_integer) {
            binding->holds_integer = binding->value.is_integer = true;
        }
        run_declare_shape(run, statement, name, after);
        if (is_assignment(at) && !run_constructor(run, statement, at)) {
            const kpp_statement part = {
                .text = format_text(run->reader->scratch, "%.*s", (int)(end - at), at),
                .place = kpp_place_of(statement, at)};
            kpp_parser parser = run_parser(run, &part, part.text);
            kpp_assign(&parser, run_certainty(run));
        }
        at = end;
    } while (scan_symbol(&at, ","));
}

static void leave(code_run *run, const kpp_statement *statement, const char *at) {
    if (run->function == NULL || run_certainty(run) != RUNS_ONCE) {
        run->may_have_left = true;
        skip(run, statement);
        return;
    }
    expression_graph *graph = run->reader->graph;
    kpp_parser parser = run_parser(run, statement, at);
    if (scan_peek(&at) != '\0') {
        const int value = kpp_parse_to_end(&parser).node;
        const kpp_binding *earlier = kpp_find(run->locals, run->function->result);
        const int kept = earlier != NULL ? earlier->value.node
                                         : expression_apply(graph, OP_DIVIDE, NODE_ZERO, NODE_ZERO);
        kpp_bind(run->locals, run->function->result,
                 logic_choose(graph, parser.guard, value, kept));
        run->fault = run->fault.cause != NULL ? run->fault : parser.fault;
    }
    run->alive = logic_and(graph, run->alive, logic_not(graph, parser.guard));
}

void run_simple(code_run *run, const kpp_statement *statement, const char *at) {
    const char *after = at;
    const word first = scan_name(&after);
    if (run_guard(run) == NODE_ZERO) {
        return;
    }
    if (is_assignment(at)) {
        kpp_parser parser = run_parser(run, statement, at);
        if (!run_constructor(run, statement, at)) {
            kpp_assign(&parser, run_certainty(run));
        }
    } else if (kpp_is_mcm_routine(word_is(first, "CALL") ? scan_name(&after) : first) ||
               (word_is(first, "DATA") && run_data(run, statement, after)) ||
               (word_is_among(first, "EXIT|CYCLE") && scan_peek(&after) == '\0' &&
                run_leave_loop(run, word_is(first, "EXIT")))) {
        return;
    } else if (word_is(first, "RETURN")) {
        leave(run, statement, after);
    } else if (word_is_among(first, types) || strstr(at, "::") != NULL) {
        declare(run, statement);
    } else if (!word_is_among(first, harmless) && scan_peek(&at) != '\0') {
        run->may_have_left |= word_is_among(first, "GO|GOTO|EXIT|CYCLE");
        skip(run, statement);
    }
}

static void run_preprocessor(code_run *run, const kpp_statement *statement) {
    const char *at = statement->text + 1;
    const word name = scan_name(&at);
    if (word_is_among(name, "if|ifdef|ifndef")) {
        run_open_unknown(run);
    } else if (word_is(name, "endif")) {
        run_close(run);
    } else if (!word_is_among(name, "else|elif")) {
        skip(run, statement);
    }
}

static void run_statement(code_run *run, const kpp_statement *statement) {
    const char *start = statement->text + strspn(statement->text, "0123456789 \t"); /* a label */
    const char *at = start;
    word first = scan_name(&at);
    if (run->language == LANGUAGE_F90 && scan_peek(&at) == ':' && at[1] != ':') {
        at++; /* the name of a construct */
        first = scan_name(&at);
    }
    if (run->language == LANGUAGE_C && word_is_among(first, "case|default") && strchr(at, ':')) {
        run_simple(run, statement, strchr(at, ':') + 1);
        return;
    }
    const bool assigns = is_assignment(start);
    /* In Fortran 77 a labelled CONTINUE ends a loop. */
    const bool ends_loop = start > statement->text && word_is(first, "CONTINUE");
    const bool awaited = run->awaits_brace;
    run->awaits_brace = false;
    if (*start == '#') {
        run_preprocessor(run, statement);
    } else if (*start == '{' || (!assigns && word_is(first, "TYPE") && scan_peek(&at) != '(')) {
        if (!awaited) {
            run_open_unknown(run);
        }
    } else if (*start == '}' || (ends_loop && run->depth > 0 && run_certainty(run) != RUNS_ONCE)) {
        run_close(run);
    } else if (assigns || !run_control(run, statement, first, at)) {
        run_simple(run, statement, start);
    }
}

static void run_all(code_run *run, const kpp_statements *code) {
    run->branch = run->alive = NODE_ONE;
    while (run->next < code->count && run->alive != NODE_ZERO && !kpp_out_of_memory(run->reader)) {
        run_statement(run, &code->items[run->next++]);
    }
}

void kpp_run_block(kpp_reader *reader, kpp_block block, kpp_language language) {
    code_run run = {.reader = reader, .language = language};
    run_all(&run, &reader->code[block][language]);
}

kpp_binding kpp_run_function(kpp_reader *reader, const kpp_function *function, kpp_scope *locals) {
    code_run run = {
        .reader = reader, .language = function->language, .function = function, .locals = locals};
    run_all(&run, &function->body);
    const kpp_binding *result = kpp_find(locals, function->result);
    if (run.fault.cause == NULL && result != NULL && result->has_value) {
        return *result;
    }
    if (run.fault.cause == NULL) {
        run.fault.place = function->place;
        run.fault.cause = format_text(reader->scratch, "the function %.*s assigns no result",
                                      function->name.length, function->name.text);
    }
    return (kpp_binding){.fault = run.fault};
}
