#include "codegen/module.h"

#include "codegen/cache.h"
#include "codegen/lock.h"

#include <dlfcn.h>
#include <limits.h>
#include <time.h>

/* The time of gcc -O1, in nanoseconds: to start and link, and for each byte of straight code. */
static const long long start_price = 40000000;
static const long long byte_price = 5000;

static decader_status open_entry(module *self, const cache_entry *entry, failure *record) {
    void *library = dlopen(entry->path, RTLD_NOW | RTLD_LOCAL);
    const void *kernels = library != NULL ? dlsym(library, "kernels") : NULL;
    if (kernels == NULL) {
        const char *cause = dlerror();
        failure_set(record, DECADER_UNSUPPORTED, "the compiled kernels cannot be loaded: %s",
                    cause != NULL ? cause : entry->path);
        if (library != NULL) {
            dlclose(library);
        }
        return DECADER_UNSUPPORTED;
    }
    self->library = library;
    atomic_store(&self->kernels, kernels);
    return DECADER_OK;
}

static decader_status postpone(module *self, long long price) {
    atomic_store(&self->price, price);
    return DECADER_NOT_FOUND;
}

/* A whole entry that does not load, such as a cross compiler's, counts as missing. */
static bool open_if_cached(module *self, const cache_entry *entry) {
    failure unreported;
    return cache_holds(entry) && open_entry(self, entry, &unreported) == DECADER_OK;
}

/* Until the entry appears or the lock is ours. A holder that takes far longer than compiling
 * should, as when it was suspended, is not waited for. */
static void wait_for_entry(entry_lock *lock, const cache_entry *entry, long long price) {
    const struct timespec pause = {.tv_nsec = 100000000};
    const long long patience = 30000000000 + 20 * price;
    const bool was_there = cache_holds(entry);
    for (long long waited = 0; waited < patience; waited += pause.tv_nsec) {
        (void)nanosleep(&pause, NULL);
        if ((!was_there && cache_holds(entry)) || lock_try(lock, entry)) {
            return;
        }
    }
}

static decader_status fill(const module *self, const cache_entry *entry, failure *record) {
    code source = {0};
    self->write(&source, self->subject, self->variant, self->set);
    const decader_status status =
        source.failed ? failure_no_memory(record) : cache_fill(entry, &source, self->set, record);
    code_free(&source);
    return status;
}

/* While someone else compiles the entry the tables go on, unless the kernels are required. */
static decader_status compile(module *self, const cache_entry *entry, long long price,
                              long long savings, failure *record) {
    entry_lock lock;
    if (!lock_try(&lock, entry)) {
        if (savings < LLONG_MAX) {
            return postpone(self, savings + savings / 4);
        }
        wait_for_entry(&lock, entry, price);
    }
    decader_status status = DECADER_OK;
    if (!open_if_cached(self, entry)) {
        status = fill(self, entry, record);
        status = status == DECADER_OK ? open_entry(self, entry, record) : status;
    }
    lock_release(&lock);
    return status;
}

static decader_status load(module *self, long long savings, failure *record) {
    digest content = digest_start();
    digest_add(&content, &self->variant, sizeof self->variant);
    const long long price =
        start_price + byte_price * (long long)self->identify(&content, self->subject);
    const bool repaid = savings >= price;
    cache_entry entry;
    decader_status status = cache_find_folder(&entry, repaid, record);
    if (status != DECADER_OK) {
        return status == DECADER_NOT_FOUND ? postpone(self, price) : status;
    }
    cache_name_entry(&entry, content, self->set);
    if (open_if_cached(self, &entry)) {
        return DECADER_OK;
    }
    return repaid ? compile(self, &entry, price, savings, record) : postpone(self, price);
}

/* After a failure there is no second try. */
static decader_status attempt(module *self, long long savings, failure *record) {
    cache_entry entry;
    if (savings < start_price && cache_find_folder(&entry, false, record) == DECADER_NOT_FOUND) {
        return postpone(self, start_price);
    }
    atomic_store(&self->price, LLONG_MAX);
    return load(self, savings, record);
}

const void *module_poll(module *self, double savings) {
    const void *kernels = atomic_load(&self->kernels);
    if (kernels != NULL || atomic_load(&self->price) == LLONG_MAX) {
        return kernels;
    }
    const long long more = (long long)savings;
    const long long total =
        more > 0 ? atomic_fetch_add(&self->savings, more) + more : atomic_load(&self->savings);
    if (total >= atomic_load(&self->price) && !atomic_exchange(&self->busy, true)) {
        if (total >= atomic_load(&self->price)) {
            failure unreported;
            attempt(self, total, &unreported);
        }
        atomic_store(&self->busy, false);
    }
    return atomic_load(&self->kernels);
}

/* Savings are reported in lumps, so that threads do not fight over one counter. */
const void *module_poll_calls(module *self, long long *calls, double gain) {
    const double lump = 1e5;
    const double savings = (double)*calls * gain;
    *calls = savings >= lump ? 0 : *calls;
    return module_poll(self, savings >= lump ? savings : 0);
}

decader_status module_require(module *self, failure *record) {
    return atomic_load(&self->kernels) != NULL ? DECADER_OK : attempt(self, LLONG_MAX, record);
}

void module_close(module *self) {
    if (self->library != NULL) {
        dlclose(self->library);
    }
}
