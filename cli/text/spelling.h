/* The search for the name that an unknown one was meant to be. */
#ifndef DECADER_CLI_TEXT_SPELLING_H
#define DECADER_CLI_TEXT_SPELLING_H

typedef struct spelling {
    const char *wanted;
    const char *best; /* NULL until a name was considered */
    int distance;
} spelling;

void spelling_consider(spelling *self, const char *name);

#endif
