# Reads the C form of the Fortran module's structs (gfortran -fc-prototypes), then its source.
# Writes assertions that compile only if each struct and constant is that of the headers.
function expect(left, right) {
    printf "_Static_assert(%s == %s, \"%s\");\n", left, right, left
}

function size_of(type, member) {
    return "sizeof ((" type " *)0)->" member
}

/^typedef struct c_/ {
    mirror = $3
    original = "decader_" substr(mirror, 3)
    expect("sizeof(" mirror ")", "sizeof(" original ")")
    next
}

/^}/ { mirror = "" }

mirror {
    member = $NF
    gsub(/[^a-z_]/, "", member)
    expect("offsetof(" mirror ", " member ")", "offsetof(" original ", " member ")")
    expect(size_of(mirror, member), size_of(original, member))
}

{
    rest = $0
    while (match(rest, /DECADER_[A-Z_]+ = [0-9]+/)) {
        split(substr(rest, RSTART, RLENGTH), constant, " = ")
        expect(constant[1], constant[2])
        rest = substr(rest, RSTART + RLENGTH)
    }
}
