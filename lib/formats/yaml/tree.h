/* A YAML document as a tree. All of libyaml is behind this. */
#ifndef DECADER_FORMATS_YAML_TREE_H
#define DECADER_FORMATS_YAML_TREE_H

#include "formats/report.h"

typedef enum tree_kind { TREE_SCALAR, TREE_LIST, TREE_MAP } tree_kind;

typedef struct tree_node {
    tree_kind kind;
    int count;          /* of children */
    source_place place; /* in a map, that of its key */
    const char *key;    /* "" outside a map */
    const char *text;   /* "" unless it is a scalar */
    const struct tree_node *first;
    const struct tree_node *next;
} tree_node;

/* The tree lives in the report's scratch memory. NULL after an error. */
const tree_node *tree_read(report *log, source_place start, const char *text);
const tree_node *tree_read_map_or_list(report *log, source_place start, const char *text);

/* NULL if it is not there, or `map` is no map. Of equal keys the last counts. */
const tree_node *tree_find(const tree_node *map, const char *key);

/* The text of that field, or "". */
const char *tree_text(const tree_node *map, const char *key);

#endif
