/* The grammar above sums: comparisons, and, or, not and ?:, in Fortran, C and MATLAB. */
#include "formats/kpp/parser.h"

#include "rates/logic.h"

#include <string.h>

/* `choices` is "a,b", and case does not matter. */
static bool takes(kpp_parser *parser, const char *choices) {
    scan_peek(&parser->at);
    for (const char *at = choices; !parser->stopped && *at != '\0';) {
        const word choice = {at, (int)strcspn(at, ",")};
        if (ascii_upper(*parser->at) == *at &&
            strnlen(parser->at, choice.length) == (size_t)choice.length &&
            word_equals((word){parser->at, choice.length}, choice)) {
            parser->at += choice.length;
            return true;
        }
        at += choice.length + (at[choice.length] == ',');
    }
    return false;
}

static int truth_of(kpp_parser *parser, kpp_value value) {
    return logic_is_true(parser->reader->graph, kpp_single(parser, value));
}

/* After a lost ';', the label of the next equation must not pass for a comparison. */
static bool starts_label(const char *at) {
    at += *at == '<';
    while (is_letter(*at) || is_digit(*at)) {
        at++;
    }
    return *at == '>' && at[-1] != ' ' && strchr(at, ':') != NULL && strchr(at, '?') == NULL;
}

static kpp_value parse_comparison(kpp_parser *parser) {
    enum { LESS, EQUAL };
    static const struct {
        const char *spellings;
        int test;
        bool swaps, negates;
    } comparisons[] = {
        {"==,.EQ.,.EQV.", EQUAL, false, false}, {"/=,!=,~=,.NE.,.NEQV.", EQUAL, false, true},
        {"<=,.LE.", LESS, true, true},          {">=,.GE.", LESS, false, true},
        {"<,.LT.", LESS, false, false},         {">,.GT.", LESS, true, false}};
    const kpp_value left = kpp_parse_sum(parser);
    const char next = scan_peek(&parser->at);
    if (next == '\0' || next == ',' || next == ')' || (next == '<' && starts_label(parser->at))) {
        return left;
    }
    for (size_t i = 0; i < sizeof comparisons / sizeof *comparisons; i++) {
        if (takes(parser, comparisons[i].spellings)) {
            expression_graph *graph = parser->reader->graph;
            const int sides[] = {kpp_single(parser, left),
                                 kpp_single(parser, kpp_parse_sum(parser))};
            const int node = (comparisons[i].test == EQUAL ? logic_equal : logic_less)(
                graph, sides[comparisons[i].swaps], sides[!comparisons[i].swaps]);
            return (kpp_value){.node = comparisons[i].negates ? logic_not(graph, node) : node};
        }
    }
    return left;
}

static kpp_value parse_negation(kpp_parser *parser) {
    int count = 0;
    while (takes(parser, ".NOT.,!,~")) {
        count++;
    }
    kpp_value value = parse_comparison(parser);
    if (count > 0) {
        const int truth = truth_of(parser, value);
        value =
            (kpp_value){.node = count % 2 == 1 ? logic_not(parser->reader->graph, truth) : truth};
    }
    return value;
}

static kpp_value parse_conjunction(kpp_parser *parser) {
    kpp_value value = parse_negation(parser);
    while (takes(parser, ".AND.,&&")) {
        const int left = truth_of(parser, value);
        const int right = truth_of(parser, parse_negation(parser));
        value = (kpp_value){.node = logic_and(parser->reader->graph, left, right)};
    }
    return value;
}

static kpp_value parse_disjunction(kpp_parser *parser) {
    kpp_value value = parse_conjunction(parser);
    while (takes(parser, ".OR.,||")) {
        const int left = truth_of(parser, value);
        const int right = truth_of(parser, parse_conjunction(parser));
        value = (kpp_value){.node = logic_or(parser->reader->graph, left, right)};
    }
    return value;
}

kpp_value kpp_parse_expression(kpp_parser *parser) {
    const kpp_value value = parse_disjunction(parser);
    if (!takes(parser, "?")) {
        return value;
    }
    parser->reader->depth++; /* an operand below holds this to the limit of nesting */
    const int condition = truth_of(parser, value);
    const kpp_value first = kpp_parse_expression(parser);
    const kpp_value second = kpp_expect(parser, ":") ? kpp_parse_expression(parser) : first;
    parser->reader->depth--;
    const int if_true = kpp_single(parser, first);
    return (kpp_value){
        .node = logic_choose(parser->reader->graph, condition, if_true, kpp_single(parser, second)),
        .is_integer = first.is_integer && second.is_integer};
}
