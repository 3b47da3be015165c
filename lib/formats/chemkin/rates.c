/* From a reaction as it is written to its rate law, in SI units. */
#include "formats/chemkin/chemkin.h"

#include <math.h>
#include <string.h>

static bool has(const chemkin_reaction *reaction, chemkin_keyword key) {
    return reaction->given[key].count > 0;
}

/* `order` is the total power of the concentrations that the constant multiplies. */
static gas_arrhenius converted(const chemkin_reaction *reaction, const double *values,
                               double order) {
    return (gas_arrhenius){values[0] * pow(reaction->units.volume, order - 1), values[1],
                           values[2] * reaction->units.activation};
}

static gas_rate falloff_rate(chemkin_reader *reader, const chemkin_reaction *reaction,
                             double order) {
    const chemkin_numbers *given = reaction->given;
    gas_rate rate = {.law = has(reaction, KEY_LOW) ? GAS_FALLOFF : GAS_ACTIVATED};
    gas_falloff *falloff = &rate.falloff;
    *falloff = (gas_falloff){.blend = GAS_LINDEMANN};
    if (rate.law == GAS_FALLOFF) {
        falloff->low = converted(reaction, given[KEY_LOW].items, order + 1);
        falloff->high = converted(reaction, reaction->arrhenius, order);
    } else {
        falloff->low = converted(reaction, reaction->arrhenius, order);
        falloff->high = converted(reaction, given[KEY_HIGH].items, order - 1);
    }
    if (has(reaction, KEY_TROE) || has(reaction, KEY_SRI)) {
        const chemkin_numbers numbers = given[has(reaction, KEY_TROE) ? KEY_TROE : KEY_SRI];
        falloff->blend = has(reaction, KEY_TROE) ? GAS_TROE : GAS_SRI;
        falloff->parameters[3] = falloff->blend == GAS_SRI;
        memcpy(falloff->parameters, numbers.items, numbers.count * sizeof(double));
    }
    if (given[KEY_TROE].count == 4 && falloff->parameters[3] == 0) {
        report_habit(reader->log, reaction->place,
                     "the fourth TROE parameter is 0, so its term is left out, as in Cantera");
    }
    return rate;
}

static gas_rate pressure_table(chemkin_reader *reader, const chemkin_reaction *reaction,
                               double order) {
    const chemkin_numbers numbers = reaction->given[KEY_PLOG];
    gas_plog_entry *entries =
        arena_take(reader->builder.memory, numbers.count / 4, sizeof *entries);
    int count = 0;
    double largest = -INFINITY;
    double least = 0;
    for (; entries != NULL && count < numbers.count / 4; count++) {
        const double *values = numbers.items + 4 * count;
        entries[count] =
            (gas_plog_entry){values[0] * GAS_ATMOSPHERE, converted(reaction, values + 1, order)};
        largest = fmax(largest, values[1]);
        least = fmin(least, values[1]);
    }
    /* A table that is negative throughout corrects its duplicate. */
    const bool is_negative = largest <= 0 && least < 0;
    for (int i = 0; is_negative && i < count; i++) {
        entries[i].rate.factor = -entries[i].rate.factor;
    }
    gas_rate rate = plog_rate(entries, count);
    rate.plog.negative = is_negative;
    return rate;
}

static gas_rate chebyshev_rate(chemkin_reader *reader, const chemkin_reaction *reaction,
                               double order) {
    const chemkin_numbers *given = reaction->given;
    const double *numbers = given[KEY_CHEB].items;
    const int count = given[KEY_CHEB].count - 2;
    if (count < 1 || numbers[0] < 1 || numbers[0] != floor(numbers[0]) ||
        numbers[1] != floor(numbers[1]) || numbers[0] * numbers[1] != count) {
        report_error(reader->log, reaction->place,
                     "CHEB needs two counts, and then as many coefficients as their product");
        return (gas_rate){.law = GAS_ARRHENIUS};
    }
    double *coefficients = arena_copy(reader->builder.memory, numbers + 2, count, sizeof(double));
    if (coefficients != NULL) {
        coefficients[0] += (order - 1) * log10(reaction->units.volume);
    }
    /* The defaults are CHEMKIN's. */
    const double *t =
        has(reaction, KEY_TCHEB) ? given[KEY_TCHEB].items : (const double[]){300, 2500};
    const double *p =
        has(reaction, KEY_PCHEB) ? given[KEY_PCHEB].items : (const double[]){0.001, 100};
    return (gas_rate){.law = GAS_CHEBYSHEV,
                      .chebyshev = {{t[0], t[1]},
                                    {p[0] * GAS_ATMOSPHERE, p[1] * GAS_ATMOSPHERE},
                                    (int)numbers[0],
                                    (int)numbers[1],
                                    coefficients}};
}

/* Arrhenius, times exp(B / T^(1/3) + C / T^(2/3)) if the Landau-Teller keyword is there. */
static gas_rate series_rate(const chemkin_reaction *reaction, gas_arrhenius base,
                            chemkin_keyword key) {
    const chemkin_numbers numbers = reaction->given[key];
    if (numbers.count == 0) {
        return (gas_rate){.law = GAS_ARRHENIUS, .arrhenius = base};
    }
    return (gas_rate){.law = GAS_LANDAU_TELLER,
                      .landau_teller = {base, numbers.items[0], numbers.items[1]}};
}

static gas_rate forward_rate(chemkin_reader *reader, const chemkin_reaction *reaction,
                             double order) {
    if (has(reaction, KEY_LOW) || has(reaction, KEY_HIGH)) {
        return falloff_rate(reader, reaction, order);
    }
    if (has(reaction, KEY_PLOG)) {
        return pressure_table(reader, reaction, order);
    }
    if (has(reaction, KEY_CHEB)) {
        return chebyshev_rate(reader, reaction, order);
    }
    return series_rate(reaction, converted(reaction, reaction->arrhenius, order), KEY_LT);
}

/* base x above / below */
static gas_arrhenius in_proportion(gas_arrhenius base, gas_arrhenius above, gas_arrhenius below) {
    return (gas_arrhenius){base.factor * (above.factor / below.factor),
                           base.exponent + above.exponent - below.exponent,
                           base.activation + above.activation - below.activation};
}

/* CHEMKIN gives both directions the falloff of the forward one. */
static gas_rate reverse_rate(const chemkin_reaction *reaction, gas_rate forward, double order) {
    const gas_arrhenius base = converted(reaction, reaction->given[KEY_REV].items, order);
    gas_falloff *falloff = &forward.falloff;
    if (forward.law == GAS_FALLOFF) {
        falloff->low = in_proportion(base, falloff->low, falloff->high);
        falloff->high = base;
    } else if (forward.law == GAS_ACTIVATED) {
        falloff->high = in_proportion(base, falloff->high, falloff->low);
        falloff->low = base;
    } else {
        return series_rate(reaction, base, KEY_RLT);
    }
    return forward;
}

static void set_reverse(chemkin_reader *reader, const chemkin_reaction *written, int third_order,
                        gas_reaction *reaction) {
    const double order = terms_order(reaction->products, reaction->reverse_orders);
    if (has(written, KEY_REV) && written->given[KEY_REV].items[0] != 0) {
        const gas_rate rate = reverse_rate(written, reaction->rate, order + third_order);
        reaction->reverse = GAS_EXPLICIT;
        reaction->reverse_rate = arena_copy(reader->builder.memory, &rate, 1, sizeof rate);
    } else if (written->is_reversible && !has(written, KEY_REV)) {
        /* CHEMKIN divides by Kc in mol/cm^3, whatever the orders are. */
        const model_terms none = {0};
        const double excess = terms_order(reaction->reactants, reaction->orders) -
                              terms_order(reaction->reactants, none) -
                              (order - terms_order(reaction->products, none));
        reaction->reverse = GAS_EQUILIBRIUM;
        reaction->reverse_shift = excess * log(1e3);
    } else {
        reaction->reverse_orders = (model_terms){0};
    }
}

/* What makes the keywords unfit for one another or for the equation, or NULL. */
static const char *conflict_in(const chemkin_reaction *r) {
    const bool falls_off = has(r, KEY_LOW) || has(r, KEY_HIGH);
    const bool is_table = has(r, KEY_PLOG) || has(r, KEY_CHEB);
    const struct {
        bool holds;
        const char *cause;
    } rules[] = {
        {has(r, KEY_LOW) + has(r, KEY_HIGH) + has(r, KEY_PLOG) + has(r, KEY_CHEB) + has(r, KEY_LT) >
             1,
         "only one of LOW, HIGH, PLOG, CHEB and LT may be given"},
        {has(r, KEY_TROE) && has(r, KEY_SRI), "only one of TROE and SRI may be given"},
        {falls_off && !r->left.in_brackets, "LOW and HIGH need (+M) or (+SPECIES) in the equation"},
        {r->left.in_brackets && !falls_off && !is_table,
         "a third body in brackets needs LOW or HIGH"},
        {(has(r, KEY_TROE) || has(r, KEY_SRI)) && !falls_off && !is_table,
         "TROE and SRI need LOW or HIGH"},
        {is_table && r->left.collider >= 0, "PLOG and CHEB cannot have a named third body"},
        {has(r, KEY_CHEB) && r->left.collider == COLLIDER_GENERIC && !r->left.in_brackets,
         "CHEB cannot have +M"},
        {(has(r, KEY_TCHEB) || has(r, KEY_PCHEB)) && !has(r, KEY_CHEB),
         "TCHEB and PCHEB need CHEB"},
        {r->left.collider >= 0 && r->efficiencies.count > 0,
         "a named third body cannot have efficiencies"},
        {has(r, KEY_RLT) && (!has(r, KEY_REV) || falls_off), "RLT needs REV, and no falloff"},
        {has(r, KEY_LT) && has(r, KEY_REV) && !has(r, KEY_RLT), "LT with REV needs RLT"},
        {r->reverse_orders.count > 0 && !r->is_reversible, "RORD needs a reversible reaction"},
    };
    for (size_t i = 0; i < sizeof rules / sizeof *rules; i++) {
        if (rules[i].holds) {
            return rules[i].cause;
        }
    }
    return NULL;
}

/* Slips that Cantera's converter lets pass are taken as it takes them, unless the warning says. */
static void forgive_slips(report *log, chemkin_reaction *r) {
    if (has(r, KEY_PLOG) || has(r, KEY_CHEB)) {
        if (r->left.collider == COLLIDER_GENERIC && !r->left.in_brackets) {
            report_habit(log, r->place, "PLOG holds the effect of pressure, so +M is left out");
        }
        if (has(r, KEY_TROE) || has(r, KEY_SRI)) {
            report_habit(log, r->place, "TROE and SRI have no effect beside PLOG or CHEB");
        }
        r->left.collider = COLLIDER_NONE;
    }
    if (r->left.collider == COLLIDER_NONE && r->efficiencies.count > 0) {
        report_habit(log, r->place, "efficiencies have no effect, since no third body takes them");
    }
    if (has(r, KEY_REV) && !r->is_reversible && r->given[KEY_REV].items[0] != 0) {
        report_habit(log, r->place, "REV makes this reaction reversible, in spite of its arrow");
    }
    if (has(r, KEY_REV) && r->given[KEY_REV].items[0] != 0 &&
        (has(r, KEY_LOW) || has(r, KEY_HIGH))) {
        report_habit(
            log, r->place,
            "REV shares the falloff of the forward rate; Cantera's converter gives it none");
    }
    if (r->left.has_photon) {
        report_habit(log, r->place, "the photon has no effect on the rate");
    }
    if (r->right.has_photon && r->is_reversible && !has(r, KEY_REV)) {
        report_habit(log, r->place, "a reaction that emits a photon is taken to be irreversible");
        r->is_reversible = false;
    }
}

void chemkin_add_reaction(chemkin_reader *reader, chemkin_reaction *written) {
    report *log = reader->log;
    const char *conflict = conflict_in(written);
    if (conflict != NULL) {
        report_error(log, written->place, "%s", conflict);
        return;
    }
    forgive_slips(log, written);
    const int collider = written->left.collider;
    gas_reaction reaction = {.reactants = terms_of(written->left.species),
                             .products = terms_of(written->right.species),
                             .orders = terms_of(written->orders),
                             .reverse_orders = terms_of(written->reverse_orders),
                             .multiplier = 1};
    if (collider >= 0) {
        reaction.third_body = builder_named_collider(&reader->builder, collider);
    } else if (collider == COLLIDER_GENERIC) {
        reaction.third_body = (gas_third_body){true, 1, terms_of(written->efficiencies)};
    }
    const int errors = log->error_count;
    const int third_order = reaction.third_body.present && !written->left.in_brackets;
    reaction.rate = forward_rate(reader, written,
                                 terms_order(reaction.reactants, reaction.orders) + third_order);
    set_reverse(reader, written, third_order, &reaction);
    if (log->error_count == errors && !report_out_of_memory(log)) {
        builder_add_reaction(&reader->builder, &reaction,
                             (reaction_note){written->place, written->equation, NULL,
                                             written->is_duplicate, collider >= 0});
    }
}
