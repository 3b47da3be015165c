/* OpenFOAM's dictionaries: `key value;` and `key { ... }`, with #include and $name. As in OpenFOAM,
 * case matters, a repeated value replaces the earlier one, and repeated dictionaries merge. */
#ifndef DECADER_FORMATS_OPENFOAM_DICTIONARY_H
#define DECADER_FORMATS_OPENFOAM_DICTIONARY_H

#include "formats/gas/builder.h"
#include "text/file.h"

typedef struct foam_entry {
    word key;
    source_place place;
    const char *value; /* all between the key and its ';'; NULL for a dictionary */
    struct foam_entry *entries;
    int count;
    name_table index;                 /* of a long dictionary */
    const struct foam_entry *earlier; /* what had this key before */
} foam_entry;

/* Overwrites the text. False after an error. */
bool foam_parse(gas_builder *builder, const text_file *file, foam_entry *dictionary);

/* False if a comment or string does not end; `*open` is then its start. */
bool foam_blank_comments(char *text, const char **open);

/* NULL if there is none. */
const foam_entry *foam_find(const foam_entry *dictionary, word key);

/* Of a file that another names, perhaps from <constant>, <system>, <case> or $FOAM_CASE. */
const char *foam_path(const char *other, word name, arena *memory);

/* Skips blanks. A word holds brackets only in pairs, as CH2(S) does. A string loses its quotes. */
word foam_scan_word(const char **at);

/* These report what is missing or malformed, and then give NULL, NAN or an empty word. A dictionary
 * of NULL has been reported. */
const foam_entry *foam_need_dictionary(report *log, const foam_entry *dictionary, const char *key);
const foam_entry *foam_need_value(report *log, const foam_entry *dictionary, const char *key);
word foam_word(report *log, const foam_entry *entry);
double foam_number(report *log, const foam_entry *entry);
double foam_need_number(report *log, const foam_entry *dictionary, const char *key);
double foam_number_or(report *log, const foam_entry *dictionary, const char *key, double absent);

/* `(a b c)`, `3(a b c)` or `3{a}`. */
typedef struct foam_list {
    report *log;
    const foam_entry *entry;
    const char *at;       /* the next item */
    const char *repeated; /* the a of 3{a} */
    int declared;         /* -1 without a count */
    int seen;
    bool failed;
} foam_list;

foam_list foam_list_open(report *log, const foam_entry *entry);

/* True if an item is at `list->at`, from where the caller takes it or calls foam_list_fail. */
bool foam_list_next(foam_list *list);
source_place foam_list_place(const foam_list *list);
void foam_list_fail(foam_list *list, const char *expected);

#endif
