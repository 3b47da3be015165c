#!/usr/bin/env bash
# Usage: kpp.sh PREFIX, in an empty folder.
# Builds the installed files for KPP against a stand-in for the code that KPP generates.
set -euo pipefail
top=$(dirname "$(readlink -f "$0")")/../..
# shellcheck source=tools/common.sh
. "$top/tools/common.sh"
export XDG_CACHE_HOME=$PWD/cache
install_packages gfortran libcriterion-dev
here=$top/tests/hosts/kpp
installed=$(pkg-config --variable=kppdir decader-kpp)
read -ra flags <<<"$(pkg-config --cflags --libs decader-kpp)"
read -ra block_flags <<<"$(pkg-config --cflags --libs decader-kpp decader-fortran)"

# The prefix has been moved, and the library must still find decader beside it.
library=$(pkg-config --variable=libdir decader-kpp)/libdecader-kpp.so
[[ $(env -u LD_LIBRARY_PATH ldd "$library") != *"not found"* ]]

# KPP adds the suffix to the name in the .def, and puts the model's name into the text.
integrator=$(readlink -f "$installed")/decader
named=$(sed -n 's/^#INTFILE //p' "$installed/decader.def")
[[ $named == /* && $integrator == *"$named" ]] # under DESTDIR
sed s/KPP_ROOT/model/g "$integrator.f90" >integrator.f90
sed s/KPP_ROOT/model/g "$installed/block.f90" >block.f90
cat "$here/model.h" "$integrator.c" >integrator.c

"${CC:-cc}" -Wall -Werror integrator.c "$here"/{model,test_integrator}.c "${flags[@]}" \
    -lcriterion -lm -o in_c
quietly ./in_c

fortran=(gfortran -fopenmp -fcheck=bounds -Wall -Wno-unused-dummy-argument -Werror)
"${fortran[@]}" -c "$here/model.f90" integrator.f90
"${fortran[@]}" -ffpe-trap=invalid,zero,overflow {model,integrator}.o \
    "$here/test_integrator.f90" "${flags[@]}" -o in_fortran
quietly ./in_fortran

"${fortran[@]}" {model,integrator}.o block.f90 "${block_flags[@]}" -o block
./block "$here/model.eqn" 40 1e-6 | tee routes
awk '$(NF - 1) > 5 { good++ } END { exit good != 2 }' routes
