#!/usr/bin/env bash
# Usage: tests/hosts/cvode.sh PREFIX
# Programs written for CVODE, linked with the stand-in and with it preloaded, against the real one.
set -euo pipefail
top=$(dirname "$(readlink -f "$0")")/../..
. "$top/tools/common.sh"
install_packages libsundials-dev libcriterion-dev pkg-config

examples=/usr/share/doc/libsundials-dev/examples/cvode/serial
stand_in=$(pkg-config --variable=libdir decader-cvode)/libdecader-cvode.so
read -ra cc <<<"${CC:-cc} -I/usr/include/suitesparse"
read -ra ours <<<"$(pkg-config --libs decader-cvode)"

fail() {
    say "$*"
    exit 1
}

# build NAME SOURCE FLAG...: NAME.real with CVODE, and NAME.linked with the stand-in.
build() {
    "${cc[@]}" -O1 -c "$2" -o "$1.o"
    "${cc[@]}" "$1.o" -lsundials_cvode -lsundials_sunlinsolklu -lm "${@:3}" -o "$1.real"
    "${cc[@]}" "$1.o" "${ours[@]}" -lsundials_sunlinsolklu -lm "${@:3}" -o "$1.linked"
}

# The lines with times, values and roots agree to ten times the examples' tolerances, which are 1e-4
# and (1e-8, 1e-14, 1e-6); CVODE's own global error is several times those.
agree() {
    paste <(grep 'At t\|rootsfound' "$1") <(grep 'At t\|rootsfound' "$2") | awk '
        function near(a, b, atol) { return (a - b) ^ 2 <= (10 * (atol + 1e-4 * a)) ^ 2 }
        /rootsfound/ { roots++; bad += NF != 8 || $3 != $7 || $4 != $8; next }
        { bad += NF != 18 || !near($4, $13, 0) || !near($7, $16, 1e-8) }
        { bad += !near($8, $17, 1e-14 + 4e-6 * 1e-8) || !near($9, $18, 1e-6) }
        END { exit bad || roots != 2 || NR != 16 }'
}

functions() {
    nm --dynamic --defined-only "$1" | awk '$3 ~ /^CV/ { print $3 }' | sort
}

diff <(functions "$("${cc[@]}" -print-file-name=libsundials_cvode.so)") <(functions "$stand_in") ||
    fail "the stand-in must define the same functions as CVODE"

for name in cvRoberts_dns cvRoberts_klu; do
    build "$name" "$examples/$name.c"
    "./$name.real" >real.out
    "./$name.linked" >linked.out
    LD_PRELOAD=$stand_in "./$name.real" >preloaded.out
    agree real.out linked.out || fail "$name differs: $(diff real.out linked.out)"
    cmp linked.out preloaded.out
    ! cmp -s real.out linked.out || fail "$name did not run on decader"
done

"${cc[@]}" "$examples/cvDiurnal_kry.c" -lsundials_cvode -lm -o krylov.real
! LD_PRELOAD=$stand_in ./krylov.real >krylov.out 2>&1 || fail "an iterative solver was accepted"
grep -q 'not supported' krylov.out

# Against the exact solutions: at most twice CVODE's error, and no root missed that it finds.
build black_box "$top/tests/hosts/cvode/black_box.c"
./black_box.real >real.out
for solver in imader imdec; do
    DECADER_SOLVER=$solver ./black_box.linked | paste real.out - | awk '
        NF != 6 || !($6 <= ($1 ~ /^roots/ ? 1 : 2) * $3) { print; bad = 1 }
        END { exit bad || NR != 84 }' || fail "$solver is worse than CVODE on a black box"
done

build suite "$top/tests/hosts/cvode/test_stand_in.c" -lcriterion
quietly ./suite.real --filter 'both/*'
quietly ./suite.linked
