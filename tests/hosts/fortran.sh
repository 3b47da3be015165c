#!/usr/bin/env bash
# Usage: fortran.sh PREFIX, in an empty folder.
# Runs the example with the installed module, and the tests with its installed source.
set -euo pipefail
top=$(dirname "$(readlink -f "$0")")/../..
# shellcheck source=tools/common.sh
. "$top/tools/common.sh"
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
"${fortran[@]}" -c "$1/include/decader/fortran/decader.f90"
"${fortran[@]}" -Wno-unused-dummy-argument -Wno-compare-reals decader.o \
    "$top"/tests/hosts/fortran/{problems,test_module}.f90 "${flags[@]}" -o tests
./tests "$top/tests/hosts/kpp/model.eqn" "$top/tests/hosts/fortran/isomers.yaml"

if ./tests 2>stopped; then
    say "A failure without a status argument did not stop the program."
    exit 1
fi
grep -q "^decader: no solver 'nonesuch'" stopped
