AC_ARG_WITH([cvode], [AS_HELP_STRING([--with-cvode=PREFIX],
  [an optimised SUNDIALS 6 for the cvode plugin (default: the system's, if there is one)])],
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

dnl The first of these functions ends with SUNDIALS 6, and the second begins with 6.2.
have_cvode=no
AS_IF([test "$with_cvode" != no],
  [DECADER_LINKS([CVODE 6], [$CVODE_CFLAGS], [$CVODE_LIBS], [cvode/cvode.h],
     [CVodeSetErrHandlerFn(0, 0, 0) + CVodeGetNumStepSolveFails(0, 0)], [have_cvode=yes])])
AM_CONDITIONAL([HAVE_CVODE], [test "$have_cvode" = yes])
DECADER_WITH([the cvode plugin$(test $have_cvode = no || echo ", on $cvode_origin")], [$have_cvode],
  [cvode], [no SUNDIALS 6, from 6.2 (Debian: libsundials-dev)])
