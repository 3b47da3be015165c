/* printf into an arena. */
#ifndef DECADER_TEXT_FORMAT_H
#define DECADER_TEXT_FORMAT_H

#include "core/arena.h"

#include <stdarg.h>

#define PRINTF_LIKE(position) __attribute__((format(printf, position, (position) + 1)))

/* "" if memory ran out. */
const char *format_text(arena *memory, const char *format, ...) PRINTF_LIKE(2);
const char *format_text_list(arena *memory, const char *format, va_list arguments);

#endif
