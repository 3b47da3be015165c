#!/usr/bin/env bash
# Usage: plugins/hosts/openfoam/debian.sh FOLDER
# Builds FOLDER/libdecaderFoam.so for Debian's OpenFOAM, against the decader that pkg-config finds.
# The binary package has neither headers nor wmake, so the source package is unpacked in FOLDER.
set -euo pipefail
folder=$(realpath -m "${1:?usage: $0 FOLDER}")
cd "$(dirname "$0")/../../.."
. tools/common.sh

install_packages openfoam dpkg-dev g++
compgen -G "$folder/openfoam-*/wmake" >/dev/null || unpack_source openfoam "$folder"
project=$(echo "$folder"/openfoam-*/)

# The settings with which the package was built.
export WM_PROJECT=OpenFOAM WM_PROJECT_DIR=${project%/} WM_DIR=${project}wmake WM_OSTYPE=POSIX \
    WM_ARCH=linux64 WM_COMPILER=Gcc WM_COMPILE_OPTION=Opt WM_OPTIONS=linux64Gcc \
    WM_PRECISION_OPTION=DP WM_LABEL_SIZE=32 FOAM_USER_LIBBIN=$folder PATH=${project}wmake:$PATH
unset MAKEFLAGS

quietly make -C "$WM_DIR/src"
for part in OpenFOAM OSspecific/POSIX \
    $(sed -n 's|.*(LIB_SRC)/\(.*\)/lnInclude.*|\1|p' plugins/hosts/openfoam/Make/options); do
    quietly wmakeLnInclude "${project}src/$part"
done

# wmake writes beside the sources, and would not notice another decader.
rm -f "$folder/libdecaderFoam.so"
mkdir -p "$folder/adapter"
cp -pR plugins/hosts/openfoam/{Make,*.C,*.H} "$folder/adapter"
quietly wmake libso "$folder/adapter"
