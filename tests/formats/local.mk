check_PROGRAMS += tests/formats/test_formats
TESTS += tests/formats/test_formats
tests_formats_test_formats_SOURCES = \
	tests/reactors/fixture.c \
	tests/reactors/fixture.h \
	tests/formats/air_fixture.c \
	tests/formats/air_fixture.h \
	tests/formats/gas_fixture.c \
	tests/formats/gas_fixture.h \
	tests/formats/test_atchem2.c \
	tests/formats/test_check.c \
	tests/formats/test_chemkin.c \
	tests/formats/test_facsimile.c \
	tests/formats/test_memory.c \
	tests/formats/test_micm.c \
	tests/formats/test_openfoam.c \
	tests/formats/test_samples.c \
	tests/formats/test_source.c \
	tests/formats/test_thermo.c \
	tests/formats/test_yaml.c
tests_formats_test_formats_CPPFLAGS = $(TEST_FLAGS)
tests_formats_test_formats_LDADD = $(UNIT_TEST_LIBS)
tests_formats_test_formats_LDFLAGS = -Wl,--wrap=calloc -Wl,--wrap=yaml_parser_parse

# The fuzzers start from these too.
EXTRA_DIST += \
	tests/formats/samples/atchem2.txt \
	tests/formats/samples/chemkin.inp \
	tests/formats/samples/conditions.csv \
	tests/formats/samples/definitions.txt \
	tests/formats/samples/facsimile.fac \
	tests/formats/samples/kpp.kpp \
	tests/formats/samples/micm.json \
	tests/formats/samples/openfoam.txt \
	tests/formats/samples/state.txt \
	tests/formats/samples/table.csv \
	tests/formats/samples/yaml.yaml
