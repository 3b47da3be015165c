#include "text/lines.h"

#include <errno.h>
#include <math.h>
#include <stdint.h>
#include <string.h>
#include <unistd.h>

enum { BLOCK = 1 << 16, END_OF_DOS_FILE = 0x1A };

/* What editors and text pasted from a page leave behind. */
static const char *const replacements[][2] = {
    {"\r\r\n", "\n"},      {"\r\n", "\n"}, {"\r", "\n"}, {"\xEF\xBB\xBF", ""}, /* byte-order mark */
    {"\xE2\x80\x8B", ""},  /* zero-width space */
    {"\xC2\xA0", " "},     /* no-break space */
    {"\xE2\x80\xAF", " "}, /* narrow no-break space */
    {"\xE2\x88\x92", "-"}, /* minus sign */
};

static bool fail(line_reader *self, int error, const char *cause) {
    self->error = error;
    if (cause != NULL) {
        (void)snprintf(self->fault, sizeof self->fault, "%s", cause);
    } else {
        (void)strerror_r(error, self->fault, sizeof self->fault);
    }
    return false;
}

/* Adds at most a block to the `*length` bytes at `to`. */
static bool read_block(line_reader *self, char *to, size_t *length) {
    ssize_t count = 0;
    do {
        count = read(fileno(self->stream), to + *length, BLOCK);
    } while (count < 0 && errno == EINTR);
    *length += count > 0 ? (size_t)count : 0;
    self->bytes_read += count > 0 ? (double)count : 0;
    self->ended = count == 0;
    return count >= 0 || fail(self, errno, NULL);
}

/* Drops what was given, and leaves room for a block in any encoding. */
static bool make_room(line_reader *self) {
    const size_t kept = self->length - self->next;
    char *text = self->text;
    if (kept >= MAX_TEXT) {
        return fail(self, EFBIG, "a file, or a line of a table, must be under 256 MiB");
    }
    if (kept + 2 * (size_t)BLOCK > self->capacity) {
        self->capacity = 2 * (kept + BLOCK) + BLOCK;
        if ((text = arena_take(self->memory, self->capacity, 1)) == NULL) {
            return fail(self, ENOMEM, NULL);
        }
    }
    if (kept > 0 && text != self->text + self->next) {
        memmove(text, self->text + self->next, kept);
    }
    self->text = text;
    self->ready -= self->next;
    self->length = kept;
    self->next = 0;
    return true;
}

/* A character that a block cuts in two waits for the next. One stray control byte may end a file.
 */
static bool convert(line_reader *self) {
    char *in = self->wide;
    char *out = self->text + self->length;
    size_t room = self->capacity - self->length;
    const bool whole = iconv(self->converter, &in, &self->wide_length, &out, &room) != (size_t)-1;
    const bool stray = self->wide_length == 1 && (*in == END_OF_DOS_FILE || *in == '\n');
    const bool fine = whole || (errno == EINVAL && (!self->ended || stray));
    self->length = (size_t)(out - self->text);
    memmove(self->wide, in, self->wide_length);
    return fine || fail(self, EILSEQ, "it is not a text file, or its Unicode is damaged");
}

/* Makes the replacements in what is new. The start of one at the very end waits for more. */
static void normalise(line_reader *self) {
    char *in = self->text + self->ready;
    char *out = in;
    char *end = self->text + self->length;
    for (*end = '\0'; in < end;) {
        const size_t plain = strcspn(in, "\r\xC2\xE2\xEF");
        out = (out != in ? (char *)memmove(out, in, plain) : out) + plain;
        in += plain;
        if (in == end || (end - in < 3 && !self->ended)) {
            break;
        }
        const size_t count = sizeof replacements / sizeof *replacements;
        size_t i = 0;
        while (i < count && strncmp(in, replacements[i][0], strlen(replacements[i][0])) != 0) {
            i++;
        }
        *out = *(i < count ? replacements[i][1] : in);
        out += i == count || *out != '\0';
        in += i < count ? strlen(replacements[i][0]) : 1;
    }
    memmove(out, in, (size_t)(end - in));
    self->length = (size_t)(out + (end - in) - self->text);
    self->ready = (size_t)(out - self->text);
    if (self->ended) {
        while (out > self->text && (out[-1] == END_OF_DOS_FILE || out[-1] == '\0')) {
            out--;
        }
        *out = '\n';
        out += out > self->text && out[-1] != '\n';
        *out = '\0';
        self->ready = self->length = (size_t)(out - self->text);
    }
}

/* The first letter is ASCII or a byte-order mark, so its zero bytes tell the encoding. */
static const char *wide_encoding(const char *start, size_t length) {
    unsigned char head[4] = {1, 1, 1, 1};
    memcpy(head, start, length < 4 ? length : 4);
    if (head[0] == 0 || (head[0] == 0xFE && head[1] == 0xFF)) {
        return head[1] == 0 ? "UTF-32BE" : "UTF-16BE";
    }
    if (head[1] == 0 || (head[0] == 0xFF && head[1] == 0xFE)) {
        return head[2] == 0 && head[3] == 0 ? "UTF-32LE" : "UTF-16LE";
    }
    return NULL;
}

static bool start_converting(line_reader *self, const char *encoding) {
    char *wide = arena_take(self->memory, BLOCK + 8, 1);
    if (wide == NULL || (intptr_t)(self->converter = iconv_open("UTF-8", encoding)) == -1) {
        return fail(self, wide == NULL ? ENOMEM : errno, "this system cannot decode the text");
    }
    self->wide = memcpy(wide, self->text, self->length);
    self->wide_length = self->length;
    self->length = 0;
    return convert(self);
}

bool lines_open(line_reader *self, const char *path, arena *memory) {
    *self = (line_reader){.memory = memory, .stream = path != NULL ? fopen(path, "rbe") : stdin};
    if (self->stream == NULL || fstat(fileno(self->stream), &self->facts) != 0) {
        return fail(self, errno, NULL);
    }
    while (self->length < 4 && !self->ended) {
        if (!make_room(self) || !read_block(self, self->text, &self->length)) {
            return false;
        }
    }
    if (memcmp(self->text, "PK\3\4", 4) == 0 || memcmp(self->text, "\x1f\x8b", 2) == 0) {
        return fail(self, EILSEQ,
                    "it is a workbook or a compressed file: save or unpack it as text");
    }
    const char *encoding = wide_encoding(self->text, self->length);
    if (encoding != NULL && !start_converting(self, encoding)) {
        return false;
    }
    normalise(self);
    return true;
}

void lines_close(line_reader *self) {
    if (self->stream != NULL && self->stream != stdin) {
        (void)fclose(self->stream);
    }
    if (self->wide != NULL) {
        iconv_close(self->converter);
    }
}

word lines_peek(line_reader *self, size_t size) {
    for (size_t searched = size - 1; self->error == 0;) {
        const char *start = self->text + self->next;
        const size_t left = self->ready - self->next;
        const char *end = left > searched ? memchr(start + searched, '\n', left - searched) : NULL;
        if (end != NULL || self->ended) {
            return (word){start, (int)(end != NULL ? (size_t)(end + 1 - start) : left)};
        }
        searched = left > searched ? left : searched;
        if (make_room(self) &&
            (self->wide != NULL ? read_block(self, self->wide, &self->wide_length) && convert(self)
                                : read_block(self, self->text, &self->length))) {
            normalise(self);
        }
    }
    return (word){"", 0};
}

word lines_next(line_reader *self) {
    const word line = lines_peek(self, 1);
    self->next += (size_t)line.length;
    self->number += line.length > 0;
    return line;
}

double lines_progress(const line_reader *self) {
    const double waiting = (double)(self->length - self->next) * (self->wide != NULL ? 2 : 1);
    const double known = S_ISREG(self->facts.st_mode) ? (double)self->facts.st_size : 0;
    const double size = self->ended ? self->bytes_read : known;
    return size > 0 ? fmin(1, fmax(0, (self->bytes_read - waiting) / size)) : NAN;
}
