/* Names, in which case seldom matters, and a table from names to indices. */
#ifndef DECADER_TEXT_NAMES_H
#define DECADER_TEXT_NAMES_H

#include "core/arena.h"

/* A piece of a longer text. */
typedef struct word {
    const char *text;
    int length;
} word;

word word_of(const char *text);
bool word_equals(word a, word b);
bool word_is(word a, const char *text);

/* `choices` is "a|b|c". The second takes the first of them off. */
bool word_is_among(word a, const char *choices);
word word_next_choice(const char **choices);

/* Unlike toupper, this does not depend on the locale. */
static inline int ascii_upper(char c) {
    return c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c;
}

typedef struct name_slot {
    word name;
    int index;
} name_slot;

typedef struct name_table {
    name_slot *slots;
    int capacity;
    int count;
    bool keeps_case; /* CO and Co may both be there; then "co" is neither */
} name_table;

/* The index of an unknown name is -1. */
int names_find(const name_table *table, word name);

/* The same, but where the table keeps case, so must the name. */
int names_find_as_written(const name_table *table, word name);

/* The text of the name is not copied. */
void names_put(name_table *table, arena *memory, word name, int index);

/* The search for the name that a misspelt one was meant to be: within one edit, and one more for
 * every ten letters. An edit of a digit, or of a name of one or two letters, makes another name. */
typedef struct suggestion {
    word wanted;
    word best; /* empty if nothing is near */
    int distance;
} suggestion;

void suggestion_consider(suggestion *search, word candidate);
void suggestion_consider_table(suggestion *search, const name_table *table);

#endif
