lib_LTLIBRARIES += plugins/hosts/kpp/libdecader-kpp.la
plugins_hosts_kpp_libdecader_kpp_la_SOURCES = plugins/hosts/kpp/kpp.c
plugins_hosts_kpp_libdecader_kpp_la_LIBADD = lib/libdecader.la
plugins_hosts_kpp_libdecader_kpp_la_LDFLAGS = $(LIBRARY_VERSION) -Wl,-rpath,'$$ORIGIN' \
	-Wl,--version-script=$(srcdir)/lib/decader.map
pkginclude_HEADERS += plugins/hosts/kpp/decader/kpp.h
pkgconfig_DATA += plugins/hosts/kpp/decader-kpp.pc

kppdir = $(pkgdatadir)/kpp
dist_kpp_DATA = plugins/hosts/kpp/block.f90 plugins/hosts/kpp/decader.f90
EXTRA_DIST += plugins/hosts/kpp/decader.c.in plugins/hosts/kpp/decader.def.in \
	plugins/hosts/kpp/linked.def tests/hosts/kpp.sh tests/hosts/kpp

# The C file is no source by itself, and the .def must name the folder that it is installed in.
kpp_DATA = plugins/hosts/kpp/decader.c plugins/hosts/kpp/decader.def
CLEANFILES += $(kpp_DATA)

plugins/hosts/kpp/decader.c: plugins/hosts/kpp/decader.c.in
	$(AM_V_GEN)cp $(srcdir)/plugins/hosts/kpp/decader.c.in $@

.PHONY: plugins/hosts/kpp/decader.def
plugins/hosts/kpp/decader.def:
	$(AM_V_at)rm -f $@ && sed 's|@kppdir[@]|$(kppdir)|' $(srcdir)/plugins/hosts/kpp/decader.def.in >$@

# The same integrator under the names that it needs in $KPP_HOME/int: see linked.def.
kppintdir = $(kppdir)/int
kppint_DATA = plugins/hosts/kpp/int/decader.def plugins/hosts/kpp/int/none.c \
	plugins/hosts/kpp/int/none.f90
CLEANFILES += $(kppint_DATA)

plugins/hosts/kpp/int/decader.def: plugins/hosts/kpp/linked.def
plugins/hosts/kpp/int/none.c: plugins/hosts/kpp/decader.c.in
plugins/hosts/kpp/int/none.f90: plugins/hosts/kpp/decader.f90
$(kppint_DATA):
	$(AM_V_GEN)$(MKDIR_P) $(@D) && cat $^ >$@

if HAVE_CRITERION
check_PROGRAMS += tests/kpp_host
TESTS += tests/kpp_host
tests_kpp_host_SOURCES = plugins/hosts/kpp/kpp.c tests/hosts/kpp/model.c tests/hosts/kpp/model.h \
	tests/hosts/kpp/test_integrator.c
nodist_tests_kpp_host_SOURCES = plugins/hosts/kpp/decader.c
tests_kpp_host_CPPFLAGS = $(TEST_FLAGS) -I$(top_srcdir)/plugins/hosts/kpp \
	-include $(top_srcdir)/tests/hosts/kpp/model.h
tests_kpp_host_LDFLAGS = -no-install
tests_kpp_host_LDADD = $(HOST_TEST_LIBS)
endif
