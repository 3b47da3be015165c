#include "core/failure.h"

#include <stdio.h>
#include <string.h>

decader_status failure_set_list(failure *record, decader_status status, const char *format,
                                va_list arguments) {
    vsnprintf(record->message, sizeof record->message, format, arguments);
    record->culprits[0] = -1;
    return status;
}

decader_status failure_set(failure *record, decader_status status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    failure_set_list(record, status, format, arguments);
    va_end(arguments);
    return status;
}

decader_status failure_no_memory(failure *record) {
    return failure_set(record, DECADER_NO_MEMORY, "%s", decader_status_text(DECADER_NO_MEMORY));
}

void failure_append(failure *record, const char *format, ...) {
    const size_t used = strlen(record->message);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(record->message + used, sizeof record->message - used, format, arguments);
    va_end(arguments);
}

void failure_prefix(failure *record, const char *format, ...) {
    const failure cause = *record;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(record->message, sizeof record->message, format, arguments);
    va_end(arguments);
    failure_append(record, "%s", cause.message);
}
