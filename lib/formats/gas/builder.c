#include "formats/gas/builder.h"

#include "core/list.h"

#include <limits.h>
#include <math.h>
#include <string.h>

/* Cantera's. Lumped mechanisms round their coefficients. */
static const double BALANCE_TOLERANCE = 1e-4;

gas_builder builder_start(report *log) {
    log->mechanism->species_names.keeps_case = true;
    return (gas_builder){
        .log = log, .memory = &log->mechanism->memory, .gas = {.start_pressure = NAN}};
}

source_place builder_open_file(gas_builder *builder, const char *path, const char *text) {
    const int order = builder->lines < INT_MAX / 4 ? (int)builder->lines : INT_MAX / 4;
    builder->lines += count_lines(text, text + strlen(text)) + 2;
    return (source_place){format_text(builder->memory, "%s", path), 0, order};
}

/* For a list that grows beside another, which has the count. */
static bool append_beside(arena *memory, void *array, int count, const void *item, size_t size) {
    return list_append(memory, array, &count, item, size);
}

int builder_add_element(gas_builder *builder, word symbol, double weight, source_place place) {
    report *log = builder->log;
    const int earlier = names_find(&builder->element_names, symbol);
    if (earlier >= 0) {
        if (!isnan(weight) && weight != builder->atomic_weights[earlier]) {
            report_error(log, place, "the element %.*s has another atomic weight already",
                         symbol.length, symbol.text);
        }
        return earlier;
    }
    weight = isnan(weight) ? standard_atomic_weight(symbol) : weight;
    if (!(weight > 0)) {
        report_error(log, place,
                     "'%.*s' is no standard element, and needs a positive atomic weight",
                     symbol.length, symbol.text);
        weight = 1;
    }
    const int index = builder->gas.element_count;
    const char *name = format_text(builder->memory, "%.*s", symbol.length, symbol.text);
    if (!append_beside(&log->scratch, &builder->atomic_weights, index, &weight, sizeof weight) ||
        !list_append(builder->memory, &builder->elements, &builder->gas.element_count, &name,
                     sizeof name)) {
        return -1;
    }
    names_put(&builder->element_names, &log->scratch, word_of(name), index);
    return index;
}

int builder_add_species(gas_builder *builder, word name, source_place place) {
    report *log = builder->log;
    decader_mechanism *mechanism = log->mechanism;
    const int earlier = names_find_as_written(&mechanism->species_names, name);
    if (earlier >= 0) {
        report_habit(log, place, "%.*s is declared again; the first, at line %d, counts",
                     name.length, name.text, mechanism->species[earlier].line);
        return -1;
    }
    const int index = mechanism->species_count;
    const gas_species blank = {0};
    const model_species species = {.name =
                                       format_text(builder->memory, "%.*s", name.length, name.text),
                                   .file = place.file,
                                   .line = place.line};
    if (!append_beside(builder->memory, &builder->species, index, &blank, sizeof blank) ||
        !append_beside(&log->scratch, &builder->thermo_places, index, &place, sizeof place) ||
        !list_append(builder->memory, &mechanism->species, &mechanism->species_count, &species,
                     sizeof species)) {
        return -1;
    }
    builder->gas.species_count = mechanism->species_count;
    names_put(&mechanism->species_names, builder->memory, word_of(species.name), index);
    return index;
}

void builder_describe_species(gas_builder *builder, int index, gas_species species,
                              source_place place) {
    species.molar_mass = 0;
    for (int i = 0; i < species.atoms.count; i++) {
        const model_term atom = species.atoms.items[i];
        species.molar_mass += atom.amount * builder->atomic_weights[atom.index];
    }
    if (!(species.molar_mass > 0) || !isfinite(species.molar_mass)) {
        report_error(builder->log, place, "the atoms of %s give it no positive molar mass",
                     builder_species_name(builder, index));
        return;
    }
    builder->species[index] = species;
    builder->thermo_places[index] = place;
}

int builder_find_species(const gas_builder *builder, word name) {
    return names_find(&builder->log->mechanism->species_names, name);
}

int builder_need_species(gas_builder *builder, word name, source_place place) {
    report *log = builder->log;
    const int index = builder_find_species(builder, name);
    if (index < 0) {
        suggestion search = {.wanted = name};
        report_error(log, place, "unknown species '%.*s'%s", name.length, name.text,
                     report_suggestion(log, &search, &log->mechanism->species_names));
    }
    return index;
}

gas_third_body builder_named_collider(gas_builder *builder, int species) {
    term_list efficiencies = {0};
    terms_add(builder, &efficiencies, species, 1);
    return (gas_third_body){true, 0, terms_of(efficiencies)};
}

/* False if the atoms of a species are not known, which is an error of its own. */
static bool count_atoms(const gas_builder *builder, model_terms side, double *sums) {
    for (int i = 0; i < side.count; i++) {
        const model_terms atoms = builder->species[side.items[i].index].atoms;
        if (atoms.count == 0) {
            return false;
        }
        for (int j = 0; j < atoms.count; j++) {
            sums[atoms.items[j].index] += side.items[i].amount * atoms.items[j].amount;
        }
    }
    return true;
}

static void check_balance(gas_builder *builder, const gas_reaction *reaction, source_place place) {
    arena *scratch = &builder->log->scratch;
    const int count = builder->gas.element_count;
    if (builder->balance == NULL) {
        builder->balance = arena_take(scratch, count, 2 * sizeof(double));
    }
    if (builder->balance == NULL) {
        return;
    }
    double *left = memset(builder->balance, 0, 2 * sizeof(double) * count);
    double *right = left + count;
    if (!count_atoms(builder, reaction->reactants, left) ||
        !count_atoms(builder, reaction->products, right)) {
        return;
    }
    for (int i = 0; i < count; i++) {
        if (fabs(left[i] - right[i]) > BALANCE_TOLERANCE * fmax(fabs(left[i]), fabs(right[i]))) {
            (builder->tolerates_imbalance ? report_habit : report_error)(
                builder->log, place,
                "the element %s does not balance: %g on the left, %g on the right",
                builder->elements[i], left[i], right[i]);
        }
    }
}

static bool has_negative(model_terms terms) {
    for (int i = 0; i < terms.count; i++) {
        if (terms.items[i].amount < 0) {
            return true;
        }
    }
    return false;
}

void builder_add_reaction(gas_builder *builder, const gas_reaction *reaction, reaction_note note) {
    report *log = builder->log;
    if (reaction->reactants.count == 0 || reaction->products.count == 0) {
        report_error(log, note.place, "the reaction needs a species on each side");
        return;
    }
    if (has_negative(reaction->reactants) || has_negative(reaction->products)) {
        report_error(log, note.place, "a stoichiometric coefficient is negative");
        return;
    }
    if (has_negative(reaction->third_body.efficiencies) ||
        reaction->third_body.default_efficiency < 0) {
        report_habit(log, note.place, "a third-body efficiency is negative");
    }
    check_balance(builder, reaction, note.place);
    builder_check_rate(builder, &reaction->rate, note.place);
    if (reaction->reverse == GAS_EXPLICIT) {
        builder_check_rate(builder, reaction->reverse_rate, note.place);
    }
    int *count = &builder->gas.reaction_count;
    if (append_beside(&log->scratch, &builder->notes, *count, &note, sizeof note)) {
        list_append(builder->memory, &builder->reactions, count, reaction, sizeof *reaction);
    }
}

/* `room` has an item for each term of the two sides. */
static int find_changes(const gas_reaction *reaction, model_term *room) {
    int count = 0;
    for (int i = 0; i < reaction->reactants.count; i++) {
        const model_term term = reaction->reactants.items[i];
        const double change = model_amount_of(reaction->products, term.index, 0) - term.amount;
        if (change != 0) {
            room[count++] = (model_term){term.index, change};
        }
    }
    for (int i = 0; i < reaction->products.count; i++) {
        const model_term term = reaction->products.items[i];
        if (term.amount != 0 && isnan(model_amount_of(reaction->reactants, term.index, NAN))) {
            room[count++] = term;
        }
    }
    return count;
}

static void fill_model_reactions(gas_builder *builder) {
    decader_mechanism *mechanism = builder->log->mechanism;
    arena *memory = builder->memory;
    const int count = builder->gas.reaction_count;
    size_t terms = 0;
    for (int i = 0; i < count; i++) {
        terms += builder->reactions[i].reactants.count + builder->reactions[i].products.count;
    }
    model_term *room = arena_take(memory, terms, sizeof *room);
    mechanism->reactions = arena_take(memory, count, sizeof(model_reaction));
    for (int i = 0; !memory->failed && i < count; i++) {
        const reaction_note *note = &builder->notes[i];
        const int change_count = find_changes(&builder->reactions[i], room);
        mechanism->reactions[mechanism->reaction_count++] = (model_reaction){
            .label = note->label != NULL ? format_text(memory, "%s", note->label)
                                         : format_text(memory, "%d", i + 1),
            .equation = format_text(memory, "%s", note->equation),
            .place = format_text(memory, "%s:%d", note->place.file, note->place.line),
            .changes = room,
            .change_count = change_count};
        room += change_count;
    }
}

void builder_finish(gas_builder *builder) {
    report *log = builder->log;
    if (report_out_of_memory(log)) {
        return;
    }
    builder->gas.elements = builder->elements;
    builder->gas.species = builder->species;
    builder->gas.reactions = builder->reactions;
    if (builder->gas.reaction_count == 0 && log->error_count == 0) {
        report_warning(log, (source_place){log->source->file, 0, INT_MAX},
                       "the mechanism has no reactions, so nothing will change");
    }
    if (!builder->tolerates_repeats) {
        builder_check_duplicates(builder);
    }
    builder_read_history(builder);
    if (log->source->thorough) {
        builder_check_thermo_joints(builder);
        builder_check_collision_limits(builder);
    }
    fill_model_reactions(builder);
    model_number_variables(log->mechanism);
    log->mechanism->gas = arena_copy(builder->memory, &builder->gas, 1, sizeof builder->gas);
}
