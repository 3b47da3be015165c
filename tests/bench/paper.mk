check_PROGRAMS += tests/bench/test_paper
TESTS += tests/bench/test_paper
tests_bench_test_paper_SOURCES = tests/bench/test_paper.c
tests_bench_test_paper_CPPFLAGS = $(TEST_FLAGS)
tests_bench_test_paper_LDADD = bench/paper/libtrial.la $(HOST_TEST_LIBS)
