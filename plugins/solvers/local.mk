noinst_LTLIBRARIES += plugins/solvers/libbuiltin.la
plugins_solvers_libbuiltin_la_SOURCES = lib/core/no_builtins.c
plugins_solvers_libbuiltin_la_CPPFLAGS = $(INTERNAL_CPPFLAGS) -DDECADER_BUILTIN
