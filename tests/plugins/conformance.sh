#!/bin/sh
# Runs the conformance suite from the build folder, on the example plugin too.
DECADER_PLUGIN_PATH=examples/.libs exec tests/conformance
