#include "text/spelling.h"

#include <ctype.h>
#include <string.h>

enum { COMPARED = 64, SLIP = 1, EDIT = 2 };

static int least(int a, int b) {
    return a < b ? a : b;
}

/* An O for a 0 is the commonest slip in the name of a species. */
static int replacement_cost(char a, char b) {
    const int first = toupper((unsigned char)a);
    const int second = toupper((unsigned char)b);
    if (first == second) {
        return 0;
    }
    return (first == '0' && second == 'O') || (first == 'O' && second == '0') ? SLIP : EDIT;
}

/* Levenshtein's distance, one row at a time. */
static int distance(const char *a, const char *b) {
    const int length = (int)strnlen(b, COMPARED);
    int row[COMPARED + 1] = {0};
    for (int j = 0; j <= length; j++) {
        row[j] = j * EDIT;
    }
    for (int i = 0; i < COMPARED && a[i] != '\0'; i++) {
        int diagonal = row[0];
        row[0] += EDIT;
        for (int j = 1; j <= length; j++) {
            const int replaced = diagonal + replacement_cost(a[i], b[j - 1]);
            diagonal = row[j];
            row[j] = least(replaced, least(row[j], row[j - 1]) + EDIT);
        }
    }
    return row[length];
}

void spelling_consider(spelling *self, const char *name) {
    const int found = distance(self->wanted, name);
    if (self->best == NULL || found < self->distance) {
        self->best = name;
        self->distance = found;
    }
}
