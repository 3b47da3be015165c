/* A list of texts that grows. A zeroed list is empty. */
#ifndef DECADER_CLI_TEXT_LIST_H
#define DECADER_CLI_TEXT_LIST_H

#include <stddef.h>

/* In an option's list: NAME, NUMBER, NAME=NUMBER or NAME=TEXT. */
typedef struct list_item {
    char *name; /* owns `text` too, unless that is an argument of the program */
    const char *text;
    double number;
} list_item;

typedef struct list {
    list_item *items;
    int count;
} list;

/* The new item's name is a copy of the text. */
list_item *list_append(list *to, const char *text, size_t length);

/* The names, with NULL after them. Free the array. */
const char **list_names(const list *self);
void list_release(list *self);

#endif
