#!/usr/bin/env bash
# Usage: tests/hosts/openfoam-1912.sh PREFIX
# Debian's OpenFOAM: the ODESolver on a system of its own, and both adapters against seulex.
set -euo pipefail
top=$(dirname "$(readlink -f "$0")")/../..
. "$top/tools/common.sh"
. "$top/tests/hosts/openfoam/checks.sh"

install_packages openfoam-examples
folder=${DECADER_BUILD:-$PWD}/openfoam-1912
"$top/plugins/hosts/openfoam/debian.sh" "$folder"
library=$folder/libdecaderFoam.so
export WM_PROJECT_DIR=/usr/share/openfoam FOAM_TUTORIALS=/usr/share/doc/openfoam-examples/examples

source=$(echo "$folder"/openfoam-*/src)
g++ -std=c++11 -DOPENFOAM=1912 -DWM_DP -DWM_LABEL_SIZE=32 -DNoRepository -w \
    -I"$source"/{OpenFOAM,OSspecific/POSIX,ODE}/lnInclude "$top/tests/hosts/openfoam/system.C" \
    -Wl,--no-as-needed "$library" -lODE -lOpenFOAM -o system
./system

prepare_reactor h2 h2
ignites_as_with_seulex h2 "deltaT 1e-6;" "relTol 1e-6; absTol 1e-16;" 1e-6 "$as_solver" "$as_model"
prepare_reactor gri gri
ignites_as_with_seulex gri "deltaT 1e-4;" "relTol 1e-5;" 1e-5 "$as_solver"
