/* The grammar: sums of products of signed powers. */
#include "formats/kpp/parser.h"

#include <math.h>
#include <string.h>

enum { DEEPEST_NESTING = 100 };

kpp_value kpp_raise(kpp_parser *parser, kpp_fault fault) {
    if (!parser->stopped && !parser->holds_faults) {
        kpp_report_fault(parser->reader, fault);
    }
    if (parser->fault.cause == NULL) {
        parser->fault = fault;
    }
    return (kpp_value){.node = NODE_ONE};
}

kpp_value kpp_fail(kpp_parser *parser, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *cause = format_text_list(parser->reader->scratch, format, arguments);
    va_end(arguments);
    return kpp_raise(parser, (kpp_fault){.cause = cause, .place = kpp_place(parser)});
}

static kpp_value stop(kpp_parser *parser, const char *expected, const char *advice) {
    if (!parser->stopped && scan_peek(&parser->at) == '\0') {
        while (parser->at > parser->statement->text && is_blank(parser->at[-1])) {
            parser->at--;
        }
        kpp_fail(parser, "expected %s before the end of the expression", expected);
    } else if (!parser->stopped) {
        const word found = excerpt_of(parser->at);
        kpp_fail(parser, "expected %s before '%.*s'%s", expected, found.length, found.text, advice);
    }
    parser->stopped = true;
    return (kpp_value){.node = NODE_ONE};
}

bool kpp_expect(kpp_parser *parser, const char *symbol) {
    if (!parser->stopped && !scan_symbol(&parser->at, symbol)) {
        stop(parser, format_text(parser->reader->scratch, "'%s'", symbol), "");
    }
    return !parser->stopped;
}

int kpp_single(kpp_parser *parser, kpp_value value) {
    if (value.is_pair) {
        kpp_fail(parser, "k3rd_jpl_activation gives a pair: choose with (ASSOC) or (DISSOC)");
    }
    return value.node;
}

/* A kind such as _dp, or C's f or L, is read past: every number is kept in double precision. */
static kpp_value parse_number(kpp_parser *parser, word mantissa) {
    int exponent = 0;
    const bool scaled = scan_exponent(&parser->at, true, &exponent);
    const char *suffix = parser->at;
    if (is_letter(*suffix) && (*suffix == '_' || word_is_among(scan_name(&suffix), "f|l"))) {
        scan_name(&parser->at);
    }
    const double value = decimal_value(mantissa, exponent);
    if (isinf(value)) {
        return kpp_fail(parser, "the number is too large for double precision");
    }
    const bool is_integer = !scaled && memchr(mantissa.text, '.', mantissa.length) == NULL;
    return (kpp_value){.node = expression_number(parser->reader->graph, value),
                       .is_integer = is_integer && parser->language != LANGUAGE_MATLAB};
}

static kpp_value combine(kpp_parser *parser, operation op, kpp_value a, kpp_value b) {
    expression_graph *graph = parser->reader->graph;
    kpp_value result = {.is_integer = a.is_integer && b.is_integer};
    result.node = expression_apply(graph, op, kpp_single(parser, a), kpp_single(parser, b));
    if (result.is_integer && (op == OP_DIVIDE || op == OP_POWER)) {
        const double exact = graph->nodes[result.node].value;
        if (isfinite(exact) && exact != trunc(exact)) {
            const char *sign = op == OP_DIVIDE ? "/" : "**";
            const double left = graph->nodes[a.node].value;
            const double right = graph->nodes[b.node].value;
            report_warning(parser->reader->log, kpp_place(parser),
                           "%.0f%s%.0f is integer arithmetic and gives %.0f, as in Fortran and C; "
                           "write %.0f.0%s%.0f for the fraction",
                           left, sign, right, trunc(exact) + 0.0, left, sign, right);
        }
        result.node = expression_apply(graph, OP_TRUNCATE, result.node, NODE_ZERO);
    }
    return result;
}

static kpp_value parse_signed(kpp_parser *parser);

static bool skip_cast(kpp_parser *parser) {
    const char *after = parser->at;
    if (word_is_among(scan_name(&after), "double|float|KPP_REAL") && scan_symbol(&after, ")")) {
        parser->at = after;
        return true;
    }
    return false;
}

/* The letters of Fortran's .AND. and its like; empty if none stands here. */
static word dotted_word(const char *at) {
    int length = 0;
    while (*at == '.' && is_letter(at[1 + length])) {
        length++;
    }
    return (word){at + (length > 0), length > 0 && at[1 + length] == '.' ? length : 0};
}

static kpp_value parse_operand(kpp_parser *parser) {
    word mantissa;
    if (is_letter(scan_peek(&parser->at))) {
        return kpp_parse_name(parser);
    }
    if (scan_mantissa(&parser->at, &mantissa)) {
        const bool lends_point =
            parser->at[-1] == '.' && dotted_word(parser->at - 1).length > 0; /* 1.EQ.n */
        parser->at -= lends_point;
        mantissa.length -= lends_point;
        return parse_number(parser, mantissa);
    }
    const word truth = dotted_word(parser->at);
    if (word_is_among(truth, "TRUE|FALSE")) {
        parser->at += truth.length + 2;
        return (kpp_value){.node = word_is(truth, "TRUE") ? NODE_ONE : NODE_ZERO};
    }
    if (!scan_symbol(&parser->at, "(")) {
        return stop(parser, "a number, a name or '('", "");
    }
    if (skip_cast(parser)) {
        return (kpp_value){.node = kpp_single(parser, parse_signed(parser))};
    }
    const kpp_value value = kpp_parse_expression(parser);
    kpp_expect(parser, ")");
    return value;
}

static kpp_value parse_power(kpp_parser *parser) {
    const kpp_value base = parse_operand(parser);
    if (!parser->stopped && (scan_symbol(&parser->at, "**") || scan_symbol(&parser->at, "^"))) {
        return combine(parser, OP_POWER, base, parse_signed(parser));
    }
    return base;
}

/* Every recursion of the reader passes through here. */
static kpp_value parse_signed(kpp_parser *parser) {
    kpp_reader *reader = parser->reader;
    kpp_value value = {.node = NODE_ONE};
    if (++reader->depth > DEEPEST_NESTING) {
        kpp_fail(parser, "the expression is nested too deeply: the limit is %d", DEEPEST_NESTING);
        parser->stopped = true;
    } else if (scan_symbol(&parser->at, "-")) {
        const kpp_value minus = {.node = expression_number(reader->graph, -1), .is_integer = true};
        value = combine(parser, OP_MULTIPLY, minus, parse_signed(parser));
    } else if (scan_symbol(&parser->at, "+")) {
        value = parse_signed(parser);
    } else {
        value = parse_power(parser);
    }
    reader->depth--;
    return value;
}

static kpp_value parse_product(kpp_parser *parser) {
    kpp_value value = parse_signed(parser);
    while (!parser->stopped &&
           (scan_peek(&parser->at) == '*' || (*parser->at == '/' && parser->at[1] != '='))) {
        const operation op = *parser->at++ == '*' ? OP_MULTIPLY : OP_DIVIDE;
        value = combine(parser, op, value, parse_signed(parser));
    }
    return value;
}

kpp_value kpp_parse_sum(kpp_parser *parser) {
    kpp_value value = parse_product(parser);
    while (!parser->stopped && (scan_peek(&parser->at) == '+' || *parser->at == '-')) {
        const operation op = *parser->at++ == '+' ? OP_ADD : OP_SUBTRACT;
        value = combine(parser, op, value, parse_product(parser));
    }
    return value;
}

kpp_value kpp_parse_to_end(kpp_parser *parser) {
    const kpp_value value = kpp_parse_expression(parser);
    if (!parser->stopped && scan_peek(&parser->at) != '\0') {
        const bool comma = parser->at[0] == ',' && is_digit(parser->at[1]);
        stop(parser, "an operator or ';'", comma ? "; the decimal mark is a point" : "");
    }
    return value;
}
