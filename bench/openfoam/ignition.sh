#!/usr/bin/env bash
# Usage, from the build folder: bench/openfoam/ignition.sh [TUTORIAL...]; `make bench-openfoam` runs it.
# Times the whole of chemFoam with seulex and with the chemistry model. With a fixed deltaT both
# have the same splitting error, so the distance from a tight run is that of the ODE solver alone.
set -euo pipefail
top=$(dirname "$(readlink -f "$0")")/../..
. "$top/tools/common.sh"
. "$top/bench/openfoam/cases.sh"

declare -A delta_t=([h2]=1e-6 [gri]=1e-4 [nc7h16]=1e-5)
declare -A seulex_tolerances=([h2]="1e-1 1e-3 1e-5" [gri]="1e-1 1e-4 1e-5" [nc7h16]="1e-1 1e-2")

open_bench

# measure SOLVER RELTOL CONTROLS: prints the first two, the seconds, the delay and the last T.
measure() {
    local choice=
    [[ $1 == seulex ]] || choice=$as_model
    configure_case "$work/$tutorial" "$choice odeCoeffs { relTol $2; maxSteps 1000000; }" "$3"
    echo "$1 $2 $(seconds_of run_in "$work/$tutorial" chemFoam) $(ignition "$work/$tutorial")"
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
    prepare_reactor "$tutorial" "$work/$tutorial"
    fixed="deltaT ${delta_t[$tutorial]};"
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
    measure decader 1e-1 "adjustTimeStep on;"
    measure seulex 1e-1 "adjustTimeStep on;"
done
