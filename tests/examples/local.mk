check_PROGRAMS += tests/examples/test_pde
TESTS += tests/examples/test_pde
tests_examples_test_pde_SOURCES = tests/examples/test_basis.c tests/examples/test_command.c \
	tests/examples/test_reacting_flow.c tests/examples/test_schemes.c
tests_examples_test_pde_CPPFLAGS = $(TEST_FLAGS) -I$(top_srcdir)/examples
tests_examples_test_pde_LDADD = examples/pde/libpde.la $(HOST_TEST_LIBS)

include tests/bench/paper.mk
