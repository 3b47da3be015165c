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
double *copy_numbers(const double *values, size_t count) __attribute__((returns_nonnull));

/* The first, unless it is NAN. */
double first_given(double preferred, double fallback);

/* "; did you mean 'X'?", or nothing if no name is close. */
typedef struct advice {
    char text[80];
} advice;
struct suggestion;
advice did_you_mean(const struct suggestion *search);

/* The index of the largest positive score, which is then set to 0; or -1. */
int take_largest(double *scores, int count);

double clock_seconds(void);

/* From now on a closed pipe or a full quota fails a write, in place of ending the program. */
void report_failed_writes(void);

/* Standard output. Once it has failed, printing gives false. */
bool print_out(const char *text, size_t length);
void flush_out(void);

/* `status`, or EXIT_FAILED with a message if standard output could not be written. */
int finish_output(int status);

#endif
