#define _GNU_SOURCE /* dladdr, RTLD_DEFAULT */
#include "sundials.h"

#include <dlfcn.h>
#include <string.h>

/* A program that links SUNDIALS statically may lack the function that tells the version, and is
 * then known by what each major version brought. 0 if there is no trace of SUNDIALS. */
static int version_in(void *scope) {
    int (*tell)(int *, int *, int *, char *, int) = dlsym(scope, "SUNDIALSGetVersionNumber");
    int major = 0;
    int minor = 0;
    int patch = 0;
    char label[64];
    if (tell != NULL) {
        tell(&major, &minor, &patch, label, sizeof label);
        return 100 * major + minor;
    }
    if (dlsym(scope, "SUNContext_GetLastError") != NULL) {
        return 700;
    }
    if (dlsym(scope, "SUNContext_Create") != NULL) {
        return 604;
    }
    return dlsym(scope, "N_VNew_Serial") != NULL ? 500 : 0;
}

/* A library that came in by dlopen is not in the global scope, but in that of the caller. */
sundials sundials_find(const void *caller, SUNContext context) {
    sundials self = {.version = version_in(RTLD_DEFAULT), .context = context};
    Dl_info place;
    void *module = self.version == 0 && dladdr(caller, &place) != 0
                       ? dlopen(place.dli_fname, RTLD_LAZY | RTLD_NOLOAD)
                       : NULL;
    void *scope = module != NULL ? module : RTLD_DEFAULT;
    if (self.version == 0) {
        const int version = version_in(scope);
        self.version =
            version > 0 ? version : 100 * SUNDIALS_VERSION_MAJOR + SUNDIALS_VERSION_MINOR;
    }
    self.push_handler = dlsym(scope, "SUNContext_PushErrHandler");
    self.pop_handler = dlsym(scope, "SUNContext_PopErrHandler");
    self.buffer_size = dlsym(scope, "N_VBufSize");
    self.nonlinear_type = dlsym(scope, "SUNNonlinSolGetType");
    if (module != NULL) {
        dlclose(module);
    }
    dlerror(); /* the program must not find the misses above */
    return self;
}

typedef union index_box {
    int64_t wide;
    int32_t narrow;
} index_box;

/* The operation for the length has moved between versions, and that for the space has not. It gives
 * the length and the number 1, which shows how many bytes an index has. */
int64_t sundials_length(sundials *self, N_Vector vector) {
    if (vector == NULL || vector->ops->nvgetvectorid == NULL || vector->ops->nvspace == NULL) {
        return 0;
    }
    const N_Vector_ID kind = vector->ops->nvgetvectorid(vector);
    const bool plain = kind == SUNDIALS_NVEC_SERIAL || kind == SUNDIALS_NVEC_OPENMP ||
                       kind == SUNDIALS_NVEC_PTHREADS;
    if (!plain || vector->ops->nvgetarraypointer(vector) == NULL) {
        return 0;
    }
    index_box length = {0};
    index_box one = {-1};
    vector->ops->nvspace(vector, (void *)&length, (void *)&one);
    self->wide = one.wide == 1;
    return self->wide ? length.wide : length.narrow;
}

bool sundials_holds_doubles(sundials *self, N_Vector vector) {
    const int64_t length = sundials_length(self, vector);
    index_box bytes = {0};
    return self->buffer_size == NULL || self->buffer_size(vector, &bytes) != 0 ||
           (self->wide ? bytes.wide : bytes.narrow) == length * (int64_t)sizeof(double);
}

typedef struct handler {
    const struct handler *previous;
    void (*call)(int line, const char *function, const char *file, const char *message, int flag,
                 void *data, SUNContext context);
    void *data;
} handler;

/* SUNDIALS 7 has no function that calls a context's handlers, and their list has moved within the
 * context. Pushing one more shows where it is. */
static bool find_handlers(const sundials *self, const handler **first) {
    enum { WORDS = 6 }; /* every context has so many, and the list among them */
    const handler *before[WORDS];
    const handler *after[WORDS];
    if (self->version < 700 || self->push_handler == NULL || self->pop_handler == NULL) {
        return false;
    }
    memcpy(before, self->context, sizeof before);
    if (self->push_handler(self->context, (void *)find_handlers, NULL) != 0) {
        return false;
    }
    memcpy(after, self->context, sizeof after);
    self->pop_handler(self->context);
    for (int word = 0; word < WORDS; word++) {
        if (after[word] != before[word]) {
            *first = before[word];
            return true;
        }
    }
    return false;
}

bool sundials_report(const sundials *self, int flag, const char *function, const char *message) {
    const handler *next = NULL;
    const bool found = find_handlers(self, &next);
    for (; next != NULL; next = next->previous) {
        next->call(0, function, "decader", message, flag, next->data, self->context);
    }
    return found;
}
