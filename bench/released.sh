#!/bin/bash
# Usage, in a build folder: released.sh SOURCE_FOLDER TARGET_FOLDER
# Builds 0.1.0 from the history of the source folder, with this build's options to configure.
set -euo pipefail

release=6628df3
options=$(./config.status --config)
mkdir -p "$2/source" "$2/build"
git -C "$1" archive "$release" | tar -x -C "$2/source"
cd "$2/build"
{
    autoreconf --install ../source
    eval "../source/configure $options"
    make -j"$(nproc)"
} >../build.log 2>&1 || {
    tail ../build.log >&2
    exit 1
}
touch ../ready
