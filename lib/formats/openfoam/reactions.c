/* A type is a direction and a rate law, as in reversibleArrheniusTroeFallOffReaction.
 * openfoam.org's releases leave out the last word. */
#include "formats/openfoam/parts.h"

#include <float.h>
#include <math.h>
#include <string.h>

static const struct direction {
    const char *name;
    gas_reverse reverse;
} directions[] = {{"irreversible", GAS_IRREVERSIBLE},
                  {"reversible", GAS_EQUILIBRIUM},
                  {"nonEquilibriumReversible", GAS_EXPLICIT}};

typedef struct law {
    const char *name;
    gas_law law;
    bool has_third_body;
    gas_blend blend;
} law;

static const law laws[] = {
    {"Arrhenius", GAS_ARRHENIUS, false, GAS_LINDEMANN},
    {"thirdBodyArrhenius", GAS_ARRHENIUS, true, GAS_LINDEMANN},
    {"LandauTeller", GAS_LANDAU_TELLER, false, GAS_LINDEMANN},
    {"ArrheniusLindemannFallOff", GAS_FALLOFF, true, GAS_LINDEMANN},
    {"ArrheniusTroeFallOff", GAS_FALLOFF, true, GAS_TROE},
    {"ArrheniusSRIFallOff", GAS_FALLOFF, true, GAS_SRI},
    {"ArrheniusLindemannChemicallyActivated", GAS_ACTIVATED, true, GAS_LINDEMANN},
    {"ArrheniusTroeChemicallyActivated", GAS_ACTIVATED, true, GAS_TROE},
    {"ArrheniusSRIChemicallyActivated", GAS_ACTIVATED, true, GAS_SRI},
};

static const char *const arrhenius_keys[] = {"A", "beta", "Ta"};

static gas_arrhenius read_arrhenius(report *log, const foam_entry *data) {
    double numbers[3];
    for (int i = 0; i < 3; i++) {
        numbers[i] = foam_need_number(log, data, arrhenius_keys[i]);
    }
    return (gas_arrhenius){numbers[0], numbers[1], numbers[2]};
}

/* OpenFOAM writes the two limits of a chemically activated rate one after the other, under the same
 * keys, and reads the last for both. */
static gas_arrhenius read_flat_low_limit(report *log, const foam_entry *data) {
    double numbers[3];
    for (int i = 0; i < 3; i++) {
        const foam_entry *entry = foam_need_value(log, data, arrhenius_keys[i]);
        if (entry != NULL && entry->earlier != NULL) {
            report_habit(log, data->place,
                         "the first A, beta and Ta are taken as k0 and the second as kInf, as they "
                         "were written; OpenFOAM reads the second for both");
            entry = entry->earlier;
        }
        numbers[i] = foam_number(log, entry);
    }
    return (gas_arrhenius){numbers[0], numbers[1], numbers[2]};
}

static void read_blend(report *log, const foam_entry *data, gas_falloff *rate) {
    static const char *const keys[][6] = {[GAS_LINDEMANN] = {NULL},
                                          [GAS_TROE] = {"alpha", "Tsss", "Ts", "Tss"},
                                          [GAS_SRI] = {"a", "b", "c", "d", "e"}};
    for (int i = 0; keys[rate->blend][i] != NULL; i++) {
        rate->parameters[i] = foam_need_number(log, data, keys[rate->blend][i]);
    }
    /* OpenFOAM's exp(-Tss / T) is 1 for a Tss of 0, where decader would leave the term out. */
    if (rate->blend == GAS_TROE && rate->parameters[3] == 0) {
        rate->parameters[3] = DBL_EPSILON;
    }
}

/* The value that more than half have, if there is one (Boyer and Moore's vote). */
static double usual_amount(model_terms terms) {
    double usual = 0;
    int lead = 0;
    for (int i = 0; i < terms.count; i++) {
        usual = lead == 0 ? terms.items[i].amount : usual;
        lead += terms.items[i].amount == usual ? 1 : -1;
    }
    return usual;
}

/* An item for each species, whose amount is NAN if it is not listed. NULL after an error. */
static model_term *read_efficiencies(gas_builder *builder, const foam_entry *data) {
    report *log = builder->log;
    const int count = builder->gas.species_count;
    model_term *all = arena_take(&log->scratch, count, sizeof *all);
    for (int i = 0; all != NULL && i < count; i++) {
        all[i] = (model_term){i, NAN};
    }
    foam_list list = foam_list_open(log, foam_need_value(log, data, "coeffs"));
    while (all != NULL && foam_list_next(&list)) {
        const char *at = list.at;
        const word name = scan_symbol(&at, "(") ? foam_scan_word(&at) : word_of("");
        double amount = 0;
        if (name.length == 0 || !word_to_number(foam_scan_word(&at), &amount) ||
            !scan_symbol(&at, ")")) {
            foam_list_fail(&list, "(SPECIES EFFICIENCY)");
            break;
        }
        const int species = builder_find_species(builder, name);
        if (species < 0) {
            builder_need_species(builder, name, foam_list_place(&list));
            return NULL;
        }
        all[species].amount = amount;
        list.at = at;
    }
    return list.failed ? NULL : all;
}

/* OpenFOAM lists every species. Only those that differ from the rest are kept. */
static gas_third_body read_third_body(gas_builder *builder, const foam_entry *data) {
    report *log = builder->log;
    gas_third_body body = {.present = true};
    if (data == NULL || foam_find(data, word_of("coeffs")) == NULL) {
        body.default_efficiency = foam_need_number(log, data, "defaultEfficiency");
        return body;
    }
    const model_terms all = {read_efficiencies(builder, data), builder->gas.species_count};
    if (all.items == NULL) {
        return body;
    }
    body.default_efficiency = usual_amount(all);
    term_list unusual = {0};
    for (int i = 0; i < all.count; i++) {
        if (isnan(all.items[i].amount)) {
            report_error(log, data->place, "'coeffs' must list every species, but lacks %s",
                         builder_species_name(builder, i));
            break;
        }
        if (all.items[i].amount != body.default_efficiency) {
            terms_set(builder, &unusual, i, all.items[i].amount);
        }
    }
    body.efficiencies = terms_of(unusual);
    return body;
}

static gas_falloff read_falloff(gas_builder *builder, const foam_entry *data, const law *kind,
                                gas_third_body *body) {
    report *log = builder->log;
    gas_falloff rate = {.blend = kind->blend};
    if (data != NULL && kind->law == GAS_ACTIVATED && foam_find(data, word_of("k0")) == NULL) {
        rate.low = read_flat_low_limit(log, data);
        rate.high = read_arrhenius(log, data);
        read_blend(log, data, &rate);
        *body = read_third_body(builder, data);
        return rate;
    }
    rate.low = read_arrhenius(log, foam_need_dictionary(log, data, "k0"));
    rate.high = read_arrhenius(log, foam_need_dictionary(log, data, "kInf"));
    if (kind->blend != GAS_LINDEMANN) {
        read_blend(log, foam_need_dictionary(log, data, "F"), &rate);
    }
    *body = read_third_body(builder, foam_need_dictionary(log, data, "thirdBodyEfficiencies"));
    return rate;
}

static gas_rate read_rate(gas_builder *builder, const foam_entry *data, const law *kind,
                          gas_third_body *body) {
    report *log = builder->log;
    gas_rate rate = {.law = kind->law};
    if (gas_falls_off(&rate)) {
        rate.falloff = read_falloff(builder, data, kind, body);
    } else if (kind->law == GAS_LANDAU_TELLER) {
        rate.landau_teller.rate = read_arrhenius(log, data);
        rate.landau_teller.b = foam_need_number(log, data, "B");
        rate.landau_teller.c = foam_need_number(log, data, "C");
    } else {
        rate.arrhenius = read_arrhenius(log, data);
        *body = kind->has_third_body ? read_third_body(builder, data) : *body;
    }
    return rate;
}

static double efficiency_of(const gas_third_body *body, int species) {
    return model_amount_of(body->efficiencies, species, body->default_efficiency);
}

static void read_both_rates(gas_builder *builder, const foam_entry *data, const law *kind,
                            gas_reaction *reaction) {
    report *log = builder->log;
    const int errors = log->error_count;
    gas_third_body body = {0};
    reaction->rate =
        read_rate(builder, foam_need_dictionary(log, data, "forward"), kind, &reaction->third_body);
    const gas_rate back =
        read_rate(builder, foam_need_dictionary(log, data, "reverse"), kind, &body);
    reaction->reverse_rate = arena_copy(builder->memory, &back, 1, sizeof back);
    for (int i = 0; log->error_count == errors && i < builder->gas.species_count; i++) {
        if (efficiency_of(&body, i) != efficiency_of(&reaction->third_body, i)) {
            report_error(log, data->place,
                         "%s has another efficiency in each direction; write two irreversible "
                         "reactions",
                         builder_species_name(builder, i));
            break;
        }
    }
}

/* NULL after an error. */
static const law *read_type(report *log, const foam_entry *data, gas_reverse *reverse) {
    const foam_entry *entry = foam_need_value(log, data, "type");
    const word type = foam_word(log, entry);
    suggestion search = {0};
    for (size_t i = 0; i < sizeof directions / sizeof *directions; i++) {
        const int start = (int)strlen(directions[i].name);
        if (type.length <= start || !word_is((word){type.text, start}, directions[i].name)) {
            continue;
        }
        *reverse = directions[i].reverse;
        word name = {type.text + start, type.length - start};
        const int end = name.length - (int)strlen("Reaction");
        name.length = end > 0 && word_is((word){name.text + end, name.length - end}, "Reaction")
                          ? end
                          : name.length;
        search.wanted = name;
        for (size_t j = 0; j < sizeof laws / sizeof *laws; j++) {
            if (word_is(name, laws[j].name)) {
                return &laws[j];
            }
            suggestion_consider(&search, word_of(laws[j].name));
        }
        report_error(log, entry->place, "the rate law '%.*s' is not supported%s", name.length,
                     name.text, report_suggestion(log, &search, NULL));
        return NULL;
    }
    if (type.length > 0) {
        report_error(log, entry->place, "the type '%.*s' must start with %s, %s or %s", type.length,
                     type.text, directions[0].name, directions[1].name, directions[2].name);
    }
    return NULL;
}

void foam_read_reaction(gas_builder *builder, const foam_entry *data) {
    report *log = builder->log;
    const char *label = format_text(&log->scratch, "%.*s", data->key.length, data->key.text);
    if (data->value != NULL) {
        report_error(log, data->place, "the reaction '%s' must be a dictionary in { }", label);
        return;
    }
    if (data->earlier != NULL) {
        report_warning(log, data->place,
                       "the reaction at line %d is also named '%s'; as in OpenFOAM, this one "
                       "replaces its entries",
                       data->earlier->place.line, label);
    }
    const int errors = log->error_count;
    gas_reaction reaction = {.multiplier = 1};
    const foam_entry *entry = foam_need_value(log, data, "reaction");
    const word text = foam_word(log, entry);
    const char *equation = format_text(&log->scratch, "%.*s", text.length, text.text);
    if (text.length > 0) {
        foam_read_equation(builder, equation, entry->place, &reaction);
    }
    const law *kind = read_type(log, data, &reaction.reverse);
    if (kind != NULL && reaction.reverse == GAS_EXPLICIT) {
        read_both_rates(builder, data, kind, &reaction);
    } else if (kind != NULL) {
        reaction.rate = read_rate(builder, data, kind, &reaction.third_body);
    }
    if (reaction.reverse == GAS_IRREVERSIBLE) {
        reaction.reverse_orders = (model_terms){0};
    }
    if (kind != NULL && log->error_count == errors && !report_out_of_memory(log)) {
        builder_add_reaction(
            builder, &reaction,
            (reaction_note){.place = data->place, .equation = equation, .label = label});
    }
}
