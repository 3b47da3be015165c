# It has a name of its own, so it hides the real CVODE only when it is linked or preloaded.
if HAVE_STAND_IN
lib_LTLIBRARIES += plugins/hosts/cvode/libdecader-cvode.la
pkgconfig_DATA += plugins/hosts/cvode/decader-cvode.pc
plugins_hosts_cvode_libdecader_cvode_la_SOURCES = \
	plugins/hosts/cvode/aliases.c \
	plugins/hosts/cvode/cvodes.c \
	plugins/hosts/cvode/dense.c \
	plugins/hosts/cvode/flags.c \
	plugins/hosts/cvode/hints.c \
	plugins/hosts/cvode/integrate.c \
	plugins/hosts/cvode/matrix.c \
	plugins/hosts/cvode/matrix.h \
	plugins/hosts/cvode/problem.c \
	plugins/hosts/cvode/refused.c \
	plugins/hosts/cvode/instance.c \
	plugins/hosts/cvode/instance.h \
	plugins/hosts/cvode/settings.c \
	plugins/hosts/cvode/snapshot.c \
	plugins/hosts/cvode/statistics.c \
	plugins/hosts/cvode/sundials.c \
	plugins/hosts/cvode/sundials.h \
	plugins/hosts/cvode/versions.h
plugins_hosts_cvode_libdecader_cvode_la_CPPFLAGS = $(AM_CPPFLAGS) $(STAND_IN_CFLAGS)
plugins_hosts_cvode_libdecader_cvode_la_LIBADD = lib/libdecader.la
plugins_hosts_cvode_libdecader_cvode_la_LDFLAGS = $(LIBRARY_VERSION) -Wl,-rpath,'$$ORIGIN' \
	-Wl,-Bsymbolic-functions -Wl,--version-script=$(srcdir)/plugins/hosts/cvode/cvode.map
endif

EXTRA_DIST += plugins/hosts/cvode/cvode.map tests/hosts/cvode.sh tests/hosts/cvode/test_stand_in.c \
	tests/hosts/cvode/black_box.c tests/hosts/cvode/common.sh tests/hosts/cvode/hosts.py \
	tests/hosts/cvode/future.c \
	tests/hosts/cantera.sh tests/hosts/sundials7.sh tests/hosts/sundials_wheels.sh

# One program, on the CVODE that configure chose and on the stand-in.
if HAVE_STAND_IN
if HAVE_CVODE
noinst_PROGRAMS += bench/stand_in/real bench/stand_in/ours
bench_stand_in_real_SOURCES = bench/stand_in/program.c
bench_stand_in_real_LDADD = lib/libdecader.la $(CVODE_LIBS)
bench_stand_in_real_LDFLAGS = -no-install
bench_stand_in_ours_SOURCES = bench/stand_in/program.c
bench_stand_in_ours_LDADD = plugins/hosts/cvode/libdecader-cvode.la $(bench_stand_in_real_LDADD)
bench_stand_in_ours_LDFLAGS = -no-install

bench-stand-in: all-local $(plugin_LTLIBRARIES) bench/stand_in/real bench/stand_in/ours
	@for work in 'robertson 1e5 1e-16' 'pollu 60 1e-16' '$(MECHANISMS)/kpp/saprc99.def 86400 1e-2'; do \
	  for program in real ours; do echo "$$program: $$work"; bench/stand_in/$$program $$work; done; \
	done
endif
endif
.PHONY: bench-stand-in
