check_PROGRAMS += tests/chemistry/gas/test_gas
TESTS += tests/chemistry/gas/test_gas
tests_chemistry_gas_test_gas_SOURCES = \
	tests/chemistry/gas/fixture.c \
	tests/chemistry/gas/fixture.h \
	tests/chemistry/gas/test_jacobian.c \
	tests/chemistry/gas/test_lanes.c \
	tests/chemistry/gas/test_rates.c \
	tests/chemistry/gas/test_reactor.c
tests_chemistry_gas_test_gas_CPPFLAGS = $(TEST_FLAGS)
tests_chemistry_gas_test_gas_LDADD = $(UNIT_TEST_LIBS)
tests_chemistry_gas_test_gas_LDFLAGS = -Wl,--wrap=calloc

EXTRA_DIST += \
	tests/chemistry/gas/laws.yaml \
	tests/chemistry/gas/reverse.inp \
	tests/chemistry/gas/root.yaml \
	tests/shared/binding.py \
	tests/shared/conftest.py \
	tests/shared/corpus.py \
	tests/shared/test_ignition.py \
	tests/shared/test_rates.py

# The corpus against Cantera. PYTHON needs cantera 3.2 and pytest.
PYTHON ?= python3

check-cantera: all
	BUILD_DIR='$(abs_top_builddir)' SHARED='$(SHARED)' '$(PYTHON)' -B -m pytest -q \
		-p no:cacheprovider -W ignore::UserWarning '$(abs_top_srcdir)/tests/shared'
