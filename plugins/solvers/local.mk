include plugins/solvers/rodas/local.mk

imader_setup = plugins/solvers/imader_setup.c plugins/solvers/imader_setup.h

plugin_LTLIBRARIES += plugins/solvers/ader.la plugins/solvers/auto.la plugins/solvers/dec.la \
	plugins/solvers/imader.la plugins/solvers/imdec.la plugins/solvers/rosenbrock.la
plugins_solvers_ader_la_LDFLAGS = $(PLUGIN_LINK_FLAGS)
plugins_solvers_ader_la_LIBADD = lib/libdecader.la
plugins_solvers_auto_la_SOURCES = plugins/solvers/auto.c $(imader_setup)
plugins_solvers_auto_la_LDFLAGS = $(PLUGIN_LINK_FLAGS)
plugins_solvers_auto_la_LIBADD = plugins/solvers/librodas.la lib/libdecader.la
plugins_solvers_dec_la_LDFLAGS = $(PLUGIN_LINK_FLAGS)
plugins_solvers_dec_la_LIBADD = lib/libdecader.la
plugins_solvers_imader_la_SOURCES = plugins/solvers/imader.c $(imader_setup)
plugins_solvers_imader_la_LDFLAGS = $(PLUGIN_LINK_FLAGS)
plugins_solvers_imader_la_LIBADD = lib/libdecader.la
plugins_solvers_imdec_la_LDFLAGS = $(PLUGIN_LINK_FLAGS)
plugins_solvers_imdec_la_LIBADD = lib/libdecader.la
plugins_solvers_rosenbrock_la_LDFLAGS = $(PLUGIN_LINK_FLAGS)
plugins_solvers_rosenbrock_la_LIBADD = plugins/solvers/librodas.la lib/libdecader.la

# The library with those solvers inside, and every symbol visible, which unit tests link.
noinst_LTLIBRARIES += plugins/solvers/libwhole.la
plugins_solvers_libwhole_la_SOURCES = plugins/solvers/builtin.c plugins/solvers/ader.c \
	plugins/solvers/auto.c plugins/solvers/dec.c plugins/solvers/imader.c $(imader_setup) \
	plugins/solvers/imdec.c plugins/solvers/rosenbrock.c
plugins_solvers_libwhole_la_CPPFLAGS = $(INTERNAL_CPPFLAGS) -DDECADER_BUILTIN
plugins_solvers_libwhole_la_LIBADD = plugins/solvers/librodas.la lib/libinternal.la

# The same for hosts that link statically: one object, whose inner names cannot clash with theirs.
lib_LIBRARIES = lib/libdecader-static.a
lib_libdecader_static_a_SOURCES =
lib_libdecader_static_a_LIBADD = lib/decader-static.o
CLEANFILES += lib/decader-static.o

lib/decader-static.o: plugins/solvers/libwhole.la
	$(AM_V_GEN)$(LD) -r --whole-archive plugins/solvers/.libs/libwhole.a -o $@
	$(AM_V_at)$(OBJCOPY) --wildcard --keep-global-symbol='decader_*' $@
