pkginclude_HEADERS = lib/include/decader/analysis.h \
	lib/include/decader/batch.h lib/include/decader/decader.h \
	lib/include/decader/events.h lib/include/decader/mechanism.h lib/include/decader/plugin.h \
	lib/include/decader/reactor.h lib/include/decader/sensitivity.h
pkgconfig_DATA = lib/decader.pc lib/decader-static.pc
cmakedir = $(libdir)/cmake/decader
cmake_DATA = lib/cmake/decader-config.cmake lib/cmake/decader-config-version.cmake

# Each folder adds to these. Kernel sources are compiled once for each instruction set.
library_sources =
kernel_sources =

include lib/simd/local.mk
include lib/core/local.mk
include lib/text/local.mk
include lib/codegen/local.mk
include lib/scheme/local.mk
include lib/linear/local.mk
include lib/stepping/local.mk
include lib/adjoint/local.mk
include lib/network/local.mk
include lib/rates/local.mk
include lib/rates/gas/local.mk
include lib/analysis/local.mk
include lib/reactors/local.mk
include lib/reactors/box/local.mk
include lib/reactors/gas/local.mk
include lib/formats/local.mk
include lib/formats/kpp/local.mk

KERNEL_CFLAGS = $(AM_CFLAGS) -ffp-contract=fast -fno-math-errno
AVX2_FLAGS = -mavx2 -mfma
AVX512_FLAGS = $(AVX2_FLAGS) -mavx512f -mavx512dq -mavx512vl

kernel_libraries = lib/libportable.la
lib_libportable_la_SOURCES = $(kernel_sources)
lib_libportable_la_CPPFLAGS = $(INTERNAL_CPPFLAGS)
lib_libportable_la_CFLAGS = $(KERNEL_CFLAGS)

if X86_64
kernel_libraries += lib/libavx2.la lib/libavx512.la
lib_libavx2_la_SOURCES = $(kernel_sources)
lib_libavx2_la_CPPFLAGS = $(INTERNAL_CPPFLAGS) -DISA=avx2 -DISA_WIDTH=4
lib_libavx2_la_CFLAGS = $(KERNEL_CFLAGS) $(AVX2_FLAGS)
lib_libavx512_la_SOURCES = $(kernel_sources)
lib_libavx512_la_CPPFLAGS = $(INTERNAL_CPPFLAGS) -DISA=avx512 -DISA_WIDTH=8
lib_libavx512_la_CFLAGS = $(KERNEL_CFLAGS) $(AVX512_FLAGS)
endif

# All of the library but its table of built-in solvers.
noinst_LTLIBRARIES += $(kernel_libraries) lib/libinternal.la
lib_libinternal_la_SOURCES = $(library_sources)
nodist_lib_libinternal_la_SOURCES = $(generated_sources)
lib_libinternal_la_CPPFLAGS = $(INTERNAL_CPPFLAGS)
lib_libinternal_la_CFLAGS = $(AM_CFLAGS) $(OPENMP_CFLAGS) -fno-math-errno
lib_libinternal_la_LIBADD = $(kernel_libraries) $(KLU_LIBS) $(YAML_LIBS) $(OPENMP_CFLAGS)

# The interface only grows, so a release N that adds to it has N:0:N, and every soname ends in .so.0.
LIBRARY_VERSION = -version-info 1:0:1

lib_LTLIBRARIES += lib/libdecader.la
lib_libdecader_la_SOURCES = lib/core/no_builtins.c
lib_libdecader_la_CPPFLAGS = $(INTERNAL_CPPFLAGS)
lib_libdecader_la_LIBADD = lib/libinternal.la
lib_libdecader_la_LDFLAGS = $(LIBRARY_VERSION) -Wl,--version-script=$(srcdir)/lib/decader.map
EXTRA_lib_libdecader_la_DEPENDENCIES = lib/decader.map
EXTRA_DIST += lib/decader.map
