if HAVE_CVODE
plugin_LTLIBRARIES += plugins/solvers/cvode.la
plugins_solvers_cvode_la_SOURCES = plugins/solvers/cvode.c plugins/solvers/cvode_linear.c \
	plugins/solvers/cvode_linear.h

# The library does not export its ordering, so the plugin compiles the same sources for itself.
plugins_solvers_cvode_la_SOURCES += lib/core/arena.c lib/core/list.c lib/linear/lu_cost.c \
	lib/linear/markowitz.c
plugins_solvers_cvode_la_CPPFLAGS = $(INTERNAL_CPPFLAGS) $(CVODE_CFLAGS)
plugins_solvers_cvode_la_CFLAGS = $(AM_CFLAGS) -fno-math-errno -ftree-vectorize
plugins_solvers_cvode_la_LDFLAGS = $(PLUGIN_LINK_FLAGS)
plugins_solvers_cvode_la_LIBADD = lib/libdecader.la $(CVODE_LIBS) $(KLU_LIBS)
EXTRA_plugins_solvers_cvode_la_DEPENDENCIES = $(CVODE_ARCHIVE)

# Configuring again may have chosen another SUNDIALS.
$(plugins_solvers_cvode_la_OBJECTS): config.status
endif
