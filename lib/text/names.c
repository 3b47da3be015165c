#include "text/names.h"

#include "text/digest.h"

#include <stdlib.h>
#include <string.h>

enum { LONGEST_COMPARED = 40 };

word word_of(const char *text) {
    return (word){text, (int)strlen(text)};
}

bool word_equals(word a, word b) {
    if (a.length != b.length) {
        return false;
    }
    for (int i = 0; i < a.length; i++) {
        if (ascii_upper(a.text[i]) != ascii_upper(b.text[i])) {
            return false;
        }
    }
    return true;
}

bool word_is(word a, const char *text) {
    return word_equals(a, word_of(text));
}

word word_next_choice(const char **choices) {
    const word choice = {*choices, (int)strcspn(*choices, "|")};
    *choices += choice.length + ((*choices)[choice.length] == '|');
    return choice;
}

bool word_is_among(word a, const char *choices) {
    while (*choices != '\0') {
        if (word_equals(a, word_next_choice(&choices))) {
            return true;
        }
    }
    return false;
}

/* Names that differ only in case start at the same slot. */
static uint32_t hash_of(word name) {
    digest sum = digest_start();
    for (int i = 0; i < name.length; i++) {
        digest_add(&sum, &(char){(char)ascii_upper(name.text[i])}, 1);
    }
    return (uint32_t)sum.low;
}

static name_slot *slot_at(const name_table *table, uint32_t hash) {
    return &table->slots[hash & (uint32_t)(table->capacity - 1)];
}

/* The slot that holds the name, or the free one where it belongs. */
static name_slot *slot_of(const name_table *table, word name) {
    for (uint32_t hash = hash_of(name);; hash++) {
        name_slot *slot = slot_at(table, hash);
        if (slot->name.text == NULL ||
            (word_equals(slot->name, name) &&
             (!table->keeps_case || memcmp(slot->name.text, name.text, name.length) == 0))) {
            return slot;
        }
    }
}

int names_find_as_written(const name_table *table, word name) {
    const name_slot *slot = table->count > 0 ? slot_of(table, name) : NULL;
    return slot != NULL && slot->name.text != NULL ? slot->index : -1;
}

static int only_match_in_any_case(const name_table *table, word name) {
    int found = -1;
    int matches = 0;
    for (uint32_t hash = hash_of(name); slot_at(table, hash)->name.text != NULL; hash++) {
        if (word_equals(slot_at(table, hash)->name, name)) {
            found = slot_at(table, hash)->index;
            matches++;
        }
    }
    return matches == 1 ? found : -1;
}

int names_find(const name_table *table, word name) {
    const int index = names_find_as_written(table, name);
    return index < 0 && table->keeps_case && table->count > 0 ? only_match_in_any_case(table, name)
                                                              : index;
}

static bool enlarge(name_table *table, arena *memory) {
    name_table larger = *table;
    larger.capacity = table->capacity > 0 ? 2 * table->capacity : 16;
    larger.slots = arena_take(memory, larger.capacity, sizeof *larger.slots);
    if (larger.slots == NULL) {
        return false;
    }
    for (int i = 0; i < table->capacity; i++) {
        if (table->slots[i].name.text != NULL) {
            *slot_of(&larger, table->slots[i].name) = table->slots[i];
        }
    }
    *table = larger;
    return true;
}

void names_put(name_table *table, arena *memory, word name, int index) {
    if (2 * table->count < table->capacity || enlarge(table, memory)) {
        name_slot *slot = slot_of(table, name);
        table->count += slot->name.text == NULL;
        *slot = (name_slot){name, index};
    }
}

static int smaller(int a, int b) {
    return a < b ? a : b;
}

/* A zero for an O is the commonest slip in the name of a species, and costs nothing. */
static int letter_of(word name, int i) {
    return name.text[i] == '0' ? 'O' : ascii_upper(name.text[i]);
}

/* Insertions, deletions, replacements and swaps of neighbours. */
static int edit_distance(word a, word b) {
    int cost[LONGEST_COMPARED + 1][LONGEST_COMPARED + 1];
    int last = 0;
    for (int i = 0; i <= a.length; i++) {
        for (int j = 0; j <= b.length; j++) {
            last = i + j;
            if (i > 0 && j > 0) {
                const bool differ = letter_of(a, i - 1) != letter_of(b, j - 1);
                last = smaller(cost[i - 1][j], cost[i][j - 1]) + 1;
                last = smaller(last, cost[i - 1][j - 1] + differ);
            }
            if (i > 1 && j > 1 && letter_of(a, i - 1) == letter_of(b, j - 2) &&
                letter_of(a, i - 2) == letter_of(b, j - 1)) {
                last = smaller(last, cost[i - 2][j - 2] + 1);
            }
            cost[i][j] = last;
        }
    }
    return last;
}

/* Those from 1 to 9, as one number. */
static unsigned digits_of(word name) {
    unsigned digits = 0;
    for (int i = 0; i < name.length; i++) {
        digits =
            name.text[i] > '0' && name.text[i] <= '9' ? 10 * digits + name.text[i] - '0' : digits;
    }
    return digits;
}

void suggestion_consider(suggestion *search, word candidate) {
    const int length = search->wanted.length;
    const int allowed =
        length < 3 || candidate.length < 3 || digits_of(search->wanted) != digits_of(candidate)
            ? 0
            : 1 + length / 10;
    if (length > LONGEST_COMPARED || candidate.length > LONGEST_COMPARED ||
        abs(length - candidate.length) > allowed) {
        return;
    }
    const int distance = edit_distance(search->wanted, candidate);
    const bool same =
        length == candidate.length && memcmp(candidate.text, search->wanted.text, length) == 0;
    if (!same && distance <= allowed && (search->best.length == 0 || distance < search->distance)) {
        search->best = candidate;
        search->distance = distance;
    }
}

void suggestion_consider_table(suggestion *search, const name_table *table) {
    for (int i = 0; i < table->capacity; i++) {
        if (table->slots[i].name.text != NULL) {
            suggestion_consider(search, table->slots[i].name);
        }
    }
}
