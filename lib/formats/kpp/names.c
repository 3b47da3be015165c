/* Names in an expression: variables, elements of arrays, concentrations, rates and calls. */
#include "formats/kpp/definitions.h"

#include <math.h>

static kpp_binding *find_visible(const kpp_parser *parser, word name) {
    kpp_binding *local = kpp_find(parser->locals, name);
    return local != NULL ? local : kpp_find(&parser->reader->globals, name);
}

static bool has_bracket(kpp_parser *parser) {
    return scan_peek(&parser->at) == '(' || *parser->at == '[';
}

/* Steps over the opening bracket, and returns the one that closes it. */
static const char *open_bracket(kpp_parser *parser) {
    return *parser->at++ == '(' ? ")" : "]";
}

static kpp_value fail_undefined(kpp_parser *parser, word name, word shown, const char *advice) {
    arena *scratch = parser->reader->scratch;
    const kpp_fault fault = {
        format_text(scratch, "'%.*s' is not defined%s", shown.length, shown.text, advice),
        format_text(scratch, "name %.*s", name.length, name.text),
        kpp_place_of(parser->statement, name.text), name};
    return kpp_raise(parser, fault);
}

static kpp_value value_of(kpp_parser *parser, kpp_binding *binding) {
    binding->read_by_rconst |= parser->reader->in_rconst;
    return binding->fault.cause != NULL ? kpp_raise(parser, binding->fault) : binding->value;
}

/* A function's own names come first, then what is supplied, the file's code, and the MCM's. */
static kpp_definition *definition_of(const kpp_parser *parser, word name, bool file_has_it) {
    kpp_definition *definition = kpp_find_definition(parser->reader, name);
    const bool hidden = definition == NULL || definition->parameters != NULL ||
                        kpp_find(parser->locals, name) != NULL ||
                        (file_has_it && definition->origin == ORIGIN_BUILT_IN);
    return hidden ? NULL : definition;
}

static bool find_element(kpp_parser *parser, word name, double index, kpp_value *value);

static kpp_value parse_variable(kpp_parser *parser, word name) {
    kpp_reader *reader = parser->reader;
    kpp_binding *binding = find_visible(parser, name);
    const bool is_bound = binding != NULL && binding->has_value;
    kpp_definition *definition = definition_of(parser, name, is_bound);
    const int species = kpp_find(parser->locals, name) == NULL ? kpp_namesake(reader, name) : -1;
    kpp_value value;
    if (species >= 0) {
        const bool assigned = is_bound && definition == NULL;
        value = assigned ? value_of(parser, binding) : (kpp_value){0};
        return kpp_namesake_value(parser, species, name, assigned ? &value : NULL);
    }
    if (definition != NULL) {
        return kpp_use_definition(parser, definition);
    }
    if (is_bound) {
        return value_of(parser, binding);
    }
    const int photolysis = kpp_mcm_photolysis(reader, name) + kpp_photolysis_number(name);
    if (photolysis > 0 && find_element(parser, word_of("J"), photolysis, &value)) {
        return value;
    }
    if (parser->in_definition && word_is(name, "TIME")) {
        return (kpp_value){.node = expression_number(reader->graph, kpp_start_time(parser))};
    }
    if (word_is_among(name, "PI|M_PI")) {
        return (kpp_value){.node = expression_number(reader->graph, acos(-1))};
    }
    if (word_is_among(name, "M|C_M|NUMDEN") && binding == NULL) {
        return fail_undefined(
            parser, name, name,
            "; the density of air follows from a pressure (--pressure, or PRESSURE)");
    }
    suggestion search = {.wanted = name};
    suggestion_consider_table(&search, &reader->definition_names);
    return fail_undefined(parser, name, name,
                          binding != NULL
                              ? ": it is declared, but has no value here"
                              : report_suggestion(reader->log, &search, &reader->globals.names));
}

bool kpp_is_concentrations(const kpp_parser *parser, word name) {
    return word_is_among(name, "C|VAR|FIX") && kpp_find(parser->locals, name) == NULL;
}

int kpp_parse_species(kpp_parser *parser, word array) {
    const decader_mechanism *mechanism = parser->reader->mechanism;
    const char *prefix = word_is(array, "FIX") ? "indf_" : "ind_";
    const char *closing = open_bracket(parser);
    const word name = kpp_after_prefix(scan_name(&parser->at), prefix);
    if (name.length == 0) {
        kpp_fail(parser, "%.*s takes the name of a species, as in %.*s(%sO2)", array.length,
                 array.text, array.length, array.text, prefix);
        parser->stopped = true;
        return -1;
    }
    int species = names_find(&mechanism->species_names, name);
    if (species < 0) {
        kpp_raise(parser, kpp_unknown_species(parser->reader, name, kpp_place(parser)));
    } else if (word_is_among(array, "VAR|FIX") &&
               mechanism->species[species].fixed != word_is(array, "FIX")) {
        kpp_fail(parser, "%.*s is not in %.*s: write C(ind_%.*s)", name.length, name.text,
                 array.length, array.text, name.length, name.text);
        species = -1;
    }
    return kpp_expect(parser, closing) ? species : -1;
}

kpp_value kpp_concentration(kpp_parser *parser, int index) {
    kpp_reader *reader = parser->reader;
    if (index < 0) {
        return (kpp_value){.node = NODE_ONE};
    }
    const model_species *species = &reader->mechanism->species[index];
    if (species->fixed || !reader->running) {
        kpp_definition *definition = kpp_species_definition(reader, index);
        return definition != NULL ? kpp_use_definition(parser, definition)
                                  : (kpp_value){.node = species->value};
    }
    return (kpp_value){.node = expression_leaf(reader->graph, OP_SPECIES, species->variable)};
}

static double index_of(const kpp_parser *parser, kpp_value value) {
    const expression_graph *graph = parser->reader->graph;
    const double index = graph->nodes[value.node].value;
    const bool known = parser->fault.cause == NULL && !expression_varies(graph, value.node);
    return known && fabs(index) < 1e9 && index == trunc(index) ? index : NAN;
}

/* Reads "(4)" or "[4]"; NAN unless it is a whole number that is known now. */
static double parse_index(kpp_parser *parser) {
    const char *closing = open_bracket(parser);
    const kpp_value index = kpp_parse_sum(parser);
    kpp_expect(parser, closing);
    return index_of(parser, index);
}

int kpp_parse_photolysis(kpp_parser *parser, word array) {
    const char *at = parser->at + 1;
    const int number = word_is(array, "J") ? kpp_mcm_photolysis(parser->reader, scan_name(&at)) : 0;
    if (number == 0 || !scan_symbol(&at, ")")) {
        return 0;
    }
    parser->at = at;
    return number;
}

/* Fortran counts from 1, and C from 0. */
static kpp_value parse_other_rate(kpp_parser *parser) {
    kpp_reader *reader = parser->reader;
    const int first = *parser->at == '(';
    const double index = parse_index(parser) - first;
    if (parser->fault.cause != NULL) {
        return (kpp_value){.node = NODE_ONE};
    }
    if (reader->rate_count == 0) {
        return kpp_fail(parser, "RCONST can be used only in the rate of an equation");
    }
    if (!(index >= 0 && index < reader->rate_count)) {
        return kpp_fail(parser, "RCONST needs the number of an equation, from %d to %d", first,
                        reader->rate_count - 1 + first);
    }
    if (reader->rates[(int)index].progress == RATE_BEING_READ) {
        return kpp_fail(parser, "this RCONST makes a rate depend on itself");
    }
    return (kpp_value){.node = kpp_read_rate(reader, (int)index)};
}

static kpp_value member_of_pair(kpp_parser *parser, kpp_value pair, double index) {
    if (index != 1 && index != 2) {
        return kpp_fail(parser, "the index of a pair is ASSOC or DISSOC");
    }
    return (kpp_value){.node = index == 1 ? pair.node : pair.second};
}

/* Of an element and its whole array, the one that was assigned last counts. */
static bool find_named_element(kpp_parser *parser, word name, word full_name, double index,
                               kpp_value *value) {
    kpp_binding *element = find_visible(parser, full_name);
    kpp_binding *array = find_visible(parser, name);
    const bool whole = array != NULL && array->has_value &&
                       (array->fills_array || array->value.is_pair || array->fault.cause != NULL);
    kpp_definition *definition = definition_of(parser, full_name, element != NULL || whole);
    if (definition != NULL) {
        *value = kpp_use_definition(parser, definition);
        return true;
    }
    if (element != NULL && (array == NULL || element->serial > array->serial)) {
        *value = value_of(parser, element);
        return true;
    }
    if (whole) {
        *value = value_of(parser, array);
        *value = value->is_pair ? member_of_pair(parser, *value, index) : *value;
    }
    return whole;
}

/* A definition of J4 serves for J(4). */
static bool find_element(kpp_parser *parser, word name, double index, kpp_value *value) {
    kpp_reader *reader = parser->reader;
    kpp_definition *plain =
        word_is(name, "J")
            ? definition_of(parser, word_of(format_text(reader->scratch, "J%.0f", index)), true)
            : NULL;
    if (plain != NULL && plain->species < 0 && !plain->being_read &&
        definition_of(parser, kpp_element_name(reader->scratch, name, index), true) == NULL) {
        *value = kpp_use_definition(parser, plain);
        return true;
    }
    return find_named_element(parser, name, kpp_element_name(parser->reader->scratch, name, index),
                              index, value);
}

static bool skip_kind(kpp_parser *parser, word function) {
    if (!word_is_among(function, "REAL|INT|NINT")) {
        return false;
    }
    parser->at = find_outside_brackets(parser->at, "");
    return true;
}

static void parse_arguments(kpp_parser *parser, word name, kpp_arguments *arguments) {
    const char *closing = open_bracket(parser);
    arguments->count = 0;
    if (scan_symbol(&parser->at, closing)) {
        return;
    }
    do {
        arguments->items[arguments->count++] = kpp_parse_expression(parser);
    } while (!parser->stopped && arguments->count < MAX_ARGUMENTS &&
             scan_symbol(&parser->at, ",") && !skip_kind(parser, name));
    kpp_expect(parser, closing);
}

static word element_name(const kpp_parser *parser, word array, const kpp_arguments *subscripts,
                         arena *memory) {
    const double row = subscripts->count > 0 ? index_of(parser, subscripts->items[0]) : NAN;
    const double column = subscripts->count == 2 ? index_of(parser, subscripts->items[1]) : NAN;
    if (!isnan(row + column)) {
        return word_of(
            format_text(memory, "%.*s(%.0f,%.0f)", array.length, array.text, row, column));
    }
    return subscripts->count == 1 && !isnan(row) ? kpp_element_name(memory, array, row) : (word){0};
}

word kpp_parse_subscript(kpp_parser *parser, word array, arena *memory) {
    const int photolysis = kpp_parse_photolysis(parser, array);
    if (photolysis > 0) {
        return kpp_element_name(memory, array, photolysis);
    }
    kpp_arguments subscripts;
    parse_arguments(parser, array, &subscripts);
    return element_name(parser, array, &subscripts, memory);
}

static kpp_value parse_call(kpp_parser *parser, word name) {
    kpp_arguments arguments;
    parse_arguments(parser, name, &arguments);
    if (parser->stopped) {
        return (kpp_value){.node = NODE_ONE};
    }
    const kpp_value value = kpp_call(parser, name, &arguments);
    return value.is_pair && has_bracket(parser) ? member_of_pair(parser, value, parse_index(parser))
                                                : value;
}

/* The brackets of a name that is not defined are not searched for more of them. */
static kpp_value parse_element(kpp_parser *parser, word name) {
    kpp_reader *reader = parser->reader;
    const char *end = name.text;
    const word spelt = kpp_scan_defined_name(reader, &end);
    const bool has_subscript = end > parser->at;
    kpp_parser inner = *parser;
    inner.holds_faults = true;
    inner.fault = (kpp_fault){0};
    kpp_arguments arguments = {.count = 1};
    double index = kpp_parse_photolysis(&inner, name);
    if (index == 0) {
        parse_arguments(&inner, name, &arguments);
        index = arguments.count == 1 ? index_of(&inner, arguments.items[0]) : NAN;
    }
    parser->at = inner.at;
    kpp_value value = {.node = NODE_ONE};
    if (inner.stopped) {
        kpp_raise(parser, inner.fault);
        parser->stopped = true;
        return value;
    }
    kpp_definition *definition = has_subscript ? definition_of(parser, spelt, true) : NULL;
    if (definition != NULL) {
        return kpp_use_definition(parser, definition);
    }
    if (!isnan(index) && find_element(parser, name, index, &value)) {
        return value;
    }
    const word entry =
        arguments.count == 2 ? element_name(&inner, name, &arguments, reader->scratch) : (word){0};
    if (entry.length > 0 && find_named_element(parser, name, entry, NAN, &value)) {
        return value;
    }
    if (inner.fault.cause != NULL && find_visible(parser, name) != NULL) {
        return kpp_raise(parser, inner.fault); /* of a declared array, the subscript is at fault */
    }
    word shown = has_subscript ? spelt : name;
    shown = isnan(index) ? shown : kpp_element_name(reader->scratch, name, index);
    return fail_undefined(parser, name, shown, kpp_suggest_function(reader, name, arguments.count));
}

/* KPP 3 hands the integrator's state to Update_RCONST as Y. */
static bool is_integrator_state(const kpp_parser *parser, word name) {
    const char *at = parser->at + 1;
    const word index = scan_name(&at);
    return word_is(name, "Y") && parser->reader->running && find_visible(parser, name) == NULL &&
           kpp_after_prefix(index, "ind_").length > 0;
}

kpp_value kpp_parse_name(kpp_parser *parser) {
    const word name = kpp_scan_variable(&parser->at);
    const int angled = word_is(name, "J") ? kpp_scan_angled(&parser->at) : 0;
    kpp_value value;
    if (angled > 0) {
        return find_element(parser, name, angled, &value)
                   ? kpp_scale_light(parser, name, value)
                   : fail_undefined(parser, name,
                                    kpp_element_name(parser->reader->scratch, name, angled), "");
    }
    if (!has_bracket(parser)) {
        return kpp_scale_light(parser, name, parse_variable(parser, name));
    }
    if (kpp_is_concentrations(parser, name) || is_integrator_state(parser, name)) {
        return kpp_concentration(parser, kpp_parse_species(parser, name));
    }
    if (word_is(name, "RCONST")) {
        return parse_other_rate(parser);
    }
    return kpp_is_function(parser, name)
               ? parse_call(parser, name)
               : kpp_scale_light(parser, name, parse_element(parser, name));
}
