AC_ARG_WITH([cvode], [AS_HELP_STRING([--with-cvode=PREFIX],
  [an optimised SUNDIALS 6 or 7 for the cvode plugin (default: the system's, if there is one)])],
  [], [with_cvode=check])
CVODE_LIBS=-lsundials_cvode
cvode_origin="the system's SUNDIALS"
AS_CASE([$with_cvode], [yes|no|check], [],
  [cvode_origin=$with_cvode
   CVODE_CFLAGS="-isystem $with_cvode/include -DCVODE_IS_OPTIMISED"
   for cvode_libdir in "$with_cvode/lib64" "$with_cvode/lib"; do
     ls "$cvode_libdir"/libsundials_cvode.* >/dev/null 2>&1 && break
   done
   CVODE_LIBS="-L$cvode_libdir $CVODE_LIBS"
   AS_IF([test -f "$cvode_libdir/libsundials_cvode.so"],
     [CVODE_LIBS="$CVODE_LIBS -Wl,-rpath,$cvode_libdir"],
     [CVODE_ARCHIVE=$cvode_libdir/libsundials_cvode.a])])
AC_SUBST([CVODE_ARCHIVE])
AC_SUBST([CVODE_CFLAGS])
AC_SUBST([CVODE_LIBS])

dnl The first function begins with SUNDIALS 6.2. From 7 on, the second is in a library of its own.
cvode_probe='CVodeGetNumStepSolveFails(0, 0) + SUNContext_Free(0) +
  sizeof(char@<:@SUNDIALS_DOUBLE_PRECISION && SUNDIALS_VERSION_MAJOR <= 7 ? 1 : -1@:>@)'
have_cvode=no
AS_IF([test "$with_cvode" != no],
  [DECADER_LINKS([CVODE 7], [$CVODE_CFLAGS], [$CVODE_LIBS -lsundials_core], [cvode/cvode.h],
     [$cvode_probe + SUN_SUCCESS], [have_cvode=yes CVODE_LIBS="$CVODE_LIBS -lsundials_core"])
   AS_IF([test "$have_cvode" = no],
     [DECADER_LINKS([CVODE 6], [$CVODE_CFLAGS], [$CVODE_LIBS], [cvode/cvode.h], [$cvode_probe],
        [have_cvode=yes])])])
AM_CONDITIONAL([HAVE_CVODE], [test "$have_cvode" = yes])
DECADER_WITH([the cvode plugin$(test $have_cvode = no || echo ", on $cvode_origin")], [$have_cvode],
  [cvode], [no SUNDIALS from 6.2 to 7, in double precision (Debian: libsundials-dev)])
