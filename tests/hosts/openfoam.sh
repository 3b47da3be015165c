#!/usr/bin/env bash
# Usage: tests/hosts/openfoam.sh PREFIX
# conda-forge's OpenFOAM v2412: the chemistry model and the ODESolver give seulex's results, and what
# the model cannot reproduce is refused by name.
set -euo pipefail
top=$(dirname "$(readlink -f "$0")")/../..
. "$top/tools/common.sh"
. "$top/tests/hosts/openfoam/checks.sh"

source=$top/plugins/hosts/openfoam
g++ -Wall -Werror -I"$source" "$top/tests/hosts/openfoam/balance.C" "$source/loadBalance.C" -o balance
./balance

can_use_conda "OpenFOAM v2412" || exit 0
folder=${DECADER_BUILD:-$PWD}/openfoam
"$source/conda.sh" "$folder"
# shellcheck source=/dev/null
. "$folder/activate.sh"
library=$folder/libdecaderFoam.so

# logged FOLDER PATTERN
logged() {
    grep -qE -- "$2" "$1/log" || {
        tail -n 30 "$1/log" >&2
        say "$1: the log lacks '$2'"
        return 1
    }
}

# refused FOLDER CHEMISTRY PATTERN
refused() {
    configure_case "$1" "$as_model $2" "deltaT 1e-6; endTime 1e-5;"
    if run_in "$1" chemFoam 2>/dev/null; then
        say "$1: this ran, and should have stopped with '$3'"
        return 1
    fi
    logged "$1" "$3"
}

# fields_agree FOLDER FOLDER DISTANCE
fields_agree() {
    local field found
    for field in T CO OH NO; do
        found=$(distance "$1/$field" "$2/$field")
        say "$1: $field is $found from $2"
        awk -v most="$3" '{ exit !($1 <= most) }' <<<"$found"
    done
}

read_foam_files() {
    echo 'chemistryReader foamChemistryReader; foamChemistryFile "<constant>/reactions";
        foamChemistryThermoFile "<constant>/thermo";' >>"$1/constant/thermophysicalProperties"
}

both_readers() {
    local tight=("deltaT 1e-6; endTime 4e-4;" "relTol 1e-6; absTol 1e-16;" 1e-6)
    prepare_reactor h2 h2
    ignites_as_with_seulex h2 "${tight[@]}" "$as_solver" "$as_model"
    logged h2 "Selecting chemistryReader chemkinReader"
    read_foam_files h2
    ignites_as_with_seulex h2 "${tight[@]}" "$as_model"
    logged h2 "Selecting chemistryReader foamChemistryReader"
    refused h2 "odeCoeffs { maxSteps 1; relTol 1e-12; }" "cell 0 of rank 0, from 1000 K.*max_steps"
    refused h2 "chemistryType { method TDAC; }" "Remove .method TDAC"
}

every_law() {
    local sample=$top/tests/formats/samples/openfoam.txt
    copy_case chemFoam/h2 laws
    read_foam_files laws
    sed '1,/^\/\/ Thermo/d' "$sample" >laws/constant/thermo
    sed '/^\/\/ Thermo/q' "$sample" | tee laws/reactions >laws/constant/reactions
    echo '#remove fractions
        fractions { H 1; H2 1; O 1; H2(V) 1; AR 20; }' >>laws/constant/initialConditions
    ignites_as_with_seulex laws "deltaT 1e-7; endTime 4e-5;" "relTol 1e-8; absTol 1e-16;" 1e-6 \
        "$as_model"
    logged laws "agree with OpenFOAM's in all 11 reactions$"

    cat laws/reactions - >laws/constant/reactions <<<'reactions { series {
        type irreversiblepowerSeriesReaction; reaction "2H = H2"; A 1; beta 0; Ta 0; coeffs (1 2 3 4); } }'
    refused laws "" "series \(2H = H2\): the rate law 'powerSeries' is not supported"

    # Where Troe's centre is negative, each program puts a floor of its own under it.
    cat laws/reactions - >laws/constant/reactions <<<'reactions { troe { F { alpha -5; } } }'
    refused laws "" "the rate of troe \(H \+ O = OH\) differs"
}

# constant_thermo MODEL ENERGY STATE CAPACITY: the check at start-up passes, with a reverse rate.
constant_thermo() {
    local name n=0
    prepare_flame counterFlowFlame2D gas "2 2"
    echo "thermoType { transport const; thermo $1; energy $2; equationOfState $3; type heRhoThermo; }" \
        >>gas/constant/thermophysicalProperties
    for name in O2:32 H2O:18 CH4:16 CO2:44 N2:28; do
        n=$((n + 1))
        echo "${name%:*} { specie { molWeight ${name#*:}; } transport { mu 1e-5; Pr 1; }
            thermodynamics { $4 1${n}00; Hf -${n}e5; Href ${n}e3; Eref ${n}e4; }
            equationOfState { pRef 1e5; } }"
    done >gas/constant/thermo.compressibleGas
    echo '#remove elements
        reactions { methaneReaction { type reversibleArrheniusReaction; reaction "CH4 + 2O2 = CO2 + 2H2O^1.5"; } }' \
        >>gas/constant/reactions
    configure_case gas "$as_model" "endTime 0;"
    run_in gas rhoReactingFoam
    logged gas "agree with OpenFOAM's in the one reaction$"
}

# flame TUTORIAL FOLDER CONTROLS LAST_TIME
flame() {
    local tolerances="odeCoeffs { relTol 1e-5; absTol 1e-16; } chemistryType { method standard; }"
    prepare_flame "$1" "$2" "10 2"
    smooth_flow "$2"
    # With these the local time steps differ from cell to cell.
    echo "PIMPLE { maxCo 0.005; maxDeltaT 2e-4; }" >>"$2/system/fvSolution"
    configure_case "$2" "$tolerances" "$3"
    run_in "$2" reactingFoam
    mv "$2/$4" "$2/seulex"
    configure_case "$2" "$tolerances $as_model" "$3"
    run_in "$2" reactingFoam
    fields_agree "$2/$4" "$2/seulex" 1e-3
}

# A cell gives the same result on either rank.
balancing() {
    local switch row="293 293 2000 2000 2000 2000 293 293"
    prepare_flame counterFlowFlame2D_GRI ranks "8 2"
    sed -i "s/^internalField.*/internalField nonuniform List<scalar> 16($row $row);/" ranks/0/T
    split_in_two ranks 8 2
    for switch in off on; do
        configure_case ranks "$as_model Treact 500; odeCoeffs { log on; loadBalancing $switch; }" \
            "deltaT 1e-5; endTime 3e-5; writeInterval 3; writeFormat binary;"
        run_in ranks mpirun -np 2 reactingFoam -parallel
        cat ranks/processor?/3e-05/{T,CH3,O} >"ranks/$switch"
    done
    logged ranks "steps, [1-9][0-9]* cells moved"
    cmp ranks/{off,on}
}

both_readers
every_law
constant_thermo hConst sensibleEnthalpy perfectGas Cp
constant_thermo hConst sensibleEnthalpy incompressiblePerfectGas Cp
constant_thermo eConst sensibleInternalEnergy perfectGas Cv
flame counterFlowFlame2D_GRI fixed "deltaT 1e-4; endTime 1e-3; writeInterval 10;" 0.001
flame counterFlowFlame2DLTS_GRI_TDAC local "endTime 10; writeInterval 10;" 10
balancing
