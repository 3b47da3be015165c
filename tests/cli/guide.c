/* Runs the `sh` blocks of docs/guide.md, in order and in one folder. A block must end with the
 * status 0, or the one in its comment. Each line of a `text` block must be among those that the
 * block before it printed, with an ellipsis for any text. */
#include "program.h"

#include <fnmatch.h>
#include <stdlib.h>

static const char ellipsis[] = "…";

static const char *as_pattern(const char *line) {
    char pattern[512];
    char *end = pattern;
    for (; *line != '\n' && end < pattern + sizeof pattern - 2; line++) {
        if (strncmp(line, ellipsis, strlen(ellipsis)) == 0) {
            *end++ = '*';
            line += strlen(ellipsis) - 1;
        } else {
            *end++ = '\\';
            *end++ = *line;
        }
    }
    return formatted("%.*s", (int)(end - pattern), pattern);
}

static bool has_line(const char *text, const char *pattern) {
    for (; *text != '\0'; text = strchr(text, '\n') + 1) {
        if (fnmatch(pattern, formatted("%.*s", (int)strcspn(text, "\n"), text), 0) == 0) {
            return true;
        }
    }
    return false;
}

static void expect_lines(const char *shown, const char *printed) {
    for (; *shown != '\0'; shown = strchr(shown, '\n') + 1) {
        cr_expect(*shown == '\n' || has_line(printed, as_pattern(shown)), "no line '%.*s' in:\n%s",
                  (int)strcspn(shown, "\n"), shown, printed);
    }
}

/* Gives what it prints, or NULL if it needs a solver that was not built. */
static const char *run_block(const char *script, const char *folder) {
    static const char mark[] = "# exit status ";
    if (stiff_solvers[2] == NULL && strstr(script, "cvode") != NULL) {
        return NULL;
    }
    const char *comment = strstr(script, mark);
    const outcome result = shell("cd '%s' && PATH='" BUILD_DIR "':$PATH sh -e '%s' 2>&1", folder,
                                 temporary_file(script));
    cr_expect_eq(result.status, comment != NULL ? strtol(comment + strlen(mark), NULL, 10) : 0,
                 "%s gave the status %d:\n%s", script, result.status, result.out);
    return result.out;
}

Test(guide, every_command_runs_and_prints_what_the_page_shows) {
    char folder[] = BUILD_DIR "/tests/cli/scratch-XXXXXX";
    cr_assert_not_null(mkdtemp(folder));
    const char *printed = NULL;
    int blocks = 0;
    for (const char *fence = read_text(SOURCE_DIR "/docs/guide.md");
         (fence = strstr(fence, "\n```")) != NULL; fence = strstr(fence + 1, "\n```") + 1) {
        const char *first = strchr(fence + 1, '\n') + 1;
        const char *block = formatted("%.*s", (int)(strstr(first, "```") - first), first);
        if (strncmp(fence, "\n```sh\n", (size_t)(first - fence)) == 0) {
            printed = run_block(block, folder);
            blocks++;
        } else if (printed != NULL) {
            expect_lines(block, printed);
        }
    }
    cr_expect_geq(blocks, 10);
    exits(0, shell("rm -r '%s'", folder));
}
