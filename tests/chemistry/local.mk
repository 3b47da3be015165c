chemistry_fixture = tests/chemistry/fixture.c tests/chemistry/fixture.h

check_PROGRAMS += tests/chemistry/test_chemistry
TESTS += tests/chemistry/test_chemistry
tests_chemistry_test_chemistry_SOURCES = $(chemistry_fixture) tests/chemistry/test_kernels.c \
	tests/chemistry/test_memory.c tests/chemistry/test_rate_laws.c \
	tests/chemistry/test_reactor.c tests/chemistry/test_shipped.c
tests_chemistry_test_chemistry_CPPFLAGS = $(TEST_FLAGS)
tests_chemistry_test_chemistry_LDADD = $(UNIT_TEST_LIBS)
tests_chemistry_test_chemistry_LDFLAGS = -Wl,--wrap=calloc

include tests/formats/local.mk
