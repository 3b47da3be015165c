/* Finds and opens solver plugins. */
#ifndef DECADER_CORE_LOADER_H
#define DECADER_CORE_LOADER_H

#include "core/failure.h"
#include <decader/plugin.h>

typedef struct loaded_plugin {
    decader_plugin descriptor;
    void *library; /* NULL for a built-in solver */
} loaded_plugin;

decader_status loader_open(loaded_plugin *plugin, const char *name, failure *record);
void loader_close(loaded_plugin *plugin);

#endif
