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

# Each layer gets only its own include path, so an include that points the wrong way fails here.
tidy() {
    local public=("$@" -Ilib/include) status=0
    local run=(each -P "$jobs" -I{} clang-tidy --quiet "$PWD/{}" --)
    {
        files 'lib/*.c' 'plugins/*.c' | "${run[@]}" "${public[@]}" -Ilib || status=1
        files 'cli/*.c' 'bench/*.c' 'examples/*.c' |
            "${run[@]}" "${public[@]}" -Icli -Iexamples || status=1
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
    tidy "$@" || status=1
    return "$status"
}

git rev-parse --git-dir >/dev/null
case ${1-} in
check) check "${@:2}" ;;
format)
    files '*.c' '*.h' | each clang-format -i
    files '*.py' | each ruff format --quiet
    ;;
*)
    say "usage: $0 check COMPILER_FLAG... | format"
    exit 2
    ;;
esac
