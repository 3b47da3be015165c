#!/usr/bin/env bash
# Usage: kpp.sh PREFIX, in an empty folder.
# Builds the installed files for KPP against a stand-in for the code that KPP generates, and
# against KPP's own code too if KPP_HOME has a built KPP.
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

# The prefix has been moved, and programs must find the libraries there by themselves.
unset LD_LIBRARY_PATH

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

fortran=(gfortran -cpp -fopenmp -fcheck=bounds -Wall -Wno-unused-dummy-argument -Werror)
for reduction in -DAUTOREDUCE -UAUTOREDUCE; do
    "${fortran[@]}" "$reduction" -c "$here/model.f90" integrator.f90
    "${fortran[@]}" "$reduction" -ffpe-trap=invalid,zero,overflow {model,integrator}.o \
        "$here/test_integrator.f90" "${flags[@]}" -o in_fortran
    quietly ./in_fortran
done

read -ra module_flags <<<"$(pkg-config --cflags --libs decader-fortran)"
"${fortran[@]}" "$here/test_block.f90" "${module_flags[@]}" -o test_block
quietly ./test_block "$here"

"${fortran[@]}" {model,integrator}.o block.f90 "${block_flags[@]}" -o block
./block "$here/model.eqn" 40 1e-6 | tee routes
awk '$(NF - 1) > 5 { good++ } END { exit good != 2 }' routes

if [[ ! -x ${KPP_HOME-}/bin/kpp ]]; then
    say "Skipped: models that KPP itself generates, since KPP_HOME names no built KPP."
    exit 0
fi

# A KPP with decader linked in, so that the user's stays as it is.
mkdir -p home/int
ln -s "$KPP_HOME"/{bin,drv,models,util} home
ln -s "$installed"/int/* home/int
sed 's|^#INTFILE .*|#INTFILE ../decader|' "$installed/decader.def" >moved.def
cp "$integrator.f90" decader.f90

# with_kpp FOLDER DIRECTIVE...: both routes on small_strato, under these directives.
with_kpp() (
    mkdir "$1" && cd "$1"
    export KPP_HOME=$PWD/../home
    cp "$installed/block.f90" driver.f90
    printf '%s\n' '#MODEL small_strato' '#LANGUAGE Fortran90' '#DRIVER ./driver' "${@:2}" >real.kpp
    quietly "$KPP_HOME/bin/kpp" real.kpp
    quietly make -f Makefile_real FOPT="-cpp $(pkg-config --cflags decader-fortran)" \
        LIBS="${block_flags[*]}"
    ./real.exe real.kpp 16 1e-6 | tee routes
    awk '$(NF - 1) > 4.5 { good++ } END { exit good != 2 }' routes
)
with_kpp linked '#INTEGRATOR decader' '#AUTOREDUCE on'
with_kpp by_path '#AUTOREDUCE on' '#INTEGRATOR ../moved.def'
with_kpp unreduced '#INTEGRATOR decader'
