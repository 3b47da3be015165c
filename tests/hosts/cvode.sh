#!/usr/bin/env bash
# Usage: tests/hosts/cvode.sh PREFIX
# Programs written for CVODE, linked with the stand-in and with it preloaded, against the real one.
set -euo pipefail
top=$(dirname "$(readlink -f "$0")")/../..
# shellcheck source=tests/hosts/cvode/common.sh
. "$top/tests/hosts/cvode/common.sh"
install_packages libsundials-dev libcriterion-dev pkg-config

examples=/usr/share/doc/libsundials-dev/examples/cvode/serial
read -ra cc <<<"${CC:-cc} -I/usr/include/suitesparse"
read -ra ours <<<"$(pkg-config --libs decader-cvode)"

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

covers "$("${cc[@]}" -print-file-name=libsundials_cvode.so)"
covers "$("${cc[@]}" -print-file-name=libsundials_cvodes.so)"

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

build black_box "$top/tests/hosts/cvode/black_box.c"
match_on_black_box ./black_box.real

"${cc[@]}" cvRoberts_dns.o -lsundials_cvodes -lm -o with_cvodes
LD_PRELOAD=$stand_in ./with_cvodes | cmp - <(./cvRoberts_dns.linked)

# A module of an unknown SUNDIALS, which comes in by dlopen.
"${cc[@]}" -shared -fPIC -DMODULE "$top/tests/hosts/cvode/future.c" -o future.so
"${cc[@]}" "$top/tests/hosts/cvode/future.c" -o future
LD_PRELOAD=$stand_in ./future 2>future.out || fail "SUNDIALS 8 was accepted"
grep -q 'the program uses SUNDIALS 8.0' future.out

build suite "$top/tests/hosts/cvode/test_stand_in.c" -lcriterion
quietly ./suite.real --filter 'both/*'
quietly ./suite.linked
