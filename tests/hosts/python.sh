#!/usr/bin/env bash
# Usage: python.sh PREFIX, in an empty folder.
# Builds the manylinux wheel of the installation, and runs its command, the example and the tests.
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
unset LD_LIBRARY_PATH DECADER_PLUGIN_PATH
if [[ -n ${DECADER_FROM_GIT-} ]]; then
    package=git+file://$top
    foreign=libdecader
else
    quietly "$top/plugins/hosts/python/wheel.sh" "$1" .
    package=$(echo decader-*manylinux*.whl)
    foreign='libdecader|lib(klu|amd|colamd|btf|suitesparse|yaml|gomp)'
fi
python3 -m venv --without-pip fresh
quietly "$venv/bin/pip" --python fresh/bin/python install --no-deps "$package"
site=$(echo "$PWD"/fresh/lib/python*/site-packages)

# The package must need no installed decader, and the wheel no library that it should carry.
if ldd "$site"/decader/{*.so,bin/decader} | grep -vF "=> $site/" | grep -E "$foreign|not found"; then
    exit 1
fi

# The command needs not even NumPy. Robertson's y1(40) is 0.7158271, and hydrogen is YAML.
decader=(env -i "$PWD/fresh/bin/decader")
[[ $("${decader[@]}" run robertson --to 40) =~ 7\.15827|0\.715827 ]]
quietly "${decader[@]}" run hydrogen --set linear=coupled-klu --solver imader
printf 'y1,y2,y3\n1,0,0\n1,0,0\n' >cells.csv
[[ $("${decader[@]}" batch robertson cells.csv --for 40 | grep -cE '7\.1582|0\.71582') == 2 ]]
if "${decader[@]}" run absent.kpp 2>/dev/null; then
    exit 1
fi

# It has every solver that was installed, but the one that needs SUNDIALS.
for plugin in "$(pkg-config --variable=plugindir decader)"/*.so; do
    solver=$(basename "$plugin" .so)
    [[ $solver == cvode ]] || quietly "${decader[@]}" run lotka_volterra --solver "$solver"
done

export PYTHONPATH=$site
"$venv/bin/python" "$top/plugins/hosts/python/example.py"
"$venv/bin/python" -m pytest --quiet -p no:cacheprovider "$top/tests/hosts/python"
