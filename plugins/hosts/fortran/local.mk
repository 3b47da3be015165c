# In the order of their use. They are installed as one file, for any other compiler.
fortran_parts = \
	plugins/hosts/fortran/structs.f90 \
	plugins/hosts/fortran/binding.f90 \
	plugins/hosts/fortran/support.f90 \
	plugins/hosts/fortran/mechanism.f90 \
	plugins/hosts/fortran/reactor.f90 \
	plugins/hosts/fortran/problem.f90 \
	plugins/hosts/fortran/events.f90 \
	plugins/hosts/fortran/sensitivity.f90 \
	plugins/hosts/fortran/cells.f90 \
	plugins/hosts/fortran/setup.f90 \
	plugins/hosts/fortran/solver.f90 \
	plugins/hosts/fortran/kpp_block.f90 \
	plugins/hosts/fortran/interface.f90
fortran_modules = \
	plugins/hosts/fortran/decader.mod \
	plugins/hosts/fortran/decader_private1_structs.mod \
	plugins/hosts/fortran/decader_private1_binding.mod \
	plugins/hosts/fortran/decader_private1_support.mod \
	plugins/hosts/fortran/decader_private1_mechanism.mod \
	plugins/hosts/fortran/decader_private1_reactor.mod \
	plugins/hosts/fortran/decader_private1_problem.mod \
	plugins/hosts/fortran/decader_private1_events.mod \
	plugins/hosts/fortran/decader_private1_sensitivity.mod \
	plugins/hosts/fortran/decader_private1_cells.mod \
	plugins/hosts/fortran/decader_private1_kpp_block.mod \
	plugins/hosts/fortran/decader_private1_setup.mod \
	plugins/hosts/fortran/decader_private1_solver.mod

fortrandir = $(pkgincludedir)/fortran
fortran_DATA = plugins/hosts/fortran/decader.f90
CLEANFILES += plugins/hosts/fortran/decader.f90 plugins/hosts/fortran/decader.o $(fortran_modules)
EXTRA_DIST += $(fortran_parts) plugins/hosts/fortran/example.f90 tests/hosts/fortran.sh \
	tests/hosts/fortran

plugins/hosts/fortran/decader.f90: $(fortran_parts)
	$(AM_V_GEN)(cd $(srcdir) && cat $(fortran_parts)) >$@.tmp && mv $@.tmp $@

if HAVE_FORTRAN
fortran_DATA += $(fortran_modules)
pkgconfig_DATA += plugins/hosts/fortran/decader-fortran.pc
# An archive only: a program carries the module that it was compiled with.
fortranlibdir = $(libdir)
fortranlib_LIBRARIES = plugins/hosts/fortran/libdecader-fortran.a
plugins_hosts_fortran_libdecader_fortran_a_SOURCES =
plugins_hosts_fortran_libdecader_fortran_a_LIBADD = plugins/hosts/fortran/decader.o

# Every compiler writes its modules to the working folder, by default.
plugins/hosts/fortran/decader.o: plugins/hosts/fortran/decader.f90
	$(AM_V_GEN)cd plugins/hosts/fortran && $(FC) $(FCFLAGS) -c decader.f90

$(fortran_modules): plugins/hosts/fortran/decader.o ;
endif
