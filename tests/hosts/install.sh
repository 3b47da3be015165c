#!/usr/bin/env bash
# Usage: tests/hosts/install.sh PREFIX
# The installed library serves C and C++ through pkg-config and CMake, wherever its prefix is moved.
set -euo pipefail
top=$(dirname "$(readlink -f "$0")")/../..
. "$top/tools/common.sh"
install_packages cmake g++ pkg-config
read -ra cc <<<"${CC:-cc}"

cp -a "$1" moved
export PKG_CONFIG_PATH=$PWD/moved${PKG_CONFIG_PATH#"$1"} CMAKE_PREFIX_PATH=$PWD/moved
unset LD_LIBRARY_PATH DECADER_PLUGIN_PATH
libdir=$(realpath "$(pkg-config --variable=libdir decader)")

# expect PATTERN COMMAND...
expect() {
    local output
    output=$("${@:2}" 2>&1) && grep -q -- "$1" <<<"$output" && return
    say "'${*:2}' failed or lacks '$1': $output"
    return 1
}

# Robertson's y1(40) is 0.7158271.
answer='y(40) = 7\.15827'

read -ra flags <<<"$(pkg-config --cflags --libs decader)"
"${cc[@]}" "$top/examples/host.c" "${flags[@]}" -o shared
expect "$answer" ./shared imdec
expect 'libdecader\.so\.[0-9] => .*/moved/' ldd ./shared

read -ra static_flags <<<"$(pkg-config --cflags --libs decader-static)"
"${cc[@]}" "$top/examples/host.c" "${static_flags[@]}" -o static
expect "$answer" ./static imdec
foreign=$({
    nm --defined-only --extern-only "$libdir/libdecader-static.a"
    nm --defined-only --dynamic "$libdir/libdecader.so"
} | awk 'NF == 3 && tolower($3) !~ /^decader_/')
[[ -z $foreign ]] || { say "names that could clash with a host's: $foreign" && exit 1; }

# Each header stands alone, and C++ finds its functions under their C names.
read -ra cflags <<<"$(pkg-config --cflags decader)"
for header in "$(pkg-config --variable=includedir decader)"/decader/*.h; do
    g++ -std=c++11 -Wall -Wextra -pedantic -Werror "${cflags[@]}" -fsyntax-only -xc++ "$header"
    echo "#include \"$header\""
done >all.cpp
nm --defined-only --dynamic "$libdir/libdecader.so" |
    awk '$2 == "T" { sub(/@.*/, "", $3); print "auto *use_" $3 " = &" $3 ";" }' >>all.cpp
echo 'const decader_plugin DECADER_PLUGIN(any) = {};' >>all.cpp
g++ all.cpp -shared -fPIC -fvisibility=hidden -Wl,--no-undefined "${flags[@]}" -o all.so
expect ' decader_plugin_descriptor$' nm --defined-only --dynamic all.so

quietly cmake -S "$top/examples/cmake" -B cmake
quietly cmake --build cmake
expect "$answer" cmake/host
expect "$answer" cmake/static_host

# The headers, the library and the packages name one version, which serves all earlier requests.
version=$(pkg-config --modversion decader)
"${cc[@]}" -xc - "${flags[@]}" -Wl,-rpath,"$libdir" -o version <<'END'
#include <decader/decader.h>
#include <stdio.h>
int main(void) {
    printf("%d.%d.%d %s\n", DECADER_VERSION_MAJOR, DECADER_VERSION_MINOR, DECADER_VERSION_PATCH,
           decader_version());
}
END
expect "^$version $version\$" ./version
mkdir requests
cat >requests/CMakeLists.txt <<END
cmake_minimum_required(VERSION 3.19)
project(requests NONE)
foreach(request 0.0.1 $version 999 0...999 0...$version 0...<$version)
  find_package(decader \${request} QUIET)
  string(APPEND found \${decader_FOUND})
endforeach()
message("found \${found}")
END
expect 'found 110110' cmake -S requests -B requests/build

expect 'libdecader\.so\.[0-9] => .*/moved/' ldd moved/bin/decader
expect '7\.15827\|0\.715827' moved/bin/decader run robertson --to 40
