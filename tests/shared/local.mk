# These tests read reference values and mechanisms that are not part of the repository, so
# `make check` builds them but only `make check-shared` runs them.
SHARED = $(abs_top_srcdir)/../shared

check_PROGRAMS += tests/shared/test
tests_shared_test_SOURCES = tests/shared/atmospheric.c tests/shared/corpus.c
tests_shared_test_SOURCES += tests/cli/differences.c tests/shared/sensitivities.c
tests_shared_test_SOURCES += tests/shared/hard_runs.c
tests_shared_test_CPPFLAGS = $(CLI_TEST_FLAGS)
tests_shared_test_LDADD = tests/cli/libprogram.la $(HOST_TEST_LIBS)
tests_shared_test_LDFLAGS = -no-install

check-shared: all tests/shared/test$(EXEEXT)
	cd '$(SHARED)' && '$(abs_top_builddir)/tests/shared/test'
