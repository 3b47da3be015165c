/* #EQUATIONS: <label> reactants = products : rate */
#include "formats/kpp/definitions.h"

#include "core/list.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct equation {
    kpp_reader *reader;
    const kpp_statement *statement;
    const char *at;
    kpp_participant *participants;
    int count;
    bool has_light;
    bool has_unknown_products;
    bool is_sound;
} equation;

static bool reject(equation *read, const char *expected) {
    kpp_reject(read->reader, read->statement, read->at, expected);
    read->is_sound = false;
    return false;
}

static bool names_species(const equation *read, const char *at) {
    const word name = scan_name(&at);
    return kpp_is_placeholder(name) ||
           names_find(&read->reader->mechanism->species_names, name) >= 0;
}

/* KPP takes the longest number, so 1.5E2X is 150 X. Only where that names no species and the
 * shorter number does, as in 2D2O, is the exponent part of the name. */
static double read_coefficient(equation *read) {
    word mantissa;
    int exponent = 0;
    if (!scan_mantissa(&read->at, &mantissa)) {
        return 1;
    }
    const char *letter = read->at;
    if (scan_exponent(&read->at, false, &exponent) && names_species(read, letter)) {
        if (names_species(read, read->at)) {
            const int length = (int)(read->at - mantissa.text);
            report_warning(read->reader->log, kpp_place_of(read->statement, letter),
                           "'%.*s' is read as a coefficient, as KPP does; put a blank after '%.*s' "
                           "if the name starts there",
                           length, mantissa.text, mantissa.length, mantissa.text);
        } else {
            read->at = letter;
            exponent = 0;
        }
    }
    return decimal_value(mantissa, exponent);
}

static void add_participant(equation *read, int species, double amount, bool left) {
    int i = 0;
    while (i < read->count && read->participants[i].species != species) {
        i++;
    }
    if (i == read->count) {
        read->participants[read->count++] = (kpp_participant){.species = species};
    }
    *(left ? &read->participants[i].left : &read->participants[i].right) += amount;
}

static bool read_term(equation *read, double sign, bool left) {
    kpp_reader *reader = read->reader;
    scan_peek(&read->at);
    const char *start = read->at;
    const double amount = sign * read_coefficient(read);
    if (read->at > start) {
        scan_symbol(&read->at, "*");
    }
    const word name = scan_name(&read->at);
    if (name.length == 0) {
        return reject(read, "the name of a species");
    }
    const int species = names_find(&reader->mechanism->species_names, name);
    read->has_light |= word_is(name, "hv");
    read->has_unknown_products |= word_is(name, "PROD");
    if (!isfinite(amount) || (left && amount < 0)) {
        report_error(reader->log, kpp_place_of(read->statement, name.text),
                     "the coefficient of %.*s must be finite, and on the left not negative",
                     name.length, name.text);
    } else if (species >= 0) {
        add_participant(read, species, amount, left);
    } else if (!kpp_is_placeholder(name) && !word_is(name, "RR")) { /* RR: the counter of #FLUX */
        kpp_report_fault(
            reader, kpp_unknown_species(reader, name, kpp_place_of(read->statement, name.text)));
        read->is_sound = false;
    }
    return true;
}

static bool read_side(equation *read, bool left) {
    const char *end = left ? "=" : ":";
    for (bool first = true; !scan_symbol(&read->at, end); first = false) {
        const bool plus = scan_symbol(&read->at, "+");
        const bool minus = scan_symbol(&read->at, "-");
        if (!plus && !minus && !first) {
            return reject(read, left ? "'+' or '='" : "'+', '-' or ':' and a rate");
        }
        if (!read_term(read, minus ? -1 : 1, left)) {
            return false;
        }
    }
    return true;
}

static const char *read_label(equation *read, int number) {
    arena *memory = &read->reader->mechanism->memory;
    word label = {0};
    if (scan_symbol(&read->at, "<")) {
        scan_peek(&read->at);
        label = (word){read->at, (int)strcspn(read->at, ">=\n")};
        read->at += label.length;
        label = word_trimmed(label);
        if (!scan_symbol(&read->at, ">")) {
            reject(read, "the '>' that ends the label");
        }
    }
    return label.length > 0 ? format_text(memory, "%.*s", label.length, label.text)
                            : format_text(memory, "%d", number);
}

static void fill_reaction(const equation *read, model_reaction *reaction) {
    decader_mechanism *mechanism = read->reader->mechanism;
    expression_graph *graph = &mechanism->graph;
    model_term *reactants =
        arena_take(&mechanism->memory, 2 * (size_t)read->count, sizeof *reactants);
    if (reactants == NULL) {
        return;
    }
    model_term *changes = reactants + read->count;
    reaction->reactants = reactants;
    reaction->changes = changes;
    for (int i = 0; i < read->count; i++) {
        const kpp_participant part = read->participants[i];
        const model_species *species = &mechanism->species[part.species];
        if (species->fixed && part.left > 0) {
            const int power = expression_apply(graph, OP_POWER, species->value,
                                               expression_number(graph, part.left));
            reaction->fixed = expression_apply(graph, OP_MULTIPLY, reaction->fixed, power);
        } else if (part.left > 0) {
            reactants[reaction->reactant_count++] = (model_term){species->variable, part.left};
        }
        /* In A = 0.7 A + 0.2 A + 0.1 A, what is left over is rounding. */
        if (!species->fixed && fabs(part.right - part.left) > 4 * DBL_EPSILON * part.left) {
            changes[reaction->change_count++] =
                (model_term){species->variable, part.right - part.left};
        }
    }
}

static int by_species(const void *a, const void *b) {
    return ((const kpp_participant *)a)->species - ((const kpp_participant *)b)->species;
}

static void warn_of_repeat(equation *read, name_table *seen) {
    kpp_reader *reader = read->reader;
    const size_t room = 64;
    char *key = arena_take(reader->scratch, (size_t)read->count + 1, room);
    if (key == NULL) {
        return;
    }
    qsort(read->participants, read->count, sizeof(kpp_participant), by_species);
    char *end = key;
    *end++ = read->has_light ? '1' : '0';
    for (int i = 0; i < read->count; i++) {
        const kpp_participant part = read->participants[i];
        end += snprintf(end, room, "%d %a %a;", part.species, part.left, part.right);
    }
    const int earlier = names_find(seen, word_of(key));
    if (earlier >= 0) {
        report_warning(reader->log, read->statement->place,
                       "this repeats the equation at %s; their rates add up",
                       reader->mechanism->reactions[earlier].place);
    } else {
        names_put(seen, reader->scratch, word_of(key), reader->mechanism->reaction_count);
    }
}

/* The shipped mechanisms were written for this reader. */
static void warn_of_fractional_orders(const equation *read) {
    const kpp_reader *reader = read->reader;
    for (int i = 0; i < read->count && !reader->is_shipped; i++) {
        const kpp_participant part = read->participants[i];
        if (part.left != floor(part.left)) {
            report_habit(reader->log, read->statement->place,
                         "the rate is of order %g in %s; KPP would round that down to %g",
                         part.left, reader->mechanism->species[part.species].name,
                         floor(part.left));
        }
    }
}

/* From `start` to `end`, with one blank for each run of them. */
static const char *one_line(arena *memory, const char *start, const char *end) {
    char *text = arena_take(memory, (size_t)(end - start) + 1, 1);
    int length = 0;
    for (const char *at = start; text != NULL && at < end; at++) {
        if (!is_blank(*at)) {
            text[length++] = *at;
        } else if (length > 0 && at + 1 < end && !is_blank(at[1])) {
            text[length++] = ' ';
        }
    }
    return text;
}

/* A counter that reacts is no longer passive. */
static void add_counters(equation *read) {
    const kpp_reader *reader = read->reader;
    const int count = read->count;
    for (int i = 0; i < count; i++) {
        reader->mechanism->species[read->participants[i].species].passive &=
            read->participants[i].left == 0;
    }
    for (int i = 0; i < reader->family_count; i++) {
        const double yield = kpp_family_yield(&reader->families[i], read->participants, count);
        if (yield > 0) {
            add_participant(read, reader->families[i].counter, yield, false);
        }
    }
}

/* KPP passes over any character that means nothing in an equation, as in A => (0.5) B. */
static void drop_strays(equation *read) {
    const size_t length = strcspn(read->at, ":");
    char *text = (char *)read->at; /* the reader's own copy */
    for (size_t i = 0; i < length; i++) {
        if (strchr("/()[]>&!,\"'?$@%~^|\\}", text[i]) != NULL &&
            memchr(text, '=', length) != NULL) {
            report_habit(read->reader->log, kpp_place_of(read->statement, text + i),
                         "'%c' means nothing in an equation, and is skipped as in KPP", text[i]);
            text[i] = ' ';
        }
    }
}

static void read_equation(equation *read, name_table *seen) {
    kpp_reader *reader = read->reader;
    decader_mechanism *mechanism = reader->mechanism;
    const kpp_statement *statement = read->statement;
    model_reaction reaction = {.fixed = NODE_ONE, .factor = NODE_ONE};
    reaction.label = read_label(read, mechanism->reaction_count + 1);
    reaction.place =
        format_text(&mechanism->memory, "%s:%d", statement->place.file, statement->place.line);
    drop_strays(read);
    const char *start = read->at;
    reaction.equation = "";
    if (read->is_sound && read_side(read, true) && read_side(read, false) && read->is_sound) {
        reaction.equation = one_line(&mechanism->memory, start, read->at - 1);
        if (!read->has_unknown_products) {
            kpp_check_balance(reader, read->participants, read->count, statement->place);
        }
        warn_of_fractional_orders(read);
        kpp_check_state_rate(reader, read->participants, read->count);
        add_counters(read);
        fill_reaction(read, &reaction);
        warn_of_repeat(read, seen);
    }
    /* The rate of a broken equation is read too, for its own errors. */
    const char *colon = read->is_sound ? read->at - 1 : strrchr(statement->text, ':');
    kpp_rate rate = {.progress = RATE_READ, .has_light = read->has_light, .node = NODE_ONE};
    if (colon != NULL) {
        rate.statement =
            (kpp_statement){.text = colon + 1, .place = kpp_place_of(statement, colon)};
        rate.progress = RATE_UNREAD;
    }
    list_append(reader->scratch, &reader->rates, &reader->rate_count, &rate, sizeof rate);
    list_append(&mechanism->memory, &mechanism->reactions, &mechanism->reaction_count, &reaction,
                sizeof reaction);
}

static void take_equation(equation *read, const kpp_equation *parsed) {
    kpp_reader *reader = read->reader;
    decader_mechanism *mechanism = reader->mechanism;
    arena *memory = &mechanism->memory;
    model_reaction reaction = {
        .label = parsed->label != NULL ? parsed->label
                                       : format_text(memory, "%d", mechanism->reaction_count + 1),
        .equation = parsed->text,
        .place = format_text(memory, "%s:%d", parsed->place.file, parsed->place.line),
        .fixed = NODE_ONE,
        .factor = NODE_ONE};
    for (int i = 0; i < parsed->term_count; i++) {
        add_participant(read, parsed->terms[i].species, parsed->terms[i].left, true);
        add_participant(read, parsed->terms[i].species, parsed->terms[i].right, false);
    }
    kpp_check_state_rate(reader, read->participants, read->count);
    fill_reaction(read, &reaction);
    const kpp_rate rate = {.statement = parsed->rate, .node = NODE_ONE};
    list_append(reader->scratch, &reader->rates, &reader->rate_count, &rate, sizeof rate);
    list_append(memory, &mechanism->reactions, &mechanism->reaction_count, &reaction,
                sizeof reaction);
}

void kpp_read_equations(kpp_reader *reader) {
    decader_mechanism *mechanism = reader->mechanism;
    kpp_participant *participants =
        arena_take(reader->scratch, mechanism->species_count, sizeof *participants);
    name_table seen = {0};
    kpp_read_families(reader);
    for (int i = 0; i < reader->statements.count && !kpp_out_of_memory(reader); i++) {
        const kpp_statement *statement = &reader->statements.items[i];
        if (statement->section == SECTION_EQUATIONS) {
            equation read = {reader, statement, statement->text, participants, .is_sound = true};
            read_equation(&read, &seen);
        }
    }
    for (int i = 0; i < reader->equation_count && !kpp_out_of_memory(reader); i++) {
        const kpp_statement *rate = &reader->equations[i].rate;
        take_equation(&(equation){reader, rate, rate->text, participants, .is_sound = true},
                      &reader->equations[i]);
    }
    kpp_finish_balance(reader);
}
