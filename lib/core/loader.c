#define _GNU_SOURCE /* dladdr */
#include "core/loader.h"

#include "core/builtins.h"
#include "core/sized.h"
#include <dirent.h>
#include <dlfcn.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char suffix[] = ".so";

/* Folder `index` of the search: those in DECADER_PLUGIN_PATH, then `decader` beside the library. */
static bool search_folder(int index, char folder[PATH_MAX]) {
    const char *rest = getenv("DECADER_PLUGIN_PATH");
    while (rest != NULL && *rest != '\0') {
        const int length = (int)strcspn(rest, ":");
        if (length > 0 && index-- == 0) {
            snprintf(folder, PATH_MAX, "%.*s", length, rest);
            return true;
        }
        rest += length + (rest[length] == ':');
    }
    Dl_info self;
    const char *slash = dladdr(suffix, &self) != 0 ? strrchr(self.dli_fname, '/') : NULL;
    if (index > 0 || slash == NULL) {
        return false;
    }
    snprintf(folder, PATH_MAX, "%.*s/decader", (int)(slash - self.dli_fname), self.dli_fname);
    return true;
}

/* The index of the first folder that holds the plugin, or -1. */
static int find_file(const char *name, char path[PATH_MAX]) {
    char folder[PATH_MAX];
    for (int index = 0; search_folder(index, folder); index++) {
        const int length = snprintf(path, PATH_MAX, "%s/%s%s", folder, name, suffix);
        if (length < PATH_MAX && access(path, F_OK) == 0) {
            return index;
        }
    }
    return -1;
}

static const decader_plugin *find_builtin(const char *name) {
    const decader_plugin *const *plugin = builtin_plugins;
    while (*plugin != NULL && strcmp((*plugin)->name, name) != 0) {
        plugin++;
    }
    return *plugin;
}

static bool has_suffix(const char *name) {
    const size_t length = strlen(name);
    return length > strlen(suffix) && strcmp(name + length - strlen(suffix), suffix) == 0;
}

static int is_plugin_file(const struct dirent *entry) {
    return has_suffix(entry->d_name);
}

decader_status decader_solver_list(void (*visit)(void *user, const char *name), void *user) {
    if (visit == NULL) {
        return DECADER_BAD_INPUT;
    }
    for (const decader_plugin *const *plugin = builtin_plugins; *plugin != NULL; plugin++) {
        visit(user, (*plugin)->name);
    }
    char path[PATH_MAX];
    for (int index = 0; search_folder(index, path); index++) {
        struct dirent **entries = NULL;
        const int count = scandir(path, &entries, is_plugin_file, alphasort);
        for (int i = 0; i < count; i++) {
            char *name = entries[i]->d_name;
            name[strlen(name) - strlen(suffix)] = '\0';
            if (find_builtin(name) == NULL && find_file(name, path) == index) {
                visit(user, name);
            }
            free(entries[i]);
        }
        free(entries);
    }
    return DECADER_OK;
}

static decader_status adopt(loaded_plugin *plugin, const decader_plugin *found, const char *origin,
                            failure *record) {
    if (found->abi_version != DECADER_PLUGIN_ABI) {
        return failure_set(record, DECADER_UNSUPPORTED, "%s has plugin ABI %d; this library has %d",
                           origin, found->abi_version, DECADER_PLUGIN_ABI);
    }
    decader_plugin ours;
    if (!sized_read(&ours, sizeof ours, found, SIZE_THROUGH(decader_plugin, lockstep)) ||
        ours.name == NULL || ours.create == NULL || ours.destroy == NULL || ours.start == NULL ||
        ours.step == NULL || ours.interpolate == NULL) {
        return failure_set(record, DECADER_BAD_INPUT,
                           "%s: the descriptor has the wrong size, or lacks its name or a function",
                           origin);
    }
    plugin->descriptor = ours;
    return DECADER_OK;
}

static decader_status open_file(loaded_plugin *plugin, const char *path, failure *record) {
    plugin->library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    if (plugin->library == NULL) {
        return failure_set(record, access(path, F_OK) == 0 ? DECADER_BAD_INPUT : DECADER_NOT_FOUND,
                           "cannot load the solver: %s", dlerror());
    }
    const decader_plugin *found = dlsym(plugin->library, "decader_plugin_descriptor");
    if (found == NULL) {
        return failure_set(record, DECADER_BAD_INPUT,
                           "%s is no solver plugin: it lacks decader_plugin_descriptor", path);
    }
    return adopt(plugin, found, path, record);
}

static void append_name(void *record, const char *name) {
    failure_append(record, " %s", name);
}

decader_status loader_open(loaded_plugin *plugin, const char *name, failure *record) {
    if (name == NULL) {
        return failure_set(record, DECADER_BAD_INPUT, "the solver's name is NULL");
    }
    const decader_plugin *builtin = find_builtin(name);
    if (builtin != NULL) {
        return adopt(plugin, builtin, name, record);
    }
    if (strchr(name, '/') != NULL) {
        return open_file(plugin, name, record);
    }
    char path[PATH_MAX];
    if (has_suffix(name)) {
        snprintf(path, sizeof path, "./%s", name);
    } else if (find_file(name, path) < 0) {
        failure_set(record, DECADER_NOT_FOUND,
                    "no solver '%s' beside the library or in DECADER_PLUGIN_PATH; found:", name);
        decader_solver_list(append_name, record);
        return DECADER_NOT_FOUND;
    }
    return open_file(plugin, path, record);
}

void loader_close(loaded_plugin *plugin) {
    if (plugin->library != NULL) {
        dlclose(plugin->library);
    }
}
