/* The encodings are those of Intel's Software Developer's Manual, volume 2, section 2.3. */
#define _GNU_SOURCE /* mremap */
#include "codegen/x86.h"

#include <stdint.h>
#include <string.h>
#include <sys/mman.h>

enum { FIRST_CAPACITY = 1 << 16, FUNCTION_ALIGNMENT = 64, BYTE_REACH = 128 };

enum { MAP_0F = 1, MAP_0F38 = 2, MAP_0F3A = 3 };
enum { NO_PREFIX = 0, PREFIX_66 = 1, PREFIX_F2 = 3 };

/* The fields of a VEX instruction. */
typedef struct encoding {
    int map;
    int opcode;
    int prefix;
    bool is_256_bits;
    bool w;
} encoding;

/* rdi, rsi, rdx and rcx hold the arguments. */
static const int pointer_of[X86_ARRAYS] = {7, 6, 2, 1};

static bool grow(x86_code *code) {
    const size_t capacity = code->bytes != NULL ? 2 * code->capacity : FIRST_CAPACITY;
    void *bytes =
        code->bytes != NULL
            ? mremap(code->bytes, code->capacity, capacity, MREMAP_MAYMOVE)
            : mmap(NULL, capacity, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    code->failed = bytes == MAP_FAILED;
    if (!code->failed) {
        code->bytes = bytes;
        code->capacity = capacity;
    }
    return !code->failed;
}

/* The lowest byte goes first. */
static void put(x86_code *code, uint32_t value, size_t count) {
    if (!code->failed && (code->length + sizeof value <= code->capacity || grow(code))) {
        memcpy(code->bytes + code->length, &value, sizeof value);
        code->length += count;
    }
}

static bool fits_byte(int offset) {
    return offset >= -BYTE_REACH && offset < BYTE_REACH;
}

/* Of a byte of an array, from its pointer. A stream's pointer is first brought within reach. */
static int reach(x86_code *code, int array, int offset) {
    const int distance = offset - code->moved[array];
    if (fits_byte(distance) || (code->streams >> array & 1) == 0) {
        return distance;
    }
    put(code, 0xC08148 | pointer_of[array] << 16, 3); /* add */
    put(code, distance + BYTE_REACH, 4);
    code->moved[array] = offset + BYTE_REACH;
    return -BYTE_REACH;
}

/* Here an array's item is a byte. */
static void encode(x86_code *code, encoding form, int target, int factor, x86_operand source) {
    const bool in_memory = source.array >= 0;
    const int offset = in_memory ? reach(code, source.array, source.item) : 0;
    const int base = in_memory ? pointer_of[source.array] : source.item;
    const unsigned low_target = target < 8;
    const unsigned fields = (15 - factor) << 3 | form.is_256_bits << 2 | form.prefix;
    if (form.map == MAP_0F && base < 8) {
        put(code, 0xC5 | (low_target << 7 | fields) << 8, 2);
    } else {
        const unsigned registers = low_target << 7 | 1 << 6 | (base < 8) << 5;
        put(code, 0xC4 | (registers | form.map) << 8 | (form.w << 7 | fields) << 16, 3);
    }
    const int mode = !in_memory ? 3 : fits_byte(offset) ? 1 : 2;
    put(code, form.opcode | (mode << 6 | (target & 7) << 3 | (base & 7)) << 8, 2);
    put(code, offset, mode == 3 ? 0 : mode == 1 ? 1 : 4);
}

void x86_add(x86_code *code, x86_operation operation, int target, int factor, x86_operand source) {
    static const int opcodes[] = {
        [X86_LOAD] = 0x10,   [X86_STORE] = 0x11,   [X86_MULTIPLY] = 0x59,   [X86_SUBTRACT] = 0x5C,
        [X86_DIVIDE] = 0x5E, [X86_MINIMUM] = 0x5D, [X86_ADD_PRODUCT] = 0xB8};
    static const int prefixes[] = {
        [X86_1_DOUBLE] = PREFIX_F2, [X86_4_DOUBLES] = PREFIX_66, [X86_8_FLOATS] = NO_PREFIX};
    const bool is_vector = code->lanes != X86_1_DOUBLE;
    encoding form = {MAP_0F, opcodes[operation], prefixes[code->lanes], is_vector, false};
    if (operation == X86_ADD_PRODUCT) {
        form = (encoding){MAP_0F38, form.opcode + !is_vector, PREFIX_66, is_vector,
                          code->lanes != X86_8_FLOATS};
    } else if (operation == X86_LOAD || operation == X86_STORE) {
        factor = 0;
    }
    source.item *= source.array < 0 ? 1 : is_vector ? 32 : 8;
    encode(code, form, target, factor, source);
}

void x86_load_doubles(x86_code *code, int target, int spare, x86_operand source) {
    static const encoding narrow = {MAP_0F, 0x5A, PREFIX_66, true, false};
    static const encoding insert_half = {MAP_0F3A, 0x18, PREFIX_66, true, false};
    if (code->lanes != X86_8_FLOATS) {
        x86_add(code, X86_LOAD, target, 0, source);
        return;
    }
    encode(code, narrow, target, 0, (x86_operand){source.array, source.item * 64});
    encode(code, narrow, spare, 0, (x86_operand){source.array, source.item * 64 + 32});
    encode(code, insert_half, target, target, x86_register(spare));
    put(code, 1, 1); /* the upper half */
}

size_t x86_begin(x86_code *code, unsigned streams) {
    do {
        put(code, 0xCC, 1); /* int3 */
    } while (code->length % FUNCTION_ALIGNMENT != 0 && !code->failed);
    const size_t place = code->length;
    code->streams = streams;
    memset(code->moved, 0, sizeof code->moved);
    put(code, 0xFA1E0FF3, 4); /* endbr64 */
    return place;
}

void x86_end(x86_code *code) {
    put(code, 0xC377F8C5, 4); /* vzeroupper, ret */
}

bool x86_seal(x86_code *code) {
    return !code->failed && mprotect(code->bytes, code->capacity, PROT_READ | PROT_EXEC) == 0;
}

x86_function *x86_function_at(const x86_code *code, size_t place) {
    const unsigned char *address = code->bytes + place;
    x86_function *function = NULL;
    memcpy(&function, &address, sizeof function);
    return function;
}

void x86_free(x86_code *code) {
    if (code->bytes != NULL) {
        munmap(code->bytes, code->capacity);
    }
    code->bytes = NULL;
}
