/* Typed values from a tree. Each call reports what is wrong. A node that is NULL, being optional or
 * reported already, gives NULL, NAN or false without a word. */
#ifndef DECADER_FORMATS_YAML_FIELDS_H
#define DECADER_FORMATS_YAML_FIELDS_H

#include "formats/yaml/tree.h"

/* The node if it is of that kind. An empty value is an empty list or map. */
const tree_node *field_as(report *log, const tree_node *node, tree_kind kind);

/* The first child of a list or a map. */
const tree_node *field_items(report *log, const tree_node *node, tree_kind kind);

const tree_node *field_need(report *log, const tree_node *map, const char *key);
const char *field_text(report *log, const tree_node *node);
double field_number(report *log, const tree_node *node);
bool field_flag(report *log, const tree_node *node);

/* True for a list of that many items. */
bool field_has_length(report *log, const tree_node *node, int least, int most);

/* Fills `values` from a list of exactly `count` numbers. */
void field_numbers(report *log, const tree_node *node, double *values, int count);

/* The position of the text among `choices`, which are "a|b|c", or -1. */
int choice_index(const char *text, const char *choices);
const char *nearest_choice(report *log, const char *text,
                           const char *choices); /* "; did you mean ...?" or "" */
int field_choice(report *log, const tree_node *node, const char *choices);

/* Refuses keys that are not among `known`, and warns of repeated ones. */
void field_check_keys(report *log, const tree_node *map, const char *known);

/* The same where Cantera lets users add their own: only a key among `misplaced`, or one that is
 * nearly a known one, is refused. */
void field_check_open_keys(report *log, const tree_node *map, const char *known,
                           const char *misplaced);

#endif
