#!/usr/bin/env bash
# Usage: tests/hosts/sundials7.sh PREFIX, in an empty folder.
# conda-forge's SUNDIALS 7, with 32-bit indices: programs for it on the installed stand-in, and the
# stand-in and the cvode solver built against it.
set -euo pipefail
top=$(dirname "$(readlink -f "$0")")/../..
# shellcheck source=tests/hosts/cvode/common.sh
. "$top/tests/hosts/cvode/common.sh"

can_use_conda "the stand-in and the cvode solver on SUNDIALS 7" || exit 0
install_packages libcriterion-dev pkg-config
sundials=$keep/conda-sundials
conda_environment "$sundials" sundials=7.9
covers "$sundials/lib/libsundials_cvode.so"
covers "$sundials/lib/libsundials_cvodes.so"

read -ra cc <<<"${CC:-cc} -O1 -isystem $sundials/include -isystem $sundials/include/suitesparse"
libraries=("-L$sundials/lib" "-Wl,-rpath,$sundials/lib" -lsundials_cvode -lsundials_core -lm)
"${cc[@]}" "$top/tests/hosts/cvode/black_box.c" "${libraries[@]}" -o black_box
"${cc[@]}" "$top/tests/hosts/cvode/test_stand_in.c" -lsundials_sunlinsolklu "${libraries[@]}" \
    -lcriterion -o suite
match_on_black_box ./black_box
# CVODE 7 itself wants a distance to tout, and in one-step mode misses a stop time beyond tout.
quietly ./suite --filter 'both/!(needs_no_distance*|takes_single_steps*)'
LD_PRELOAD=$stand_in quietly ./suite

# The two parts get configure's flags, and link the installed library, which spares building it.
mkdir build
(cd build && quietly "$top/configure" "--with-cvode=$sundials" --without-mpi --without-fortran)
grep -q '^HAVE_STAND_IN_TRUE=.$\|^HAVE_STAND_IN_TRUE=..$' build/config.log ||
    fail "configure leaves out the stand-in"
# shellcheck disable=SC2016 # make expands these
flags=$(make -s -C build flags --eval='flags: ; @echo $(CVODE_CFLAGS) $(KLU_CFLAGS) $(CVODE_LIBS)')
read -ra flags <<<"-shared -fPIC -Wall -Werror $(pkg-config --cflags --libs decader) $flags -lm"
"${cc[0]}" "$top"/plugins/solvers/cvode*.c "${flags[@]}" -lklu -o cvode7.so
"${cc[0]}" "$top"/plugins/hosts/cvode/*.c "${flags[@]}" -Wl,-Bsymbolic-functions -o stand_in7.so
LD_PRELOAD=$PWD/stand_in7.so quietly ./suite

# y1 of Robertson's problem at 1e11, from the Test Set for IVP Solvers.
for linear in dense klu; do
    decader run robertson --to 1e11 --rtol 1e-10 --atol 1e-20 --solver ./cvode7.so \
        --set "linear=$linear" | awk -F, 'END { exit !(($2 / 0.2083340149701255e-7 - 1) ^ 2 < 1e-12) }' ||
        fail "the cvode solver on SUNDIALS 7 is wrong with linear=$linear"
done
