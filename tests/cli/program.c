#include "program.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

const char *const stiff_solvers[] = {"imader", "imdec",
#ifdef HAVE_CVODE
                                     "cvode",
#endif
                                     NULL};

/* Criterion gives each test its own process, so what is kept here is freed when the test ends. */
typedef struct kept {
    struct kept *next;
    bool is_file;
    char text[];
} kept;

static kept *everything;

static void forget_everything(void) {
    while (everything != NULL) {
        kept *next = everything->next;
        if (everything->is_file) {
            unlink(everything->text);
        }
        free(everything);
        everything = next;
    }
}

static char *keep(size_t length) {
    kept *block = calloc(1, sizeof *block + length + 1);
    if (block == NULL || (everything == NULL && atexit(forget_everything) != 0)) {
        abort();
    }
    block->next = everything;
    everything = block;
    return block->text;
}

static char *keep_formatted(const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    const size_t length = (size_t)vsnprintf(NULL, 0, format, again);
    va_end(again);
    char *text = keep(length);
    vsnprintf(text, length + 1, format, arguments);
    return text;
}

const char *formatted(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = keep_formatted(format, arguments);
    va_end(arguments);
    return text;
}

const char *read_text(const char *path) {
    FILE *file = fopen(path, "rb");
    cr_assert_not_null(file, "cannot read %s", path);
    fseek(file, 0, SEEK_END);
    const size_t length = (size_t)ftell(file);
    fseek(file, 0, SEEK_SET);
    char *text = keep(length);
    const size_t read = fread(text, 1, length, file);
    fclose(file);
    cr_assert_eq(read, length);
    return text;
}

const char *temporary_file(const char *content) {
    static const char pattern[] = BUILD_DIR "/tests/cli/scratch-XXXXXX";
    char *path = memcpy(keep(sizeof pattern), pattern, sizeof pattern);
    const int file = mkstemp(path);
    cr_assert_geq(file, 0);
    everything->is_file = true;
    cr_assert_eq(write(file, content, strlen(content)), (ssize_t)strlen(content));
    close(file);
    return path;
}

outcome shell(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *command = keep_formatted(format, arguments);
    va_end(arguments);
    const char *out = temporary_file("");
    const char *err = temporary_file("");
    const int status = system(
        formatted("cd '%s/tests/cli' && { %s; } >'%s' 2>'%s'", SOURCE_DIR, command, out, err));
    cr_assert(WIFEXITED(status), "%s", command);
    const outcome result = {WEXITSTATUS(status), command, read_text(out), read_text(err)};
    unlink(out);
    unlink(err);
    return result;
}

outcome decader(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *words = keep_formatted(format, arguments);
    va_end(arguments);
    return shell(PROGRAM "%s", words);
}

outcome exits(int status, outcome result) {
    cr_assert_eq(result.status, status, "%s: exit status %d, not %d\n%s", result.command,
                 result.status, status, result.err);
    return result;
}

void expect_text(const char *text, const char *part) {
    cr_expect_not_null(strstr(text, part), "no '%s' in:\n%s", part, text);
}

void expect_refusal(outcome result, const char *part) {
    cr_expect_eq(result.status, 2, "%s: exit status %d", result.command, result.status);
    cr_expect_str_empty(result.out, "%s printed %s", result.command, result.out);
    expect_text(result.err, part);
}

int row_count(const char *csv) {
    int lines = 0;
    for (; *csv != '\0'; csv++) {
        lines += *csv == '\n';
    }
    return lines - 1;
}

static const char *skip(const char *text, const char *ends, int count) {
    for (; count > 0; count--) {
        text += strcspn(text, ends);
        cr_assert_eq(*text, *ends, "the CSV has no such cell");
        text++;
    }
    return text;
}

const char *text_at(const char *csv, int row, int column) {
    const char *cell = skip(skip(csv, "\n", row < 0 ? row_count(csv) : row + 1), ",\n", column);
    const size_t length = strcspn(cell, ",\r\n");
    return memcpy(keep(length), cell, length);
}

int column_of(const char *csv, const char *name) {
    for (int column = 0;; column++) {
        const size_t length = strcspn(csv, ",\r\n");
        if (length == strlen(name) && strncmp(csv, name, length) == 0) {
            return column;
        }
        cr_assert_eq(csv[length], ',', "there is no column %s", name);
        csv += length + 1;
    }
}

double value_at(const char *csv, int row, const char *name) {
    return strtod(text_at(csv, row, column_of(csv, name)), NULL);
}

double json_number(const char *json, const char *key) {
    char quoted[64];
    snprintf(quoted, sizeof quoted, "\"%s\":", key);
    const char *found = strstr(json, quoted);
    cr_assert_not_null(found, "no %s in %s", key, json);
    return strtod(found + strlen(quoted), NULL);
}

void expect_close(double value, double expected, double relative, const char *what) {
    cr_expect(fabs(value - expected) <= relative * fabs(expected), "%s: %.17g, not %.17g", what,
              value, expected);
}

/* CHEMAKZO's y6 is no species: it follows from y1 and y4. */
double classic_value(const char *problem, const char *csv, int index) {
    if (strcmp(problem, "chemakzo") == 0 && index == 6) {
        return 115.83 * classic_value(problem, csv, 1) * classic_value(problem, csv, 4);
    }
    return strtod(text_at(csv, -1, index), NULL);
}

static void expect_classic_values_of(const char *solver, const char *published) {
    outcome result = {.command = "", .out = ""};
    for (int row = 0; row < row_count(published); row++) {
        const char *problem = text_at(published, row, 0);
        const bool e5 = strcmp(problem, "e5") == 0;
        const int index = (int)strtol(text_at(published, row, 2) + 1, NULL, 10);
        const double expected = value_at(published, row, "value");
        if (index == 1) {
            result = exits(0, decader("run %s --solver %s --rtol 1e-10 --atol %s", problem, solver,
                                      e5 ? "1e-32" : "1e-24"));
            cr_expect_eq(value_at(result.out, -1, "time"), value_at(published, row, "time"));
        }
        const double value = classic_value(problem, result.out, index);
        if (expected < 1e-100) {
            cr_expect_lt(fabs(value), 1e-30, "%s: y%d", result.command, index);
        } else {
            expect_close(value, expected, e5 ? 1e-3 : 1e-7, result.command);
        }
    }
}

void expect_classic_values(const char *path) {
    const char *published = read_text(path);
    cr_assert_eq(row_count(published), 44);
    for (const char *const *solver = stiff_solvers; *solver != NULL; solver++) {
        expect_classic_values_of(*solver, published);
    }
}
