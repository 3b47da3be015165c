/* What the species are made of, and whether the equations keep it. */
#include "formats/kpp/kpp.h"

#include "core/list.h"

#include <math.h>

/* Mechanisms that leave out O2 and H2O lose oxygen in most equations. */
enum { MAX_IMBALANCES = 5 };

static int atom_named(kpp_reader *reader, word name) {
    kpp_atoms *atoms = &reader->atoms;
    const kpp_atom atom = {.name = name};
    if (names_find(&atoms->names, name) < 0 &&
        list_append(reader->scratch, &atoms->items, &atoms->count, &atom, sizeof atom)) {
        names_put(&atoms->names, reader->scratch, name, atoms->count - 1);
    }
    return names_find(&atoms->names, name);
}

/* A lost ';' must not hide the next species in the atoms. */
kpp_composition kpp_read_composition(kpp_reader *reader, const kpp_statement *statement,
                                     const char *at) {
    kpp_composition composition = {.is_known = scan_symbol(&at, "=")};
    double sign = 1;
    for (bool more = composition.is_known; more; more = sign < 0 || scan_symbol(&at, "+")) {
        const double amount = sign * kpp_scan_count(&at);
        const word name = scan_name(&at);
        if (name.length == 0) {
            kpp_reject(reader, statement, at, "an atom or IGNORE");
            return (kpp_composition){0};
        }
        const kpp_atom_count part = {atom_named(reader, name), amount};
        composition.is_known &= !word_is_among(name, "IGNORE|CANCEL") && part.atom >= 0;
        list_append(reader->scratch, &composition.items, &composition.count, &part, sizeof part);
        sign = scan_symbol(&at, "-") ? -1 : 1;
    }
    if (scan_peek(&at) != '\0') {
        kpp_reject(reader, statement, at, "';'");
    }
    return composition;
}

void kpp_read_check(kpp_reader *reader, const kpp_statement *statement) {
    const char *at = statement->text;
    const word name = scan_name(&at);
    if (name.length == 0 || scan_peek(&at) != '\0') {
        kpp_reject(reader, statement, at, name.length == 0 ? "an atom" : "';'");
        return;
    }
    const int atom = atom_named(reader, name);
    if (atom >= 0) {
        reader->atoms.items[atom].is_chosen = reader->atoms.has_choice = true;
    }
}

/* False if the equation is a source or a sink, or has a species of unknown make. */
static bool count_atoms(kpp_reader *reader, const kpp_participant *parts, int count) {
    kpp_atom *atoms = reader->atoms.items;
    bool has_left = false;
    bool has_right = false;
    for (int i = 0; i < reader->atoms.count; i++) {
        atoms[i].left = atoms[i].right = 0;
    }
    for (int i = 0; i < count; i++) {
        const kpp_composition *composition = &reader->compositions[parts[i].species];
        if (!composition->is_known) {
            return false;
        }
        has_left |= parts[i].left != 0;
        has_right |= parts[i].right != 0;
        for (int j = 0; j < composition->count; j++) {
            const kpp_atom_count part = composition->items[j];
            atoms[part.atom].left += part.amount * parts[i].left;
            atoms[part.atom].right += part.amount * parts[i].right;
        }
    }
    return has_left && has_right;
}

void kpp_check_balance(kpp_reader *reader, const kpp_participant *parts, int count,
                       source_place place) {
    if (!reader->log->source->thorough || !count_atoms(reader, parts, count)) {
        return;
    }
    for (int i = 0; i < reader->atoms.count; i++) {
        kpp_atom *atom = &reader->atoms.items[i];
        const bool is_chosen = atom->is_chosen || !reader->atoms.has_choice || reader->atoms.all;
        if (!is_chosen || !(fabs(atom->left - atom->right) > 1e-5)) {
            continue;
        }
        atom->place = atom->imbalances <= MAX_IMBALANCES ? place : atom->place;
        if (atom->imbalances++ < MAX_IMBALANCES) {
            report_warning(reader->log, place,
                           "the element %.*s does not balance: %g on the left, %g on the right",
                           atom->name.length, atom->name.text, atom->left, atom->right);
        }
    }
}

void kpp_finish_balance(kpp_reader *reader) {
    for (int i = 0; i < reader->atoms.count; i++) {
        const kpp_atom *atom = &reader->atoms.items[i];
        if (atom->imbalances > MAX_IMBALANCES) {
            report_warning(
                reader->log, atom->place,
                "the element %.*s does not balance here either, nor in %d later equations",
                atom->name.length, atom->name.text, atom->imbalances - MAX_IMBALANCES - 1);
        }
    }
}
