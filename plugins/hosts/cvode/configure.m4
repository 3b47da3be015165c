dnl The stand-in finds the program's SUNDIALS at run time, so any headers from 6.2 to 7 will do.
dnl They, and the libraries that pkg-config names, are those of --with-cvode if it has shared
dnl libraries, and else the system's.
AS_IF([test -n "$cvode_libdir" && test -z "$CVODE_ARCHIVE"],
  [STAND_IN_CFLAGS="-isystem $with_cvode/include" STAND_IN_LDFLAGS="-L$cvode_libdir"])
have_stand_in=no
AS_IF([test "$with_cvode" != no],
  [AC_MSG_CHECKING([for the headers of SUNDIALS 6.2 to 7, in double precision])
   saved_CPPFLAGS=$CPPFLAGS
   CPPFLAGS="$STAND_IN_CFLAGS $CPPFLAGS"
   for major in 6 7; do
     AC_COMPILE_IFELSE([AC_LANG_SOURCE([[#include <cvode/cvode.h>
       #if SUNDIALS_VERSION_MAJOR != $major || !SUNDIALS_DOUBLE_PRECISION
       #error another SUNDIALS
       #elif SUNDIALS_VERSION_MAJOR == 6 && SUNDIALS_VERSION_MINOR < 2
       #error too old
       #endif]])], [have_stand_in=yes; break])
   done
   CPPFLAGS=$saved_CPPFLAGS
   AS_IF([test "$major" = 6], [SUNDIALS_CORE=generic], [SUNDIALS_CORE=core])
   AC_MSG_RESULT([$have_stand_in])])
AC_SUBST([STAND_IN_CFLAGS])
AC_SUBST([STAND_IN_LDFLAGS])
AC_SUBST([SUNDIALS_CORE])
AM_CONDITIONAL([HAVE_STAND_IN], [test "$have_stand_in" = yes])
DECADER_PART([the stand-in for CVODE], [$have_stand_in],
  [$(test "$with_cvode" != no || echo --without-cvode)],
  [no SUNDIALS from 6.2 to 7 (Debian: libsundials-dev)])
AC_CONFIG_FILES([plugins/hosts/cvode/decader-cvode.pc])
