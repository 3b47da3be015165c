#!/usr/bin/env bash
# Usage: tests/hosts/openfoam.sh PREFIX
# chemFoam's tutorials give the same ignition with decader as with seulex.
set -euo pipefail
top=$(dirname "$(readlink -f "$0")")/../..
. "$top/tools/common.sh"
. "$top/bench/openfoam/cases.sh"

install_packages openfoam-examples
folder=${DECADER_BUILD:-$PWD}/openfoam
"$top/plugins/hosts/openfoam/debian.sh" "$folder"
library=$folder/libdecaderFoam.so

source=$(echo "$folder"/openfoam-*/src)
g++ -std=c++11 -DOPENFOAM=1912 -DWM_DP -DWM_LABEL_SIZE=32 -DNoRepository -w \
    -I"$source"/{OpenFOAM,OSspecific/POSIX,ODE}/lnInclude "$top/tests/hosts/openfoam/system.C" \
    -Wl,--no-as-needed "$library" -lODE -lOpenFOAM -o system
./system

# agree TUTORIAL CONTROLS TOLERANCES DIFFERENCE: in the delay and in the last T.
agree() {
    local solver results=()
    prepare_case "$1" "$1"
    for solver in decader seulex; do
        run_case "$1" "$library" "solver $solver; $3 maxSteps 1000000;" "adjustTimeStep off; $2"
        results+=("$(ignition "$1")")
    done
    say "$1: decader ${results[0]}, seulex ${results[1]}"
    awk -v most="$4" '{ exit !($1 > 0 && ($1 / $3 - 1) ^ 2 < most ^ 2 && ($2 / $4 - 1) ^ 2 < most ^ 2) }' \
        <<<"${results[*]}"
}

agree h2 "deltaT 1e-6;" "relTol 1e-6; absTol 1e-16;" 1e-6
agree gri "deltaT 1e-4;" "relTol 1e-5;" 1e-5
