dnl The module is compiled by a rule of its own, so Libtool need not know of Fortran.
AC_ARG_WITH([fortran], [AS_HELP_STRING([--without-fortran],
  [leave out the compiled Fortran module (its source is installed in any case)])],
  [], [with_fortran=check])
AC_ARG_VAR([FC], [Fortran 2008 compiler])
AC_ARG_VAR([FCFLAGS], [Fortran compiler flags])
: "${FCFLAGS=-O2 -fPIC}"
have_fortran=no
AS_IF([test "$with_fortran" != no],
  [AC_CHECK_TOOLS([FC], [gfortran ifx ifort flang-new flang nvfortran], [false])
   AC_MSG_CHECKING([whether $FC compiles Fortran 2008])
   cat >conftest.f90 <<'END'
use, intrinsic :: iso_c_binding
real(c_double), pointer, contiguous :: y(:)
if (c_sizeof(1_c_int) == 0) error stop
end
END
   AS_IF([$FC $FCFLAGS -c conftest.f90 >&AS_MESSAGE_LOG_FD 2>&1], [have_fortran=yes])
   rm -f conftest.f90 conftest.o
   AC_MSG_RESULT([$have_fortran])])
AM_CONDITIONAL([HAVE_FORTRAN], [test "$have_fortran" = yes])
DECADER_WITH([the compiled Fortran module], [$have_fortran], [fortran],
  [no Fortran 2008 compiler (Debian: gfortran)])
AC_CONFIG_FILES([plugins/hosts/fortran/decader-fortran.pc])
