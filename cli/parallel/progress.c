#include "parallel/progress.h"

#include "common.h"

#include <stdio.h>
#include <unistd.h>

static const double pause_seconds = 0.25;

progress progress_begin(const char *things) {
    const double now = clock_seconds();
    return (progress){isatty(STDERR_FILENO) ? things : NULL, now, now + pause_seconds, 0};
}

void progress_show(progress *self, long long done, double part) {
    const double now = clock_seconds();
    if (self->things == NULL || now < self->due) {
        return;
    }
    const double spent = now - self->begin;
    char rest[64] = "";
    if (part > 0) {
        snprintf(rest, sizeof rest, ", %d%%, about %.0f s left", (int)(100 * part),
                 spent * (1 - part) / part);
    }
    progress_clear(self);
    self->width = fprintf(stderr, "%lld %s in %.0f s%s", done, self->things, spent, rest);
    self->due = now + pause_seconds;
}

void progress_clear(progress *self) {
    if (self->width > 0) {
        fprintf(stderr, "\r%*s\r", self->width, "");
    }
    self->width = 0;
}
