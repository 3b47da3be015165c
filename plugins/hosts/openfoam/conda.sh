#!/usr/bin/env bash
# Usage: plugins/hosts/openfoam/conda.sh FOLDER
# Installs conda-forge's OpenFOAM v2412 in FOLDER/env, and builds FOLDER/libdecaderFoam.so for it,
# against the decader that pkg-config finds. Source FOLDER/activate.sh to use that OpenFOAM.
set -euo pipefail
folder=$(realpath -m "${1:?usage: $0 FOLDER}")
cd "$(dirname "$0")/../../.."
. tools/common.sh

env=$folder/env
activation=$env/etc/conda/activate.d/openfoam_activate.sh
conda_environment "$env" openfoam=2412

# The package has its headers and its MPI library under other names than it looks for. Without the
# second link a parallel run gets the dummy Pstream.
ln -sfn include/OpenFOAM-2412/src "$env/src"
[[ -e $env/lib/sys-mpich ]] || ln -s "$(basename "$env"/lib/mpich-*)" "$env/lib/sys-mpich"

printf '%s\n' "CONDA_PREFIX=${env@Q} . ${activation@Q}" \
    "export PATH=${env@Q}/bin:\$PATH GXX=g++ FOAM_USER_LIBBIN=${folder@Q}" \
    "export FOAM_TUTORIALS=${env@Q}/tutorials" >"$folder/activate.sh"
# shellcheck source=/dev/null
. "$folder/activate.sh"
unset MAKEFLAGS

# wmake writes beside the sources, and would not notice another decader.
rm -f "$folder/libdecaderFoam.so"
mkdir -p "$folder/adapter"
cp -pR plugins/hosts/openfoam/{Make,*.C,*.H} "$folder/adapter"
quietly wmake -j "$jobs" libso "$folder/adapter"
