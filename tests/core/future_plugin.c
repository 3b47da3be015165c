/* A plugin for an ABI that this library does not have. */
#include <decader/plugin.h>

const decader_plugin DECADER_PLUGIN(future) = {.size = sizeof(decader_plugin), .abi_version = 999};
