#include "common.h"

#include "text/names.h"

#include <errno.h>
#include <math.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

void complain(const char *format, ...) {
    flush_out();
    fputs("decader: ", stderr);
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
}

void *require_memory(void *pointer) {
    if (pointer == NULL) {
        complain("out of memory");
        exit(EXIT_FAILED);
    }
    return pointer;
}

void *allocate(size_t count, size_t size) {
    return require_memory(calloc(count > 0 ? count : 1, size));
}

double *copy_numbers(const double *values, size_t count) {
    return memcpy(allocate(count, sizeof *values), values, count * sizeof *values);
}

double first_given(double preferred, double fallback) {
    return isnan(preferred) ? fallback : preferred;
}

advice did_you_mean(const suggestion *search) {
    advice found = {""};
    if (search->best.length > 0) {
        snprintf(found.text, sizeof found.text, "; did you mean '%.*s'?", search->best.length,
                 search->best.text);
    }
    return found;
}

int take_largest(double *scores, int count) {
    int largest = -1;
    for (int i = 0; i < count; i++) {
        largest = scores[i] > (largest >= 0 ? scores[largest] : 0) ? i : largest;
    }
    if (largest >= 0) {
        scores[largest] = 0;
    }
    return largest;
}

double clock_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

void report_failed_writes(void) {
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

/* Why standard output first failed; the stream itself forgets. */
static int output_error;

bool print_out(const char *text, size_t length) {
    if (fwrite(text, 1, length, stdout) < length && output_error == 0) {
        output_error = errno;
    }
    return !ferror(stdout);
}

void flush_out(void) {
    if (fflush(stdout) != 0 && output_error == 0) {
        output_error = errno;
    }
}

int finish_output(int status) {
    flush_out();
    if (!ferror(stdout)) {
        return status;
    }
    complain("cannot write to standard output%s%s", output_error ? ": " : "",
             output_error ? strerror(output_error) : "");
    return status == EXIT_DONE ? EXIT_FAILED : status;
}
