#include "pictures/markup.h"

#include <stdbool.h>
#include <string.h>

enum { REPLACEMENT = 0xFFFD };

/* Reads one character, and moves *text past it. */
static unsigned read_character(const char **text) {
    static const unsigned least[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)*text;
    const int more = (bytes[0] >= 0xC0) + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    unsigned code = bytes[0] & (0x3FU >> more);
    bool valid = more > 0 && bytes[0] < 0xF8;
    for (int i = 1; valid && i <= more; i++) {
        valid = (bytes[i] & 0xC0) == 0x80;
        code = code << 6 | (bytes[i] & 0x3F);
    }
    valid = valid && code >= least[more] && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
    *text += valid ? more + 1 : 1;
    return valid ? code : bytes[0];
}

static bool is_forbidden(unsigned code) {
    return (code < ' ' && code != '\n') || (code >= 0x7F && code < 0xA0) ||
           (code & 0xFFFE) == 0xFFFE;
}

void markup_add_text(buffer *to, const char *text) {
    while (*text != '\0') {
        const char *first = text;
        const unsigned code = read_character(&text);
        const bool is_latin = code >= 0x80 && text == first + 1;
        if (is_forbidden(code) || is_latin || strchr("<>&\"'", *first) != NULL) {
            buffer_print(to, "&#%u;", is_forbidden(code) ? REPLACEMENT : code);
        } else {
            buffer_add_bytes(to, first, (size_t)(text - first));
        }
    }
}

int markup_length(const char *text) {
    int length = 0;
    for (; *text != '\0'; length++) {
        read_character(&text);
    }
    return length;
}
