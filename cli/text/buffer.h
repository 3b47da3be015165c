/* Text that grows. A zeroed buffer is empty. */
#ifndef DECADER_CLI_TEXT_BUFFER_H
#define DECADER_CLI_TEXT_BUFFER_H

#include <stdarg.h>
#include <stddef.h>

typedef struct buffer {
    char *data;
    size_t length;
    size_t capacity;
} buffer;

/* Room for `more` bytes and a null, at the end. The caller adds what it uses to the length. */
char *buffer_reserve(buffer *self, size_t more) __attribute__((returns_nonnull));
void buffer_release(buffer *self);

/* The text with a null after it; valid until the buffer changes. */
char *buffer_text(buffer *self) __attribute__((returns_nonnull));

void buffer_add_bytes(buffer *self, const void *bytes, size_t count);
void buffer_add(buffer *self, const char *text);
void buffer_print(buffer *self, const char *format, ...) __attribute__((format(printf, 2, 3)));
void buffer_print_list(buffer *self, const char *format, va_list arguments);

/* The word, quoted if a POSIX shell would change it. */
void buffer_add_shell_word(buffer *self, const char *word);

#endif
