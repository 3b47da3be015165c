/* #FAMILIES: POx : O3 + NO2 + 2NO3; counts the net production of a weighted sum, LOx its loss. */
#include "formats/kpp/kpp.h"

#include "core/list.h"

#include <math.h>

void kpp_declare_counter(kpp_reader *reader, const kpp_statement *statement) {
    const decader_mechanism *mechanism = reader->mechanism;
    const char *at = statement->text;
    const word name = scan_name(&at);
    if (name.length == 0 || !scan_symbol(&at, ":")) {
        kpp_reject(reader, statement, at, name.length == 0 ? "the name of a family" : "':'");
        return;
    }
    const kpp_family family = {.members = {.text = at, .place = kpp_place_of(statement, at)},
                               .counts_loss = ascii_upper(*name.text) == 'L',
                               .counter = names_find(&mechanism->species_names, name)};
    if (!family.counts_loss && ascii_upper(*name.text) != 'P') {
        report_error(reader->log, statement->place,
                     "the family '%.*s' must start with P for production or L for loss",
                     name.length, name.text);
    } else if (family.counter >= 0 && (mechanism->species[family.counter].passive ||
                                       mechanism->species[family.counter].fixed)) {
        report_error(reader->log, statement->place, "'%.*s' is a family or a fixed species already",
                     name.length, name.text);
    } else if ((family.counter >= 0 || kpp_add_species(reader, name, statement)) &&
               list_append(reader->scratch, &reader->families, &reader->family_count, &family,
                           sizeof family)) {
        const int counter = names_find(&mechanism->species_names, name);
        reader->families[reader->family_count - 1].counter = counter;
        mechanism->species[counter].passive = true;
    }
}

static void read_members(kpp_reader *reader, kpp_family *family) {
    const kpp_statement *statement = &family->members;
    const char *at = statement->text;
    do {
        const double weight = kpp_scan_count(&at);
        const word name = scan_name(&at);
        const int species = names_find(&reader->mechanism->species_names, name);
        if (name.length == 0) {
            kpp_reject(reader, statement, at, "the name of a species");
            return;
        }
        if (species < 0) {
            kpp_report_fault(reader,
                             kpp_unknown_species(reader, name, kpp_place_of(statement, at)));
        } else {
            family->weights[species] += weight;
        }
    } while (scan_symbol(&at, "+"));
    if (scan_peek(&at) != '\0') {
        kpp_reject(reader, statement, at, "'+' or ';'");
    }
}

void kpp_read_families(kpp_reader *reader) {
    for (int i = 0; i < reader->family_count; i++) {
        kpp_family *family = &reader->families[i];
        family->weights =
            arena_take(reader->scratch, reader->mechanism->species_count, sizeof(double));
        if (family->weights != NULL) {
            read_members(reader, family);
        }
    }
}

/* As in KPP, a product with a minus sign does not count. */
double kpp_family_yield(const kpp_family *family, const kpp_participant *parts, int count) {
    double made = 0;
    double lost = 0;
    for (int i = 0; i < count; i++) {
        made += family->weights[parts[i].species] * fmax(parts[i].right, 0);
        lost += family->weights[parts[i].species] * parts[i].left;
    }
    const double yield = family->counts_loss ? lost - made : made - lost;
    return yield > 1e-14 * (made + lost) ? yield : 0;
}
