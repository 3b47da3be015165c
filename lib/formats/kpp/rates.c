/* The rate coefficient of each equation: its formula, the state's constant or the host's. */
#include "formats/kpp/parser.h"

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
        rate->node = read_formula(reader, &rate->statement);
        rate->progress = RATE_READ;
    }
    return rate->node;
}

void kpp_read_rates(kpp_reader *reader) {
    expression_graph *graph = reader->graph;
    for (int i = 0; i < reader->rate_count && !kpp_out_of_memory(reader); i++) {
        model_reaction *reaction = &reader->mechanism->reactions[i];
        reaction->coefficient = kpp_read_rate(reader, i);
        reaction->constant =
            expression_apply(graph, OP_MULTIPLY, reaction->coefficient, reaction->fixed);
        const expression_node *node = &graph->nodes[reaction->coefficient];
        if (node->uses == 0 && node->value < 0) {
            report_warning(reader->log, reader->rates[i].statement.place,
                           "the rate coefficient is negative");
        }
        if ((node->uses & USES_SUN) && reader->mechanism->settings[SETTING_TSTART] < 0 &&
            report_is_new(reader->log, "early sun")) {
            report_warning(reader->log, reader->rates[i].statement.place,
                           "SUN has its days before t = 0 too, where KPP keeps it at 0");
        }
    }
}
