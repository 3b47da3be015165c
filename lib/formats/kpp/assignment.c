/* One assignment of inline code: to a name, an element, a concentration or a setting. */
#include "formats/kpp/definitions.h"

#include "rates/logic.h"

#include <math.h>
#include <string.h>

typedef struct target {
    word name;
    const char *bracket; /* NULL without a subscript */
    bool is_range;       /* (:) or (1:NVAR) */
    const char *equals;
} target;

static target read_target(const char *at) {
    target to = {.name = kpp_scan_variable(&at)};
    to.equals = find_outside_brackets(at, "=");
    if (scan_peek(&at) == '(' || *at == '[') {
        to.bracket = at++;
        to.is_range = (scan_symbol(&at, ":,:") || scan_symbol(&at, ":") ||
                       scan_symbol(&at, "1:NVAR") || scan_symbol(&at, "1:nvar")) &&
                      scan_symbol(&at, ")");
    }
    return to;
}

/* Where the guard fails, the target keeps its value. If it has none, it is NAN there. */
static kpp_value under_guard(kpp_parser *parser, target to, kpp_value value) {
    expression_graph *graph = parser->reader->graph;
    kpp_parser earlier = *parser;
    earlier.at = to.name.text;
    earlier.holds_faults = true;
    int kept = to.is_range ? kpp_fail(&earlier, "a whole array is set under a condition").node
                           : kpp_parse_name(&earlier).node;
    if (earlier.fault.undefined.text == to.name.text) {
        kept = expression_apply(graph, OP_DIVIDE, NODE_ZERO, NODE_ZERO);
    } else if (earlier.fault.cause != NULL && parser->fault.cause == NULL) {
        kpp_raise(parser, earlier.fault);
    }
    return (kpp_value){.node = logic_choose(graph, parser->guard, kpp_single(parser, value), kept)};
}

static kpp_value read_value(kpp_parser *parser, target to, bool certain) {
    if (!certain) {
        return kpp_fail(parser,
                        "'%.*s' is set under a condition or in a loop that cannot be followed%s%s",
                        to.name.length, to.name.text, parser->obstacle != NULL ? ": " : "",
                        parser->obstacle != NULL ? parser->obstacle : "");
    }
    if (*to.equals != '=' || strchr("+-*/", to.equals[-1]) != NULL) {
        return kpp_fail(parser, "write the assignment to '%.*s' with a plain '='", to.name.length,
                        to.name.text);
    }
    parser->at = to.equals + 1;
    const kpp_value value = kpp_parse_to_end(parser);
    return parser->guard > NODE_ONE ? under_guard(parser, to, value) : value;
}

static void assign_concentration(kpp_parser *parser, target to, kpp_certainty certainty) {
    kpp_reader *reader = parser->reader;
    parser->holds_faults = false;
    if (to.bracket == NULL) {
        kpp_fail(parser, "set the species one by one, as in C(ind_O2) = 1.0");
        return;
    }
    parser->at = to.bracket;
    const int index = kpp_parse_species(parser, to.name);
    if (index < 0 || kpp_species_definition(reader, index) != NULL) {
        return;
    }
    model_species *species = &reader->mechanism->species[index];
    if (parser->locals != NULL || (reader->running && !species->fixed)) {
        kpp_fail(parser, "%s cannot be assigned while the run goes on", species->name);
        return;
    }
    const int node = kpp_single(parser, read_value(parser, to, certainty == RUNS_ONCE));
    species->value = expression_settable(reader->graph, GIVEN_FIRST_SPECIES + index, node);
    reader->has_own_value[index] = true;
}

static void record_setting(kpp_parser *parser, target to, model_setting setting, int node) {
    kpp_reader *reader = parser->reader;
    const double value = reader->graph->nodes[node].value;
    if (parser->fault.cause == NULL && !isfinite(value)) {
        kpp_fail(parser, "%.*s is not a finite number", to.name.length, to.name.text);
    }
    if (parser->fault.cause == NULL && setting == SETTING_TEMP && value <= 0) {
        kpp_fail(parser, "TEMP must be above 0 K");
    }
    if (parser->fault.cause == NULL) {
        reader->mechanism->settings[setting] = value;
    } else if (setting == SETTING_TEMP) {
        kpp_report_fault(reader, parser->fault);
    } else {
        reader->mechanism->settings[setting] = NAN;
        report_warning(reader->log, parser->fault.place, "%.*s is left unset: %s", to.name.length,
                       to.name.text, parser->fault.cause);
    }
}

/* The subscript is the counter of a loop over the species. */
static bool is_counter(const char *bracket) {
    const char *at = bracket + 1;
    const word name = scan_name(&at);
    return name.length > 0 && memchr(name.text, '_', name.length) == NULL &&
           (scan_peek(&at) == ')' || *at == ']');
}

static void store(kpp_parser *parser, kpp_scope *scope, word name, kpp_value value,
                  bool fills_array) {
    kpp_reader *reader = parser->reader;
    kpp_binding *binding = kpp_declare(scope, name);
    if (binding == NULL) {
        return;
    }
    if (scope == &reader->globals && binding->read_by_rconst && !binding->set_by_rconst) {
        kpp_fail(parser, "'%.*s' is read before it is set, so it would change from call to call",
                 name.length, name.text);
    }
    if (binding->holds_integer) {
        value.node = expression_apply(reader->graph, OP_TRUNCATE, value.node, NODE_ZERO);
    }
    value.is_integer = binding->holds_integer;
    *binding = (kpp_binding){.value = value,
                             .fault = parser->fault,
                             .has_value = true,
                             .holds_integer = binding->holds_integer,
                             .fills_array = fills_array || binding->rows != 0,
                             .rows = binding->rows,
                             .is_matrix = binding->is_matrix,
                             .set_by_rconst = reader->in_rconst,
                             .serial = ++reader->assignments};
}

static void assign_setting(kpp_parser *parser, target to, model_setting setting,
                           kpp_certainty certainty) {
    kpp_reader *reader = parser->reader;
    const bool is_tolerance = setting == SETTING_RTOL || setting == SETTING_ATOL;
    const bool each = is_tolerance && certainty == RUNS_FOR_EACH_SPECIES &&
                      (to.bracket == NULL || is_counter(to.bracket));
    if (to.bracket != NULL && !to.is_range && !each) {
        report_warning(reader->log, parser->statement->place,
                       "this %.*s is skipped: only one value for all species is taken from a file",
                       to.name.length, to.name.text);
        return;
    }
    kpp_value value = read_value(parser, to, each || certainty == RUNS_ONCE);
    value.node = kpp_single(parser, value);
    if (!reader->running) {
        record_setting(parser, to, setting, value.node);
    }
    if (setting == SETTING_TEMP) {
        value.node = expression_settable(reader->graph, GIVEN_TEMPERATURE, value.node);
    }
    store(parser, &reader->globals, to.name, value, is_tolerance);
}

/* An element whose index is not known spoils the whole array. */
static void assign_name(kpp_parser *parser, target to, kpp_certainty certainty) {
    kpp_scope *scope = parser->locals != NULL ? parser->locals : &parser->reader->globals;
    const kpp_value value = read_value(parser, to, certainty == RUNS_ONCE);
    word name = to.name;
    if (to.bracket != NULL && !to.is_range) {
        kpp_parser subscript = *parser;
        subscript.at = to.bracket;
        subscript.stopped = false;
        subscript.fault = (kpp_fault){0};
        const word element = kpp_parse_subscript(&subscript, name, scope->memory);
        if (element.length == 0 ||
            (scan_peek(&subscript.at) != '=' && parser->fault.cause == NULL)) {
            kpp_fail(parser, "cannot tell which element of '%.*s' is set", name.length, name.text);
        } else {
            name = element;
        }
    }
    store(parser, scope, name, value, to.is_range);
}

void kpp_assign(kpp_parser *parser, kpp_certainty certainty) {
    kpp_reader *reader = parser->reader;
    const target to = read_target(parser->at);
    const model_setting setting = model_setting_named(to.name);
    if (kpp_is_concentrations(parser, to.name)) {
        assign_concentration(parser, to, certainty);
    } else if (word_is(to.name, "RCONST")) {
        reader->sets_rconst = true;
        if (!reader->log->source->host_rates && !kpp_skips_formulas(reader)) {
            report_error(reader->log, parser->statement->place,
                         "RCONST cannot be assigned: write the rate in its equation");
        }
    } else if (parser->locals == NULL && setting <= SETTING_ATOL) {
        if (kpp_find_definition(reader, to.name) == NULL) {
            assign_setting(parser, to, setting, certainty);
        }
    } else {
        if (parser->locals == NULL && !reader->running && word_is(to.name, "SUN")) {
            report_warning(
                reader->log, parser->statement->place,
                "SUN follows the time once the run starts; set it in F90_RCONST instead");
        }
        assign_name(parser, to, certainty);
    }
}
