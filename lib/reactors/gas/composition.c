#include "reactors/gas/composition.h"

#include "text/number.h"

#include <limits.h>
#include <math.h>
#include <string.h>

static const char blanks[] = " \t\r\n";
static const char separators[] = " \t\r\n,;";

static word piece_of(const char *text, size_t length) {
    return (word){text, length < INT_MAX ? (int)length : INT_MAX};
}

/* A name may hold commas and colons, so it ends at the first colon that makes it a known one. */
static word name_at(const decader_mechanism *mechanism, const char *text) {
    const size_t longest = strcspn(text, blanks);
    for (size_t length = 1; length <= longest; length++) {
        const bool at_end = text[length] == ':' || length == longest;
        if (at_end && names_find(&mechanism->species_names, piece_of(text, length)) >= 0) {
            return piece_of(text, length);
        }
    }
    return piece_of(text, strcspn(text, ": \t\r\n"));
}

static decader_status read_item(const decader_mechanism *mechanism, const char **at,
                                double *amounts, failure *record) {
    const word name = name_at(mechanism, *at);
    const int species = names_find(&mechanism->species_names, name);
    if (species < 0) {
        return model_reject_species(mechanism, name, record);
    }
    const char *colon = name.text + name.length + strspn(name.text + name.length, blanks);
    const char *number = colon + (*colon == ':');
    double amount = NAN;
    const char *end = number_read(number + strspn(number, blanks), &amount);
    if (number == colon || end == NULL || !isfinite(amount) || !strchr(separators, *end)) {
        return failure_set(
            record, DECADER_BAD_INPUT,
            "in the composition, %.*s needs a colon and a number, as in 'CH4:1,O2:2'", name.length,
            name.text);
    }
    if (!isnan(amounts[species])) {
        return failure_set(record, DECADER_BAD_INPUT, "the composition names %.*s twice",
                           name.length, name.text);
    }
    amounts[species] = amount;
    *at = end + strspn(end, separators);
    return DECADER_OK;
}

static decader_status read_items(const decader_mechanism *mechanism, const char *text,
                                 double *amounts, failure *record) {

    decader_status status = DECADER_OK;
    for (text += strspn(text, separators); *text != '\0' && status == DECADER_OK;) {
        status = read_item(mechanism, &text, amounts, record);
    }

    return status;
}

decader_status gas_read_amounts(const decader_mechanism *mechanism, const char *text,
                                double *amounts, failure *record) {
    for (int i = 0; i < mechanism->species_count; i++) {
        amounts[i] = NAN;
    }
    const int pure = names_find(&mechanism->species_names, word_of(text));
    const decader_status status =
        pure < 0 ? read_items(mechanism, text, amounts, record) : DECADER_OK;
    for (int i = 0; i < mechanism->species_count; i++) {
        amounts[i] = isnan(amounts[i]) ? i == pure : amounts[i];
    }
    return status;
}

decader_status gas_read_composition(const decader_mechanism *mechanism, const char *text,
                                    double *fractions, failure *record) {
    const decader_status status = gas_read_amounts(mechanism, text, fractions, record);
    if (status != DECADER_OK) {
        return status;
    }
    double sum = 0;
    for (int i = 0; i < mechanism->species_count; i++) {
        if (fractions[i] < 0) {
            return failure_set(record, DECADER_BAD_INPUT,
                               "in the composition, %s needs an amount that is not negative",
                               mechanism->species[i].name);
        }
        sum += fractions[i];
    }
    if (!isnormal(sum)) {
        return failure_set(record, DECADER_BAD_INPUT,
                           "the amounts in the composition must have a positive and finite sum");
    }
    for (int i = 0; i < mechanism->species_count; i++) {
        fractions[i] /= sum;
    }
    return DECADER_OK;
}
