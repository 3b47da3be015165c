rodas_kernel_sources = plugins/solvers/rodas/vector_kernel.h plugins/solvers/rodas/vectors_double.c \
	plugins/solvers/rodas/vectors_mixed.c

noinst_LTLIBRARIES += plugins/solvers/librodas.la
plugins_solvers_librodas_la_SOURCES = $(rodas_kernel_sources) \
	plugins/solvers/rodas/attempt.c \
	plugins/solvers/rodas/attempt.h \
	plugins/solvers/rodas/control.c \
	plugins/solvers/rodas/control.h \
	plugins/solvers/rodas/lanes.c \
	plugins/solvers/rodas/lanes.h \
	plugins/solvers/rodas/methods.c \
	plugins/solvers/rodas/methods.h \
	plugins/solvers/rodas/rodas.c \
	plugins/solvers/rodas/rodas.h \
	plugins/solvers/rodas/single.c \
	plugins/solvers/rodas/single.h \
	plugins/solvers/rodas/stages.c \
	plugins/solvers/rodas/stages.h \
	plugins/solvers/rodas/vectors.h
plugins_solvers_librodas_la_CFLAGS = $(KERNEL_CFLAGS) -Wno-psabi

if X86_64
noinst_LTLIBRARIES += plugins/solvers/librodas_avx2.la
plugins_solvers_librodas_avx2_la_SOURCES = $(rodas_kernel_sources)
plugins_solvers_librodas_avx2_la_CFLAGS = $(KERNEL_CFLAGS) $(AVX2_FLAGS) -DISA=avx2
plugins_solvers_librodas_la_LIBADD = plugins/solvers/librodas_avx2.la
endif
