# shellcheck shell=bash
# What the shell scripts share.

jobs=$(getconf _NPROCESSORS_ONLN)

say() {
    printf '%s\n' "$*" >&2
}

# quietly COMMAND...: shows the command's output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1) || {
        say "$output"
        say "failed: $*"
        return 1
    }
}

# install_packages NAME...: installs those of the Debian packages that are missing.
install_packages() {
    if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
        say "This system has no apt. It needs its equivalents of the Debian packages: $*"
        return 0
    fi
    local package missing=() as_root=()
    for package; do
        [[ $(dpkg-query -W -f '${db:Status-Abbrev}' "$package" 2>/dev/null) == *ii* ]] ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    if ((EUID != 0)); then
        command -v sudo >/dev/null || {
            say "Packages are missing, and there is no sudo. As root: apt-get install ${missing[*]}"
            return 1
        }
        as_root=(sudo)
    fi
    say "Installing ${missing[*]}"
    # One unreachable repository fails the update, though the others may have all that is needed.
    quietly "${as_root[@]}" apt-get update || true
    quietly "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install --yes --no-install-recommends "${missing[@]}"
}

# Copies the machine's package sources as deb-src, in the one-line and the deb822 format.
copy_source_lists() {
    local main parts list count=0
    eval "$(apt-config shell main Dir::Etc::sourcelist/f parts Dir::Etc::sourceparts/d)"
    for list in "$main" "$parts"*.list "$parts"*.sources; do
        [[ -r $list ]] || continue
        count=$((count + 1))
        case $list in
        *.sources) sed -E 's/^Types:.*/Types: deb-src/I' "$list" >"$1/$count.sources" ;;
        *) sed -nE 's/^\s*deb\s/deb-src /p' "$list" >"$1/$count.list" ;;
        esac
    done
}

# unpack_source PACKAGE FOLDER: leaves the source in FOLDER/PACKAGE-*/. apt keeps its lists and cache
# in the folder, so the system is untouched and root not needed.
unpack_source() {
    local work=$2
    mkdir -p "$work"/{parts,lists/partial,cache}
    copy_source_lists "$work/parts"
    local apt=(apt-get -o Dir::Etc::sourcelist=/dev/null -o "Dir::Etc::sourceparts=$work/parts"
        -o "Dir::State::lists=$work/lists" -o "Dir::Cache=$work/cache")
    # Repositories without sources fail the update, and do not matter.
    "${apt[@]}" update >/dev/null 2>&1 || true
    (cd "$work" && quietly "${apt[@]}" source "$1")
}

# build_in FOLDER ARGUMENT...: builds, and first configures if the arguments or packages are new.
build_in() {
    local folder=$1 top=$PWD
    shift
    mkdir -p "$folder"
    if [[ ! -f $folder/Makefile || $folder/config.status -nt $folder/arguments ||
        /var/lib/dpkg/status -nt $folder/arguments ||
        $(cat "$folder/arguments" 2>/dev/null) != "$top $*" ]]; then
        (cd "$folder" && quietly "$top/configure" "$@")
        printf '%s\n' "$top $*" >"$folder/arguments"
    fi
    quietly make -C "$folder" -j "$jobs"
}

# can_use_conda WHAT: fails, and says that WHAT is skipped, if there is no micromamba.
can_use_conda() {
    command -v micromamba >/dev/null || {
        say "SKIP: $1. It needs packages from conda-forge, and there is no micromamba."
        return 1
    }
}

# conda_environment FOLDER PACKAGE...: installs conda-forge's packages there, unless that is done.
conda_environment() {
    [[ $(cat "$1/packages" 2>/dev/null) != "${*:2}" ]] || return 0
    rm -rf "${1:?}"
    quietly micromamba create --yes --prefix "$1" --override-channels -c conda-forge "${@:2}"
    printf '%s\n' "${*:2}" >"$1/packages"
}
