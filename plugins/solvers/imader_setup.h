/* What the plugins `imader` and `auto` share. */
#ifndef DECADER_PLUGINS_IMADER_SETUP_H
#define DECADER_PLUGINS_IMADER_SETUP_H

#include <decader/plugin.h>

extern const decader_option imader_linear_option;

/* The state is a stepper's. */
decader_status imader_create(decader_context *context, void **state);

#endif
