#include "formats/text_file.h"

#include "formats/report.h"

#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

enum { LARGEST_FILE = 1 << 28, END_OF_DOS_FILE = 0x1A };

typedef struct byte_string {
    unsigned char *bytes; /* followed by zeros */
    size_t size;
} byte_string;

/* The size is only a guess, since the file may be a pipe. Returns an errno value. */
static int read_all(FILE *stream, off_t size, byte_string *content, arena *memory) {
    const size_t first = size > 0 && size < LARGEST_FILE ? (size_t)size + 1 : 1 << 14;
    for (size_t capacity = first; size < LARGEST_FILE && content->size < LARGEST_FILE;
         capacity = capacity < LARGEST_FILE / 4 ? 4 * capacity : LARGEST_FILE) {
        unsigned char *bytes = arena_take(memory, capacity + 4, 1);
        if (bytes == NULL) {
            return ENOMEM;
        }
        if (content->size > 0) {
            memcpy(bytes, content->bytes, content->size);
        }
        content->bytes = bytes;
        content->size += fread(bytes + content->size, 1, capacity - content->size, stream);
        if (content->size < capacity) {
            return ferror(stream) ? errno : 0;
        }
    }
    return EFBIG;
}

/* Bytes to a code unit, from the byte-order mark or from the zeros beside an ASCII character. */
static int unit_size(byte_string content, bool *big_endian) {
    const unsigned char *b = content.bytes;
    *big_endian = b[0] == 0 || (b[0] == 0xFE && b[1] == 0xFF);
    if (content.size >= 4 && (*big_endian ? b[0] + b[1] : b[2] + b[3]) == 0) {
        return 4;
    }
    const bool wide = *big_endian || b[1] == 0 || (b[0] == 0xFF && b[1] == 0xFE);
    return content.size >= 2 && wide ? 2 : 1;
}

/* Characters beyond 16 bits have no place outside comments, and become U+FFFD. */
static byte_string to_utf8(byte_string wide, int unit, bool big_endian, arena *memory) {
    byte_string narrow = {arena_take(memory, 2 * wide.size + 4, 1), 0};
    for (size_t at = 0; narrow.bytes != NULL && at + unit <= wide.size; at += unit) {
        uint32_t code = 0;
        for (int i = 0; i < unit; i++) {
            code = code << 8 | wide.bytes[at + (big_endian ? i : unit - 1 - i)];
        }
        code = code > 0xFFFF || (code >= 0xD800 && code < 0xE000) ? 0xFFFD : code;
        const int tail = (code >= 0x80) + (code >= 0x800);
        static const unsigned char leads[] = {0, 0xC0, 0xE0};
        narrow.bytes[narrow.size++] = (unsigned char)(leads[tail] | code >> 6 * tail);
        for (int i = tail - 1; i >= 0; i--) {
            narrow.bytes[narrow.size++] = (unsigned char)(0x80 | (code >> 6 * i & 0x3F));
        }
    }
    return narrow;
}

/* What editors and text pasted from a page leave behind. */
static const struct {
    const char *found;
    const char *meant;
} replacements[] = {
    {"\r\r\n", "\n"},      {"\r\n", "\n"}, {"\r", "\n"}, {"\xEF\xBB\xBF", ""}, /* byte-order mark */
    {"\xE2\x80\x8B", ""},  /* zero-width space */
    {"\xC2\xA0", " "},     /* no-break space */
    {"\xE2\x80\xAF", " "}, /* narrow no-break space */
    {"\xE2\x88\x92", "-"}, /* minus sign */
};

static void normalise(char *text) {
    char *out = text;
    while (*text != '\0') {
        const size_t count = sizeof replacements / sizeof *replacements;
        size_t i = *text == '\r' || (*text & 0x80) ? 0 : count;
        while (i < count &&
               strncmp(text, replacements[i].found, strlen(replacements[i].found)) != 0) {
            i++;
        }
        if (i == count) {
            *out++ = *text++;
            continue;
        }
        text += strlen(replacements[i].found);
        if (*replacements[i].meant != '\0') {
            *out++ = *replacements[i].meant;
        }
    }
    *out = '\0';
}

static bool decode(text_file *file, byte_string content, arena *memory) {
    bool big_endian = false;
    const int unit = unit_size(content, &big_endian);
    if (unit > 1) {
        content = to_utf8(content, unit, big_endian, memory);
    }
    while (content.size > 0 && (content.bytes[content.size - 1] == END_OF_DOS_FILE ||
                                content.bytes[content.size - 1] == 0)) {
        content.bytes[--content.size] = 0;
    }
    if (content.bytes == NULL || memchr(content.bytes, 0, content.size) != NULL) {
        (void)snprintf(file->fault, sizeof file->fault, "it is not a text file");
        return false;
    }
    file->text = (char *)content.bytes;
    normalise(file->text);
    return true;
}

bool text_file_read(text_file *file, const char *path, arena *memory) {
    *file = (text_file){0};
    byte_string content = {0};
    struct stat facts = {0};
    FILE *stream = fopen(path, "rb");
    int error = errno;
    if (stream != NULL) {
        error = fstat(fileno(stream), &facts) == 0
                    ? read_all(stream, facts.st_size, &content, memory)
                    : errno;
        (void)fclose(stream);
    }
    if (content.bytes == NULL || error != 0) {
        memory->failed |= error == ENOMEM;
        file->missing = error == ENOENT || error == ENOTDIR || error == EISDIR;
        (void)strerror_r(error, file->fault, sizeof file->fault);
        if (error == EFBIG) {
            (void)snprintf(file->fault, sizeof file->fault, "a file must be under %d MiB",
                           LARGEST_FILE >> 20);
        }
        return false;
    }
    file->device = facts.st_dev;
    file->inode = facts.st_ino;
    return decode(file, content, memory);
}

const char *text_file_beside(const char *other, const char *name, arena *memory) {
    const char *slash = strrchr(other, '/');
    const int folder = slash != NULL && *name != '/' ? (int)(slash + 1 - other) : 0;
    return format_text(memory, "%.*s%s", folder, other, name);
}
