check_PROGRAMS += tests/whole/test_whole
TESTS += tests/whole/test_whole
tests_whole_test_whole_SOURCES = $(reactor_fixture) \
	tests/whole/host.h \
	tests/whole/test_allocations.c \
	tests/whole/test_reuse.c \
	tests/whole/test_roots.c \
	tests/whole/test_times.c
tests_whole_test_whole_CPPFLAGS = $(TEST_FLAGS)
tests_whole_test_whole_LDFLAGS = -no-install \
	-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free
tests_whole_test_whole_LDADD = $(UNIT_TEST_LIBS)

TESTS += tests/whole/reference.sh
EXTRA_DIST += tests/whole/reference.sh
AM_TESTS_ENVIRONMENT += HOST_CC='$(CC) $(CFLAGS) $(LDFLAGS)'; export HOST_CC;
