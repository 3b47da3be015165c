#include "text/format.h"

#include <stdio.h>

const char *format_text_list(arena *memory, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    const int length = vsnprintf(NULL, 0, format, again);
    va_end(again);
    char *text = length >= 0 ? arena_take(memory, (size_t)length + 1, 1) : NULL;
    if (text == NULL) {
        return "";
    }
    (void)vsnprintf(text, (size_t)length + 1, format, arguments);
    return text;
}

const char *format_text(arena *memory, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = format_text_list(memory, format, arguments);
    va_end(arguments);
    return text;
}
