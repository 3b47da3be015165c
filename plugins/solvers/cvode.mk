if HAVE_CVODE
plugin_LTLIBRARIES += plugins/solvers/cvode.la
plugins_solvers_cvode_la_SOURCES = plugins/solvers/cvode.c plugins/solvers/cvode_linear.c \
	plugins/solvers/cvode_linear.h
plugins_solvers_cvode_la_CPPFLAGS = $(AM_CPPFLAGS) $(KLU_CFLAGS) $(CVODE_CFLAGS)
plugins_solvers_cvode_la_CFLAGS = $(AM_CFLAGS) -fno-math-errno -ftree-vectorize
plugins_solvers_cvode_la_LDFLAGS = $(PLUGIN_LINK_FLAGS)
plugins_solvers_cvode_la_LIBADD = lib/libdecader.la $(CVODE_LIBS) $(KLU_LIBS)
EXTRA_plugins_solvers_cvode_la_DEPENDENCIES = $(CVODE_ARCHIVE)

# Configuring again may have chosen another SUNDIALS.
$(plugins_solvers_cvode_la_OBJECTS): config.status
endif
