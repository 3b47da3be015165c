TEST_FLAGS = $(INTERNAL_CPPFLAGS) -I$(top_srcdir)/tests $(CRITERION_CFLAGS) \
	-DSOURCE_DIR='"$(abs_top_srcdir)"' -DBUILD_DIR='"$(abs_top_builddir)"'

# Unit tests reach inside the library; the others link it as a host does.
UNIT_TEST_LIBS = plugins/solvers/libwhole.la $(CRITERION_LIBS)
HOST_TEST_LIBS = lib/libdecader.la $(CRITERION_LIBS)

# Tests neither read nor fill the user's cache of compiled kernels.
AM_TESTS_ENVIRONMENT = DECADER_CACHE='$(abs_top_builddir)/kernel-cache'; export DECADER_CACHE;

.PHONY: cache-clean
distclean-local: cache-clean
cache-clean:
	rm -rf kernel-cache tests/reactors/gas/cache

include tests/fuzz/local.mk
include tests/threads/local.mk

if HAVE_CRITERION
include tests/core/local.mk
include tests/reactors/local.mk
include tests/reactors/gas/local.mk
include tests/formats/kpp/local.mk
include tests/linear/local.mk
include tests/cli/local.mk
include tests/examples/local.mk
include tests/properties/local.mk
include tests/whole/local.mk
else
check-local:
	@echo "The tests need Criterion (Debian: libcriterion-dev)." >&2; exit 1
endif
