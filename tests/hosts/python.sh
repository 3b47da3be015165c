#!/usr/bin/env bash
# Usage: python.sh PREFIX, in an empty folder.
# Builds a wheel around the installed archive, and runs the example and the tests with it.
# With DECADER_FROM_GIT=1, pip instead builds everything from the last commit, as for a user.
set -euo pipefail
top=$(readlink -f "$(dirname "$(readlink -f "$0")")/../..")
# shellcheck source=tools/common.sh
. "$top/tools/common.sh"
install_packages python3 python3-dev python3-venv
venv=${DECADER_VENV:-${DECADER_BUILD:-$top/build}/venv}
"$venv/bin/pip" --version >/dev/null 2>&1 || quietly python3 -m venv --clear "$venv"
quietly "$venv/bin/pip" install -r "$top/plugins/hosts/python/requirements.txt"

export PYTHONDONTWRITEBYTECODE=1 XDG_CACHE_HOME=$PWD/cache
if [[ -n ${DECADER_FROM_GIT-} ]]; then
    package=git+file://$top
else
    DECADER_PREFIX=$1 quietly "$venv/bin/pip" wheel --no-deps --no-build-isolation "$top"
    package=$(echo decader-*.whl)
fi
quietly "$venv/bin/pip" install --no-deps --target site "$package"

# The package must need no installed decader.
unset LD_LIBRARY_PATH
if ldd site/decader/*.so | grep libdecader; then
    exit 1
fi
export PYTHONPATH=$PWD/site
"$venv/bin/python" "$top/plugins/hosts/python/example.py"
"$venv/bin/python" -m pytest --quiet -p no:cacheprovider "$top/tests/hosts/python"
