#include "network/network.h"

/* Writes the counted changes, with the sign that makes the first species' positive. */
static int normalise(const model_reaction *reaction, const bool *counted, model_term *terms,
                     bool *negated) {
    int count = 0;
    int first = 0;
    for (int i = 0; i < reaction->change_count; i++) {
        if (counted == NULL || counted[reaction->changes[i].index]) {
            terms[count] = reaction->changes[i];
            first = terms[count].index < terms[first].index ? count : first;
            count++;
        }
    }
    *negated = count > 0 && terms[first].amount < 0;
    for (int i = 0; *negated && i < count; i++) {
        terms[i].amount = -terms[i].amount;
    }
    return count;
}

parallel_reaction *network_find_parallel(const decader_mechanism *mechanism, const bool *counted,
                                         arena *memory, arena *scratch) {
    parallel_reaction *found = arena_take(memory, mechanism->reaction_count, sizeof *found);
    parallel_reaction *groups = arena_take(scratch, mechanism->reaction_count, sizeof *groups);
    model_term *terms = arena_take(scratch, mechanism->variable_count, sizeof *terms);
    name_table known = {0};
    for (int i = 0; i < mechanism->reaction_count && !memory->failed && !scratch->failed; i++) {
        parallel_reaction own = {.leader = i};
        const int count = normalise(&mechanism->reactions[i], counted, terms, &own.opposed);
        const int known_count = known.count;
        const int group = terms_number(&known, (model_terms){terms, count}, scratch);
        if (group == known_count || count == 0) {
            groups[group] = own;
        }
        found[i] = (parallel_reaction){groups[group].leader, groups[group].opposed != own.opposed};
    }
    return scratch->failed ? NULL : found;
}
