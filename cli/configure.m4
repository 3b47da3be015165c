AC_ARG_WITH([mpi], [AS_HELP_STRING([--without-mpi], [leave out decader-mpi])],
  [], [with_mpi=check])
have_mpi=no
AS_IF([test "$with_mpi" != no],
  [for mpi_module in mpi-c ompi-c mpich mpi; do
     PKG_CHECK_EXISTS([$mpi_module], [break])
   done
   PKG_CHECK_MODULES([MPI], [$mpi_module],
     [DECADER_LINKS([MPI], [$MPI_CFLAGS], [$MPI_LIBS], [mpi.h], [MPI_Finalize()], [have_mpi=yes])],
     [:])])
AM_CONDITIONAL([HAVE_MPI], [test "$have_mpi" = yes])
DECADER_WITH([decader-mpi], [$have_mpi], [mpi],
  [no MPI (Debian: libopenmpi-dev; or set MPI_CFLAGS and MPI_LIBS)])
