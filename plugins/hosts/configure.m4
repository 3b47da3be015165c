dnl The installed files find one another by relative paths, so that a prefix can be moved.
dnl DECADER_RELATIVE(VARIABLE, FROM, TO) substitutes the way from one installation folder to another.
AC_DEFUN([DECADER_RELATIVE],
  [$1=$(test "$prefix" != NONE || prefix=$ac_default_prefix
     test "$exec_prefix" != NONE || exec_prefix=$prefix
     from=$2 to=$3
     for level in 1 2 3 4; do eval "from=\"$from\" to=\"$to\""; done
     realpath --canonicalize-missing --no-symlinks --relative-to="$from/" "$to/") ||
     AC_MSG_ERROR([realpath of GNU coreutils is missing])
   AC_SUBST([$1])])
DECADER_RELATIVE([PREFIX_FROM_PKGCONFIG], [$pkgconfigdir], [$prefix])
DECADER_RELATIVE([INCLUDE_FROM_LIB], [$libdir], [$includedir])
DECADER_RELATIVE([LIB_FROM_BIN], [$bindir], [$libdir])
AC_SUBST([RELOCATABLE_LDFLAGS], ["-Wl,-rpath,'\$\$ORIGIN/$LIB_FROM_BIN'"])

dnl The stand-in must define every function of the CVODE that it hides, so the minor version counts.
AC_MSG_CHECKING([for the headers of SUNDIALS 6.4, in double precision])
have_stand_in=no
AC_COMPILE_IFELSE([AC_LANG_SOURCE([[#include <cvode/cvode.h>
  #if SUNDIALS_VERSION_MAJOR != 6 || SUNDIALS_VERSION_MINOR != 4 || !SUNDIALS_DOUBLE_PRECISION
  #error another SUNDIALS
  #endif]])], [have_stand_in=yes])
AC_MSG_RESULT([$have_stand_in])
AS_IF([test "$have_stand_in" = no],
  [AC_MSG_NOTICE([the stand-in for CVODE is left out (Debian: libsundials-dev)])])
AM_CONDITIONAL([HAVE_STAND_IN], [test "$have_stand_in" = yes])

AC_CONFIG_FILES([lib/decader-static.pc lib/cmake/decader-config.cmake
  lib/cmake/decader-config-version.cmake plugins/hosts/cvode/decader-cvode.pc])
