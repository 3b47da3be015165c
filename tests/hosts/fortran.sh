#!/usr/bin/env bash
# Usage: fortran.sh PREFIX, in an empty folder.
# Runs the example with the installed module, and the tests with its installed source.
set -euo pipefail
top=$(dirname "$(readlink -f "$0")")/../..
# shellcheck source=tools/common.sh
. "$top/tools/common.sh"
export DECADER_CACHE=$PWD/cache
install_packages gfortran
pkg-config --exists decader-fortran || {
    say "decader was configured without a Fortran compiler: run configure again."
    exit 1
}

read -ra flags <<<"$(pkg-config --cflags --libs decader-fortran)"
gfortran -ffpe-trap=invalid,zero,overflow "$top/plugins/hosts/fortran/example.f90" "${flags[@]}" -o example
./example | tee printed
# Robertson's problem at t = 40, as Hairer and Wanner give it.
[[ $(grep -c '7.15827E-01  9.18553E-06  2.84164E-01' printed) == 2 ]]

fortran=(gfortran -std=f2008 -g -fcheck=all -Wall -Wextra -Werror)
read -ra flags <<<"$(pkg-config --libs decader)"
"${fortran[@]}" -fdump-tree-original=calls -c "$1/include/decader/fortran/decader.f90"
if grep -E 'decader_[a-z_]+ \(&D\.' calls; then
    say "gfortran passes these handles by reference: see binding.f90."
    exit 1
fi
"${fortran[@]}" -Wno-unused-dummy-argument -Wno-compare-reals decader.o \
    "$top"/tests/hosts/fortran/{problems,test_module}.f90 "${flags[@]}" -o tests
./tests "$top/tests/hosts/kpp/model.eqn" "$top/tests/hosts/fortran/isomers.yaml" \
    "$(pkg-config --modversion decader-fortran)"

# stops_with MESSAGE ARGUMENT...
stops_with() {
    if ./tests "${@:2}" 2>stopped || ! grep -q "^decader: $1" stopped; then
        say "A call without a status argument did not stop the program with: $1"
        exit 1
    fi
}
stops_with "no solver 'nonesuch'"
stops_with "the integration paused at an event" event

# The structs have the size and the offsets of the headers', and the constants their values.
gfortran -fsyntax-only -fc-prototypes "$top/plugins/hosts/fortran/structs.f90" >mirrors.h
awk -f "$top/tests/hosts/fortran/mirrors.awk" mirrors.h \
    "$1/include/decader/fortran/decader.f90" >mirrors.c
grep -q 'offsetof(c_cells, on_failure)' mirrors.c
grep -q DECADER_CSC mirrors.c
read -ra flags <<<"$(pkg-config --cflags decader)"
cc -fsyntax-only "${flags[@]}" -include mirrors.h \
    -includedecader/{batch,events,sensitivity}.h mirrors.c
