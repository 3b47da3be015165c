# -rpath makes libtool build a shared object, although it is not installed.
noinst_LTLIBRARIES += bench/threshold.la
bench_threshold_la_LDFLAGS = -module -avoid-version -shared -rpath '$(abs_builddir)'
bench_threshold_la_LIBADD = lib/libdecader.la

EXTRA_DIST += \
	bench/benchmark.py \
	bench/binding.py \
	bench/commands.py \
	bench/contender.py \
	bench/manual.py \
	bench/own_solvers.py \
	bench/peer_cantera.py \
	bench/peer_micm.py \
	bench/peer_released.py \
	bench/points.py \
	bench/race.py \
	bench/released.sh \
	bench/requirements.txt \
	bench/rows.py \
	bench/sweep.py \
	bench/tables.py \
	bench/workloads.py

# Where the mechanisms that are not shipped are, and which rows and solvers to run (default: all).
MECHANISMS = $(srcdir)/../shared/corpus
CELLS = $(srcdir)/../shared/cells
ROWS =
SOLVERS =
QUICK =
RESULTS = bench-results

# A build of 0.1.0. This one is made from the history of the source folder, if it has that.
RELEASED = bench-released/build

# The peers go into an environment of their own, unless PYTHON_WITH_PEERS names a Python that has them.
PYTHON_WITH_PEERS = bench-venv/bin/python
BENCH_PIP = bench-venv/bin/python -m pip install --quiet --disable-pip-version-check
bench-venv/ready: $(srcdir)/bench/requirements.txt
	$(AM_V_GEN)python3 -m venv bench-venv || { \
	  echo "make bench needs Python 3 with venv (Debian: python3-venv)." >&2; exit 1; }
	$(AM_V_at)$(BENCH_PIP) -r $(srcdir)/bench/requirements.txt
	$(AM_V_at)$(BENCH_PIP) 'musica>=0.17,<0.18' || echo "MICM will be left out." >&2
	$(AM_V_at)touch $@

.PHONY: bench bench-sweep bench-docs bench-python bench-clean
bench-python:
	@case '$(PYTHON_WITH_PEERS)' in bench-venv/*) $(MAKE) $(AM_MAKEFLAGS) -s bench-venv/ready ;; esac

bench: all bench-python
	@test '$(RELEASED)' != bench-released/build || test -f bench-released/ready || \
	  $(srcdir)/bench/released.sh '$(srcdir)' bench-released || echo "0.1.0 will be left out." >&2
	@OPENBLAS_NUM_THREADS=1 $(PYTHON_WITH_PEERS) -B $(srcdir)/bench/benchmark.py --build . \
	  --released '$(RELEASED)' --mechanisms '$(MECHANISMS)' --cells '$(CELLS)' \
	  --output '$(RESULTS)' --rows '$(ROWS)' --solvers '$(SOLVERS)' \
	  $$(test -z '$(QUICK)' || echo --quick)

bench-sweep: all bench-python
	@$(PYTHON_WITH_PEERS) -B $(srcdir)/bench/sweep.py --build . '$(MECHANISMS)/cantera/nc7_ver3.1_mech.yaml'

# Rewrites the tables and the plots of the manual from the last results.
bench-docs: bench-python
	$(AM_V_GEN)PYTHONPATH=$(srcdir)/bench/paper $(PYTHON_WITH_PEERS) -B \
	  $(srcdir)/bench/manual.py '$(RESULTS)/points.csv' $(srcdir)

distclean-local: bench-clean
bench-clean:
	rm -rf bench-released bench-results bench-venv

include bench/paper/local.mk
