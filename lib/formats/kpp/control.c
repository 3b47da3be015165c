/* IF, SELECT CASE and DO, and C's and MATLAB's if. Other constructs, and those whose condition
 * cannot be read, are unknown: what they assign gets a fault, which is reported if a result needs
 * it. */
#include "formats/kpp/code_run.h"

#include "rates/logic.h"

#include <math.h>
#include <string.h>

static int followed_depth(const code_run *run) {
    return run->depth < MAX_CONSTRUCTS ? run->depth : MAX_CONSTRUCTS;
}

int run_guard(const code_run *run) {
    int guard = logic_and(run->reader->graph, run->branch, run->alive);
    for (int i = 0; i < followed_depth(run); i++) {
        guard = logic_and(run->reader->graph, guard, run->open[i].going_on);
    }
    return guard;
}

kpp_certainty run_certainty(const code_run *run) {
    int unknown = run->depth - followed_depth(run);
    for (int i = 0; i < followed_depth(run); i++) {
        unknown += run->open[i].is_unknown;
    }
    if (run->may_have_left || unknown > run->over_species) {
        return RUNS_PERHAPS;
    }
    return unknown > 0 ? RUNS_FOR_EACH_SPECIES : RUNS_ONCE;
}

kpp_parser run_parser(const code_run *run, const kpp_statement *statement, const char *at) {
    kpp_parser parser = {.reader = run->reader,
                         .statement = statement,
                         .at = at,
                         .locals = run->locals,
                         .language = run->language,
                         .holds_faults = true,
                         .guard = run_guard(run)};
    for (int i = 0; i < followed_depth(run); i++) {
        parser.obstacle = run->open[i].obstacle != NULL ? run->open[i].obstacle : parser.obstacle;
    }
    return parser;
}

/* `closed` stands in where there is no room, or no construct. */
static construct *innermost(code_run *run) {
    return run->depth > 0 && run->depth <= MAX_CONSTRUCTS ? &run->open[run->depth - 1]
                                                          : &run->closed;
}

static construct *open_construct(code_run *run) {
    run->depth++;
    construct *opened = innermost(run);
    *opened = (construct){
        .outer = run->branch, .rest = run->branch, .staying = NODE_ONE, .going_on = NODE_ONE};
    return opened;
}

void run_open_unknown(code_run *run) {
    open_construct(run)->is_unknown = true;
}

static void set_counter(code_run *run, construct *loop) {
    kpp_binding *binding = kpp_declare(run_scope(run), loop->counter);
    if (binding != NULL) {
        *binding =
            (kpp_binding){.value = {.node = expression_number(run->reader->graph, loop->value),
                                    .is_integer = true},
                          .has_value = true,
                          .holds_integer = true,
                          .set_by_rconst = true};
    }
    loop->going_on = (loop->last - loop->value) * loop->step >= 0 ? loop->staying : NODE_ZERO;
}

void run_close(code_run *run) {
    construct *inner = innermost(run);
    if (run->depth == 0) {
        return;
    }
    if (inner->counter.length > 0 && inner->staying != NODE_ZERO &&
        (inner->last - inner->value) * inner->step >= 0) {
        run->reader->calls += run->next - inner->body;
        run->may_have_left |= run->reader->calls > MAX_CALLS;
        inner->value += inner->step;
        set_counter(run, inner);
        if (inner->going_on != NODE_ZERO && !run->may_have_left) {
            run->next = inner->body;
            return;
        }
    }
    run->branch = run->depth <= MAX_CONSTRUCTS ? inner->outer : run->branch;
    run->closed = *inner;
    run->depth--;
    run->over_species &= run->depth > 0;
}

bool run_leave_loop(code_run *run, bool exits) {
    expression_graph *graph = run->reader->graph;
    for (int i = followed_depth(run) - 1; i >= 0 && run_certainty(run) == RUNS_ONCE; i--) {
        construct *loop = &run->open[i];
        if (loop->counter.length > 0) {
            const int stays = logic_not(graph, run_guard(run));
            loop->going_on = logic_and(graph, loop->going_on, stays);
            loop->staying = exits ? logic_and(graph, loop->staying, stays) : loop->staying;
            return true;
        }
    }
    return false;
}

static void note_fault(construct *inner, const kpp_parser *parser) {
    inner->is_unknown |= parser->fault.cause != NULL;
    inner->obstacle = inner->obstacle != NULL ? inner->obstacle : parser->fault.cause;
}

/* The next branch of the innermost construct. Those after an unknown one are unknown too. */
static void enter_branch(code_run *run, const kpp_parser *parser, int condition) {
    expression_graph *graph = run->reader->graph;
    construct *inner = innermost(run);
    if (run->depth == 0 || run->depth > MAX_CONSTRUCTS) {
        return;
    }
    if (inner->rest != NODE_ZERO) {
        note_fault(inner, parser);
    }
    run->branch = inner->is_unknown ? inner->outer : logic_and(graph, inner->rest, condition);
    inner->rest = inner->is_unknown ? inner->outer
                                    : logic_and(graph, inner->rest, logic_not(graph, condition));
}

/* MECCA's IF (ind_X > 0) asks whether X takes part in an equation. Empty for other conditions. */
static word species_asked_for(const char *at) {
    const word name = scan_symbol(&at, "(") ? scan_name(&at) : (word){0};
    const bool asks = (scan_symbol(&at, ">") || scan_symbol(&at, "/=")) && scan_symbol(&at, "0") &&
                      scan_symbol(&at, ")");
    return asks ? kpp_after_prefix(name, "ind_") : (word){0};
}

/* Returns what follows the condition. */
static const char *enter_if(code_run *run, const kpp_statement *statement, const char *at) {
    kpp_parser parser = run_parser(run, statement, at);
    const word species = species_asked_for(at);
    const bool in_matlab = run->language == LANGUAGE_MATLAB;
    int condition = species.length > 0 && kpp_reacts(run->reader, species) ? NODE_ONE : NODE_ZERO;
    if (species.length == 0 && (in_matlab || kpp_expect(&parser, "("))) {
        condition = kpp_single(&parser, kpp_parse_expression(&parser));
        condition = logic_is_true(run->reader->graph, condition);
        kpp_expect(&parser, in_matlab ? "" : ")");
    }
    enter_branch(run, &parser, condition);
    return in_matlab ? parser.at + (parser.stopped ? strlen(parser.at) : strspn(parser.at, ", "))
                     : kpp_after_brackets(at);
}

/* (1, 3:5, 8:) or DEFAULT, which must be last to be followed. */
static void enter_case(code_run *run, const kpp_statement *statement, const char *at) {
    expression_graph *graph = run->reader->graph;
    construct *inner = innermost(run);
    kpp_parser parser = run_parser(run, statement, at);
    int condition = scan_symbol(&parser.at, "(") ? NODE_ZERO : NODE_ONE;
    for (bool more = condition == NODE_ZERO; more;
         more = !parser.stopped && scan_symbol(&parser.at, ",")) {
        const int low =
            scan_peek(&parser.at) != ':' ? kpp_parse_sum(&parser).node : inner->selector;
        int high = low;
        if (scan_symbol(&parser.at, ":")) {
            high = strchr(",)", scan_peek(&parser.at)) == NULL ? kpp_parse_sum(&parser).node
                                                               : inner->selector;
        }
        const int below = logic_less(graph, inner->selector, low);
        const int outside = logic_or(graph, below, logic_less(graph, high, inner->selector));
        condition = logic_or(graph, condition, logic_not(graph, outside));
    }
    run->may_have_left |= inner->has_default;
    inner->has_default = scan_peek(&at) != '(';
    enter_branch(run, &parser, condition);
}

static void open_select(code_run *run, const kpp_statement *statement, const char *at) {
    kpp_parser parser = run_parser(run, statement, at + strcspn(at, "("));
    construct *opened = open_construct(run);
    opened->selector = kpp_parse_to_end(&parser).node;
    note_fault(opened, &parser);
}

static double read_bound(kpp_parser *parser) {
    const int node = kpp_parse_sum(parser).node;
    const expression_node *bound = &parser->reader->graph->nodes[node];
    return bound->is_literal && fabs(bound->value) < MAX_CALLS && parser->fault.cause == NULL
               ? trunc(bound->value)
               : NAN;
}

/* DO i = first, last[, step], with bounds that are known now. */
static void open_loop(code_run *run, const kpp_statement *statement, const char *at) {
    kpp_parser parser = run_parser(run, statement, at);
    construct *loop = open_construct(run);
    const word counter = scan_name(&parser.at);
    loop->value = counter.length > 0 && scan_symbol(&parser.at, "=") ? read_bound(&parser) : NAN;
    loop->last = scan_symbol(&parser.at, ",") ? read_bound(&parser) : NAN;
    loop->step = scan_symbol(&parser.at, ",") ? read_bound(&parser) : 1;
    loop->is_unknown = isnan(loop->value + loop->last + loop->step) || loop->step == 0 ||
                       run->depth > MAX_CONSTRUCTS;
    note_fault(loop, &parser);
    if (!loop->is_unknown) {
        loop->counter = counter;
        loop->body = run->next;
        set_counter(run, loop);
    }
}

/* A statement on the same line is all that the keyword governs. */
static void run_governed(code_run *run, const kpp_statement *statement, const char *at,
                         bool may_end) {
    const char *after = at;
    const bool is_bare = scan_peek(&after) == '\0';
    run->awaits_brace = is_bare && run->language == LANGUAGE_C;
    if (is_bare || (run->language != LANGUAGE_C && !may_end && run->language != LANGUAGE_MATLAB) ||
        (word_is(scan_name(&after), "THEN") && scan_peek(&after) == '\0')) {
        return;
    }
    run_simple(run, statement, at);
    if (run->language != LANGUAGE_MATLAB) {
        run_close(run);
    }
}

static void run_else(code_run *run, const kpp_statement *statement, word first, const char *at) {
    if (run->language == LANGUAGE_C) {
        const construct earlier = run->closed;
        *open_construct(run) = earlier;
    }
    const char *after = at;
    if (word_is(first, "ELSEIF") || word_is(scan_name(&after), "IF")) {
        at = enter_if(run, statement, word_is(first, "ELSEIF") ? at : after);
    } else {
        enter_branch(run, &(kpp_parser){0}, NODE_ONE);
    }
    run_governed(run, statement, at, false);
}

bool run_control(code_run *run, const kpp_statement *statement, word first, const char *at) {
    const bool is_fortran = run->language == LANGUAGE_F90 || run->language == LANGUAGE_F77;
    if (run->depth == 0) {
        run->over_species = word_is_among(first, "DO|for") && (kpp_mentions(at, word_of("NVAR")) ||
                                                               kpp_mentions(at, word_of("NSPEC")));
    }
    if (word_is(first, "IF")) {
        open_construct(run);
        run_governed(run, statement, enter_if(run, statement, at), true);
    } else if (word_is_among(first, "ELSE|ELSEIF|ELSEWHERE")) {
        run_else(run, statement, first, at);
    } else if (is_fortran && word_is_among(first, "SELECT|SELECTCASE")) {
        open_select(run, statement, at);
    } else if (is_fortran && word_is(first, "CASE")) {
        enter_case(run, statement, at);
    } else if (is_fortran && word_is(first, "DO")) {
        open_loop(run, statement, at);
    } else if (word_is_among(first, "DO|for|while|switch|WHERE|FORALL")) {
        run_open_unknown(run);
        run_governed(run, statement, run->language == LANGUAGE_MATLAB ? "" : kpp_after_brackets(at),
                     true);
    } else if (word_is_among(first, "END|ENDIF|ENDDO|ENDSELECT|ENDWHERE|ENDFORALL|ENDTYPE")) {
        run_close(run);
    } else {
        return false;
    }
    return true;
}
