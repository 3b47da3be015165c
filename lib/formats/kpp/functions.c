/* Calls of inline functions, rate laws and intrinsics. All are expanded where they stand. */
#include "formats/kpp/definitions.h"

#include "rates/rate_laws.h"

typedef enum result_type { GIVES_REAL, GIVES_INTEGER, GIVES_SAME } result_type;

/* OP_NUMBER stands for a conversion to real. */
static const struct intrinsic {
    const char *names;
    operation op;
    result_type type;
} intrinsics[] = {
    {"EXP|DEXP|expf", OP_EXP, GIVES_REAL},
    {"LOG|DLOG|ALOG|logf", OP_LOG, GIVES_REAL},
    {"LOG10|DLOG10|ALOG10|log10f", OP_LOG10, GIVES_REAL},
    {"SQRT|DSQRT|sqrtf", OP_SQRT, GIVES_REAL},
    {"pow|powf|power", OP_POWER, GIVES_REAL},
    {"ABS|IABS", OP_ABS, GIVES_SAME},
    {"DABS|fabs", OP_ABS, GIVES_REAL},
    {"MIN", OP_MIN, GIVES_SAME},
    {"DMIN1|AMIN1|fmin", OP_MIN, GIVES_REAL},
    {"MAX", OP_MAX, GIVES_SAME},
    {"DMAX1|AMAX1|fmax", OP_MAX, GIVES_REAL},
    {"MOD", OP_MOD, GIVES_SAME},
    {"DMOD|AMOD|fmod", OP_MOD, GIVES_REAL},
    {"SIGN", OP_SIGN, GIVES_SAME},
    {"DSIGN|copysign", OP_SIGN, GIVES_REAL},
    {"SIN|DSIN", OP_SIN, GIVES_REAL},
    {"COS|DCOS", OP_COS, GIVES_REAL},
    {"TAN|DTAN", OP_TAN, GIVES_REAL},
    {"ASIN|DASIN", OP_ASIN, GIVES_REAL},
    {"ACOS|DACOS", OP_ACOS, GIVES_REAL},
    {"ATAN|DATAN", OP_ATAN, GIVES_REAL},
    {"ATAN2|DATAN2", OP_ATAN2, GIVES_REAL},
    {"SINH|DSINH", OP_SINH, GIVES_REAL},
    {"COSH|DCOSH", OP_COSH, GIVES_REAL},
    {"TANH|DTANH", OP_TANH, GIVES_REAL},
    {"ERF|DERF", OP_ERF, GIVES_REAL},
    {"FLOOR", OP_FLOOR, GIVES_INTEGER},
    {"CEILING", OP_CEILING, GIVES_INTEGER},
    {"ceil", OP_CEILING, GIVES_REAL},
    {"INT", OP_TRUNCATE, GIVES_INTEGER},
    {"AINT|trunc", OP_TRUNCATE, GIVES_REAL},
    {"NINT", OP_ROUND, GIVES_INTEGER},
    {"ANINT|round", OP_ROUND, GIVES_REAL},
    {"REAL|DBLE|FLOAT|SNGL", OP_NUMBER, GIVES_REAL},
};

enum { INTRINSIC_COUNT = sizeof intrinsics / sizeof *intrinsics };

static bool has_count(kpp_parser *parser, word name, int wanted, int given) {
    if (wanted != given) {
        /* A host may have a function of its own with that name, so this is said once. */
        const char *cause =
            format_text(parser->reader->scratch, "%.*s takes %d argument%s, not %d", name.length,
                        name.text, wanted, wanted == 1 ? "" : "s", given);
        kpp_raise(parser, (kpp_fault){.cause = cause, .topic = cause, .place = kpp_place(parser)});
    }
    return wanted == given;
}

static kpp_value call_intrinsic(kpp_parser *parser, word name, const struct intrinsic *intrinsic,
                                const kpp_arguments *arguments) {
    expression_graph *graph = parser->reader->graph;
    const operation op = intrinsic->op;
    int wanted = op == OP_NUMBER || op >= OP_SUN ? 1 : 2;
    wanted = (op == OP_MIN || op == OP_MAX) && arguments->count > 2 ? arguments->count : wanted;
    if (!has_count(parser, name, wanted, arguments->count)) {
        return (kpp_value){.node = NODE_ONE};
    }
    int node = kpp_single(parser, arguments->items[0]);
    bool integers = arguments->items[0].is_integer;
    if (op >= OP_SUN) {
        node = expression_apply(graph, op, node, NODE_ZERO);
    }
    for (int i = 1; i < wanted; i++) {
        node = expression_apply(graph, op, node, kpp_single(parser, arguments->items[i]));
        integers &= arguments->items[i].is_integer;
    }
    /* C's floor gives a real, and its name is Fortran's. */
    const bool in_c = parser->language == LANGUAGE_C || parser->language == LANGUAGE_MATLAB;
    return (kpp_value){.node = node,
                       .is_integer = intrinsic->type == GIVES_SAME
                                         ? integers
                                         : intrinsic->type == GIVES_INTEGER && !in_c};
}

static int count_parameters(const char *parameters) {
    int count = 0;
    for (bool is_integer = false; kpp_next_parameter(&parameters, &is_integer).length > 0;) {
        count++;
    }
    return count;
}

static void bind_parameters(kpp_parser *parser, kpp_scope *locals, const char *parameters,
                            const kpp_arguments *arguments) {
    for (int i = 0; i < arguments->count; i++) {
        bool is_integer = false;
        const word name = kpp_next_parameter(&parameters, &is_integer);
        const int node = kpp_single(parser, arguments->items[i]);
        kpp_bind(locals, name,
                 is_integer ? expression_apply(parser->reader->graph, OP_TRUNCATE, node, NODE_ZERO)
                            : node);
        if (is_integer && !locals->memory->failed) {
            kpp_find(locals, name)->value.is_integer = true;
        }
    }
}

/* `definition` is NULL for a built-in law. */
static int expand_formula(kpp_parser *caller, kpp_scope *locals, const char *formula,
                          const kpp_definition *definition) {
    const kpp_statement statement = {.text = formula, .place = caller->statement->place};
    kpp_parser parser = {.reader = caller->reader,
                         .statement = definition != NULL ? &definition->formula : &statement,
                         .at = formula,
                         .locals = locals,
                         .in_rate_law = definition == NULL,
                         .in_definition = definition != NULL,
                         .language = LANGUAGE_MATLAB,
                         .holds_faults = true};
    const int node = kpp_parse_to_end(&parser).node;
    if (parser.fault.cause != NULL) {
        kpp_raise(caller, parser.fault);
    }
    return node;
}

/* At most one is not NULL. */
typedef struct callee {
    kpp_definition *definition;
    const kpp_function *function;
    const rate_law *law;
    const struct intrinsic *intrinsic;
} callee;

/* Of the laws with that name, the one with so many arguments, or else the first. */
static callee find_callee(const kpp_parser *parser, word name, int argument_count) {
    const kpp_reader *reader = parser->reader;
    kpp_definition *definition = parser->in_rate_law ? NULL : kpp_find_definition(reader, name);
    if (definition != NULL && definition->parameters != NULL) {
        return (callee){.definition = definition};
    }
    const int own = parser->in_rate_law ? -1 : names_find(&reader->function_names, name);
    if (own >= 0) {
        return (callee){.function = &reader->functions[own]};
    }
    /* KPP 3 has each law for single and for double precision. */
    const bool has_kind =
        name.length > 3 && word_is_among((word){name.text + name.length - 3, 3}, "_sp|_dp");
    const word generic = {name.text, name.length - 3 * has_kind};
    const rate_law *found = NULL;
    for (int i = 0; rate_law_at(i) != NULL; i++) {
        const rate_law *law = rate_law_at(i);
        if (ascii_upper(*name.text) == ascii_upper(*law->name) && word_is(generic, law->name) &&
            (*law->name != '_' || parser->in_rate_law) &&
            (found == NULL || count_parameters(law->parameters) == argument_count)) {
            found = law;
        }
    }
    if (found != NULL) {
        return (callee){.law = found};
    }
    for (int i = 0; i < INTRINSIC_COUNT; i++) {
        if (word_is_among(name, intrinsics[i].names)) {
            return (callee){.intrinsic = &intrinsics[i]};
        }
    }
    return (callee){0};
}

static kpp_value run_body(kpp_parser *parser, callee called, kpp_scope *locals) {
    kpp_definition *definition = called.definition;
    if (called.function != NULL) {
        const kpp_binding result = kpp_run_function(parser->reader, called.function, locals);
        return result.fault.cause != NULL ? kpp_raise(parser, result.fault) : result.value;
    }
    if (called.law != NULL) {
        const char *second = called.law->second_formula;
        const int node = expand_formula(parser, locals, called.law->formula, NULL);
        return (kpp_value){.node = node,
                           .is_pair = second != NULL,
                           .second =
                               second != NULL ? expand_formula(parser, locals, second, NULL) : 0};
    }
    if (definition->being_read) {
        return kpp_raise(parser,
                         kpp_cycle(parser->reader, definition->name, definition->formula.place));
    }
    definition->used = definition->being_read = true;
    const int node = expand_formula(parser, locals, definition->formula.text, definition);
    definition->being_read = false;
    return (kpp_value){.node = node};
}

static kpp_value expand(kpp_parser *parser, word name, callee called, const char *parameters,
                        const kpp_arguments *arguments) {
    kpp_reader *reader = parser->reader;
    kpp_value value = {.node = NODE_ONE};
    if (!has_count(parser, name, count_parameters(parameters), arguments->count)) {
        return value;
    }
    reader->calls += called.function != NULL ? 1 + called.function->body.count : called.law == NULL;
    if (called.law == NULL && reader->calls > MAX_CALLS) {
        parser->fault = (kpp_fault){
            .cause = "functions call each other too often: the limit is a million statements",
            .topic = "calls",
            .place = kpp_place(parser)};
        kpp_report_fault(reader, parser->fault);
        parser->stopped = true;
        return value;
    }
    arena memory = {0};
    kpp_scope locals = {.memory = &memory};
    bind_parameters(parser, &locals, parameters, arguments);
    value = run_body(parser, called, &locals);
    reader->scratch->failed |= memory.failed;
    arena_free(&memory);
    return value;
}

bool kpp_is_function(const kpp_parser *parser, word name) {
    const callee called = find_callee(parser, name, 0);
    return called.definition != NULL || called.function != NULL || called.law != NULL ||
           called.intrinsic != NULL;
}

/* KPP 3 dropped these, so a model may have its own, with another sign. */
static void warn_if_dropped(kpp_parser *parser, const rate_law *law) {
    report *log = parser->reader->log;
    if (parser->reader->uses_other_code && !parser->in_rate_law && !log->source->host_rates &&
        word_is_among(word_of(law->name), "ARR|ARR2|k_3rd|k_arr") &&
        !word_is_among(word_of(law->parameters), "a, b, t|a, b, c, t") &&
        report_is_new(log, law->name)) {
        report_warning(log, kpp_place(parser),
                       "%s is taken from KPP 2; if a module or an included source has its own, "
                       "give that as a definition (--define)",
                       law->name);
    }
}

kpp_value kpp_call(kpp_parser *parser, word name, const kpp_arguments *arguments) {
    const callee called = find_callee(parser, name, arguments->count);
    if (called.definition != NULL) {
        return expand(parser, name, called, called.definition->parameters, arguments);
    }
    if (called.function != NULL) {
        return expand(parser, name, called, called.function->parameters, arguments);
    }
    if (called.law != NULL) {
        warn_if_dropped(parser, called.law);
        return expand(parser, name, called, called.law->parameters, arguments);
    }
    return called.intrinsic != NULL ? call_intrinsic(parser, name, called.intrinsic, arguments)
                                    : (kpp_value){.node = NODE_ONE};
}

const char *kpp_suggest_function(kpp_reader *reader, word name, int argument_count) {
    suggestion search = {.wanted = name};
    suggestion_consider(&search, word_of("ARRHENIUS"));
    if (search.best.length > 0 || word_is(name, "ARRHENIUS")) {
        search.best = word_of(argument_count == 2 ? "ARR_ab" : "ARR_abc");
    }
    for (int i = 0; rate_law_at(i) != NULL; i++) {
        if (*rate_law_at(i)->name != '_') {
            suggestion_consider(&search, word_of(rate_law_at(i)->name));
        }
    }
    for (int i = 0; i < INTRINSIC_COUNT; i++) {
        const char *names = intrinsics[i].names;
        suggestion_consider(&search, scan_name(&names));
    }
    return report_suggestion(reader->log, &search, &reader->function_names);
}
