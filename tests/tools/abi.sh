#!/usr/bin/env bash
# tools/abi.py lets an interface grow, and notices each kind of break.
set -euo pipefail
top=$(dirname "$(readlink -f "$0")")/../..
. "$top/tools/common.sh"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
read -ra cc <<<"${CC:-cc}"

header='#define DECADER_LEVEL 1
enum { DECADER_BIT = 4 };
typedef enum decader_kind { DECADER_RED, DECADER_BLUE } decader_kind;
typedef struct decader_fixed { double x; } decader_fixed;
typedef struct decader_sized {
    unsigned long size; double first; double second; int (*call)(float); int last; /* more */
} decader_sized;
int decader_run(const decader_sized *, decader_kind);
void decader_stop(void);'

# build SED_SCRIPT: the header and a library with its functions, changed by the script.
build() {
    sed -e "$1" <<<"$header" >toy.h
    sed -e "$1" <<<'NODE_1 { global: decader_*; };' >toy.map
    grep -o 'decader_[a-z]*(' toy.h | sed -e 's/.*/void &void) {}/' -e "$1" |
        "${cc[@]}" -xc - -shared -fPIC -Wl,--version-script=toy.map \
            "$(sed -e "$1" <<<-Wl,-soname,toy.so.0)" -o toy.so
}

abi() {
    python3 "$top/tools/abi.py" "$1" . toy.h toy.so
}

passes() {
    build "$1"
    quietly abi check
}

fails() {
    build "$1"
    if abi "${2:-check}" >report 2>&1 || ! grep -q 'interface breaks' report; then
        say "FAIL: '$1' was not seen as a break: $(cat report)"
        exit 1
    fi
}

build ''
quietly abi record

append='s|/\* more \*/|double added;|'
passes "$append; s/DECADER_BLUE/&, DECADER_GREEN/; s/^void decader_stop(void);/& int decader_new(int);/"

fails '/decader_stop/d' record
fails '/^void decader_stop(void) {}/d'
fails 's/NODE_1/NODE_2/'
fails 's/so\.0/so.1/'
fails 's/decader_kind);/decader_kind, int);/'
fails 's/DECADER_RED/&, DECADER_GREEN/'
fails 's/DECADER_BIT = 4/DECADER_BIT = 8/'
fails 's/DECADER_LEVEL 1/DECADER_LEVEL 2/'
fails 's/double x;/& double y;/'
fails 's/int last;/& int in_padding;/'
for change in 's/double first;/& double inserted;/' 's/first; double second/second; double first/' \
    's/double first/long first/' 's/(float)/(double)/' 's/second/renamed/' 's/int last;//' \
    's/int last;/& int in_padding;/'; do
    fails "$append; $change"
done
say "PASS: every break is noticed"
