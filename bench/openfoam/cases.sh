# shellcheck shell=bash
# Sets up and runs chemFoam's tutorials from Debian's openfoam-examples.

export WM_PROJECT_DIR=/usr/share/openfoam

# prepare_case TUTORIAL FOLDER
prepare_case() {
    cp -R "/usr/share/doc/openfoam-examples/examples/combustion/chemFoam/$1" "$2"
    gunzip -r "$2"
    (cd "$2" && quietly chemkinToFoam chemkin/{chem.inp,therm.dat,transportProperties} \
        constant/{reactions,thermo})
    cp "$2/system/controlDict" "$2/controlDict.tutorial"
    cp "$2/constant/chemistryProperties" "$2/chemistryProperties.tutorial"
}

# run_case FOLDER LIBRARY COEFFICIENTS CONTROLS: the last two override the tutorial's odeCoeffs and
# controlDict. Leaves time, T and p in FOLDER/chemFoam.out.
run_case() {
    cat "$1/chemistryProperties.tutorial" - >"$1/constant/chemistryProperties" <<<"odeCoeffs { $3 }"
    cat "$1/controlDict.tutorial" - >"$1/system/controlDict" <<<"#remove functions
        libs (\"$2\"); writeControl timeStep; writeInterval 1000000000; writePrecision 12; $4"
    (cd "$1" && chemFoam >log 2>&1) || {
        tail -n 30 "$1/log" >&2
        return 1
    }
}

# ignition FOLDER: the time at which T has risen by 400 K, and the last T.
ignition() {
    awk '/^#/ { next }
        !mark { mark = $2 + 400 }
        !delay && $2 >= mark { delay = t + ($1 - t) * (mark - T) / ($2 - T) }
        { t = $1; T = $2 }
        END { printf "%.12g %.12g\n", delay, T }' "$1/chemFoam.out"
}
