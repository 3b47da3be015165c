# shellcheck shell=bash
# What the tests of both releases of OpenFOAM share.
. "${top:?}/bench/openfoam/cases.sh"

# ignites_as_with_seulex FOLDER CONTROLS TOLERANCES DIFFERENCE CHEMISTRY...: in the delay and in the
# last T, with each CHEMISTRY.
ignites_as_with_seulex() {
    local chemistry found wanted=
    for chemistry in "" "${@:5}"; do
        configure_case "$1" "$chemistry odeCoeffs { $3 maxSteps 1000000; }" "$2"
        run_in "$1" chemFoam
        found=$(ignition "$1")
        wanted=${wanted:-$found}
        say "$1: $found with ${chemistry:-seulex}"
        awk -v most="$4" '{ exit !($1 > 0 && ($1 / $3 - 1) ^ 2 < most ^ 2 && ($2 / $4 - 1) ^ 2 < most ^ 2) }' \
            <<<"$found $wanted"
    done
}
