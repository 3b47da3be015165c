CLI_TEST_FLAGS = $(TEST_FLAGS) -I$(top_srcdir)/cli -I$(top_srcdir)/lib
if HAVE_CVODE
CLI_TEST_FLAGS += -DHAVE_CVODE
endif
if HAVE_MPI
CLI_TEST_FLAGS += -DHAVE_MPI
endif

check_LTLIBRARIES += tests/cli/libprogram.la
tests_cli_libprogram_la_SOURCES = tests/cli/program.c tests/cli/program.h
tests_cli_libprogram_la_CPPFLAGS = $(CLI_TEST_FLAGS)
$(tests_cli_libprogram_la_OBJECTS) $(tests_cli_test_OBJECTS): config.status

check_LTLIBRARIES += tests/cli/liar.la
tests_cli_liar_la_SOURCES = tests/cli/liar.c
tests_cli_liar_la_LDFLAGS = -module -avoid-version -rpath /nowhere
tests_cli_liar_la_LIBADD = lib/libdecader.la

check_PROGRAMS += tests/cli/test
TESTS += tests/cli/test
tests_cli_test_SOURCES = tests/cli/box.c tests/cli/cases.c tests/cli/compare.c tests/cli/examples.c \
	tests/cli/precision.c tests/cli/run.c tests/cli/tolerance.c tests/cli/usage.c
tests_cli_test_SOURCES += tests/cli/batch.c tests/cli/gas.c tests/cli/numbers.c \
	tests/cli/parallel.c tests/cli/stirred.c \
	tests/cli/stress.c
tests_cli_test_SOURCES += tests/cli/default_atol.c tests/cli/given.c tests/cli/guide.c tests/cli/released.c
tests_cli_test_SOURCES += tests/cli/ignition.c tests/cli/mixtures.c
tests_cli_test_SOURCES += tests/cli/analyze.c tests/cli/pictures.c tests/cli/sensitivities.c \
	tests/cli/differences.c tests/cli/differences.h
tests_cli_test_SOURCES += tests/cli/hard_runs.c
tests_cli_test_SOURCES += tests/cli/budget.c
tests_cli_test_CPPFLAGS = $(CLI_TEST_FLAGS)
tests_cli_test_LDADD = tests/cli/libprogram.la cli/libcli.la $(HOST_TEST_LIBS)
tests_cli_test_LDFLAGS = -no-install
EXTRA_DIST += tests/cli/cases tests/cli/classic.csv tests/cli/released

include tests/shared/local.mk
