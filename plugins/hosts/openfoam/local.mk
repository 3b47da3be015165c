# An ODESolver must be compiled with the OpenFOAM that loads it, so its source is installed.
openfoamdir = $(pkgdatadir)/openfoam
dist_openfoam_DATA = \
	plugins/hosts/openfoam/chemistryJacobian.C \
	plugins/hosts/openfoam/chemistryJacobian.H \
	plugins/hosts/openfoam/decaderSolver.C
openfoammakedir = $(openfoamdir)/Make
dist_openfoammake_DATA = plugins/hosts/openfoam/Make/files plugins/hosts/openfoam/Make/options

EXTRA_DIST += plugins/hosts/openfoam/debian.sh bench/openfoam tests/hosts/openfoam.sh
EXTRA_DIST += tests/hosts/openfoam/system.C

.PHONY: bench-openfoam
bench-openfoam: all
	@$(srcdir)/bench/openfoam/race.sh $(TUTORIALS)
