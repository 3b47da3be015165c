#include "codegen/cache.h"

#include "codegen/compiler.h"
#include "codegen/trust.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { BLOCK = 8192, PRIVATE_FILE = S_IRUSR | S_IWUSR, LONGEST_CAUSE = 128 };

static const char *setting(const char *name) {
    const char *value = getenv(name);
    return value != NULL && *value != '\0' ? value : NULL;
}

/* The name starts with / or ./, so that the compiler cannot take it for an option. */
static bool name_folder(char *folder) {
    const char *own = setting("DECADER_CACHE");
    const char *xdg = setting("XDG_CACHE_HOME");
    const char *home = setting("HOME");
    int length = -1;
    if (own != NULL) {
        length = snprintf(folder, CACHE_LONGEST_FOLDER, "%s%s", *own == '/' ? "" : "./", own);
    } else if (xdg != NULL && *xdg == '/') {
        length = snprintf(folder, CACHE_LONGEST_FOLDER, "%s/decader", xdg);
    } else if (home != NULL && *home == '/') {
        length = snprintf(folder, CACHE_LONGEST_FOLDER, "%s/.cache/decader", home);
    }
    return length > 0 && length < CACHE_LONGEST_FOLDER;
}

static decader_status reject_write(const cache_entry *entry, failure *record) {
    char cause[LONGEST_CAUSE] = "";
    (void)strerror_r(errno, cause, sizeof cause);
    return failure_set(record, DECADER_UNSUPPORTED,
                       "the kernel cache %s cannot be written (%s); DECADER_CACHE may name another",
                       entry->folder, cause);
}

static bool make_folder(char *folder) {
    for (char *slash = strchr(folder + 1, '/'); slash != NULL; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        (void)mkdir(folder, S_IRWXU);
        *slash = '/';
    }
    return mkdir(folder, S_IRWXU) == 0 || errno == EEXIST;
}

decader_status cache_find_folder(cache_entry *entry, bool make, failure *record) {
    if (!name_folder(entry->folder)) {
        return failure_set(record, DECADER_UNSUPPORTED,
                           "there is no place for the kernel cache; DECADER_CACHE may name one");
    }
    struct stat folder;
    if (stat(entry->folder, &folder) != 0) {
        if (!make) {
            return DECADER_NOT_FOUND;
        }
        if (!make_folder(entry->folder) || stat(entry->folder, &folder) != 0) {
            return reject_write(entry, record);
        }
    }
    return trust_folder(entry->folder, &folder, record);
}

void cache_name_entry(cache_entry *entry, digest content, isa set) {
    entry->key = digest_start();
    digest_add_text(&entry->key, decader_version());
    compiler_describe(&entry->key, set);
    digest_add(&entry->key, &content, sizeof content);
    (void)snprintf(entry->path, sizeof entry->path, "%s/%s-%016" PRIx64 "%016" PRIx64 ".so",
                   entry->folder, isa_name(set), entry->key.high, entry->key.low);
}

static bool digest_file(digest *sum, int file, off_t count) {
    char block[BLOCK];
    while (count > 0) {
        const ssize_t got = read(file, block, count < BLOCK ? (size_t)count : BLOCK);
        if (got <= 0) {
            return false;
        }
        digest_add(sum, block, (size_t)got);
        count -= got;
    }
    return true;
}

bool cache_holds(const cache_entry *entry) {
    const int file = open(entry->path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (file < 0) {
        return false;
    }
    struct stat about;
    digest found = entry->key;
    digest stated;
    const bool whole = fstat(file, &about) == 0 && S_ISREG(about.st_mode) && trust_file(&about) &&
                       digest_file(&found, file, about.st_size - (off_t)sizeof stated) &&
                       read(file, &stated, sizeof stated) == (ssize_t)sizeof stated &&
                       memcmp(&found, &stated, sizeof stated) == 0;
    close(file);
    return whole;
}

static bool write_all(int file, const void *bytes, size_t count) {
    for (size_t done = 0; done < count;) {
        const ssize_t written = write(file, (const char *)bytes + done, count - done);
        if (written < 0 && errno != EINTR) {
            return false;
        }
        done += written > 0 ? (size_t)written : 0;
    }
    return true;
}

static bool save_source(const char *path, const code *source, isa set) {
    const int file = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, PRIVATE_FILE);
    if (file < 0) {
        return false;
    }
    const char *guard = compiler_guard(set);
    const bool written =
        write_all(file, guard, strlen(guard)) && write_all(file, source->text, source->length);
    return close(file) == 0 && written;
}

/* The loader does not mind bytes after the end of an object. */
static bool seal(const char *path, digest sum) {
    const int file = open(path, O_RDWR | O_CLOEXEC);
    if (file < 0) {
        return false;
    }
    struct stat about;
    const bool sealed = fstat(file, &about) == 0 && digest_file(&sum, file, about.st_size) &&
                        write_all(file, &sum, sizeof sum) && fchmod(file, PRIVATE_FILE) == 0;
    return close(file) == 0 && sealed;
}

decader_status cache_fill(const cache_entry *entry, const code *source, isa set, failure *record) {
    char workshop[CACHE_LONGEST_FOLDER + sizeof "/build-XXXXXX"];
    (void)snprintf(workshop, sizeof workshop, "%s/build-XXXXXX", entry->folder);
    if (mkdtemp(workshop) == NULL) {
        return reject_write(entry, record);
    }
    char input[CACHE_LONGEST_PATH];
    char output[CACHE_LONGEST_PATH];
    (void)snprintf(input, sizeof input, "%s/kernel.c", workshop);
    (void)snprintf(output, sizeof output, "%s/kernel.so", workshop);
    decader_status status = save_source(input, source, set)
                                ? compiler_run(input, output, set, record)
                                : reject_write(entry, record);
    if (status == DECADER_OK && !(seal(output, entry->key) && rename(output, entry->path) == 0)) {
        status = reject_write(entry, record);
    }
    (void)unlink(input);
    (void)unlink(output);
    (void)rmdir(workshop);
    return status;
}
