# The adapters must be compiled with the OpenFOAM that loads them, so their source is installed.
openfoamdir = $(pkgdatadir)/openfoam
dist_openfoam_DATA = \
	plugins/hosts/openfoam/cellBatch.C \
	plugins/hosts/openfoam/cellBatch.H \
	plugins/hosts/openfoam/chemistryJacobian.C \
	plugins/hosts/openfoam/chemistryJacobian.H \
	plugins/hosts/openfoam/decaderChemistryModel.C \
	plugins/hosts/openfoam/decaderSolver.C \
	plugins/hosts/openfoam/gasReactor.C \
	plugins/hosts/openfoam/gasReactor.H \
	plugins/hosts/openfoam/hostChemistry.H \
	plugins/hosts/openfoam/loadBalance.C \
	plugins/hosts/openfoam/loadBalance.H \
	plugins/hosts/openfoam/meshChemistry.C \
	plugins/hosts/openfoam/meshChemistry.H \
	plugins/hosts/openfoam/rateCheck.C \
	plugins/hosts/openfoam/rateCheck.H \
	plugins/hosts/openfoam/solverSettings.C \
	plugins/hosts/openfoam/solverSettings.H
openfoammakedir = $(openfoamdir)/Make
dist_openfoammake_DATA = plugins/hosts/openfoam/Make/files plugins/hosts/openfoam/Make/options

EXTRA_DIST += plugins/hosts/openfoam/conda.sh plugins/hosts/openfoam/debian.sh bench/openfoam
EXTRA_DIST += tests/hosts/openfoam tests/hosts/openfoam.sh tests/hosts/openfoam-1912.sh

.PHONY: bench-openfoam
bench-openfoam: all
	@$(srcdir)/bench/openfoam/flame.sh
	@$(srcdir)/bench/openfoam/ignition.sh $(TUTORIALS)
