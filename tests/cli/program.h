/* Runs a built program as a user would, and reads its CSV. */
#ifndef DECADER_TESTS_CLI_PROGRAM_H
#define DECADER_TESTS_CLI_PROGRAM_H

#include <criterion/criterion.h>
#include <math.h>
#include <stdbool.h>
#include <string.h>

#define PROGRAM "'" BUILD_DIR "/decader' "

/* Commands run in tests/cli, so "cases/NAME.kpp" names a test mechanism. */
typedef struct outcome {
    int status;
    const char *command;
    const char *out;
    const char *err;
} outcome;

/* What these return lasts until the test ends. The arguments pass through the shell. */
outcome shell(const char *format, ...) __attribute__((format(printf, 1, 2)));
outcome decader(const char *format, ...) __attribute__((format(printf, 1, 2)));
const char *formatted(const char *format, ...) __attribute__((format(printf, 1, 2)));
const char *read_text(const char *path);
const char *temporary_file(const char *content);

/* Returns `result`, if it has this exit status. */
outcome exits(int status, outcome result);
void expect_text(const char *text, const char *part);

/* Exit status 2, no output, and `part` in the message. */
void expect_refusal(outcome result, const char *part);

/* Rows count from 0, after the header; -1 is the last. */
int row_count(const char *csv);
const char *text_at(const char *csv, int row, int column);
int column_of(const char *csv, const char *name);
double value_at(const char *csv, int row, const char *name);

double json_number(const char *json, const char *key);
void expect_close(double value, double expected, double relative, const char *what);

/* imader, imdec, and cvode if it was built; ends with NULL. */
extern const char *const stiff_solvers[];

/* y1, y2, ... in the last row of a classic problem, whatever its species are called. */
double classic_value(const char *problem, const char *csv, int index);

/* Holds each stiff solver against the published end states in `path`. */
void expect_classic_values(const char *path);

#endif
