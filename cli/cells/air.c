#include "cells/air.h"

#include "text/buffer.h"
#include "text/units.h"

#include <string.h>

static const char suffix[] = "_start_ratio";

static bool is_ratio(table_heading heading) {
    return unit_find(word_of(heading.unit), QUANTITY_MIXING_RATIO) != NULL;
}

static const char *keep(list *names, buffer *text) {
    const char *kept = list_append(names, text->data, text->length)->name;
    buffer_release(text);
    return kept;
}

const char *air_ratio_name(table_heading heading, list *names) {
    buffer text = {0};
    if (!is_ratio(heading)) {
        return NULL;
    }
    buffer_print(&text, "%s%s", heading.name, suffix);
    return keep(names, &text);
}

list air_definitions(const cell_file *file) {
    list all = {0};
    for (int i = 0; i < file->table.column_count; i++) {
        const table_heading heading = file->table.headings[i];
        const char *ending = strstr(heading.name, suffix); /* as in the result of a batch */
        const word name = {heading.name, (int)(ending != NULL ? (size_t)(ending - heading.name)
                                                              : strlen(heading.name))};
        const bool is_bulk = word_is_among(name, "H2O|O2|N2"); /* these need not be species */
        buffer text = {0};
        if (ending != NULL || is_ratio(heading)) {
            buffer_print(&text, "%.*s%s=0; %s%.*s%s=%.*s%s*M", name.length, name.text, suffix,
                         is_bulk ? "" : "C(ind_", name.length, name.text, is_bulk ? "" : ")",
                         name.length, name.text, suffix);
        } else if (word_is_among(name, "pressure|RH")) {
            buffer_add(&text, word_is(name, "RH") ? "RH=50" : "PRESSURE=1atm");
        }
        if (text.length > 0) {
            keep(&all, &text);
        }
    }
    return all;
}
