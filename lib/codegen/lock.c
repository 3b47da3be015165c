#define _GNU_SOURCE /* F_OFD_SETLK */
#include "codegen/lock.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

/* The lock belongs to the open file and not to the process, so it keeps threads apart too. */
static bool set_lock(int file, short type) {
    struct flock whole = {.l_type = type, .l_whence = SEEK_SET};
    return fcntl(file, F_OFD_SETLK, &whole) == 0;
}

bool lock_try(entry_lock *lock, const cache_entry *entry) {
    (void)snprintf(lock->path, sizeof lock->path, "%s.lock", entry->path);
    lock->file = open(lock->path, O_RDWR | O_CREAT | O_CLOEXEC, S_IRUSR | S_IWUSR);
    if (lock->file >= 0 && !set_lock(lock->file, F_WRLCK) && (errno == EAGAIN || errno == EACCES)) {
        close(lock->file);
        lock->file = -1;
        return false;
    }
    return true;
}

/* Closing is not enough if the host has forked meanwhile. */
void lock_release(entry_lock *lock) {
    if (lock->file >= 0) {
        (void)unlink(lock->path);
        (void)set_lock(lock->file, F_UNLCK);
        close(lock->file);
        lock->file = -1;
    }
}
