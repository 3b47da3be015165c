chemistry_fixture = tests/chemistry/fixture.c tests/chemistry/fixture.h

check_PROGRAMS += tests/chemistry/test_chemistry
TESTS += tests/chemistry/test_chemistry
tests_chemistry_test_chemistry_SOURCES = $(chemistry_fixture) \
	tests/chemistry/kpp/cell_fixture.c \
	tests/chemistry/kpp/cell_fixture.h \
	tests/chemistry/kpp/test_cells.c \
	tests/chemistry/kpp/test_compiled.c \
	tests/chemistry/kpp/test_conditions.c \
	tests/chemistry/kpp/test_kernels.c \
	tests/chemistry/test_invariants.c \
	tests/chemistry/test_memory.c \
	tests/chemistry/test_rate_laws.c \
	tests/chemistry/test_reactor.c \
	tests/chemistry/test_shipped.c \
	tests/codegen/test_module.c
tests_chemistry_test_chemistry_CPPFLAGS = $(TEST_FLAGS)
tests_chemistry_test_chemistry_LDADD = $(UNIT_TEST_LIBS)
tests_chemistry_test_chemistry_LDFLAGS = -pthread -Wl,--wrap=calloc -Wl,--wrap=realloc \
	-Wl,--wrap=decader_version

include tests/formats/local.mk
