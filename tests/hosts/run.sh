#!/usr/bin/env bash
# Usage, from the build folder: tests/hosts/run.sh PREFIX LIBDIR NAME...
# What `make check-hosts` runs. It installs decader somewhere else than the prefix that it was
# configured for, and gives that place to each script tests/hosts/NAME.sh, in an empty folder.
set -euo pipefail
top=$(dirname "$(readlink -f "$0")")/../..
. "$top/tools/common.sh"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
make=${MAKE:-make}
prefix=$work/root$1
libdir=$work/root$2
quietly "$make" install DESTDIR="$work/root"

failed=()
for name in "${@:3}"; do
    mkdir -p "$work/$name"
    started=$SECONDS
    # DECADER_BUILD is where a script may keep what is slow to fetch.
    if DECADER_BUILD=$PWD PKG_CONFIG_PATH=$libdir/pkgconfig CMAKE_PREFIX_PATH=$prefix \
        LD_LIBRARY_PATH=$libdir${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH} PATH=$prefix/bin:$PATH \
        env -u MAKEFLAGS -C "$work/$name" "$top/tests/hosts/$name.sh" "$prefix"; then
        say "PASS: $name ($((SECONDS - started)) s)"
    else
        say "FAIL: $name"
        failed+=("$name")
    fi
done

quietly "$make" uninstall DESTDIR="$work/root"
left=$(find "$work/root" ! -type d)
[[ -z $left ]] || say "FAIL: make uninstall leaves $left"
[[ -z $left && ${#failed[@]} == 0 ]]
