AC_INIT([decader], [0.2.0])
AC_CONFIG_SRCDIR([lib/include/decader/decader.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AM_INIT_AUTOMAKE([foreign subdir-objects -Wall -Wno-portability])
AM_SILENT_RULES([yes])

m4_include([tools/parts.m4])

: "${CFLAGS=-O2 -g}"
AC_PROG_CC
AM_PROG_AR
AC_CHECK_TOOL([OBJCOPY], [objcopy])
AS_IF([test -z "$OBJCOPY"], [AC_MSG_ERROR([objcopy is missing (Debian: binutils)])])
LT_INIT([disable-static])
PKG_PROG_PKG_CONFIG
PKG_INSTALLDIR

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat warnings as errors])])
AS_IF([test "$enable_werror" = yes], [WERROR=-Werror])
AC_SUBST([WERROR])

AC_SEARCH_LIBS([exp], [m])
AC_SEARCH_LIBS([dlopen], [dl])
AC_SEARCH_LIBS([pthread_create], [pthread])

dnl Only recent releases of SuiteSparse have files for pkg-config.
PKG_CHECK_MODULES([KLU], [KLU], [],
  [KLU_CFLAGS=${pkg_cv_KLU_CFLAGS:--isystem /usr/include/suitesparse}
   KLU_LIBS=${pkg_cv_KLU_LIBS:--lklu}])
DECADER_LINKS([KLU], [$KLU_CFLAGS], [$KLU_LIBS], [klu.h], [klu_defaults(0)], [],
  [AC_MSG_ERROR([SuiteSparse KLU is missing (Debian: libsuitesparse-dev); KLU_CFLAGS and KLU_LIBS
may say where it is])])

PKG_CHECK_MODULES([YAML], [yaml-0.1], [],
  [AC_MSG_ERROR([pkg-config finds no libyaml (Debian: libyaml-dev, pkg-config); YAML_CFLAGS and
YAML_LIBS may say where it is])])

DECADER_PART([the library, its solvers and the program], [yes])

AC_CANONICAL_HOST
AM_CONDITIONAL([X86_64], [test "$host_cpu" = x86_64])
DECADER_PART([AVX2 and AVX-512 kernels], [$(test "$host_cpu" = x86_64 && echo yes)], [],
  [$host_cpu runs the portable ones])

AC_OPENMP
DECADER_PART([threads], [$(test -n "$OPENMP_CFLAGS" && echo yes)],
  [$(test "$enable_openmp" != no || echo --disable-openmp)],
  [the compiler has no OpenMP (Debian, for clang: libomp-dev)])

m4_include([cli/configure.m4])
m4_include([plugins/solvers/configure.m4])
m4_include([plugins/hosts/cvode/configure.m4])
m4_include([plugins/hosts/fortran/configure.m4])
m4_include([lib/configure.m4])

DECADER_PART([the integrator for KPP], [yes])
AC_CONFIG_FILES([plugins/hosts/kpp/decader-kpp.pc])
DECADER_PART([the Python package], [no], [], [pip builds it (docs/hosts/python.md)])
DECADER_PART([the solver for OpenFOAM], [no], [], [wmake builds it (docs/hosts/openfoam.md)])

PKG_CHECK_MODULES([CRITERION], [criterion], [have_criterion=yes], [have_criterion=no])
AM_CONDITIONAL([HAVE_CRITERION], [test "$have_criterion" = yes])
DECADER_PART([the tests], [$have_criterion], [], [no Criterion (Debian: libcriterion-dev)])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
DECADER_SUMMARY
