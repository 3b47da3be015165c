check_PROGRAMS += tests/formats/test_formats
TESTS += tests/formats/test_formats
tests_formats_test_formats_SOURCES = $(chemistry_fixture) tests/formats/test_errors.c \
	tests/formats/test_files.c tests/formats/test_inline.c tests/formats/test_language.c
tests_formats_test_formats_CPPFLAGS = $(TEST_FLAGS)
tests_formats_test_formats_LDADD = $(UNIT_TEST_LIBS)
