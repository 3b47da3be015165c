#!/usr/bin/env bash
# Usage, from the build folder: bench/openfoam/flame.sh [tight]; `make bench-openfoam` runs it.
# Times the whole of reactingFoam on counterFlowFlame2D_GRI, on one rank and on two. With `tight` it
# also holds the reference against seulex at tight tolerances, which takes many minutes.
set -euo pipefail
top=$(dirname "$(readlink -f "$0")")/../..
. "$top/tools/common.sh"
. "$top/bench/openfoam/cases.sh"
open_bench

tight=${1:-}
steps="deltaT 1e-5; endTime 2.1e-4; writeInterval 21;"
end=0.00021
flame=$work/flame
tdac=$FOAM_TUTORIALS/combustion/reactingFoam/laminar/counterFlowFlame2D_GRI_TDAC

# measure LABEL CHEMISTRY: the seconds, and the distances from the reference.
measure() {
    local field seconds
    rm -rf "$DECADER_CACHE"
    configure_case "$flame" "$2" "$steps"
    seconds=$(seconds_of run_in "$flame" reactingFoam)
    printf '  %-32s %7.2f s' "$1" "$seconds"
    for field in T CO OH NO; do
        printf '  %s %-7s' "$field" "$(distance "$flame/$end/$field" "$work/reference/$field" || echo -)"
    done
    echo
    rm -r "${flame:?}/$end"
}

compare() {
    echo "$1"
    configure_case "$flame" "$as_model odeCoeffs { relTol 1e-8; absTol 1e-22; }" "$steps"
    run_in "$flame" reactingFoam
    rm -rf "$work/reference"
    mv "$flame/$end" "$work/reference"
    measure "decader as the chemistry model" "$as_model"
    measure "decader as an ODESolver" "$as_solver"
    measure "seulex" ""
    measure "seulex with TDAC" "#include \"$tdac/constant/chemistryProperties\"
        reduction { log off; } tabulation { log off; }"
    [[ -z $tight ]] || measure "seulex, tight" "odeCoeffs { relTol 1e-5; absTol 1e-15; maxSteps 1000000; }"
    measure "no chemistry" "chemistry off;"
}

# The state 50 ms later becomes the start.
let_it_burn() {
    configure_case "$flame" "$as_model" \
        "adjustTimeStep on; writeControl adjustable; writeInterval 0.05; endTime 0.05;"
    run_in "$flame" reactingFoam
    rm -r "$flame/0" "$flame/0.05/uniform"
    mv "$flame/0.05" "$flame/0"
}

# balance LABEL CHEMISTRY
balance() {
    local switch seconds
    for switch in off on; do
        configure_case "$flame" "$as_model $2 odeCoeffs { loadBalancing $switch; }" \
            "deltaT 5e-4; endTime 0.0105; writeInterval 21;"
        seconds=$(seconds_of run_in "$flame" mpirun -np 2 reactingFoam -parallel)
        printf '  %-24s loadBalancing %-3s %7.2f s\n' "$1" "$switch" "$seconds"
    done
}

echo "50 x 20 cells, 21 steps of 1e-5 s; distances from the chemistry model at relTol 1e-8"
prepare_flame counterFlowFlame2D_GRI "$flame" "50 20"
compare "From the tutorial's start"
let_it_burn
compare "From the burning flame"

echo "The flame after 100 ms on one of two ranks, 21 steps of 5e-4 s"
let_it_burn
split_in_two "$flame" 50 20
balance "as the tutorial" ""
balance "Treact 500" "Treact 500;"
balance "relTol 1e-4" "odeCoeffs { relTol 1e-4; }"
