noinst_PROGRAMS += bench/speedup
bench_speedup_SOURCES = bench/speedup.c
bench_speedup_CPPFLAGS = $(AM_CPPFLAGS) -I$(top_srcdir)/cli
bench_speedup_LDADD = $(CLI_LIBS)
bench_speedup_LDFLAGS = -no-install

# The folder that holds KPP's saprc99.def, .spc and .eqn, and its atoms.
KPP_MODELS = $(srcdir)/../shared/corpus/kpp

.PHONY: bench
bench: all
	@bench/speedup '$(KPP_MODELS)'

include bench/paper/local.mk
