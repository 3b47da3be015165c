#include "text/lines.h"

#include "common.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <stdint.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { BLOCK = 1 << 16, LONGEST_LINE = 1 << 24 };

static bool fail(lines *self, const char *cause) {
    complain("%s:%lld: %s", self->name, self->number + 1, cause);
    self->failed = true;
    return false;
}

static bool read_block(lines *self, buffer *to) {
    ssize_t count = 0;
    do {
        count = read(self->file, buffer_reserve(to, BLOCK), BLOCK);
    } while (count < 0 && errno == EINTR);
    if (count < 0) {
        return fail(self, strerror(errno));
    }
    to->length += (size_t)count;
    self->bytes_read += (double)count;
    self->ended = count == 0;
    return true;
}

static void drop_front(buffer *from, size_t count) {
    from->length -= count;
    memmove(from->data, from->data + count, from->length);
}

static bool convert(lines *self) {
    char *in = self->raw.data;
    size_t in_left = self->raw.length;
    size_t out_left = 2 * in_left;
    char *out = buffer_reserve(&self->text, out_left);
    const bool whole = iconv(self->converter, &in, &in_left, &out, &out_left) != (size_t)-1;
    const bool fine = whole || (errno == EINVAL && !self->ended);
    self->text.length = (size_t)(out - self->text.data);
    drop_front(&self->raw, self->raw.length - in_left);
    return fine || fail(self, "the text is damaged at or after this line: it is not all Unicode");
}

/* The first letter is ASCII or a byte-order mark, so its zero bytes tell the encoding. */
static const char *wide_encoding(const buffer *start) {
    unsigned char head[4] = {1, 1, 1, 1};
    memcpy(head, start->data, start->length < 4 ? start->length : 4);
    if (head[0] == 0 && head[1] == 0) {
        return "UTF-32BE";
    }
    if (head[0] == 0 || (head[0] == 0xfe && head[1] == 0xff)) {
        return "UTF-16BE";
    }
    if (head[1] == 0 || (head[0] == 0xff && head[1] == 0xfe)) {
        return head[2] == 0 && head[3] == 0 ? "UTF-32LE" : "UTF-16LE";
    }
    return NULL;
}

static bool starts_with(const buffer *text, const char *mark) {
    return text->length >= strlen(mark) && memcmp(text->data, mark, strlen(mark)) == 0;
}

static bool read_start(lines *self) {
    while (self->raw.length < 4 && !self->ended) {
        if (!read_block(self, &self->raw)) {
            return false;
        }
    }
    if (starts_with(&self->raw, "PK\3\4") || starts_with(&self->raw, "\x1f\x8b")) {
        return fail(self, "this is a workbook or a compressed file; save or unpack it as CSV");
    }
    const char *encoding = wide_encoding(&self->raw);
    if (encoding == NULL) {
        self->text = self->raw;
        self->raw = (buffer){0};
        return true;
    }
    self->converter = iconv_open("UTF-8", encoding);
    self->converts = (intptr_t)self->converter != -1;
    return self->converts ? convert(self) : fail(self, "this system cannot decode the text");
}

/* CR and CR LF become LF, in the text from `from` on. */
static void unify_line_ends(lines *self, size_t from) {
    char *to = self->text.data + from;
    const char *end = self->text.data + self->text.length;
    for (const char *rest = to; rest < end;) {
        rest += self->after_return && *rest == '\n';
        const char *found = memchr(rest, '\r', (size_t)(end - rest));
        const size_t length = (size_t)((found != NULL ? found : end) - rest);
        if (to != rest) {
            memmove(to, rest, length);
        }
        to += length;
        rest += length;
        self->after_return = found != NULL;
        if (found != NULL) {
            *to++ = '\n';
            rest++;
        }
    }
    self->text.length = (size_t)(to - self->text.data);
}

const char *lines_name(const char *path) {
    return strcmp(path, "-") == 0 ? "standard input" : path;
}

bool lines_open(lines *self, const char *path) {
    const bool piped = strcmp(path, "-") == 0;
    *self = (lines){.name = lines_name(path)};
    self->file = piped ? dup(STDIN_FILENO) : open(path, O_RDONLY | O_CLOEXEC);
    struct stat about;
    if (self->file < 0 || fstat(self->file, &about) != 0) {
        complain("cannot read %s: %s", self->name, strerror(errno));
        return false;
    }
    self->size = S_ISREG(about.st_mode) ? (double)about.st_size : 0;
    if (!read_start(self)) {
        return false;
    }
    unify_line_ends(self, 0);
    self->next = starts_with(&self->text, "\xef\xbb\xbf") ? 3 : 0;
    return true;
}

void lines_close(lines *self) {
    if (self->name != NULL && self->file >= 0) {
        close(self->file);
    }
    if (self->converts) {
        iconv_close(self->converter);
    }
    buffer_release(&self->raw);
    buffer_release(&self->text);
}

static bool refill(lines *self) {
    drop_front(&self->text, self->next);
    self->next = 0;
    const size_t kept = self->text.length;
    if (kept > LONGEST_LINE) {
        return fail(self, "the line is longer than 16 MiB");
    }
    if (self->ended) {
        buffer_add(&self->text, kept > 0 ? "\n" : "");
        return kept > 0;
    }
    const bool fine = self->converts ? read_block(self, &self->raw) && convert(self)
                                     : read_block(self, &self->text);
    unify_line_ends(self, kept);
    return fine;
}

const char *lines_next(lines *self, size_t *length) {
    do {
        const char *line = self->text.data + self->next;
        const char *end = memchr(line, '\n', self->text.length - self->next);
        if (end != NULL && !self->failed) {
            *length = (size_t)(end + 1 - line);
            self->next += *length;
            self->number++;
            return line;
        }
    } while (!self->failed && refill(self));
    return NULL;
}

void lines_give_back(lines *self, size_t length) {
    self->next -= length;
    self->number--;
}

double lines_progress(const lines *self) {
    const double waiting = (double)(self->text.length - self->next) * (self->converts ? 2 : 1);
    const double size = self->ended ? self->bytes_read : self->size;
    return size > 0 ? fmin(1, fmax(0, (self->bytes_read - waiting) / size)) : NAN;
}
