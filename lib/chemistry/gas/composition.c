#include "chemistry/gas/composition.h"

#include <limits.h>
#include <locale.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char blanks[] = " \t\r\n";
static const char separators[] = " \t\r\n,;";

static word piece_of(const char *text, size_t length) {
    return (word){text, length < INT_MAX ? (int)length : INT_MAX};
}

static int find_species(const decader_reactor *reactor, word name) {
    return names_find(&reactor->mechanism->species_names, name);
}

/* A name may hold commas and colons, so it ends at the first colon that makes it a known one. */
static word name_at(const decader_reactor *reactor, const char *text) {
    const size_t longest = strcspn(text, blanks);
    for (size_t length = 1; length <= longest; length++) {
        const bool at_end = text[length] == ':' || length == longest;
        if (at_end && find_species(reactor, piece_of(text, length)) >= 0) {
            return piece_of(text, length);
        }
    }
    return piece_of(text, strcspn(text, ": \t\r\n"));
}

static decader_status read_item(decader_reactor *reactor, const char **at, double *moles) {
    const word name = name_at(reactor, *at);
    const int species = find_species(reactor, name);
    if (species < 0) {
        return reactor_reject_species(reactor, name);
    }
    const char *colon = name.text + name.length + strspn(name.text + name.length, blanks);
    const char *number = colon + (*colon == ':');
    char *end = NULL;
    const double amount = strtod(number, &end);
    if (number == colon || end == number || !(amount >= 0 && isfinite(amount)) ||
        !strchr(separators, *end)) {
        return failure_set(&reactor->failure, DECADER_BAD_INPUT,
                           "in the composition, %.*s needs a colon and a number that is not "
                           "negative, as in 'CH4:1,O2:2'",
                           name.length, name.text);
    }
    if (!isnan(moles[species])) {
        return failure_set(&reactor->failure, DECADER_BAD_INPUT, "the composition names %.*s twice",
                           name.length, name.text);
    }
    moles[species] = amount;
    *at = end + strspn(end, separators);
    return DECADER_OK;
}

static decader_status read_items(decader_reactor *reactor, const char *text, double *moles) {
    const locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (plain == (locale_t)0) {
        return failure_no_memory(&reactor->failure);
    }
    const locale_t hosts = uselocale(plain);
    decader_status status = DECADER_OK;
    for (text += strspn(text, separators); *text != '\0' && status == DECADER_OK;) {
        status = read_item(reactor, &text, moles);
    }
    uselocale(hosts);
    freelocale(plain);
    return status;
}

decader_status gas_read_composition(decader_reactor *reactor, const char *text, double *moles) {
    const int count = reactor->mechanism->variable_count;
    for (int i = 0; i < count; i++) {
        moles[i] = NAN;
    }
    const int pure = find_species(reactor, word_of(text));
    const decader_status status = pure < 0 ? read_items(reactor, text, moles) : DECADER_OK;
    double sum = 0;
    for (int i = 0; i < count; i++) {
        moles[i] = isnan(moles[i]) ? i == pure : moles[i];
        sum += moles[i];
    }
    if (status == DECADER_OK && !isnormal(sum)) {
        return failure_set(&reactor->failure, DECADER_BAD_INPUT,
                           "the amounts in the composition must have a positive and finite sum");
    }
    for (int i = 0; i < count && status == DECADER_OK; i++) {
        moles[i] /= sum;
    }
    return status;
}
