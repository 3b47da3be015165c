#include "reactors/box/net_rates.h"

#include <stdlib.h>

typedef struct keyed_reaction {
    uint64_t key; /* equal where the same reacting species change, in any order; 0 if none does */
    int index;
} keyed_reaction;

static uint64_t key_of(const model_reaction *reaction, const bool *reacts) {
    uint64_t key = 0;
    for (int i = 0; i < reaction->change_count; i++) {
        const int variable = reaction->changes[i].index;
        const uint64_t spread = (variable + 1) * UINT64_C(0x9E3779B97F4A7C15);
        key += reacts[variable] ? spread ^ (spread >> 29) : 0;
    }
    return key;
}

static int by_key(const void *left, const void *right) {
    const keyed_reaction *a = left;
    const keyed_reaction *b = right;
    return a->key != b->key ? (a->key < b->key ? -1 : 1) : a->index - b->index;
}

/* True if b makes `sign` times each change that a makes to a reacting species. */
static bool follows(const model_reaction *a, double sign, const model_reaction *b,
                    const bool *reacts) {
    for (int i = 0; i < a->change_count; i++) {
        const model_term change = a->changes[i];
        if (reacts[change.index] && model_change_of(b, change.index) != sign * change.amount) {
            return false;
        }
    }
    return true;
}

/* Adds reaction `member` to the net rate of `leader`, if they are parallel. */
static void join(kinetics *tables, const decader_mechanism *mechanism, reaction_groups *groups,
                 int leader, int member) {
    const model_reaction *a = &mechanism->reactions[leader];
    const model_reaction *b = &mechanism->reactions[member];
    int *item_of = groups->item_of;
    for (int sign = -1; sign <= 1 && item_of[leader] > 0 && item_of[member] > 0; sign += 2) {
        if (follows(a, sign, b, groups->reacts) && follows(b, sign, a, groups->reacts)) {
            const int net = mechanism->reaction_count + 1 + tables->net_rate_count;
            tables->net_rates[tables->net_rate_count++] =
                (net_rate){sign, offset_of_item(net), offset_of_item(item_of[leader]),
                           offset_of_item(item_of[member])};
            item_of[leader] = net;
            item_of[member] = 0;
        }
    }
}

bool net_rates_build(kinetics *tables, const decader_mechanism *mechanism, reaction_groups *groups,
                     arena *memory, arena *scratch) {
    const int count = mechanism->reaction_count;
    keyed_reaction *sorted = arena_take(scratch, count, sizeof *sorted);
    groups->item_of = arena_copy(scratch, tables->rate_of_reaction, count, sizeof(int));
    groups->reacts = arena_take(scratch, mechanism->variable_count, sizeof(bool));
    tables->net_rates = arena_take(memory, count, sizeof(net_rate));
    if (memory->failed || scratch->failed) {
        return false;
    }
    for (int i = 0; i < count; i++) {
        for (int j = 0; j < mechanism->reactions[i].reactant_count; j++) {
            groups->reacts[mechanism->reactions[i].reactants[j].index] = true;
        }
    }
    for (int i = 0; i < count; i++) {
        sorted[i] = (keyed_reaction){key_of(&mechanism->reactions[i], groups->reacts), i};
    }
    qsort(sorted, count, sizeof *sorted, by_key);
    for (int a = 0; a < count; a++) {
        for (int b = a + 1; b < count && sorted[a].key != 0 && sorted[b].key == sorted[a].key;
             b++) {
            join(tables, mechanism, groups, sorted[a].index, sorted[b].index);
        }
    }
    return true;
}
