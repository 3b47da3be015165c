#include "text/list.h"

#include "common.h"

#include <stdlib.h>
#include <string.h>

list_item *list_append(list *to, const char *text, size_t length) {
    to->items = require_memory(realloc(to->items, (size_t)(to->count + 1) * sizeof(list_item)));
    to->items[to->count] = (list_item){.name = require_memory(strndup(text, length))};
    return &to->items[to->count++];
}

void list_release(list *self) {
    for (int i = 0; i < self->count; i++) {
        free(self->items[i].name);
    }
    free(self->items);
    *self = (list){0};
}

const char **list_names(const list *self) {
    const char **names = allocate((size_t)self->count + 1, sizeof *names);
    for (int i = 0; i < self->count; i++) {
        names[i] = self->items[i].name;
    }
    return names;
}
