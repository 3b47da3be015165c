#!/usr/bin/env bash
# The C reference names every public function, and each of its programs prints what it says.
set -euo pipefail
top=$(cd "$(dirname "$0")/../.." && pwd)
page=$top/docs/library.md
work=$(mktemp -d "$PWD/reference-XXXXXX")
trap 'rm -rf "$work"' EXIT

# The page leaves out the prefix that a table's heading gives.
grep -ohE '\bdecader_[a-z_]+\(' --exclude=plugin.h "$top"/lib/include/decader/*.h | sort -u |
    while read -r call; do
        short=$(sed -E 's/^decader_(solver_|mechanism_|reactor_)?//' <<<"$call")
        grep -qF -e "\`$short" -e "$call" "$page" || {
            echo "docs/library.md lacks $call)" >&2
            exit 1
        }
    done

awk -v work="$work" '/^```c$/ { file = work "/" ++count ".c"; next }
    /^```text$/ { file = work "/" count ".expected"; next }
    /^```$/ { file = "" }
    file { print > file }' "$page"

read -ra compiler <<<"${HOST_CC:-cc}"
for program in "$work"/*.c; do
    "${compiler[@]}" -std=c11 -Wall -Wextra -Werror -I"$top/lib/include" "$program" \
        -o "$work/program" -Llib/.libs -ldecader -lm -Wl,-rpath,"$PWD/lib/.libs"
    "$work/program" | diff "${program%.c}.expected" -
done
