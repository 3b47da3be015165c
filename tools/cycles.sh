#!/usr/bin/env bash
# Usage: tools/cycles.sh [FOLDER...]
# Fails if files of the folders (by default lib and cli) depend on each other in a cycle, through
# includes or calls. Only the files of the KPP reader may call each other, since it descends a
# recursive grammar: a name in a formula may stand for a formula, a function or another rate.
set -euo pipefail
cd "$(dirname "$0")/.."
(($#)) || set -- lib cli
mapfile -t sources < <(find "$@" -name '*.[ch]' -not -path 'lib/include/*' | sort)

# Prints "USER USED" for each dependency. A definition starts in the first column.
awk -v recursive=^lib/formats/kpp/ '
    FNR == 1 {
        top = file = FILENAME
        sub(/\/.*/, "", top)
    }
    /^#include "/ { split($0, part, /"/); print file, top "/" part[2]; next }
    { gsub(/"([^"\\]|\\.)*"|\/\*.*|^ +\* .*/, "") }
    file ~ /\.c$/ && /^[a-z]/ && !/^(typedef|extern)/ && match($0, /[a-z_0-9]+\(/) {
        name = substr($0, RSTART, RLENGTH - 1)
        if (/^static/) private[file, name] = 1; else home[name] = file
    }
    file ~ /\.c$/ && /^ / {
        for (rest = $0; match(rest, /[.>]?[A-Za-z_0-9]+\(/); rest = substr(rest, RSTART + RLENGTH))
            uses[file, substr(rest, RSTART, RLENGTH - 1)] = 1
    }
    END {
        for (use in uses) {
            split(use, part, SUBSEP)
            if (!(part[2] in home) || use in private) continue
            if (part[1] !~ recursive || home[part[2]] !~ recursive) print part[1], home[part[2]]
        }
    }' "${sources[@]}" | sort -u | tsort >/dev/null
