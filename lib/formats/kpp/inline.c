/* Inline code, followed as far as it is declarations and plain assignments.
 *
 * Conditions and loops are not run. What they assign gets a fault, which is reported if a result
 * needs it.
 */
#include "formats/kpp/definitions.h"

#include <string.h>

typedef struct code_run {
    kpp_reader *reader;
    kpp_language language;
    const kpp_function *function; /* NULL in a block */
    kpp_scope *locals;
    int nesting;
    bool over_species;  /* the outermost construct is a loop to NVAR */
    bool may_have_left; /* by a jump or a return */
    bool returned;
    kpp_fault fault; /* the first statement of a function that was not followed */
} code_run;

static const char types[] =
    "REAL|INTEGER|DOUBLE|LOGICAL|CHARACTER|PARAMETER|KPP_REAL|float|int|long|"
    "const|static|extern|unsigned";
static const char harmless[] =
    "USE|IMPLICIT|INTRINSIC|EXTERNAL|SAVE|PUBLIC|PRIVATE|COMMON|DIMENSION|"
    "CONTINUE|PRINT|WRITE|FORMAT|CASE|global|printf|fprintf|disp";

static kpp_parser parser_for(const code_run *run, const kpp_statement *statement, const char *at) {
    return (kpp_parser){.reader = run->reader,
                        .statement = statement,
                        .at = at,
                        .locals = run->locals,
                        .language = run->language,
                        .holds_faults = true};
}

static const char *after_brackets(const char *at) {
    while (scan_symbol(&at, "(") || scan_symbol(&at, "[")) {
        at = find_outside_brackets(at, "");
        at += *at != '\0';
    }
    return at;
}

/* name [(subscript)] =, or C's += and its kin. */
static bool is_assignment(const char *at) {
    if (scan_name(&at).length == 0) {
        return false;
    }
    for (at = after_brackets(at); scan_symbol(&at, "%"); at = after_brackets(at)) {
        scan_name(&at);
    }
    at += *at != '\0' && strchr("+-*/", *at) != NULL;
    return at[0] == '=' && at[1] != '=' && at[1] != '>';
}

static kpp_certainty certainty_of(const code_run *run) {
    if (run->may_have_left || run->nesting > 1 || (run->nesting == 1 && !run->over_species)) {
        return RUNS_PERHAPS;
    }
    return run->nesting == 1 ? RUNS_FOR_EACH_SPECIES : RUNS_ONCE;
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
        at = next = after_brackets(next);
    }
    return at;
}

static void declare(code_run *run, const kpp_statement *statement) {
    const char *at = statement->text;
    const word first = scan_name(&at);
    const bool is_integer =
        word_is_among(first, "INTEGER|int|long") || word_is(scan_name(&at), "int");
    kpp_scope *scope = run->locals != NULL ? run->locals : &run->reader->globals;
    at = after_type(statement->text);
    do {
        const char *end = find_outside_brackets(at, ",");
        const char *after = at;
        kpp_binding *binding = kpp_declare(scope, scan_name(&after));
        if (binding != NULL && is_integer) {
            binding->holds_integer = binding->value.is_integer = true;
        }
        if (is_assignment(at)) {
            const kpp_statement part = {
                .text = format_text(run->reader->scratch, "%.*s", (int)(end - at), at),
                .place = kpp_place_of(statement, at)};
            kpp_parser parser = parser_for(run, &part, part.text);
            kpp_assign(&parser, certainty_of(run));
        }
        at = end;
    } while (scan_symbol(&at, ","));
}

static void leave(code_run *run, const kpp_statement *statement, const char *at) {
    if (run->function == NULL || certainty_of(run) != RUNS_ONCE) {
        run->may_have_left = true;
        skip(run, statement);
        return;
    }
    run->returned = true;
    if (scan_peek(&at) != '\0') {
        kpp_parser parser = parser_for(run, statement, at);
        kpp_bind(run->locals, run->function->result, kpp_parse_to_end(&parser).node);
        run->fault = run->fault.cause != NULL ? run->fault : parser.fault;
    }
}

static void run_simple(code_run *run, const kpp_statement *statement, const char *at) {
    const char *after = at;
    const word first = scan_name(&after);
    if (is_assignment(at)) {
        kpp_parser parser = parser_for(run, statement, at);
        kpp_assign(&parser, certainty_of(run));
    } else if (kpp_is_mcm_routine(word_is(first, "CALL") ? scan_name(&after) : first)) {
        return;
    } else if (word_is(first, "RETURN")) {
        leave(run, statement, after);
    } else if (word_is_among(first, types) || strstr(at, "::") != NULL) {
        declare(run, statement);
    } else if (!word_is_among(first, harmless) && scan_peek(&at) != '\0') {
        run->may_have_left |= word_is_among(first, "GO|GOTO");
        skip(run, statement);
    }
}

/* MECCA's IF (ind_X > 0) asks whether X takes part in an equation. Empty for other conditions. */
static word species_asked_for(const char *at) {
    const word name = scan_symbol(&at, "(") ? scan_name(&at) : (word){0};
    const bool asks = (scan_symbol(&at, ">") || scan_symbol(&at, "/=")) && scan_symbol(&at, "0") &&
                      scan_symbol(&at, ")");
    return asks ? kpp_after_prefix(name, "ind_") : (word){0};
}

/* `at` is just after the keyword. A statement on the same line is all that the keyword governs. */
static void run_control(code_run *run, const kpp_statement *statement, word keyword,
                        const char *at) {
    const bool in_c = run->language == LANGUAGE_C;
    const bool branch = word_is_among(keyword, "ELSE|ELSEIF|ELSEWHERE");
    if (run->nesting == 0) {
        run->over_species =
            word_is_among(keyword, "DO|for") &&
            (kpp_mentions(at, word_of("NVAR")) || kpp_mentions(at, word_of("NSPEC")));
    }
    const word species = word_is(keyword, "IF") ? species_asked_for(at) : (word){0};
    const char *after = at;
    at = after_brackets(branch && word_is(scan_name(&after), "IF") ? after : at);
    after = at;
    const bool opens = run->language == LANGUAGE_MATLAB || word_is_among(keyword, "DO|SELECT") ||
                       scan_peek(&after) == '\0' || word_is(scan_name(&after), "THEN");
    if (species.length > 0 && !opens) {
        if (kpp_reacts(run->reader, species)) {
            run_simple(run, statement, at);
        }
    } else if (in_c || !opens) {
        run->nesting++;
        run_simple(run, statement, at);
        run->nesting--;
    } else {
        run->nesting += !branch;
    }
}

static void close_construct(code_run *run) {
    run->nesting -= run->nesting > 0;
    run->over_species &= run->nesting > 0;
}

static void run_preprocessor(code_run *run, const kpp_statement *statement) {
    const char *at = statement->text + 1;
    const word name = scan_name(&at);
    if (word_is_among(name, "if|ifdef|ifndef")) {
        run->nesting++;
    } else if (word_is(name, "endif")) {
        close_construct(run);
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
    if (*start == '#') {
        run_preprocessor(run, statement);
    } else if (*start == '{' || (!assigns && word_is(first, "TYPE") && scan_peek(&at) != '(')) {
        run->nesting++;
    } else if (*start == '}' || ends_loop ||
               (!assigns && word_is_among(first, "END|ENDIF|ENDDO|ENDSELECT|ENDWHERE|ENDTYPE"))) {
        close_construct(run);
    } else if (!assigns &&
               word_is_among(first, "IF|ELSE|ELSEIF|ELSEWHERE|DO|for|while|SELECT|switch|"
                                    "WHERE|FORALL")) {
        run_control(run, statement, first, at);
    } else {
        run_simple(run, statement, start);
    }
}

static void run_all(code_run *run, const kpp_statements *code) {
    for (int i = 0; i < code->count && !run->returned && !kpp_out_of_memory(run->reader); i++) {
        run_statement(run, &code->items[i]);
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
