#!/usr/bin/env bash
# Usage: tests/hosts/sundials_wheels.sh PREFIX, in an empty folder.
# Wheels that carry a SUNDIALS 7 of their own, shared or static, with the stand-in preloaded.
set -euo pipefail
top=$(dirname "$(readlink -f "$0")")/../..
# shellcheck source=tests/hosts/cvode/common.sh
. "$top/tests/hosts/cvode/common.sh"
install_packages python3 python3-venv

venv=$keep/sundials-venv
"$venv/bin/pip" --version >/dev/null 2>&1 || quietly python3 -m venv --clear "$venv"
quietly "$venv/bin/pip" install --no-compile scikit-sundae==1.2.0 libroadrunner==2.12.0 cantera==3.2.0
for host in sundae roadrunner cantera; do
    match_host "$venv/bin/python" "$host"
done
