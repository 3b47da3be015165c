check_PROGRAMS += tests/formats/kpp/test_kpp
TESTS += tests/formats/kpp/test_kpp
tests_formats_kpp_test_kpp_SOURCES = \
	tests/reactors/fixture.c \
	tests/reactors/fixture.h \
	tests/formats/kpp/supply.c \
	tests/formats/kpp/supply.h \
	tests/formats/kpp/test_breakpoints.c \
	tests/formats/kpp/test_control.c \
	tests/formats/kpp/test_definitions.c \
	tests/formats/kpp/test_equations.c \
	tests/formats/kpp/test_errors.c \
	tests/formats/kpp/test_files.c \
	tests/formats/kpp/test_host_laws.c \
	tests/formats/kpp/test_inline.c \
	tests/formats/kpp/test_inputs.c \
	tests/formats/kpp/test_language.c \
	tests/formats/kpp/test_mcm.c \
	tests/formats/kpp/test_memory.c \
	tests/formats/kpp/test_state.c
tests_formats_kpp_test_kpp_CPPFLAGS = $(TEST_FLAGS)
tests_formats_kpp_test_kpp_LDADD = $(UNIT_TEST_LIBS)
tests_formats_kpp_test_kpp_LDFLAGS = -Wl,--wrap=calloc
