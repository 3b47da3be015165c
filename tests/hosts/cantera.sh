#!/usr/bin/env bash
# Usage: tests/hosts/cantera.sh PREFIX, in an empty folder.
# conda-forge's Cantera, which loads CVODES 7 with 32-bit indices, with the stand-in preloaded.
set -euo pipefail
top=$(dirname "$(readlink -f "$0")")/../..
# shellcheck source=tests/hosts/cvode/common.sh
. "$top/tests/hosts/cvode/common.sh"

can_use_conda "Cantera on the stand-in for CVODE" || exit 0
conda_environment "$keep/conda-cantera" cantera=3.2
covers "$keep/conda-cantera/lib/libsundials_cvodes.so"
match_host "$keep/conda-cantera/bin/python" cantera
