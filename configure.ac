AC_INIT([decader], [0.1.0])
AC_CONFIG_SRCDIR([lib/include/decader/decader.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AM_INIT_AUTOMAKE([foreign subdir-objects -Wall -Wno-portability])
AM_SILENT_RULES([yes])

: "${CFLAGS=-O2 -g}"
AC_PROG_CC
AM_PROG_AR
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

PKG_CHECK_MODULES([CRITERION], [criterion], [have_criterion=yes], [have_criterion=no])
AM_CONDITIONAL([HAVE_CRITERION], [test "$have_criterion" = yes])

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat warnings as errors])])
AS_IF([test "$enable_werror" = yes], [WERROR=-Werror])
AC_SUBST([WERROR])

AC_CONFIG_FILES([Makefile lib/decader.pc])
AC_OUTPUT
