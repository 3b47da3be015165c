#include "chemistry/net_rates.h"

#include <stdlib.h>

typedef struct keyed_reaction {
    uint64_t key; /* the same for reactions that change the same species, in any order */
    int index;
} keyed_reaction;

static uint64_t key_of(const model_reaction *reaction) {
    uint64_t key = 0;
    for (int i = 0; i < reaction->change_count; i++) {
        const uint64_t spread = (reaction->changes[i].variable + 1) * UINT64_C(0x9E3779B97F4A7C15);
        key += spread ^ (spread >> 29);
    }
    return key;
}

static int by_key(const void *left, const void *right) {
    const keyed_reaction *a = left;
    const keyed_reaction *b = right;
    return a->key != b->key ? (a->key < b->key ? -1 : 1) : a->index - b->index;
}

static bool is_multiple(const model_reaction *a, double sign, const model_reaction *b) {
    bool same = a->change_count == b->change_count;
    for (int i = 0; same && i < a->change_count; i++) {
        same = model_change_of(b, a->changes[i].variable) == sign * a->changes[i].amount;
    }
    return same;
}

/* Adds reaction `follower` to the net rate of `leader`, if they are parallel. */
static void join(kinetics *tables, const decader_mechanism *mechanism, int *item_of, int leader,
                 int follower) {
    for (int sign = -1; sign <= 1; sign += 2) {
        if (is_multiple(&mechanism->reactions[leader], sign, &mechanism->reactions[follower])) {
            const int net = mechanism->reaction_count + 1 + tables->net_rate_count;
            tables->net_rates[tables->net_rate_count++] =
                (net_rate){sign, offset_of_item(net), offset_of_item(item_of[leader]),
                           offset_of_item(item_of[follower])};
            item_of[leader] = net;
            item_of[follower] = 0;
        }
    }
}

int *net_rates_build(kinetics *tables, const decader_mechanism *mechanism, arena *memory,
                     arena *scratch) {
    const int count = mechanism->reaction_count;
    int *item_of = arena_copy(scratch, tables->rate_of_reaction, count, sizeof(int));
    keyed_reaction *sorted = arena_take(scratch, count, sizeof *sorted);
    tables->net_rates = arena_take(memory, count, sizeof(net_rate));
    if (memory->failed || scratch->failed) {
        return NULL;
    }
    for (int i = 0; i < count; i++) {
        sorted[i] = (keyed_reaction){key_of(&mechanism->reactions[i]), i};
    }
    qsort(sorted, count, sizeof *sorted, by_key);
    for (int a = 0; a < count; a++) {
        const int leader = sorted[a].index;
        for (int b = a + 1; item_of[leader] > 0 && b < count && sorted[b].key == sorted[a].key;
             b++) {
            if (item_of[sorted[b].index] > 0) {
                join(tables, mechanism, item_of, leader, sorted[b].index);
            }
        }
    }
    return item_of;
}
