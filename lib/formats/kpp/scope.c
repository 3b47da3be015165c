/* The names that inline code defines. */
#include "formats/kpp/kpp.h"

#include "core/list.h"

kpp_binding *kpp_find(const kpp_scope *scope, word name) {
    const int index = scope != NULL ? names_find(&scope->names, name) : -1;
    return index >= 0 ? &scope->bindings[index] : NULL;
}

kpp_binding *kpp_declare(kpp_scope *scope, word name) {
    const kpp_binding empty = {0};
    if (kpp_find(scope, name) == NULL &&
        list_append(scope->memory, &scope->bindings, &scope->count, &empty, sizeof empty)) {
        names_put(&scope->names, scope->memory, name, scope->count - 1);
    }
    return kpp_find(scope, name);
}

void kpp_bind(kpp_scope *scope, word name, int node) {
    kpp_binding *binding = kpp_declare(scope, name);
    if (binding != NULL) {
        *binding = (kpp_binding){.value = {.node = node}, .has_value = true};
    }
}

word kpp_element_name(arena *memory, word array, double index) {
    return word_of(format_text(memory, "%.*s(%.0f)", array.length, array.text, index));
}
