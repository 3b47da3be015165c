/* Reactions that repeat one another, by Cantera's rules. */
#include "formats/gas/builder.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>

typedef struct candidate {
    uint64_t key; /* the same for the same species, on whichever side */
    int reaction;
    bool has_partner;
} candidate;

static uint64_t key_of(model_terms side) {
    uint64_t key = 0;
    for (int i = 0; i < side.count; i++) {
        const uint64_t spread = (side.items[i].index + 1ULL) * 0x9E3779B97F4A7C15ULL;
        key += (spread ^ spread >> 29) * spread;
    }
    return (key ^ key >> 31) * key;
}

static int by_key(const void *left, const void *right) {
    const candidate *a = left;
    const candidate *b = right;
    if (a->key != b->key) {
        return a->key < b->key ? -1 : 1;
    }
    return a->reaction - b->reaction;
}

static bool is_multiple(model_terms a, model_terms b, double ratio) {
    for (int i = 0; i < a.count; i++) {
        if (fabs(model_amount_of(b, a.items[i].index, 0) / a.items[i].amount - ratio) > 1e-8) {
            return false;
        }
    }
    return a.count == b.count;
}

/* The multiple of `a` that left = right is, or 0. */
static double ratio_to(const gas_reaction *a, model_terms left, model_terms right) {
    const model_term first = a->reactants.items[0];
    const double ratio = model_amount_of(left, first.index, 0) / first.amount;
    return is_multiple(a->reactants, left, ratio) && is_multiple(a->products, right, ratio) ? ratio
                                                                                            : 0;
}

static bool lists_a_collider_of(const gas_third_body *a, const gas_third_body *b) {
    for (int i = 0; i < a->efficiencies.count; i++) {
        const model_term term = a->efficiencies.items[i];
        if (term.amount * model_amount_of(b->efficiencies, term.index, b->default_efficiency) !=
            0) {
            return true;
        }
    }
    return false;
}

static bool share_colliders(const gas_third_body *a, const gas_third_body *b) {
    if (!a->present || !b->present) {
        return a->present == b->present;
    }
    return a->default_efficiency * b->default_efficiency != 0 || lists_a_collider_of(a, b) ||
           lists_a_collider_of(b, a);
}

/* The multiple of `a` that `b` repeats, or 0. */
static double repetition(const gas_reaction *a, const gas_reaction *b) {
    if (gas_falls_off(&a->rate) != gas_falls_off(&b->rate) ||
        !share_colliders(&a->third_body, &b->third_body)) {
        return 0;
    }
    const double forward = ratio_to(a, b->reactants, b->products);
    const bool one_way = a->reverse == GAS_IRREVERSIBLE && b->reverse == GAS_IRREVERSIBLE;
    return forward != 0 || one_way ? forward : ratio_to(a, b->products, b->reactants);
}

static bool have_one_law(const gas_rate *a, const gas_rate *b) {
    return a->law == b->law && (!gas_falls_off(a) || a->falloff.blend == b->falloff.blend);
}

static void remove_collider(gas_builder *builder, gas_third_body *generic, int species) {
    term_list efficiencies = {0};
    for (int i = 0; i < generic->efficiencies.count; i++) {
        const model_term term = generic->efficiencies.items[i];
        terms_set(builder, &efficiencies, term.index, term.amount);
    }
    terms_set(builder, &efficiencies, species, 0);
    generic->efficiencies = terms_of(efficiencies);
}

/* True if the pair is an error. */
static bool judge(gas_builder *builder, int earlier, int later, double ratio) {
    report *log = builder->log;
    gas_reaction *a = &builder->reactions[earlier];
    gas_reaction *b = &builder->reactions[later];
    const reaction_note *first = &builder->notes[earlier];
    const reaction_note *second = &builder->notes[later];
    const bool overlap = first->names_collider != second->names_collider;
    const bool alike = have_one_law(&a->rate, &b->rate);
    if (overlap && alike && builder->overlaps == OVERLAP_REMOVE) {
        const gas_reaction *named = first->names_collider ? a : b;
        remove_collider(builder, named == a ? &b->third_body : &a->third_body,
                        named->third_body.efficiencies.items[0].index);
    } else if (alike && ratio == 1 && (!overlap || builder->overlaps == OVERLAP_ERROR)) {
        report_error(log, second->place,
                     "this repeats the reaction at %s:%d; mark both as duplicates, or remove one",
                     first->place.file, first->place.line);
        return true;
    } else if (log->source->thorough && !(overlap && builder->overlaps == OVERLAP_ADD)) {
        report_warning(
            log, second->place,
            "this is an unmarked duplicate of the reaction at %s:%d%s; their rates add up",
            first->place.file, first->place.line,
            overlap ? " for one collider" : " in another form");
    }
    return false;
}

static void compare_group(gas_builder *builder, candidate *group, int count) {
    for (int j = 1; j < count; j++) {
        const int later = group[j].reaction;
        for (int i = 0; i < j; i++) {
            const int earlier = group[i].reaction;
            const bool marked =
                builder->notes[earlier].is_duplicate && builder->notes[later].is_duplicate;
            if (marked && group[i].has_partner && group[j].has_partner) {
                continue;
            }
            const double ratio =
                repetition(&builder->reactions[earlier], &builder->reactions[later]);
            group[i].has_partner |= marked || ratio != 0;
            group[j].has_partner |= marked || ratio != 0;
            if (ratio != 0 && !marked && judge(builder, earlier, later, ratio)) {
                break;
            }
        }
    }
}

void builder_check_duplicates(gas_builder *builder) {
    report *log = builder->log;
    const int count = builder->gas.reaction_count;
    candidate *all = arena_take(&log->scratch, count, sizeof *all);
    if (all == NULL) {
        return;
    }
    for (int i = 0; i < count; i++) {
        const gas_reaction *reaction = &builder->reactions[i];
        all[i] = (candidate){key_of(reaction->reactants) + key_of(reaction->products), i, false};
    }
    qsort(all, count, sizeof *all, by_key);
    for (int first = 0, end = 0; first < count; first = end) {
        while (end < count && all[end].key == all[first].key) {
            end++;
        }
        compare_group(builder, all + first, end - first);
    }
    for (int i = 0; log->source->thorough && i < count; i++) {
        const reaction_note *note = &builder->notes[all[i].reaction];
        if (note->is_duplicate && !all[i].has_partner) {
            report_warning(log, note->place,
                           "this is marked as a duplicate, but nothing repeats it");
        }
    }
}
