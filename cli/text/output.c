#define _GNU_SOURCE /* realpath, mkostemp, sync_file_range */
#include "text/output.h"

#include "common.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MAX_DRAFTS = 8 };

/* To be removed if the program ends before its time. */
static _Atomic(const char *) drafts[MAX_DRAFTS];

static void remove_drafts(void) {
    for (int i = 0; i < MAX_DRAFTS; i++) {
        const char *draft = drafts[i];
        if (draft != NULL) {
            unlink(draft);
        }
    }
}

static void end_by_signal(int number) {
    remove_drafts();
    signal(number, SIG_DFL);
    raise(number);
}

/* A signal that is ignored, as under nohup, stays so. */
static void guard_drafts(void) {
    static const int fatal[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXCPU, SIGUSR1, SIGUSR2};
    static bool guarded;
    guarded = guarded || atexit(remove_drafts) == 0;
    for (size_t i = 0; i < sizeof fatal / sizeof *fatal; i++) {
        struct sigaction before;
        if (sigaction(fatal[i], NULL, &before) == 0 && before.sa_handler == SIG_DFL) {
            sigaction(fatal[i], &(struct sigaction){.sa_handler = end_by_signal}, NULL);
        }
    }
}

static void replace_draft(const char *from, const char *to) {
    for (int i = 0; i < MAX_DRAFTS; i++) {
        if (drafts[i] == from) {
            drafts[i] = to;
            return;
        }
    }
}

static bool fail(output *self) {
    if (!self->failed) {
        complain("cannot write %s: %s", self->name, strerror(errno));
    }
    self->failed = true;
    return false;
}

static mode_t new_file_mode(void) {
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

/* The draft lies beside the file that a link leads to, since a rename cannot leave its disk. */
static bool open_draft(output *self, const char *path, const struct stat *old) {
    self->target = old != NULL ? realpath(path, NULL) : require_memory(strdup(path));
    if (self->target == NULL || (old != NULL && access(path, W_OK) != 0)) {
        return fail(self);
    }
    const char *slash = strrchr(self->target, '/');
    buffer name = {0};
    buffer_print(&name, "%.*s.decader-XXXXXX", slash != NULL ? (int)(slash + 1 - self->target) : 0,
                 self->target);
    self->draft = name.data;
    guard_drafts();
    replace_draft(NULL, self->draft);
    self->file = mkostemp(self->draft, O_CLOEXEC);
    if (self->file < 0) {
        return fail(self);
    }
    fchmod(self->file, old != NULL ? old->st_mode & 0777 : new_file_mode());
    return true;
}

static bool same_node(const struct stat *a, const struct stat *b) {
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

/* The standard stream that already writes there, as with /dev/stderr, or -1. */
static int stream_of(const struct stat *file) {
    for (int stream = STDOUT_FILENO; stream <= STDERR_FILENO; stream++) {
        struct stat about;
        if (fstat(stream, &about) == 0 && same_node(&about, file)) {
            return stream;
        }
    }
    return -1;
}

bool output_open(output *self, const char *path) {
    if (path == NULL) {
        *self = (output){0};
        return true;
    }
    const bool piped = strcmp(path, "-") == 0;
    *self = (output){.name = piped ? "to standard output" : path, .file = -1};
    struct stat old;
    if (!piped && stat(path, &old) != 0) {
        return errno == ENOENT && *path != '\0' ? open_draft(self, path, NULL) : fail(self);
    }
    const int stream = piped ? STDOUT_FILENO : stream_of(&old);
    if (stream < 0 && S_ISREG(old.st_mode)) {
        return open_draft(self, path, &old);
    }
    self->file = stream >= 0 ? dup(stream) : open(path, O_WRONLY | O_CLOEXEC);
    return self->file >= 0 || fail(self);
}

bool output_write(output *self, const buffer *text) {
    for (size_t done = 0; self->name != NULL && !self->failed && done < text->length;) {
        const ssize_t count = write(self->file, text->data + done, text->length - done);
        if (count < 0 && errno != EINTR) {
            return fail(self);
        }
        done += count > 0 ? (size_t)count : 0;
    }
#ifdef SYNC_FILE_RANGE_WRITE
    if (self->draft != NULL) {
        /* The disk works meanwhile, and the last wait for it is short. */
        sync_file_range(self->file, 0, 0, SYNC_FILE_RANGE_WRITE);
    }
#endif
    return !self->failed;
}

bool output_close(output *self, bool keep) {
    if (self->name == NULL) {
        return true;
    }
    const bool drafted = self->draft != NULL && self->file >= 0;
    if (drafted && keep && fsync(self->file) != 0 && errno != EINVAL) {
        fail(self);
    }
    if (self->file >= 0 && close(self->file) != 0) {
        fail(self);
    }
    if (drafted && keep && !self->failed && rename(self->draft, self->target) != 0) {
        fail(self);
    }
    if (drafted && (!keep || self->failed)) {
        unlink(self->draft);
    }
    replace_draft(self->draft, NULL);
    free(self->draft);
    free(self->target);
    const bool written = !self->failed;
    *self = (output){0};
    return written;
}

bool output_finish(output *self, buffer *text) {
    flush_out();
    output_write(self, text);
    buffer_release(text);
    return output_close(self, true);
}

/* Returns the last part of the path, or NULL if its folder is not there. */
static const char *find_folder(const char *path, struct stat *folder) {
    const char *slash = strrchr(path, '/');
    const char *name = slash != NULL ? slash + 1 : path;
    buffer dot = {0};
    buffer_print(&dot, "%.*s.", (int)(name - path), path);
    const bool found = stat(dot.data, folder) == 0;
    buffer_release(&dot);
    return found ? name : NULL;
}

bool same_file(const char *a, const char *b) {
    struct stat first;
    struct stat second;
    if (strcmp(a, "-") == 0 || strcmp(b, "-") == 0) {
        return false;
    }
    if (stat(a, &first) == 0) {
        return S_ISREG(first.st_mode) && stat(b, &second) == 0 && same_node(&first, &second);
    }
    const char *first_name = find_folder(a, &first);
    const char *second_name = find_folder(b, &second);
    return first_name != NULL && second_name != NULL && same_node(&first, &second) &&
           strcmp(first_name, second_name) == 0;
}
