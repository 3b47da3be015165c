# shellcheck shell=bash
# Sets up and runs OpenFOAM's tutorials, which are found under $FOAM_TUTORIALS.

# The two ways into a case, as entries of chemistryProperties.
export as_model="chemistryType { solver decader; }" as_solver="odeCoeffs { solver decader; }"

# open_bench: from the build folder, builds $library for conda-forge's OpenFOAM against a copy of
# decader in $work, which also has an empty cache of kernels and goes at the end.
open_bench() {
    work=$(mktemp -d)
    trap 'rm -rf "$work"' EXIT
    quietly make install DESTDIR="$work/root"
    PKG_CONFIG_PATH=$(dirname "$(find "$work/root" -name decader.pc)") \
        "${top:?}/plugins/hosts/openfoam/conda.sh" openfoam
    # shellcheck source=/dev/null
    . openfoam/activate.sh
    library=$PWD/openfoam/libdecaderFoam.so
    export DECADER_CACHE=$work/kernels
}

# copy_case TUTORIAL FOLDER: keeps the two files that a run rewrites.
copy_case() {
    rm -rf "$2"
    cp -R "$FOAM_TUTORIALS/combustion/$1" "$2"
    gunzip -rq "$2"
    cp "$2/system/controlDict" "$2/controlDict.tutorial"
    cp "$2/constant/chemistryProperties" "$2/chemistryProperties.tutorial"
}

# prepare_reactor TUTORIAL FOLDER: one of chemFoam's.
prepare_reactor() {
    copy_case "chemFoam/$1" "$2"
    (cd "$2" && quietly chemkinToFoam chemkin/{chem.inp,therm.dat,transportProperties} \
        constant/{reactions,thermo})
}

# prepare_flame TUTORIAL FOLDER CELLS: one of reactingFoam's counterflow flames, on "NX NY" cells.
prepare_flame() {
    copy_case "reactingFoam/laminar/$1" "$2"
    sed -i -E "/^ *hex /s/\([0-9]+ [0-9]+ 1\)/($3 1)/" "$2/system/blockMeshDict"
    quietly blockMesh -case "$2"
}

# limitedLinear convection and the flow's loose tolerances magnify any difference in the chemistry.
smooth_flow() {
    echo 'divSchemes { div(phi,Yi_h) Gauss upwind; div(phi,U) Gauss upwind; }' >>"$1/system/fvSchemes"
    sed -i -E 's/(tolerance +)1e-6/\11e-13/' "$1/system/fvSolution"
}

# split_in_two FOLDER NX NY: one rank gets the middle half, where the flame stands, and the other the
# two cold ends.
split_in_two() {
    awk -v nx="$2" -v ny="$3" 'BEGIN {
        print "FoamFile { version 2.0; format ascii; class labelList; object ranks; } ("
        for (cell = 0; cell < nx * ny; cell++) print (cell % nx < nx / 4 || cell % nx >= 3 * nx / 4)
        print ")" }' >"$1/constant/ranks"
    echo 'numberOfSubdomains 2; method manual; coeffs { dataFile "ranks"; }' >>"$1/system/decomposeParDict"
    quietly decomposePar -force -case "$1"
}

# configure_case FOLDER CHEMISTRY CONTROLS: entries that override the tutorial's chemistryProperties
# and controlDict. $library is loaded.
configure_case() {
    cat "$1/chemistryProperties.tutorial" - >"$1/constant/chemistryProperties" <<<"$2"
    cat "$1/controlDict.tutorial" - >"$1/system/controlDict" <<<"#remove functions
        libs (${library:+\"$library\"}); writeControl timeStep; writeInterval 1000000000;
        writePrecision 12; adjustTimeStep off; $3"
}

# run_in FOLDER COMMAND...: leaves the output in FOLDER/log, and shows its end on a failure.
run_in() {
    (cd "$1" && "${@:2}" >log 2>&1) || {
        tail -n 30 "$1/log" >&2
        return 1
    }
}

# seconds_of COMMAND...: by the clock on the wall.
seconds_of() {
    local TIMEFORMAT=%R
    { time "$@" >&2 2>&3; } 3>&2 2>&1
}

# ignition FOLDER: the time at which T has risen by 400 K in chemFoam, and the last T.
ignition() {
    awk '/^#/ { next }
        !mark { mark = $2 + 400 }
        !delay && $2 >= mark { delay = t + ($1 - t) * (mark - T) / ($2 - T) }
        { t = $1; T = $2 }
        END { printf "%.12g %.12g\n", delay, T }' "$1/chemFoam.out"
}

# cell_values FILE: of a field that is not uniform, one a line.
cell_values() {
    awk '/^internalField/ { inside = 1 } inside && /^\)/ { exit } listed { print }
        inside && /^\(/ { listed = 1 }' "$1"
}

# distance FIELD REFERENCE: the largest difference, as a share of the reference's largest value.
# Fails if either is uniform.
distance() {
    paste <(cell_values "$1") <(cell_values "$2") | awk '
        NF != 2 { unlike = 1 }
        ($1 - $2) ^ 2 > worst { worst = ($1 - $2) ^ 2 }
        $2 > top { top = $2 }
        END { if (unlike || !top) exit 1; printf "%.1e\n", sqrt(worst) / top }'
}
