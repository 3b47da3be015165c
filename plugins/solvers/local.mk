plugin_LTLIBRARIES += plugins/solvers/ader.la plugins/solvers/dec.la plugins/solvers/imader.la \
	plugins/solvers/imdec.la
plugins_solvers_ader_la_LDFLAGS = $(PLUGIN_LINK_FLAGS)
plugins_solvers_ader_la_LIBADD = lib/libdecader.la
plugins_solvers_dec_la_LDFLAGS = $(PLUGIN_LINK_FLAGS)
plugins_solvers_dec_la_LIBADD = lib/libdecader.la
plugins_solvers_imader_la_LDFLAGS = $(PLUGIN_LINK_FLAGS)
plugins_solvers_imader_la_LIBADD = lib/libdecader.la
plugins_solvers_imdec_la_LDFLAGS = $(PLUGIN_LINK_FLAGS)
plugins_solvers_imdec_la_LIBADD = lib/libdecader.la

noinst_LTLIBRARIES += plugins/solvers/libbuiltin.la
plugins_solvers_libbuiltin_la_SOURCES = plugins/solvers/builtin.c plugins/solvers/ader.c \
	plugins/solvers/dec.c plugins/solvers/imader.c plugins/solvers/imdec.c
plugins_solvers_libbuiltin_la_CPPFLAGS = $(INTERNAL_CPPFLAGS) -DDECADER_BUILTIN

# The library with those four solvers inside, for hosts that link statically.
lib_LTLIBRARIES += lib/libdecader-static.la
lib_libdecader_static_la_SOURCES =
lib_libdecader_static_la_LDFLAGS = -static
lib_libdecader_static_la_LIBADD = plugins/solvers/libbuiltin.la lib/libinternal.la
