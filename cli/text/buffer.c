#include "text/buffer.h"

#include "common.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

char *buffer_reserve(buffer *self, size_t more) {
    if (self->data == NULL || self->length + more >= self->capacity) {
        self->capacity = 2 * (self->length + more) + 64;
        self->data = require_memory(realloc(self->data, self->capacity));
    }
    return self->data + self->length;
}

void buffer_release(buffer *self) {
    free(self->data);
    *self = (buffer){0};
}

char *buffer_text(buffer *self) {
    *buffer_reserve(self, 0) = '\0';
    return self->data;
}

void buffer_add_bytes(buffer *self, const void *bytes, size_t count) {
    if (count > 0) {
        memcpy(buffer_reserve(self, count), bytes, count);
        self->length += count;
    }
}

void buffer_add(buffer *self, const char *text) {
    buffer_add_bytes(self, text, strlen(text));
}

void buffer_print_list(buffer *self, const char *format, va_list arguments) {
    va_list copy;
    va_copy(copy, arguments);
    const size_t length = (size_t)vsnprintf(NULL, 0, format, copy);
    va_end(copy);
    vsnprintf(buffer_reserve(self, length), length + 1, format, arguments);
    self->length += length;
}

void buffer_print(buffer *self, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    buffer_print_list(self, format, arguments);
    va_end(arguments);
}

void buffer_add_shell_word(buffer *self, const char *word) {
    static const char plain[] =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_+-=.,:/@%";
    if (*word != '\0' && word[strspn(word, plain)] == '\0') {
        buffer_add(self, word);
        return;
    }
    buffer_add(self, "'");
    for (; *word != '\0'; word++) {
        buffer_add_bytes(self, *word == '\'' ? "'\\''" : word, *word == '\'' ? 4 : 1);
    }
    buffer_add(self, "'");
}
