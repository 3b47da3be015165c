/* The shared library loads every solver as a plugin. */
#include "core/builtins.h"

const decader_plugin *const builtin_plugins[] = {NULL};
