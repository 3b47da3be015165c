/* Equations such as "2O+M<=>O2+M". Blanks mean nothing, and a name may hold digits, brackets, '+'
 * and '=', so at each place the longest declared name is taken that a separator follows. */
#include "formats/chemkin/chemkin.h"

#include <string.h>

enum { PHOTON = -3, UNKNOWN = -4, LONGEST_COEFFICIENT = 32 };

typedef struct equation_parser {
    chemkin_reader *reader;
    const chemkin_reaction *reaction;
    const char *at;
} equation_parser;

static bool refuse(const equation_parser *parser, const char *cause) {
    report_error(parser->reader->log, parser->reaction->place, "%s in '%s'", cause,
                 parser->reaction->equation);
    return false;
}

static int arrow_length(const char *at) {
    if (strncmp(at, "<=>", 3) == 0) {
        return 3;
    }
    return *at == '=' ? 1 + (at[1] == '>') : 0;
}

static bool opens_bracket(const char *at) {
    return at[0] == '(' && at[1] == '+';
}

static bool is_separator(const char *at) {
    return *at == '\0' || *at == '+' || opens_bracket(at) || arrow_length(at) > 0;
}

static bool ends_name(const char *at, bool in_brackets) {
    return in_brackets ? *at == ')' && is_separator(at + 1) : is_separator(at);
}

static int meaning_of(const chemkin_reader *reader, word name, bool in_brackets) {
    const int exact = names_find_as_written(&reader->log->mechanism->species_names, name);
    if (word_is(name, "M") && (exact < 0 || in_brackets)) {
        return COLLIDER_GENERIC;
    }
    if (exact < 0 && word_is(name, "HV")) {
        return PHOTON;
    }
    const int species = exact >= 0 ? exact : builder_find_species(&reader->builder, name);
    return species >= 0 ? species : UNKNOWN;
}

/* A species, COLLIDER_GENERIC or PHOTON, after which `*at` moves on; or UNKNOWN. */
static int take_name(const chemkin_reader *reader, const char **at, bool in_brackets) {
    for (int length = (int)strnlen(*at, reader->longest_name + 2); length > 0; length--) {
        const int meaning = ends_name(*at + length, in_brackets)
                                ? meaning_of(reader, (word){*at, length}, in_brackets)
                                : UNKNOWN;
        if (meaning != UNKNOWN) {
            *at += length;
            return meaning;
        }
    }
    return UNKNOWN;
}

/* Reports what stands up to the next separator. */
static void skip_unknown(equation_parser *parser, bool in_brackets) {
    const char *start = parser->at;
    while (*parser->at != '\0' && !ends_name(parser->at, in_brackets)) {
        parser->at++;
    }
    const size_t digits = in_brackets ? 0 : strspn(start, "0123456789.");
    start += start + digits < parser->at && is_letter(start[digits]) ? digits : 0;
    if (start == parser->at) {
        refuse(parser, "a species is missing");
    } else if (builder_need_species(&parser->reader->builder,
                                    (word){start, (int)(parser->at - start)},
                                    parser->reaction->place) >= 0) {
        refuse(parser, "a coefficient or a bracket is malformed");
    }
}

static bool set_collider(const equation_parser *parser, chemkin_side *side, int collider,
                         bool in_brackets) {
    if (side->collider != COLLIDER_NONE) {
        return refuse(parser, "a side has more than one third body");
    }
    side->collider = collider;
    side->in_brackets = in_brackets;
    return true;
}

static bool read_term(equation_parser *parser, chemkin_side *side) {
    const char *start = parser->at;
    double amount = 1;
    int meaning = take_name(parser->reader, &parser->at, false);
    const int longest =
        is_digit(*start) || *start == '.' ? (int)strnlen(start, LONGEST_COEFFICIENT) : 0;
    for (int length = 1; meaning == UNKNOWN && length < longest; length++) {
        const char *name = start + length;
        if (memchr(start, '+', length) == NULL && word_to_number((word){start, length}, &amount)) {
            meaning = take_name(parser->reader, &name, false);
            parser->at = meaning != UNKNOWN ? name : start;
        }
    }
    if (meaning == UNKNOWN) {
        skip_unknown(parser, false);
        return false;
    }
    if (meaning == COLLIDER_GENERIC) {
        return amount == 1 ? set_collider(parser, side, meaning, false)
                           : refuse(parser, "M has a coefficient");
    }
    if (meaning == PHOTON) {
        side->has_photon = true;
    } else {
        terms_add(&parser->reader->builder, &side->species, meaning, amount);
    }
    return true;
}

static bool read_bracket(equation_parser *parser, chemkin_side *side) {
    parser->at += strlen("(+");
    const int meaning = take_name(parser->reader, &parser->at, true);
    if (meaning == UNKNOWN) {
        skip_unknown(parser, true);
    }
    parser->at += *parser->at == ')';
    if (meaning == PHOTON) {
        return refuse(parser, "a photon is no third body");
    }
    return meaning != UNKNOWN && set_collider(parser, side, meaning, true);
}

/* Goes on after a fault, to find the others. */
static bool read_side(equation_parser *parser, chemkin_side *side) {
    bool is_sound = true;
    *side = (chemkin_side){.collider = COLLIDER_NONE};
    do {
        is_sound &= read_term(parser, side);
        while (opens_bracket(parser->at)) {
            is_sound &= read_bracket(parser, side);
        }
    } while (scan_symbol(&parser->at, "+"));
    return is_sound;
}

static const char *without_blanks(arena *memory, const char *text) {
    char *squeezed = arena_take(memory, strlen(text) + 1, 1);
    for (char *out = squeezed; out != NULL && *text != '\0'; text++) {
        if (!is_blank(*text)) {
            *out++ = *text;
        }
    }
    return squeezed != NULL ? squeezed : "";
}

void chemkin_read_equation(chemkin_reader *reader, chemkin_reaction *reaction) {
    equation_parser parser = {reader, reaction,
                              without_blanks(&reader->log->scratch, reaction->equation)};
    bool is_sound = read_side(&parser, &reaction->left);
    const int arrow = arrow_length(parser.at);
    if (arrow == 0) {
        refuse(&parser, "'=', '<=>' or '=>' is missing");
        return;
    }
    reaction->is_reversible = arrow != 2;
    parser.at += arrow;
    is_sound &= read_side(&parser, &reaction->right);
    if (*parser.at != '\0') {
        refuse(&parser, "there is a second arrow");
    } else if (is_sound && (reaction->left.collider != reaction->right.collider ||
                            reaction->left.in_brackets != reaction->right.in_brackets)) {
        refuse(&parser, "the same third body is expected on both sides");
    }
}
