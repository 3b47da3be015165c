support_sources = tests/support/kernels.h tests/support/problems.c tests/support/problems.h

check_PROGRAMS += tests/library tests/conformance
TESTS += tests/library tests/plugins/conformance.sh
EXTRA_DIST += tests/stepping/fixed_step.csv tests/plugins/conformance.sh

tests_library_SOURCES = \
	$(support_sources) \
	tests/adjoint/test_sensitivity.c \
	tests/core/test_jacobian.c \
	tests/core/test_math.c \
	tests/core/test_memory.c \
	tests/core/test_solver.c \
	tests/plugins/test_rosenbrock.c \
	tests/scheme/test_tableau.c \
	tests/stepping/test_adaptive.c \
	tests/stepping/test_batch.c \
	tests/stepping/test_fixed.c \
	tests/stepping/test_precision.c \
	tests/stepping/test_projection.c \
	tests/stepping/test_order.c \
	tests/stepping/test_stability.c
tests_library_CPPFLAGS = $(TEST_FLAGS)
tests_library_LDFLAGS = -no-install -Wl,--wrap=malloc,--wrap=calloc
tests_library_LDADD = $(UNIT_TEST_LIBS) -lsuitesparseconfig

check_LTLIBRARIES += tests/core/future_plugin.la
tests_core_future_plugin_la_LDFLAGS = $(PLUGIN_LINK_FLAGS) -rpath $(plugindir)

tests_conformance_SOURCES = $(support_sources) tests/plugins/conformance.h \
	tests/plugins/test_batches.c tests/plugins/test_corners.c tests/plugins/test_events.c \
	tests/plugins/test_driving.c tests/plugins/test_failures.c tests/plugins/test_jacobians.c
tests_conformance_CPPFLAGS = $(TEST_FLAGS)
tests_conformance_LDFLAGS = -no-install -pthread
tests_conformance_LDADD = $(HOST_TEST_LIBS)
