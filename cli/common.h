/* Exit statuses, messages, memory and numbers, as every command uses them. */
#ifndef DECADER_CLI_COMMON_H
#define DECADER_CLI_COMMON_H

#include <stdbool.h>
#include <stddef.h>

enum exit_status { EXIT_DONE = 0, EXIT_FAILED = 1, EXIT_BAD_INPUT = 2 };

/* Prints "decader: " and the message to standard error. */
void complain(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* These end the program if memory runs out. New memory from `allocate` is zeroed. */
void *require_memory(void *pointer) __attribute__((returns_nonnull));
void *allocate(size_t count, size_t size) __attribute__((returns_nonnull));

/* Reads a finite number, or says what is wrong with this value of `option`. */
bool read_number(const char *option, const char *text, double *value);

/* The value in as few digits, from 15 to 17, as read back exactly. */
typedef struct number_text {
    char text[32];
} number_text;
number_text format_number(double value);

double clock_seconds(void);

/* `status`, or EXIT_FAILED with a message if standard output could not be written. */
int finish_output(int status);

#endif
