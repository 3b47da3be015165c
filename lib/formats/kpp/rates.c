/* The rate coefficient of each equation: its formula, the state's constant or the host's. */
#include "formats/kpp/definitions.h"

#include <string.h>

static bool is_in_word(char c) {
    return is_letter(c) || is_digit(c);
}

/* Whether the blanks between these two characters cut a name, a number or a ** in two. Those in an
 * exponent are common, and read as they are. */
static bool blanks_cut(const char *text, const char *before, const char *after) {
    const char *exponent =
        is_letter(*before) && before > text && !is_letter(before[-1]) ? before : after;
    return (*before == '*' && *after == '*') ||
           (((is_in_word(*before) && is_in_word(*after)) ||
             (*before == '.' && is_digit(*after) && is_digit(before[-(before > text)]))) &&
            !scan_exponent(&exponent, true, &(int){0}));
}

/* KPP drops every blank of a rate. */
static kpp_statement joined(kpp_reader *reader, kpp_statement statement) {
    const char *text = statement.text;
    for (const char *at = text + 1; *text != '\0' && *at != '\0'; at++) {
        const char *next = at;
        if (is_blank(*at) && !is_blank(at[-1]) && scan_peek(&next) != '\0' &&
            blanks_cut(text, at - 1, next) && strpbrk(text, ":=") == NULL) {
            char *copy = arena_take(reader->scratch, strlen(text) + 1, 1);
            for (int i = 0, length = 0; copy != NULL && text[i] != '\0'; i++) {
                if (!is_blank(text[i])) {
                    copy[length++] = text[i];
                }
            }
            statement.text = copy != NULL ? copy : text;
            const word shown = excerpt_of(statement.text);
            report_habit(reader->log, statement.place,
                         "as in KPP, the blanks in this rate are dropped: '%.*s'", shown.length,
                         shown.text);
            break;
        }
    }
    return statement;
}

/* A host's formula may be any Fortran, but a lost ';' must not hide the next equation in it. */
static int read_formula(kpp_reader *reader, const kpp_statement *statement) {
    const char *text = statement->text;
    const bool optional =
        reader->log->source->host_rates && *find_outside_brackets(text, ":=") == '\0';
    kpp_parser parser = {.reader = reader,
                         .statement = statement,
                         .at = text,
                         .language = reader->language,
                         .holds_faults = optional};
    const int node = kpp_single(&parser, kpp_parse_to_end(&parser));
    if (parser.fault.cause == NULL && !reader->sets_rconst) {
        return node;
    }
    return optional ? expression_host_rate(reader->graph) : NODE_ONE;
}

int kpp_read_rate(kpp_reader *reader, int index) {
    kpp_rate *rate = &reader->rates[index];
    const kpp_state_rows *constants = &reader->state.constants;
    if (index < constants->count) {
        rate->node = expression_number(reader->graph, constants->items[index].value);
    } else if (rate->progress == RATE_UNREAD && !kpp_skips_formulas(reader)) {
        rate->progress = RATE_BEING_READ;
        rate->statement =
            reader->log->source->host_rates ? rate->statement : joined(reader, rate->statement);
        rate->node = read_formula(reader, &rate->statement);
        rate->progress = RATE_READ;
    }
    return rate->has_light ? kpp_scale_photolysis(reader, rate->node) : rate->node;
}

/* Every node at noon and the start state, with each input at its lowest or its highest, and at
 * 298.15 K unless the file has a temperature. */
static const double *typical_values(kpp_reader *reader, bool lowest) {
    const decader_mechanism *mechanism = reader->mechanism;
    const expression_graph *graph = reader->graph;
    double *values = arena_take(reader->scratch, graph->count, sizeof *values);
    for (int i = 0; values != NULL && i < graph->count; i++) {
        const expression_node *node = &graph->nodes[i];
        if (node->op == OP_SERIES) {
            values[i] = lowest ? graph->series[node->index].low : graph->series[node->index].high;
        } else if (node->op == OP_SPECIES) {
            values[i] =
                graph->nodes[mechanism->species[mechanism->variables[node->index]].value].value;
        } else if (node->op == OP_OVERRIDE) {
            values[i] = values[node->right];
        } else if (node->op == OP_TIME || node->op == OP_GIVEN) {
            values[i] = node->op == OP_TIME ? 43200 : 298.15;
        } else {
            values[i] = node->op == OP_NUMBER
                            ? node->value
                            : operation_apply(node->op, values[node->left], values[node->right]);
        }
    }
    return values;
}

static void warn_of_negative_rates(kpp_reader *reader) {
    const double *low = typical_values(reader, true);
    const double *high = reader->graph->series_count > 0 ? typical_values(reader, false) : low;
    for (int i = 0; i < reader->rate_count && !kpp_out_of_memory(reader); i++) {
        const int node = reader->mechanism->reactions[i].coefficient;
        const unsigned uses = reader->graph->nodes[node].uses;
        const bool is_given = i < reader->state.constants.count;
        source_place place = is_given ? reader->state.place : reader->rates[i].statement.place;
        place.line = is_given ? reader->state.constants.items[i].line : place.line;
        if (low[node] < 0 || high[node] < 0) {
            report_warning(reader->log, place, "the rate coefficient is negative%s%s",
                           uses & USES_HOST_TEMPERATURE ? " at 298.15 K" : "",
                           uses & USES_VARYING ? ", at least at times" : "");
        }
    }
}

void kpp_read_rates(kpp_reader *reader) {
    expression_graph *graph = reader->graph;
    for (int i = 0; i < reader->rate_count && !kpp_out_of_memory(reader); i++) {
        model_reaction *reaction = &reader->mechanism->reactions[i];
        reaction->coefficient = kpp_read_rate(reader, i);
        reaction->constant =
            expression_apply(graph, OP_MULTIPLY, reaction->coefficient, reaction->fixed);
        const expression_node *node = &graph->nodes[reaction->coefficient];
        if ((node->uses & USES_SUN) && reader->mechanism->settings[SETTING_TSTART] < 0 &&
            report_is_new(reader->log, "early sun")) {
            report_warning(reader->log, reader->rates[i].statement.place,
                           "SUN has its days before t = 0 too, where KPP keeps it at 0");
        }
    }
    if (reader->log->error_count + reader->undefined_count == 0) {
        warn_of_negative_rates(reader);
    }
}
