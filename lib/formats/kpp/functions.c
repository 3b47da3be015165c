/* Calls of inline functions, rate laws and intrinsics. All are expanded where they stand. */
#include "formats/kpp/parser.h"

#include "chemistry/rate_laws.h"
#include "core/list.h"

#include <string.h>

/* Functions that each call the next one twice would otherwise take for ever. */
enum { MOST_CALLS = 1000000 };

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
        kpp_fail(parser, "%.*s takes %d argument%s, not %d", name.length, name.text, wanted,
                 wanted == 1 ? "" : "s", given);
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

/* The last name before the next comma, which in C follows the type; empty after the last. */
static word next_parameter(const char **at, bool *is_integer) {
    word name = {*at, 0};
    *is_integer = false;
    for (word next = scan_name(at); next.length > 0; next = scan_name(at)) {
        *is_integer |= word_is_among(name, "int|long");
        name = next;
    }
    scan_symbol(at, ",");
    return word_is(name, "void") ? (word){*at, 0} : name;
}

static int count_parameters(const char *parameters) {
    int count = 0;
    for (bool is_integer = false; next_parameter(&parameters, &is_integer).length > 0;) {
        count++;
    }
    return count;
}

static void bind_parameters(kpp_parser *parser, kpp_scope *locals, const char *parameters,
                            const kpp_arguments *arguments) {
    for (int i = 0; i < arguments->count; i++) {
        bool is_integer = false;
        const word name = next_parameter(&parameters, &is_integer);
        kpp_bind(locals, name, kpp_single(parser, arguments->items[i]));
        if (is_integer && !locals->memory->failed) {
            kpp_find(locals, name)->value.is_integer = true;
        }
    }
}

static int expand_formula(kpp_parser *caller, kpp_scope *locals, const char *formula) {
    const kpp_statement statement = {.text = formula, .place = caller->statement->place};
    kpp_parser parser = {.reader = caller->reader,
                         .statement = &statement,
                         .at = formula,
                         .locals = locals,
                         .in_rate_law = true,
                         .holds_faults = true};
    const int node = kpp_parse_to_end(&parser).node;
    if (parser.fault.cause != NULL) {
        kpp_raise(caller, parser.fault);
    }
    return node;
}

/* One of `law` and `function` is NULL. */
static kpp_value expand(kpp_parser *parser, word name, const rate_law *law,
                        const kpp_function *function, const kpp_arguments *arguments) {
    kpp_reader *reader = parser->reader;
    const char *parameters = law != NULL ? law->parameters : function->parameters;
    kpp_value value = {.node = NODE_ONE};
    if (!has_count(parser, name, count_parameters(parameters), arguments->count)) {
        return value;
    }
    if (function != NULL && (reader->calls += 1 + function->body.count) > MOST_CALLS) {
        parser->fault =
            (kpp_fault){"inline functions call each other too often", "calls", kpp_place(parser)};
        kpp_report_fault(reader, parser->fault);
        parser->stopped = true;
        return value;
    }
    arena memory = {0};
    kpp_scope locals = {.memory = &memory};
    bind_parameters(parser, &locals, parameters, arguments);
    if (law != NULL) {
        value.node = expand_formula(parser, &locals, law->formula);
        value.is_pair = law->second_formula != NULL;
        value.second = value.is_pair ? expand_formula(parser, &locals, law->second_formula) : 0;
    } else {
        const kpp_binding result = kpp_run_function(reader, function, &locals);
        value = result.fault.cause != NULL ? kpp_raise(parser, result.fault) : result.value;
    }
    reader->scratch->failed |= memory.failed;
    arena_free(&memory);
    return value;
}

bool kpp_call(kpp_parser *parser, word name, const kpp_arguments *arguments, kpp_value *result) {
    const kpp_reader *reader = parser->reader;
    const int own = parser->in_rate_law ? -1 : names_find(&reader->function_names, name);
    if (own >= 0) {
        *result = expand(parser, name, NULL, &reader->functions[own], arguments);
        return true;
    }
    for (int i = 0; rate_law_at(i) != NULL; i++) {
        const rate_law *law = rate_law_at(i);
        if (word_is(name, law->name) && (*law->name != '_' || parser->in_rate_law)) {
            *result = expand(parser, name, law, NULL, arguments);
            return true;
        }
    }
    for (int i = 0; i < INTRINSIC_COUNT; i++) {
        if (word_is_among(name, intrinsics[i].names)) {
            *result = call_intrinsic(parser, name, &intrinsics[i], arguments);
            return true;
        }
    }
    return false;
}

/* Failing a near miss, a law that starts alike and takes as many arguments. */
const char *kpp_suggest_function(kpp_reader *reader, word name, int argument_count) {
    suggestion search = {.wanted = name};
    word similar = {0};
    for (int i = 0; rate_law_at(i) != NULL; i++) {
        const rate_law *law = rate_law_at(i);
        if (*law->name == '_') {
            continue;
        }
        suggestion_consider(&search, word_of(law->name));
        if (similar.length == 0 && name.length >= 2 &&
            word_equals((word){name.text, 2}, (word){law->name, 2}) &&
            count_parameters(law->parameters) == argument_count) {
            similar = word_of(law->name);
        }
    }
    for (int i = 0; i < INTRINSIC_COUNT; i++) {
        const char *names = intrinsics[i].names;
        suggestion_consider(&search, scan_name(&names));
    }
    if (search.best.length == 0 && similar.length > 0) {
        search.best = similar;
        search.distance = name.length;
    }
    return report_suggestion(reader->log, &search, &reader->function_names);
}

/* [type] FUNCTION name(parameters) [RESULT(name)], or MATLAB's function result = name(parameters).
 * A generic INTERFACE is a function with no body, so that a call of it is an error. */
static bool read_keyword_header(const char *at, kpp_function *function) {
    word name = scan_name(&at);
    while (name.length > 0 && !word_is_among(name, "FUNCTION|INTERFACE|END")) {
        if (scan_symbol(&at, "(")) {
            at = find_outside_brackets(at, "");
        }
        at += strspn(at, ")* \t0123456789");
        name = scan_name(&at);
    }
    if (name.length == 0 || word_is(name, "END")) {
        return false;
    }
    scan_symbol(&at, "[");
    function->name = function->result = scan_name(&at);
    scan_symbol(&at, "]");
    if (scan_symbol(&at, "=")) {
        function->name = scan_name(&at);
    }
    scan_symbol(&at, "(");
    function->parameters = at;
    at = find_outside_brackets(at, "");
    if (scan_symbol(&at, ")") && word_is(scan_name(&at), "RESULT") && scan_symbol(&at, "(")) {
        function->result = scan_name(&at);
    }
    return function->name.length > 0;
}

/* type name(parameters), followed by a brace. */
static bool read_c_header(const char *at, kpp_function *function) {
    bool is_integer = false;
    function->name = function->result = next_parameter(&at, &is_integer);
    const bool found = function->name.length > 0 && scan_symbol(&at, "(");
    function->parameters = at;
    return found;
}

static bool ends_function(const char *at, kpp_language language, int *braces) {
    if (language == LANGUAGE_C) {
        *braces += (*at == '{') - (*at == '}');
        return *braces == 0;
    }
    const word first = scan_name(&at);
    if (language == LANGUAGE_MATLAB) {
        return word_is(first, "function");
    }
    const word second = scan_name(&at);
    return word_is(first, "ENDFUNCTION") ||
           (word_is(first, "END") &&
            (second.length == 0 || word_is_among(second, "FUNCTION|INTERFACE")));
}

void kpp_find_functions(kpp_reader *reader, const kpp_statements *code, kpp_language language) {
    const bool in_c = language == LANGUAGE_C;
    for (int i = 0; i + 1 < code->count; i++) {
        const char *header = code->items[i].text;
        kpp_function function = {.place = code->items[i].place, .language = language};
        if (in_c ? *code->items[i + 1].text != '{' || !read_c_header(header, &function)
                 : !read_keyword_header(header, &function)) {
            continue;
        }
        i += in_c;
        function.body.items = &code->items[i + 1];
        for (int braces = 1;
             i + 1 < code->count && !ends_function(code->items[i + 1].text, language, &braces);
             i++) {
            function.body.count++;
        }
        if (list_append(reader->scratch, &reader->functions, &reader->function_count, &function,
                        sizeof function)) {
            names_put(&reader->function_names, reader->scratch, function.name,
                      reader->function_count - 1);
        }
    }
}
