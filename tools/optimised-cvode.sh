#!/usr/bin/env bash
# Usage: tools/optimised-cvode.sh PREFIX
# Builds a static CVODE from Debian's source package, whose binary is compiled without optimisation.
# It gets the instruction set of decader's widest kernel on this processor.
set -euo pipefail
prefix=$(realpath -m "${1:?usage: $0 PREFIX}")
cd "$(dirname "$0")/.."
. tools/common.sh

processor_has() {
    local feature
    for feature; do
        grep -qw "$feature" /proc/cpuinfo 2>/dev/null || return 1
    done
}

# The flags come from lib/local.mk, so that the two cannot drift apart.
instruction_flags() {
    local variable features
    for variable in AVX512_FLAGS AVX2_FLAGS; do
        features=$({
            grep '^AVX[0-9]*_FLAGS' lib/local.mk
            echo "all: ; @echo \$($variable)"
        } | MAKEFLAGS='' make --no-print-directory -f -)
        # shellcheck disable=SC2086 # one word for each feature
        if processor_has ${features//-m/}; then
            echo "$features"
            return
        fi
    done
}

build() {
    quietly cmake -S "$work"/sundials-*/ -B "$work/build" -DCMAKE_BUILD_TYPE=Release \
        -DCMAKE_C_FLAGS_RELEASE="$flags" -DCMAKE_POSITION_INDEPENDENT_CODE=ON \
        -DCMAKE_INSTALL_PREFIX="$prefix" -DCMAKE_INSTALL_LIBDIR=lib -DBUILD_SHARED_LIBS=OFF \
        -DBUILD_{ARKODE,CVODES,IDA,IDAS,KINSOL}=OFF -DEXAMPLES_{ENABLE_C,INSTALL}=OFF
    quietly cmake --build "$work/build" --parallel "$jobs" --target install
}

flags="-O3 -DNDEBUG -ffp-contract=fast -fno-math-errno -fno-semantic-interposition $(instruction_flags)"
[[ $(cat "$prefix/flags" 2>/dev/null) != "$flags" ]] || exit 0
command -v apt-get >/dev/null || exit 1
install_packages cmake dpkg-dev
say "Building an optimised CVODE"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
unpack_source sundials "$work"
build
printf '%s\n' "$flags" >"$prefix/flags"
