AC_INIT([decader], [0.1.0])
AC_CONFIG_SRCDIR([lib/include/decader/decader.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AM_INIT_AUTOMAKE([foreign subdir-objects -Wall -Wno-portability])
AM_SILENT_RULES([yes])

: "${CFLAGS=-O2 -g}"
AC_PROG_CC
AM_PROG_AR
AC_CHECK_TOOL([OBJCOPY], [objcopy])
LT_INIT([disable-static])
PKG_PROG_PKG_CONFIG
PKG_INSTALLDIR

AC_CANONICAL_HOST
AM_CONDITIONAL([X86_64], [test "$host_cpu" = x86_64])

AC_SEARCH_LIBS([exp], [m])
AC_SEARCH_LIBS([dlopen], [dl])

AC_ARG_VAR([KLU_CFLAGS], [compiler flags for SuiteSparse KLU])
AC_ARG_VAR([KLU_LIBS], [linker flags for SuiteSparse KLU])
: "${KLU_CFLAGS=-isystem /usr/include/suitesparse}" "${KLU_LIBS=-lklu}"
AC_CHECK_LIB([klu], [klu_factor], [:],
  [AC_MSG_ERROR([SuiteSparse KLU is missing (Debian: libsuitesparse-dev)])], [$KLU_LIBS])

PKG_CHECK_MODULES([YAML], [yaml-0.1], [],
  [AC_MSG_ERROR([libyaml is missing (Debian: libyaml-dev)])])

AC_OPENMP
AS_IF([test -z "$OPENMP_CFLAGS"], [AC_MSG_NOTICE([threads are left out: there is no OpenMP])])

m4_include([cli/mpi.m4])
m4_include([plugins/hosts/fortran/configure.m4])
m4_include([plugins/hosts/configure.m4])

AC_ARG_WITH([cvode], [AS_HELP_STRING([--with-cvode=PREFIX],
  [an optimised SUNDIALS 6 for the cvode plugin (default: the system's, if there is one)])],
  [], [with_cvode=check])
CVODE_LIBS=-lsundials_cvode
AS_CASE([$with_cvode], [yes|no|check], [],
  [CVODE_CFLAGS="-isystem $with_cvode/include -DCVODE_IS_OPTIMISED"
   CVODE_LIBS="-L$with_cvode/lib $CVODE_LIBS"
   AS_IF([test -f "$with_cvode/lib/libsundials_cvode.a"],
     [CVODE_ARCHIVE=$with_cvode/lib/libsundials_cvode.a])])
have_cvode=no
AS_IF([test "$with_cvode" != no],
  [AC_MSG_CHECKING([for CVODE of SUNDIALS 6])
   saved_CPPFLAGS=$CPPFLAGS saved_LIBS=$LIBS
   CPPFLAGS="$CVODE_CFLAGS $CPPFLAGS" LIBS="$CVODE_LIBS $LIBS"
   AC_LINK_IFELSE([AC_LANG_PROGRAM([[#include <cvode/cvode.h>]],
     [[return CVodeSetErrHandlerFn(0, 0, 0) + CVodeGetNumStepSolveFails(0, 0);]])], [have_cvode=yes])
   CPPFLAGS=$saved_CPPFLAGS LIBS=$saved_LIBS
   AC_MSG_RESULT([$have_cvode])
   AS_CASE([$have_cvode-$with_cvode], [yes-*], [],
     [no-check], [AC_MSG_NOTICE([the cvode plugin is left out (Debian: libsundials-dev)])],
     [AC_MSG_ERROR([--with-cvode=$with_cvode: CVODE of SUNDIALS 6 was not found])])])
AC_SUBST([CVODE_ARCHIVE])
AC_SUBST([CVODE_CFLAGS])
AC_SUBST([CVODE_LIBS])
AM_CONDITIONAL([HAVE_CVODE], [test "$have_cvode" = yes])

PKG_CHECK_MODULES([CRITERION], [criterion], [have_criterion=yes], [have_criterion=no])
AM_CONDITIONAL([HAVE_CRITERION], [test "$have_criterion" = yes])

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat warnings as errors])])
AS_IF([test "$enable_werror" = yes], [WERROR=-Werror])
AC_SUBST([WERROR])

AC_CONFIG_FILES([Makefile lib/decader.pc])
AC_OUTPUT
