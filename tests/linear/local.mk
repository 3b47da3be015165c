check_PROGRAMS += tests/linear/linear
TESTS += tests/linear/linear

tests_linear_linear_SOURCES = \
	tests/linear/sample.c \
	tests/linear/sample.h \
	tests/linear/test_cell_lu.c \
	tests/linear/test_generated_lu.c \
	tests/linear/test_klu.c \
	tests/linear/test_mixed_lu.c \
	tests/linear/test_stage_lu.c \
	tests/linear/test_structure.c \
	tests/simd/test_single_lanes.c
tests_linear_linear_CPPFLAGS = $(TEST_FLAGS)
tests_linear_linear_LDFLAGS = -no-install
tests_linear_linear_LDADD = $(UNIT_TEST_LIBS)
