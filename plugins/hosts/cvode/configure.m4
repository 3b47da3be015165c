dnl The stand-in must define every function of the CVODE that it hides, so the minor version counts.
dnl That CVODE is the system's, whichever the cvode plugin uses.
have_stand_in=no
AS_IF([test "$with_cvode" != no],
  [AC_MSG_CHECKING([for the headers of SUNDIALS 6.4, in double precision])
   AC_COMPILE_IFELSE([AC_LANG_SOURCE([[#include <cvode/cvode.h>
     #if SUNDIALS_VERSION_MAJOR != 6 || SUNDIALS_VERSION_MINOR != 4 || !SUNDIALS_DOUBLE_PRECISION
     #error another SUNDIALS
     #endif]])], [have_stand_in=yes])
   AC_MSG_RESULT([$have_stand_in])])
AM_CONDITIONAL([HAVE_STAND_IN], [test "$have_stand_in" = yes])
DECADER_PART([the stand-in for CVODE], [$have_stand_in],
  [$(test "$with_cvode" != no || echo --without-cvode)],
  [the system has no SUNDIALS 6.4 (Debian: libsundials-dev)])
AC_CONFIG_FILES([plugins/hosts/cvode/decader-cvode.pc])
