/* The scaling of photolysis rates. One that has a name, such as J(4), is scaled where it is read.
 * Any other is the whole coefficient of an equation with hv. */
#include "formats/kpp/definitions.h"

bool kpp_is_photolysis(word name) {
    int length = 0;
    while (length < name.length && name.text[length] != '(') {
        length++;
    }
    return word_is_among((word){name.text, length}, "J|JX|PHOTOL") ||
           kpp_after_prefix(name, "J_").length > 0 || kpp_photolysis_number(name) > 0;
}

int kpp_photolysis_number(word name) {
    int number = 0;
    for (int i = 1; i < name.length && number >= 0; i++) {
        number = is_digit(name.text[i]) && i < 5 ? 10 * number + name.text[i] - '0' : -1;
    }
    return number > 0 && ascii_upper(*name.text) == 'J' ? number : 0;
}

static bool is_column(const expression_graph *graph, int node) {
    return graph->nodes[node].op == OP_OVERRIDE &&
           graph->nodes[graph->nodes[node].right].op == OP_SERIES;
}

/* The scale may itself be a ratio to a rate that is not scaled, as in JMEASURED / J(4). */
static int scaled(kpp_parser *parser, int node) {
    kpp_reader *reader = parser->reader;
    expression_graph *graph = reader->graph;
    kpp_definition *scale = kpp_find_definition(reader, word_of("PHOTOLYSIS_SCALE"));
    if (scale == NULL || scale->being_read || !reader->running || is_column(graph, node) ||
        (graph->nodes[node].uses & (USES_SCALED_LIGHT | USES_HOST_RATE))) {
        return node;
    }
    const int factor = kpp_use_definition(parser, scale).node;
    const int product = expression_apply(graph, OP_MULTIPLY, factor, node);
    graph->nodes[product].uses |= product > NODE_ONE ? USES_SCALED_LIGHT : 0;
    return product;
}

kpp_value kpp_scale_light(kpp_parser *parser, word name, kpp_value value) {
    expression_graph *graph = parser->reader->graph;
    if (ascii_upper(*name.text) != 'J' && ascii_upper(*name.text) != 'P') {
        return value;
    }
    if (is_column(graph, value.node) && kpp_is_chemical(parser->reader, name)) {
        graph->nodes[value.node].uses |= USES_MEASURED_LIGHT;
    }
    if (kpp_is_photolysis(name) && !value.is_integer && !value.is_pair &&
        kpp_find(parser->locals, name) == NULL && kpp_namesake(parser->reader, name) < 0 &&
        parser->fault.cause == NULL) {
        value.node = scaled(parser, value.node);
    }
    return value;
}

int kpp_scale_photolysis(kpp_reader *reader, int coefficient) {
    kpp_parser parser = {.reader = reader};
    return reader->graph->nodes[coefficient].uses & USES_MEASURED_LIGHT
               ? coefficient
               : scaled(&parser, coefficient);
}
