plugindir = $(libdir)/decader
plugin_LTLIBRARIES =
PLUGIN_LINK_FLAGS = -module -avoid-version -shared -Wl,--version-script=$(srcdir)/plugins/plugin.map
EXTRA_DIST += plugins/plugin.map

include plugins/solvers/local.mk
include plugins/solvers/cvode.mk

# The library looks for plugins in the folder `decader` beside itself, in the build tree too.
all-local: lib/libdecader.la
	$(AM_V_at)ln -sfn ../../plugins/solvers/.libs lib/.libs/decader
