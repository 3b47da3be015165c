/* "CH4^0.2 + 2O2^1.3 = CO2 + 2H2O": an order follows ^, and is otherwise the coefficient. */
#include "formats/openfoam/parts.h"

#include <math.h>
#include <string.h>

typedef struct side {
    term_list coefficients;
    term_list orders;
} side;

static word scan_species(const char **at) {
    return scan_word(at, "^");
}

/* A name may start with a digit, and the D of 2D2 starts no exponent. */
static double scan_coefficient(const gas_builder *builder, const char **at) {
    const char *next = *at;
    word mantissa;
    if (builder_find_species(builder, scan_species(&next)) >= 0 || !scan_mantissa(at, &mantissa)) {
        return 1;
    }
    int exponent = 0;
    next = *at;
    if (ascii_upper(**at) == 'E' && builder_find_species(builder, scan_species(&next)) < 0) {
        scan_exponent(at, false, &exponent);
    }
    return decimal_value(mantissa, exponent);
}

static bool read_term(gas_builder *builder, const char **at, source_place place, side *terms) {
    scan_peek(at);
    const double coefficient = scan_coefficient(builder, at);
    const word name = strchr("+=", scan_peek(at)) == NULL ? scan_species(at) : word_of("");
    double order = coefficient;
    if (name.length == 0 || !isfinite(coefficient) ||
        (**at == '^' && !(scan_symbol(at, "^") && word_to_number(scan_word(at, ""), &order)))) {
        return false;
    }
    const int species = builder_need_species(builder, name, place);
    if (species >= 0) {
        terms_add(builder, &terms->coefficients, species, coefficient);
        terms_set(builder, &terms->orders, species,
                  model_amount_of(terms_of(terms->orders), species, 0) + order);
    }
    return true;
}

static bool read_side(gas_builder *builder, const char **at, source_place place,
                      model_terms *coefficients, model_terms *orders) {
    side terms = {0};
    do {
        if (!read_term(builder, at, place, &terms)) {
            return false;
        }
    } while (scan_symbol(at, "+"));
    *coefficients = terms_of(terms.coefficients);
    term_list unlike = {0};
    for (int i = 0; i < terms.orders.count; i++) {
        const model_term order = terms.orders.items[i];
        if (order.amount != model_amount_of(*coefficients, order.index, 0)) {
            terms_set(builder, &unlike, order.index, order.amount);
        }
    }
    *orders = terms_of(unlike);
    return true;
}

void foam_read_equation(gas_builder *builder, const char *equation, source_place place,
                        gas_reaction *reaction) {
    const char *at = equation;
    if (!read_side(builder, &at, place, &reaction->reactants, &reaction->orders) ||
        !scan_symbol(&at, "=") ||
        !read_side(builder, &at, place, &reaction->products, &reaction->reverse_orders) ||
        scan_peek(&at) != '\0') {
        report_error(builder->log, place,
                     "expected an equation like \"A + 2B^1.5 = C\", with blanks around + and =, "
                     "not \"%s\"",
                     equation);
    }
}
