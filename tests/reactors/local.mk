reactor_fixture = tests/reactors/fixture.c tests/reactors/fixture.h

check_PROGRAMS += tests/reactors/test_reactors
TESTS += tests/reactors/test_reactors
tests_reactors_test_reactors_SOURCES = $(reactor_fixture) \
	tests/reactors/box/cell_fixture.c \
	tests/reactors/box/cell_fixture.h \
	tests/reactors/box/test_cells.c \
	tests/network/test_generated.c \
	tests/reactors/box/test_conditions.c \
	tests/network/test_mass_action.c \
	tests/network/test_invariants.c \
	tests/network/test_sources.c \
	tests/reactors/test_memory.c \
	tests/rates/test_rate_laws.c \
	tests/reactors/test_reactor.c \
	tests/formats/test_shipped.c \
	tests/codegen/test_module.c
tests_reactors_test_reactors_CPPFLAGS = $(TEST_FLAGS)
tests_reactors_test_reactors_LDADD = $(UNIT_TEST_LIBS)
tests_reactors_test_reactors_LDFLAGS = -pthread -Wl,--wrap=calloc -Wl,--wrap=realloc \
	-Wl,--wrap=decader_version

include tests/formats/local.mk
