#!/usr/bin/env bash
# Usage: tools/lint.sh check COMPILER_FLAG... | format
# What `make lint` and `make format` run, on every file that git tracks or would track.
set -euo pipefail
cd "$(dirname "$0")/.."
. tools/common.sh

# files PATTERN...: their names, each ending with a null byte.
files() {
    git ls-files -z --cached --others --exclude-standard -- "$@"
}

each() {
    xargs -0 --no-run-if-empty "$@"
}

# only FOLDER LAYER...: the folder may include headers of these layers of the library, and no others.
only() {
    local layers allowed
    layers=$(find lib -mindepth 1 -maxdepth 1 -type d -printf '%f|')
    allowed=$(printf '%s|' "${@:2}")
    if grep -rnE --include='*.[chC]' "#include \"(\.\./|(lib/)?(${layers%|})/)" "$1" |
        grep -vE "#include \"(${allowed%|})/"; then
        say "These includes point the wrong way: $1 may use ${2:+only }${*:2}${2:+ and }public headers."
        return 1
    fi
}

includes() {
    only lib/include && only lib/simd simd && only lib/core core simd &&
        only lib/text text core && only lib/scheme scheme core &&
        only lib/linear linear codegen core simd && only lib/codegen codegen text core simd &&
        only lib/stepping stepping scheme linear core simd &&
        only lib/adjoint adjoint stepping core simd &&
        only lib/network network rates codegen text core simd &&
        only lib/rates rates text core simd &&
        only lib/analysis analysis text core &&
        only lib/reactors reactors analysis rates network codegen text core simd &&
        only lib/formats formats reactors rates network text core &&
        only plugins/solvers &&
        only plugins/hosts && only cli text && only bench && only examples
}

tidy() {
    local public=("$@" -Ilib/include) status=0
    local run=(each -P "$jobs" -I{} clang-tidy --quiet "$PWD/{}" --)
    {
        files 'lib/*.c' 'plugins/*.c' | "${run[@]}" "${public[@]}" -Ilib || status=1
        files 'cli/*.c' 'bench/*.c' 'examples/*.c' |
            "${run[@]}" "${public[@]}" -Icli -Ilib -Iexamples || status=1
        files 'tests/*.c' | "${run[@]}" "${public[@]}" -Ilib -Itests -Icli -Iexamples \
            '-DSOURCE_DIR="."' '-DBUILD_DIR="build"' || status=1
        return "$status"
    } 2>&1 | sed '/^[0-9]* warnings\? generated\.$/d'
}

check() {
    local status=0
    files '*.c' '*.h' | each clang-format --dry-run --Werror || status=1
    files '*.sh' .ci/run | each shellcheck --external-sources || status=1
    files '*.py' | each ruff check --quiet || status=1
    files '*.py' | each ruff format --quiet --diff || status=1
    files '*.py' ':!tests' | each mypy --strict --no-error-summary || status=1
    python3 tools/python_reference.py | diff docs/hosts/python-reference.md - || status=1
    includes || status=1
    tools/cycles.sh || status=1
    tidy "$@" || status=1
    return "$status"
}

git rev-parse --git-dir >/dev/null
case ${1-} in
check) check "${@:2}" ;;
format)
    files '*.c' '*.h' | each clang-format -i
    files '*.py' | each ruff format --quiet
    python3 tools/python_reference.py >docs/hosts/python-reference.md
    ;;
*)
    say "usage: $0 check COMPILER_FLAG... | format"
    exit 2
    ;;
esac
