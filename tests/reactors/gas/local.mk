check_PROGRAMS += tests/reactors/gas/test_gas
TESTS += tests/reactors/gas/test_gas
tests_reactors_gas_test_gas_SOURCES = \
	tests/reactors/gas/fixture.c \
	tests/reactors/gas/fixture.h \
	tests/reactors/gas/test_jacobian.c \
	tests/reactors/gas/test_lanes.c \
	tests/reactors/gas/test_open.c \
	tests/rates/gas/test_rates.c \
	tests/reactors/gas/test_reactor.c
tests_reactors_gas_test_gas_CPPFLAGS = $(TEST_FLAGS)
tests_reactors_gas_test_gas_LDADD = $(UNIT_TEST_LIBS)
tests_reactors_gas_test_gas_LDFLAGS = -Wl,--wrap=calloc

EXTRA_DIST += \
	tests/reactors/gas/laws.yaml \
	tests/reactors/gas/reverse.inp \
	tests/reactors/gas/root.yaml \
	tests/shared/binding.py \
	tests/shared/conftest.py \
	tests/shared/corpus.py \
	tests/shared/test_criteria.py \
	tests/shared/requirements.txt \
	tests/shared/test_air.py \
	tests/shared/test_ignition.py \
	tests/shared/test_open_reactors.py \
	tests/shared/test_rates.py

# The corpus against Cantera, AtChem2 and MusicBox. PYTHON needs cantera 3.2, pytest and
# tests/shared/requirements.txt.
PYTHON ?= python3

check-cantera: all
	BUILD_DIR='$(abs_top_builddir)' SHARED='$(SHARED)' '$(PYTHON)' -B -m pytest -q \
		-p no:cacheprovider -W ignore::UserWarning '$(abs_top_srcdir)/tests/shared'
