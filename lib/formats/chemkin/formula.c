/* The atoms of a thermo entry. */
#include "formats/chemkin/chemkin.h"

#include <math.h>

bool chemkin_is_element(const chemkin_reader *reader, word symbol) {
    return names_find(&reader->builder.element_names, symbol) >= 0 ||
           !isnan(standard_atomic_weight(symbol));
}

void chemkin_add_atoms(chemkin_reader *reader, word symbol, double amount, source_place place,
                       term_list *atoms) {
    if (amount == 0) {
        return;
    }
    int element = names_find(&reader->builder.element_names, symbol);
    if (element < 0 && reader->declares_elements && chemkin_is_element(reader, symbol)) {
        report_warning(reader->log, place, "the element %.*s is not in the ELEMENTS block",
                       symbol.length, symbol.text);
    }
    element = element < 0 ? builder_add_element(&reader->builder, symbol, NAN, place) : element;
    if (element >= 0) {
        terms_add(&reader->builder, atoms, element, amount);
    }
}

/* An unused field is blank, or holds zeros, or a symbol alone. */
static bool read_field(word fields, int start, int width, word *symbol, double *amount) {
    const int length = fields.length - start < width ? fields.length - start : width;
    const int letters = length < 2 ? length : 2;
    const word count = word_trimmed((word){fields.text + start + letters, length - letters});
    *symbol = word_trimmed((word){fields.text + start, letters});
    *amount = 0;
    if (count.length > 0 && !word_to_number(count, amount)) {
        return false;
    }
    for (int i = 0; i < symbol->length; i++) {
        if (!is_letter(symbol->text[i]) && (symbol->text[i] != '0' || *amount != 0)) {
            return false;
        }
    }
    return symbol->length > 0 || *amount == 0;
}

bool chemkin_read_formula(chemkin_reader *reader, word fields, int width, source_place place,
                          term_list *atoms) {
    word symbol;
    double amount = 0;
    for (int start = 0; start < fields.length; start += width) {
        if (!read_field(fields, start, width, &symbol, &amount)) {
            return false;
        }
    }
    for (int start = 0; start < fields.length; start += width) {
        read_field(fields, start, width, &symbol, &amount);
        chemkin_add_atoms(reader, symbol, amount, place, atoms);
    }
    return true;
}
