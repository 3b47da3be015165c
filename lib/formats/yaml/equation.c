/* Equations such as "2 O + M <=> O2 + M", in which blanks part all words. */
#include "formats/yaml/cantera.h"

#include <math.h>
#include <string.h>

enum { GENERIC = -1, NO_COLLIDER = -2 };

typedef struct side {
    term_list species;
    double generic; /* the coefficient of M */
    int bracketed;  /* a species, GENERIC or NO_COLLIDER */
} side;

typedef struct equation_parser {
    cantera_reader *reader;
    const tree_node *node;
    const char *at;
    bool skips_unknown;
    bool has_unknown;
} equation_parser;

static bool refuse(const equation_parser *parser, const char *cause) {
    report_error(parser->reader->log, parser->node->place, "%s in '%s'", cause, parser->node->text);
    return false;
}

static bool is_generic(word name) {
    return name.length == 1 && *name.text == 'M';
}

static bool opens_bracket(word token) {
    return token.length >= 2 && strncmp(token.text, "(+", 2) == 0;
}

static bool is_arrow(word token) {
    return word_is_among(token, "<=>|=|=>");
}

static bool ends_term(word token) {
    return token.length == 0 || word_is(token, "+") || is_arrow(token) || opens_bracket(token);
}

static int find_species(equation_parser *parser, word name, bool may_skip) {
    gas_builder *builder = &parser->reader->builder;
    const int index = may_skip ? builder_find_species(builder, name)
                               : builder_need_species(builder, name, parser->node->place);
    parser->has_unknown |= index < 0;
    return index;
}

static bool stands_on_both_sides(const char *equation, word name) {
    bool found[2] = {false, false};
    bool is_right = false;
    for (word token = scan_word(&equation, ""); token.length > 0;
         token = scan_word(&equation, "")) {
        is_right |= is_arrow(token);
        found[is_right] |= word_equals(token, name);
    }
    return found[0] && found[1];
}

/* These two take the token that starts the piece, and leave the one after it. */
static bool read_term(equation_parser *parser, word *token, side *out) {
    word name = *token;
    double amount = 1;
    if (ends_term(name)) {
        return refuse(parser, "a species is missing");
    }
    *token = scan_word(&parser->at, "");
    if (!ends_term(*token)) {
        if (!word_to_number(name, &amount)) {
            return refuse(parser, "'+' or an arrow, with blanks round it, is missing");
        }
        name = *token;
        *token = scan_word(&parser->at, "");
    }
    if (is_generic(name)) {
        out->generic += amount;
        return true;
    }
    const bool may_skip = parser->skips_unknown || (parser->reader->skips_third_bodies &&
                                                    stands_on_both_sides(parser->node->text, name));
    const int species = find_species(parser, name, may_skip);
    if (species >= 0) {
        terms_add(&parser->reader->builder, &out->species, species, amount);
    }
    return true;
}

static bool read_bracket(equation_parser *parser, word *token, side *out) {
    word name =
        token->length > 2 ? (word){token->text + 2, token->length - 2} : scan_word(&parser->at, "");
    if (name.length < 2 || name.text[--name.length] != ')' || out->bracketed != NO_COLLIDER) {
        return refuse(parser, "one '(+M)' or '(+SPECIES)' is expected on each side");
    }
    const bool may_skip = parser->skips_unknown || parser->reader->skips_third_bodies;
    out->bracketed = is_generic(name) ? GENERIC : find_species(parser, name, may_skip);
    *token = scan_word(&parser->at, "");
    return true;
}

/* `*end` is the token after the side. */
static bool read_side(equation_parser *parser, side *out, word *end) {
    *out = (side){.bracketed = NO_COLLIDER};
    do {
        *end = scan_word(&parser->at, "");
        if (!read_term(parser, end, out) ||
            (opens_bracket(*end) && !read_bracket(parser, end, out))) {
            return false;
        }
    } while (word_is(*end, "+"));
    return true;
}

static bool has_three_molecules(const side *left, const side *right) {
    double sums[2] = {0, 0};
    for (int i = 0; i < 2; i++) {
        const term_list terms = (i == 0 ? left : right)->species;
        for (int j = 0; j < terms.count; j++) {
            if (terms.items[j].amount != trunc(terms.items[j].amount)) {
                return false;
            }
            sums[i] += terms.items[j].amount;
        }
    }
    return sums[0] == 3 || sums[1] == 3;
}

/* Cantera takes a species on both sides for a third body if it is the only such molecule and one
 * side has three, or if the entry's type or efficiencies say so. */
static int find_collider(const cantera_reader *reader, const tree_node *reaction, const side *left,
                         const side *right, bool is_declared) {
    int collider = NO_COLLIDER;
    int count = 0;
    for (int i = 0; i < left->species.count; i++) {
        const model_term term = left->species.items[i];
        const double made = model_amount_of(terms_of(right->species), term.index, 0);
        if (made >= 1 && term.amount >= 1) {
            collider = term.index;
            count += 1 + (term.amount > 1 && made > 1);
        }
    }
    if (count <= 1) {
        return is_declared || has_three_molecules(left, right) ? collider : NO_COLLIDER;
    }
    const tree_node *listed = tree_find(reaction, "efficiencies");
    if (listed == NULL || listed->count != 1) {
        return NO_COLLIDER;
    }
    collider = builder_find_species(&reader->builder, word_of(listed->first->key));
    const bool on_both = model_amount_of(terms_of(left->species), collider, 0) >= 1 &&
                         model_amount_of(terms_of(right->species), collider, 0) >= 1;
    return on_both ? collider : NO_COLLIDER;
}

static void remove_molecule(term_list *terms, int species) {
    int kept = 0;
    for (int i = 0; i < terms->count; i++) {
        terms->items[i].amount -= terms->items[i].index == species;
        if (terms->items[i].amount != 0) {
            terms->items[kept++] = terms->items[i];
        }
    }
    terms->count = kept;
}

static bool settle_third_body(const equation_parser *parser, const tree_node *reaction, side *left,
                              side *right, cantera_equation *equation) {
    const char *type_name = tree_text(reaction, "type");
    const bool is_declared = strncmp(type_name, "three-body", strlen("three-body")) == 0;
    equation->in_brackets = left->bracketed != NO_COLLIDER;
    if (left->bracketed != right->bracketed || left->generic != right->generic ||
        (left->generic != 0 && (left->generic != 1 || equation->in_brackets))) {
        return refuse(parser, "the same one third body is expected on both sides");
    }
    int collider = left->generic > 0 ? GENERIC : left->bracketed;
    if (strcmp(type_name, "elementary") == 0) {
        return collider == NO_COLLIDER || refuse(parser, "type 'elementary' has no third body, as");
    }
    if (collider == NO_COLLIDER) {
        collider = find_collider(parser->reader, reaction, left, right, is_declared);
        remove_molecule(&left->species, collider);
        remove_molecule(&right->species, collider);
    }
    equation->has_third_body = collider != NO_COLLIDER;
    equation->collider = equation->has_third_body ? collider : GENERIC;
    return equation->has_third_body || !is_declared ||
           refuse(parser, "the type asks for a third body, but none or several stand");
}

bool cantera_read_equation(cantera_reader *reader, const tree_node *reaction, bool skips_unknown,
                           cantera_equation *equation) {
    const tree_node *node = field_need(reader->log, reaction, "equation");
    equation_parser parser = {reader, node, field_text(reader->log, node), skips_unknown, false};
    side left;
    side right;
    word arrow;
    word end;
    if (parser.at == NULL || !read_side(&parser, &left, &arrow)) {
        return false;
    }
    if (!is_arrow(arrow)) {
        return refuse(&parser, "'+' or an arrow, with blanks round it, is missing");
    }
    if (!read_side(&parser, &right, &end)) {
        return false;
    }
    if (end.length > 0) {
        return refuse(&parser, "'+' is missing, or there is a second arrow,");
    }
    *equation = (cantera_equation){.is_reversible = !word_is(arrow, "=>"), .collider = GENERIC};
    if (parser.has_unknown || !settle_third_body(&parser, reaction, &left, &right, equation)) {
        return false;
    }
    equation->reactants = left.species;
    equation->products = right.species;
    return true;
}
