noinst_LTLIBRARIES += bench/paper/libtrial.la
bench_paper_libtrial_la_SOURCES = bench/paper/problems.c bench/paper/problems.h \
	bench/paper/trial.c bench/paper/trial.h
bench_paper_libtrial_la_CPPFLAGS = $(AM_CPPFLAGS) -I$(top_srcdir)/examples
bench_paper_libtrial_la_LIBADD = examples/pde/libpde.la

noinst_PROGRAMS += bench/paper/experiment
bench_paper_experiment_SOURCES = bench/paper/main.c bench/paper/experiments.h \
	bench/paper/ode_experiments.c bench/paper/pde_experiments.c bench/paper/stability.c
bench_paper_experiment_CPPFLAGS = $(bench_paper_libtrial_la_CPPFLAGS)
bench_paper_experiment_LDADD = bench/paper/libtrial.la lib/libdecader.la

EXTRA_DIST += bench/paper/requirements.txt bench/paper/draw.py bench/paper/charts.py \
	bench/paper/ode_figures.py bench/paper/pde_figures.py

# matplotlib goes into an environment of its own, in the build tree.
paper-venv/ready: $(srcdir)/bench/paper/requirements.txt
	$(AM_V_GEN)python3 -m venv paper-venv || { \
	  echo "make paper needs Python 3 with venv (Debian: python3-venv)." >&2; exit 1; }
	$(AM_V_at)paper-venv/bin/python -m pip install --quiet --disable-pip-version-check \
	  -r $(srcdir)/bench/paper/requirements.txt
	$(AM_V_at)touch $@

# `make paper` writes paper/NAME.csv and paper/NAME.svg; `make paper-docs` refreshes the manual.
.PHONY: paper paper-docs
paper: all paper-venv/ready
	$(AM_V_GEN)paper-venv/bin/python -B $(srcdir)/bench/paper/draw.py bench/paper/experiment paper

paper-docs: paper
	$(MKDIR_P) $(srcdir)/docs/figures
	cp paper/*.svg $(srcdir)/docs/figures/

distclean-local: paper-clean
.PHONY: paper-clean
paper-clean:
	rm -rf paper paper-venv
