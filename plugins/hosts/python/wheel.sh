#!/usr/bin/env bash
# Usage: wheel.sh PREFIX FOLDER
# What `make wheel` runs. Leaves in FOLDER a manylinux wheel of the decader installed in PREFIX.
set -euo pipefail
top=$(readlink -f "$(dirname "$(readlink -f "$0")")/../../..")
. "$top/tools/common.sh"
install_packages python3 python3-dev python3-venv
venv=${DECADER_VENV:-${DECADER_BUILD:-$top/build}/venv}
"$venv/bin/pip" --version >/dev/null 2>&1 || quietly python3 -m venv --clear "$venv"
quietly "$venv/bin/pip" install -c "$top/plugins/hosts/python/requirements.txt" \
    auditwheel cffi hatchling patchelf wheel
PATH=$venv/bin:$PATH
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# auditwheel copies in the libraries that a manylinux system may lack, and finds the oldest glibc
# that will do.
DECADER_PREFIX=$1 quietly pip wheel --no-deps --no-build-isolation --wheel-dir "$work/plain" "$top"
quietly auditwheel repair --wheel-dir "$work/repaired" "$work"/plain/*.whl
quietly wheel unpack --dest "$work/tree" "$work"/repaired/*.whl
tree=$(echo "$work"/tree/*)
licences=$(echo "$tree"/*.dist-info)/licenses

# Their licences must go with them. A copy is named as libklu-HASH.so.1.3.9.
for copy in "$tree"/decader.libs/*; do
    name=${copy##*/}
    original=${name%-*}.so${name#*.so}
    package=$(dpkg-query --search "*/$original" 2>/dev/null | sed -n '1s/:.*//p') || true
    if [[ -r /usr/share/doc/$package/copyright ]]; then
        cp "/usr/share/doc/$package/copyright" "$licences/$package.copyright"
    else
        say "The licence of $original was not found. Add it before you publish the wheel."
    fi
done
cp /usr/share/common-licenses/{LGPL-2.1,GPL-3} "$licences" 2>/dev/null ||
    say "The texts of the LGPL and the GPL were not found. Add them before you publish the wheel."

mkdir -p "$2"
wheel pack --dest-dir "$2" "$tree"
