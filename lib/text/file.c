#include "text/file.h"

#include "text/format.h"
#include "text/lines.h"

#include <errno.h>
#include <string.h>

bool text_file_read(text_file *file, const char *path, arena *memory) {
    line_reader from;
    const bool fits = lines_open(&from, path, memory) && from.facts.st_size < MAX_TEXT;
    const word all = fits ? lines_peek(&from, MAX_TEXT) : word_of("");
    lines_close(&from);
    const char *fault = from.error != 0 ? from.fault
                        : !fits         ? "a file must be under 256 MiB"
                        : memchr(all.text, '\0', all.length) != NULL ? "it is not a text file"
                                                                     : "";
    memory->failed |= from.error == ENOMEM;
    *file = (text_file){.path = path,
                        .text = *fault == '\0' ? from.text : NULL,
                        .device = from.facts.st_dev,
                        .inode = from.facts.st_ino,
                        .missing =
                            from.error == ENOENT || from.error == ENOTDIR || from.error == EISDIR,
                        .is_folder = from.error == EISDIR};
    (void)snprintf(file->fault, sizeof file->fault, "%s", fault);
    return file->text != NULL;
}

const char *text_file_beside(const char *other, const char *name, arena *memory) {
    const char *slash = strrchr(other, '/');
    const int folder = slash != NULL && *name != '/' ? (int)(slash + 1 - other) : 0;
    return format_text(memory, "%.*s%s", folder, other, name);
}
