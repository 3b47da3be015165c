/* The atoms of a thermo entry. */
#include "formats/chemkin/chemkin.h"

#include <math.h>
#include <string.h>

static bool is_element(const chemkin_reader *reader, word symbol) {
    return names_find(&reader->builder.element_names, symbol) >= 0 ||
           !isnan(standard_atomic_weight(symbol));
}

static void add_atoms(chemkin_reader *reader, word symbol, double amount, source_place place,
                      term_list *atoms) {
    if (amount == 0) {
        return;
    }
    int element = names_find(&reader->builder.element_names, symbol);
    if (element < 0 && reader->declares_elements && is_element(reader, symbol)) {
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

/* Stricter than is_element, for where the symbol is a guess. */
static bool is_expected(const chemkin_reader *reader, word symbol) {
    return reader->declares_elements ? names_find(&reader->builder.element_names, symbol) >= 0
                                     : is_element(reader, symbol);
}

bool chemkin_formula_fits(const chemkin_reader *reader, word fields, int width, bool is_guess) {
    for (int start = 0; start < fields.length; start += width) {
        word symbol;
        double amount = 0;
        if (!read_field(fields, start, width, &symbol, &amount) ||
            (is_guess && amount != 0 && !is_expected(reader, symbol))) {
            return false;
        }
    }
    return true;
}

void chemkin_read_formula(chemkin_reader *reader, word fields, int width, source_place place,
                          term_list *atoms) {
    for (int start = 0; start < fields.length; start += width) {
        word symbol;
        double amount = 0;
        read_field(fields, start, width, &symbol, &amount);
        add_atoms(reader, symbol, amount, place, atoms);
    }
}

bool chemkin_read_pairs(chemkin_reader *reader, const char *text, source_place place,
                        term_list *atoms) {
    for (int pass = 0; pass < 2; pass++) {
        for (const char *at = text; scan_peek(&at) != '\0' && *at != '&';) {
            const word symbol = scan_word(&at, "0123456789-&");
            scan_peek(&at);
            const word count = {at, (int)strspn(at, "0123456789.-")};
            double amount = 0;
            at += count.length;
            if (!is_element(reader, symbol) || !word_to_number(count, &amount)) {
                return false;
            }
            if (pass == 1) {
                const int element = names_find(&reader->builder.element_names, symbol);
                add_atoms(reader, symbol, amount - model_amount_of(terms_of(*atoms), element, 0),
                          place, atoms);
            }
        }
    }
    return true;
}

/* Takes from the end of the text, after any blanks, at most so many characters of a kind. */
static word take_last(word *text, bool (*fits)(char c), int most) {
    *text = word_trimmed(*text);
    const int end = text->length;
    while (text->length > 0 && end - text->length < most && fits(text->text[text->length - 1])) {
        text->length--;
    }
    return (word){text->text + text->length, end - text->length};
}

static bool is_in_amount(char c) {
    return is_digit(c) || c == '.' || c == '-';
}

void chemkin_read_loose_formula(chemkin_reader *reader, word text, source_place place,
                                term_list *atoms) {
    for (bool is_first = false; !is_first;) {
        const word count = take_last(&text, is_in_amount, text.length);
        word symbol = take_last(&text, is_letter, 2);
        double amount = 0;
        if (!word_to_number(count, &amount)) {
            return;
        }
        if (amount == 0) {
            continue;
        }
        /* The date may touch the first symbol, and may end like a formula, as "RUS78" does. */
        is_first = text.length > 0 && is_letter(text.text[text.length - 1]);
        if (symbol.length == 2 && !is_expected(reader, symbol)) {
            symbol = (word){symbol.text + 1, 1};
            is_first = true;
        }
        const int element = names_find(&reader->builder.element_names, symbol);
        if (!is_expected(reader, symbol) || model_amount_of(terms_of(*atoms), element, 0) != 0 ||
            (is_first && symbol.text + symbol.length == count.text)) {
            return;
        }
        add_atoms(reader, symbol, amount, place, atoms);
    }
}
