/* The message that goes with a failing status. */
#ifndef DECADER_CORE_FAILURE_H
#define DECADER_CORE_FAILURE_H

#include <decader/decader.h>
#include <stdarg.h>

enum { MAX_CULPRITS = 4 };

typedef struct failure {
    char message[1024];
    int culprits[MAX_CULPRITS + 1]; /* unknowns, the worst first; -1 ends the list */
} failure;

/* All of these return the status. */
decader_status failure_set(failure *record, decader_status status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
decader_status failure_set_list(failure *record, decader_status status, const char *format,
                                va_list arguments) __attribute__((format(printf, 3, 0)));
decader_status failure_no_memory(failure *record);

void failure_append(failure *record, const char *format, ...) __attribute__((format(printf, 2, 3)));
void failure_prefix(failure *record, const char *format, ...) __attribute__((format(printf, 2, 3)));

static inline int failure_culprit_count(const failure *record) {
    int count = 0;
    while (record->culprits[count] >= 0) {
        count++;
    }
    return count;
}

static inline void failure_clear(failure *record) {
    record->message[0] = '\0';
    record->culprits[0] = -1;
}

#endif
