check_PROGRAMS += tests/library
TESTS += tests/library
tests_library_SOURCES = tests/support/kernels.h tests/support/problems.c tests/support/problems.h \
	tests/stepping/test_fixed.c
tests_library_CPPFLAGS = $(TEST_FLAGS)
tests_library_LDADD = $(UNIT_TEST_LIBS)
EXTRA_DIST += tests/stepping/fixed_step.csv
