# The schemes are a library so that the tests and bench/paper run the same code as the program.
noinst_LTLIBRARIES += examples/pde/libpde.la
examples_pde_libpde_la_SOURCES = \
	examples/pde/basis.c examples/pde/basis.h \
	examples/pde/finite_volume.c \
	examples/pde/law.c examples/pde/law.h \
	examples/pde/measure.c examples/pde/measure.h \
	examples/pde/nodal.c examples/pde/nodal.h \
	examples/pde/reacting_flow.c \
	examples/pde/residual_distribution.c \
	examples/pde/robertson.c examples/pde/robertson.h \
	examples/pde/run.c examples/pde/run.h \
	examples/pde/space_time_dg.c \
	examples/pde/spectral_difference.c examples/pde/spectral_difference.h

noinst_PROGRAMS += examples/pde/pde
examples_pde_pde_SOURCES = examples/pde/main.c
examples_pde_pde_LDADD = examples/pde/libpde.la lib/libdecader.la
