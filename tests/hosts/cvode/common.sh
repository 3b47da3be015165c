# shellcheck shell=bash
# What the checks of the stand-in for CVODE share. They set `top` first.
# shellcheck source=tools/common.sh disable=SC2154
. "$top/tools/common.sh"

stand_in=$(pkg-config --variable=libdir decader-cvode)/libdecader-cvode.so
# shellcheck disable=SC2034 # for the scripts
keep=${DECADER_BUILD:-$top/build}
export OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 PYTHONDONTWRITEBYTECODE=1

fail() {
    say "$*"
    exit 1
}

functions() {
    nm --dynamic --defined-only "$1" | awk '$3 ~ /^CV/ { print $3 }' | sort
}

# covers LIBRARY: a function that the stand-in lacked would be given its memory for CVODE's own.
covers() {
    local theirs lacking
    theirs=$(functions "$1")
    lacking=$(comm -23 - <(functions "$stand_in") <<<"$theirs")
    [[ -n $theirs && -z $lacking ]] || fail "the stand-in lacks functions of $1: $lacking"
}

# match_on_black_box PROGRAM: at most twice CVODE's error, and no root missed that it finds.
match_on_black_box() {
    local solver
    "$1" >real.out
    for solver in "" imader imdec; do
        DECADER_SOLVER=$solver LD_PRELOAD=$stand_in "$1" >ours.out
        ! cmp -s real.out ours.out || fail "$1 did not run on decader"
        paste real.out ours.out | awk '
            NF != 6 || !($6 <= ($1 ~ /^roots/ ? 1 : 2) * $3) { print; bad = 1 }
            END { exit bad || NR != 84 }' || fail "${solver:-the default} is worse than CVODE"
    done
}

# match_host PYTHON HOST: the host's cases on its own CVODE and then on the stand-in.
match_host() {
    "$1" "$top/tests/hosts/cvode/hosts.py" "$2" record
    LD_PRELOAD=$stand_in "$1" "$top/tests/hosts/cvode/hosts.py" "$2" check
}
