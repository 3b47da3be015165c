# Writes the mechanism files named on the command line as the C table `shipped_mechanisms`.
BEGIN {
    print "#include \"formats/shipped.h\"\n\n#include <stddef.h>\n"
    print "const shipped_mechanism shipped_mechanisms[] = {"
}
FNR == 1 {
    name = FILENAME
    sub(/.*\//, "", name)
    sub(/\.[a-z]*$/, "", name)
    printf "%s    {\"%s\",\n", (NR > 1 ? "    },\n" : ""), name
}
{
    gsub(/[\\"?]/, "\\\\&")
    printf "     \"%s\\n\"\n", $0
}
END {
    print "    },\n    {NULL, NULL},\n};"
}
