/* Where an included file is looked for.
 *
 * KPP tries its working folder, $MODELS and $KPP_HOME/models. It is run beside the main file, so
 * that folder comes first: a copy there replaces a part of one of KPP's own models.
 */
#include "formats/kpp/kpp.h"

#include <stdlib.h>
#include <string.h>

typedef struct file_search {
    arena *memory;
    const char *name;
    text_file *file;
    const char *path;
} file_search;

static bool is_at(file_search *search, const char *path) {
    search->path = path;
    return text_file_read(search->file, path, search->memory) || !search->file->missing;
}

static bool is_beside(file_search *search, const char *other) {
    return is_at(search, text_file_beside(other, search->name, search->memory));
}

/* Colons separate the folders. */
static bool is_in_any(file_search *search, const char *folders) {
    const char *at = folders != NULL ? folders : "";
    while (*(at += strspn(at, ":")) != '\0') {
        const int length = (int)strcspn(at, ":");
        if (is_at(search, format_text(search->memory, "%.*s/%s", length, at, search->name))) {
            return true;
        }
        at += length;
    }
    return false;
}

const char *kpp_find_file(kpp_reader *reader, const char *includer, const char *name,
                          text_file *file) {
    file_search search = {.memory = reader->scratch, .name = name, .file = file};
    const char *home = getenv("KPP_HOME");
    const bool found = is_beside(&search, reader->log->source->file) ||
                       is_in_any(&search, getenv("MODELS")) || is_beside(&search, includer) ||
                       is_at(&search, name);
    if (!found && home != NULL) {
        is_at(&search, format_text(reader->scratch, "%s/models/%s", home, name));
    }
    return search.path;
}
