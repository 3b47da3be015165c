#!/usr/bin/env bash
# Usage: CC=... CPPFLAGS=... LIBS=... tests/threads/run.sh SOURCE...
# Builds the sources with ThreadSanitizer, in a temporary folder, and runs the program.
set -euo pipefail

folder=$(mktemp -d "$PWD/threads-XXXXXX")
trap 'rm -rf "$folder"' EXIT
read -ra compile <<<"$CC -std=c11 -O1 -gline-tables-only -fsanitize=thread -fopenmp -Wno-psabi"
read -ra flags <<<"$CPPFLAGS -DONLY_PORTABLE -DDECADER_BUILTIN"
read -ra libraries <<<"$LIBS -ldl -lm"

for source in "$@"; do
    printf '%s\0' "$source" -o "$folder/${source//[.\/]/_}.o"
done | xargs -0 -n 3 -P "$(nproc)" "${compile[@]}" "${flags[@]}" -c
"${compile[@]}" -o "$folder/side_by_side" "$folder"/*.o "${libraries[@]}"

# Before clang 18 the sanitizer cannot cope with the widest randomisation of addresses.
run=("$folder/side_by_side")
if setarch -R true 2>/dev/null; then
    run=(setarch -R "${run[@]}")
fi

# Archer tells the sanitizer about OpenMP's barriers.
OMP_TOOL_LIBRARIES=$("${compile[@]}" -print-resource-dir)/../../libarcher.so
export OMP_TOOL_LIBRARIES OMP_WAIT_POLICY=passive DECADER_CACHE=$folder/cache
export TSAN_OPTIONS="halt_on_error=1 ignore_noninstrumented_modules=1"
unset DECADER_KERNEL

"${run[@]}"
if "${run[@]}" race 2>"$folder/report" || ! grep -q 'data race' "$folder/report"; then
    echo "ThreadSanitizer missed a race that was made on purpose." >&2
    exit 1
fi
echo "PASS: no data race"
