# Writes the table of powers.h. 10^k has the bits of 5^k; here a number is an array of bits.
function print_leading_bits(k, bits,    top, i, digits) {
    for (top = SIZE; !bits[top]; top--) {}
    for (i = top; i > top - 128; i -= 4)
        digits = digits sprintf("%x", 8 * bits[i] + 4 * bits[i - 1] + 2 * bits[i - 2] + bits[i - 3])
    printf "    [%d - LOWEST_POWER] = (wide)0x%sU << 64 | 0x%sU,\n", k, substr(digits, 1, 16), substr(digits, 17)
}

BEGIN {
    SIZE = 960
    rising[128] = falling[SIZE] = 1
    print "#include \"text/powers.h\"\n\nconst wide power_bits[] = {"
    for (k = 0; k <= 326; k++) {
        print_leading_bits(k, rising)
        if (k > 0) print_leading_bits(-k, falling)
        for (i = carry = rest = 0; i <= SIZE; i++) {
            rising[i] = (carry = int(carry / 2) + 5 * rising[i]) % 2
            falling[SIZE - i] = (rest = 2 * (rest % 5) + falling[SIZE - i]) >= 5
        }
    }
    print "};"
}
