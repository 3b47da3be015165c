#ifndef DECADER_CORE_BUILTINS_H
#define DECADER_CORE_BUILTINS_H

#include <decader/plugin.h>

/* The solvers linked into this build of the library; ends with NULL. */
extern const decader_plugin *const builtin_plugins[];

#endif
