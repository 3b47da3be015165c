#!/usr/bin/env bash
# Usage, from the build folder: bench/openfoam/race.sh [TUTORIAL...]; `make bench-openfoam` runs it.
# Times the whole of chemFoam with seulex and with decader. With a fixed deltaT both have the same
# splitting error, so the distance from a tight run is the error of the ODE solver alone.
set -euo pipefail
top=$(dirname "$(readlink -f "$0")")/../..
. "$top/tools/common.sh"
. "$top/bench/openfoam/cases.sh"

declare -A delta_t=([h2]=1e-6 [gri]=1e-4 [nc7h16]=1e-5)
declare -A seulex_tolerances=([h2]="1e-1 1e-3 1e-5" [gri]="1e-1 1e-4 1e-5" [nc7h16]="1e-1 1e-2")

install_packages openfoam-examples
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
quietly make install DESTDIR="$work/root"
PKG_CONFIG_PATH=$(dirname "$(find "$work/root" -name decader.pc)") \
    "$top/plugins/hosts/openfoam/debian.sh" openfoam
library=$PWD/openfoam/libdecaderFoam.so

# measure SOLVER RELTOL CONTROLS: prints the first two, the processor time, the delay and the last T.
measure() {
    local TIMEFORMAT='%U %S' times
    times=$({ time run_case "$work/$tutorial" "$library" \
        "solver $1; relTol $2; maxSteps 1000000;" "$3" 2>&3; } 3>&2 2>&1)
    echo "$1 $2 $(awk '{ print $1 + $2 }' <<<"$times") $(ignition "$work/$tutorial")"
}

# The first row is the reference. Each seulex run meets the fastest decader run that is no worse.
report() {
    awk 'function off(a, b) { return a > b ? a / b - 1 : 1 - a / b }
        NR == 1 { delay = $4; T = $5; next }
        { error = off($4, delay); if (off($5, T) > error) error = off($5, T) }
        { printf "  %-8s relTol %s  %7.2f s  error %.1e", $1, $2, $3, error; best = 0 }
        $1 == "decader" { seconds[NR] = $3; errors[NR] = error }
        $1 == "seulex" {
            for (i in errors) if (errors[i] <= error && (!best || seconds[i] < best)) best = seconds[i]
            if (best) printf "  decader is %.1f times as fast", $3 / best
        }
        { print "" }'
}

(($#)) || set -- gri nc7h16
for tutorial; do
    prepare_case "$tutorial" "$work/$tutorial"
    fixed="adjustTimeStep off; deltaT ${delta_t[$tutorial]};"
    echo "$tutorial, deltaT ${delta_t[$tutorial]}; the error is that of the delay or the last T"
    {
        for tolerance in 1e-8 1e-1 1e-2 1e-4; do
            measure decader "$tolerance" "$fixed"
        done
        for tolerance in ${seulex_tolerances[$tutorial]}; do
            measure seulex "$tolerance" "$fixed"
        done
    } | report
    echo "$tutorial as it comes: solver, relTol, seconds, delay, last T"
    measure decader 1e-1 ""
    measure seulex 1e-1 ""
done
