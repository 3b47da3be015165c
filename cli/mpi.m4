AC_SEARCH_LIBS([pthread_create], [pthread])

AC_ARG_WITH([mpi], [AS_HELP_STRING([--with-mpi],
  [batches under mpirun (default: if pkg-config or MPI_CFLAGS and MPI_LIBS name an MPI)])],
  [], [with_mpi=check])
have_mpi=no
AS_IF([test "$with_mpi" != no],
  [for mpi_module in mpi-c ompi-c mpich mpi; do
     AS_IF([$PKG_CONFIG --exists $mpi_module], [break])
   done
   PKG_CHECK_MODULES([MPI], [$mpi_module], [have_mpi=yes], [:])])
AS_CASE([$have_mpi-$with_mpi], [yes-*], [],
  [no-check|no-no], [AC_MSG_NOTICE([MPI is left out (Debian: libopenmpi-dev)])],
  [AC_MSG_ERROR([--with-mpi: no MPI was found; set MPI_CFLAGS and MPI_LIBS])])
AM_CONDITIONAL([HAVE_MPI], [test "$have_mpi" = yes])
