#!/usr/bin/env bash
# Installs what is missing, builds in build/, and runs one job.
set -euo pipefail
cd "$(dirname "$(readlink -f "$0")")"
. tools/common.sh

usage() {
    cat <<'END'
Usage: ./bootstrap.sh JOB
  demo    solve Robertson's problem with imader, imdec and cvode, and compare them
  check   run the tests, then again under ASan and UBSan
  bench   race decader against CVODE, Cantera and MICM
  paper   regenerate the paper's figures
END
}

choose_cvode() {
    if tools/optimised-cvode.sh build/sundials; then
        cvode=("--with-cvode=$PWD/build/sundials")
    else
        say "No optimised CVODE could be built. Timings against the system's flatter decader."
        install_packages libsundials-dev || true
        cvode=()
    fi
}

build() {
    install_packages gcc libc6-dev make autoconf automake libtool pkg-config libsuitesparse-dev \
        libyaml-dev liblapack3 libcriterion-dev "$@"
    choose_cvode
    say "Building decader"
    [[ -f configure && -f Makefile.in && -d build-aux ]] || quietly autoreconf --install
    build_in build "${cvode[@]}" ${DECADER_WERROR:+--enable-werror}
}

demo() {
    local solver
    for solver in imader imdec cvode; do
        if [[ $solver == cvode && ! -e build/plugins/solvers/cvode.la ]]; then
            say "cvode is left out: no SUNDIALS from 6.2 to 7 was found."
            continue
        fi
        printf '\n$ decader run robertson --to 1e11 --rtol 1e-8 --solver %s\n' "$solver"
        build/decader run robertson --to 1e11 --rtol 1e-8 --solver "$solver"
    done
    printf '\n$ decader compare robertson\n'
    build/decader compare robertson
}

run_tests() {
    quietly make -C "$1" -j "$jobs" check VERBOSE=1 || return
    find "$1/tests" -name '*.log' -exec grep -h 'Synthesis: Tested' {} + |
        awk '{ passed += $7; failed += $10 } END { print passed " passed, " failed " failed" }'
}

# Reports go to files, since a test that expects its child to fail would hide one.
run_sanitized_tests() {
    local sanitize="-fsanitize=address,undefined -fno-sanitize-recover=all"
    local reports=$PWD/build/sanitized/reports status=0
    say "Building with ASan and UBSan"
    build_in build/sanitized "${cvode[@]}" "CFLAGS=-O1 -g1 -fno-omit-frame-pointer $sanitize"
    rm -rf "$reports"
    mkdir "$reports"
    PROPERTY_SEEDS="25 25" ASAN_OPTIONS="log_path='$reports/asan':exitcode=99" \
        UBSAN_OPTIONS="log_path='$reports/ubsan':exitcode=99:print_stacktrace=1" \
        run_tests build/sanitized || status=$?
    if [[ -n $(ls "$reports") ]]; then
        cat "$reports"/* >&2
        status=1
    fi
    return "$status"
}

case "$#:${1-}" in
1:demo)
    build
    demo
    ;;
1:check)
    build libopenmpi-dev openmpi-bin gfortran
    run_tests build
    run_sanitized_tests
    ;;
1:bench)
    build python3 python3-venv libopenmpi-dev openmpi-bin
    make -s -C build bench
    ;;
1:paper)
    build python3 python3-venv
    make -s -C build paper
    ;;
1:-h | 1:--help) usage ;;
*)
    usage >&2
    exit 2
    ;;
esac
