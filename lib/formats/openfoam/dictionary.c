#include "formats/openfoam/dictionary.h"

#include "core/list.h"

#include <string.h>

enum { MAX_DEPTH = 40, MAX_FILES = 1000, MAX_UNINDEXED = 16 };

/* Bytes that macros and merges may copy. One macro after another can double what it stands for. */
enum { MAX_COPIED = 1 << 26 };

typedef struct parser {
    gas_builder *builder;
    report *log;
    int depth; /* of dictionaries and included files */
    int files;
    size_t copied;
} parser;

typedef struct cursor {
    const char *at;
    const char *counted; /* `place` is that of this point */
    source_place place;
} cursor;

typedef struct scope {
    foam_entry *dictionary;
    const struct scope *outer;
} scope;

/* The closing quote, or the end of the text. */
static const char *string_end(const char *quote) {
    const char *at = quote + 1;
    while (*at != '"' && *at != '\0') {
        at += at[0] == '\\' && at[1] != '\0' ? 2 : 1;
    }
    return at;
}

bool foam_blank_comments(char *text, const char **open) {
    for (char *at = text; *(at += strcspn(at, "/\"")) != '\0';) {
        *open = at;
        if (*at == '"') {
            at += string_end(at) - at;
            if (*at++ == '\0') {
                return false;
            }
        } else if (at[1] == '/') {
            at = blank_out(at, at + strcspn(at, "\n"));
        } else if (at[1] == '*') {
            char *end = strstr(at + 2, "*/");
            if (end == NULL) {
                return false;
            }
            at = blank_out(at, end + 2);
        } else {
            at++;
        }
    }
    return true;
}

word foam_scan_word(const char **at) {
    if (scan_peek(at) == '"') {
        const char *start = *at + 1;
        const char *end = string_end(*at);
        *at = end + (*end != '\0');
        return (word){start, (int)(end - start)};
    }
    const char *start = *at;
    int depth = 0;
    for (const char *next = start; !is_blank(*next) && strchr(";{}\"", *next) == NULL;) {
        depth += (*next == '(') - (*next == ')');
        if (depth < 0) {
            break;
        }
        next++;
        *at = depth == 0 ? next : *at;
    }
    return (word){start, (int)(*at - start)};
}

const foam_entry *foam_find(const foam_entry *dictionary, word key) {
    if (dictionary->count > MAX_UNINDEXED) {
        const int index = names_find_as_written(&dictionary->index, key);
        return index >= 0 ? &dictionary->entries[index] : NULL;
    }
    for (int i = 0; i < dictionary->count; i++) {
        const word other = dictionary->entries[i].key;
        if (other.length == key.length && memcmp(other.text, key.text, key.length) == 0) {
            return &dictionary->entries[i];
        }
    }
    return NULL;
}

const char *foam_path(const char *other, word name, arena *memory) {
    static const struct {
        const char *tag;
        const char *from_constant;
    } roots[] = {{"<constant>/", ""},
                 {"<system>/", "../system/"},
                 {"<case>/", "../"},
                 {"$FOAM_CASE/", "../"},
                 {"${FOAM_CASE}/", "../"}};
    const char *path = format_text(memory, "%.*s", name.length, name.text);
    for (size_t i = 0; i < sizeof roots / sizeof *roots; i++) {
        const size_t length = strlen(roots[i].tag);
        if (strncmp(path, roots[i].tag, length) != 0) {
            continue;
        }
        path = format_text(memory, "%s%s", roots[i].from_constant, path + length);
        const char *constant = NULL;
        for (const char *at = other; (at = strstr(at, "constant/")) != NULL; at++) {
            constant = at == other || at[-1] == '/' ? at : constant;
        }
        if (constant != NULL) {
            return format_text(memory, "%.*sconstant/%s", (int)(constant - other), other, path);
        }
        break;
    }
    return text_file_beside(other, path, memory);
}

static source_place place_of(cursor *text) {
    const int line = text->place.line + count_lines(text->counted, text->at);
    text->counted = text->at;
    return text->place = place_at_line(text->place, line);
}

static bool may_copy(parser *self, size_t bytes, source_place place) {
    self->copied += bytes;
    if (self->copied > MAX_COPIED) {
        report_error(self->log, place, "the macros and repeated keys expand to too much");
    }
    return self->copied <= MAX_COPIED && !report_out_of_memory(self->log);
}

static bool put(parser *self, foam_entry *dictionary, foam_entry entry);

static bool put_all(parser *self, foam_entry *dictionary, const foam_entry *from) {
    const foam_entry source = *from; /* it may be an item of the dictionary, which moves */
    bool done = may_copy(self, (source.count + 1) * sizeof source, source.place);
    for (int i = 0; done && i < source.count; i++) {
        done = put(self, dictionary, source.entries[i]);
    }
    return done;
}

/* A finished dictionary may be shared by a macro, so a merge makes a new one. */
static bool put(parser *self, foam_entry *dictionary, foam_entry entry) {
    arena *scratch = &self->log->scratch;
    const foam_entry *found = foam_find(dictionary, entry.key);
    if (found != NULL) {
        foam_entry merged = {.key = entry.key, .place = entry.place};
        if (found->value != NULL || entry.value != NULL) {
            merged = entry;
        } else if (!put_all(self, &merged, found) || !put_all(self, &merged, &entry)) {
            return false;
        }
        merged.earlier = arena_copy(scratch, found, 1, sizeof *found);
        dictionary->entries[found - dictionary->entries] = merged;
        return !scratch->failed;
    }
    if (!list_append(scratch, &dictionary->entries, &dictionary->count, &entry, sizeof entry)) {
        return false;
    }
    dictionary->index.keeps_case = true;
    for (int i = dictionary->index.count;
         dictionary->count > MAX_UNINDEXED && i < dictionary->count; i++) {
        names_put(&dictionary->index, scratch, dictionary->entries[i].key, i);
    }
    return !scratch->failed;
}

/* What the $name or ${name} at `*at` stands for, or NULL. Moves past it. */
static const foam_entry *scan_macro(const char **at, const scope *inner) {
    const bool braced = (*at)[1] == '{';
    *at += 1 + braced;
    const word name = foam_scan_word(at);
    *at += braced && **at == '}';
    for (; inner != NULL; inner = inner->outer) {
        const foam_entry *found = foam_find(inner->dictionary, name);
        if (found != NULL) {
            return found;
        }
    }
    return NULL;
}

/* A macro that is not known stays, and is an error only where the value is needed. */
static bool expand_macros(parser *self, foam_entry *entry, const scope *inner) {
    for (const char *at = entry->value; *(at += strcspn(at, "$\"")) != '\0';) {
        const char *start = at;
        const foam_entry *found = *at == '$' ? scan_macro(&at, inner) : NULL;
        if (*start == '"') {
            foam_scan_word(&at);
        } else if (found != NULL && found->value != NULL) {
            const size_t before = start - entry->value;
            const size_t through = before + strlen(found->value);
            if (!may_copy(self, through + strlen(at), entry->place)) {
                return false;
            }
            entry->value = format_text(&self->log->scratch, "%.*s%s%s", (int)before, entry->value,
                                       found->value, at);
            if (report_out_of_memory(self->log)) {
                return false;
            }
            at = entry->value + through;
        } else if (found != NULL) {
            *entry = (foam_entry){.key = entry->key, .place = entry->place};
            return put_all(self, entry, found);
        }
    }
    return true;
}

static bool read_value(parser *self, cursor *text, foam_entry *entry) {
    const char *start = text->at;
    const char *at = start;
    for (int depth = 0; depth >= 0 && *at != '\0' && *at != ';'; at += *at != '\0') {
        depth += (strchr("({", *at) != NULL) - (strchr(")}", *at) != NULL);
        at = *at == '"' ? string_end(at) : at;
        if (depth < 0) {
            break;
        }
    }
    if (*at != ';') {
        report_error(self->log, entry->place, "the entry '%.*s' %s", entry->key.length,
                     entry->key.text, *at == ')' ? "has a ')' too many" : "does not end with ';'");
        return false;
    }
    text->at = at + 1;
    entry->value = format_text(&self->log->scratch, "%.*s", (int)(at - start), start);
    return true;
}

static bool parse_file(parser *self, const text_file *file, const scope *inner);
static bool parse_entries(parser *self, cursor *text, const scope *inner);

static bool obey(parser *self, cursor *text, word directive, const scope *inner) {
    const source_place place = place_of(text);
    const word argument = foam_scan_word(&text->at);
    if (word_is(directive, "#inputMode") && word_is_among(argument, "merge|default")) {
        return true;
    }
    if (!word_is_among(directive, "#include|#sinclude|#includeIfPresent")) {
        report_error(self->log, place,
                     "%.*s is not supported; `foamDictionary -expand` writes the file without it",
                     directive.length, directive.text);
        return false;
    }
    text_file file;
    const char *path = foam_path(place.file, argument, &self->log->scratch);
    if (self->depth >= MAX_DEPTH || ++self->files > MAX_FILES) {
        report_error(self->log, place, "too many files are included; does one include itself?");
        return false;
    }
    if (text_file_read(&file, path, &self->log->scratch)) {
        return parse_file(self, &file, inner);
    }
    if (file.missing && !word_is(directive, "#include")) {
        return true;
    }
    report_error(self->log, place, "cannot read %s: %s", path, file.fault);
    return false;
}

static bool read_dictionary(parser *self, cursor *text, foam_entry *entry, const scope *outer) {
    if (self->depth >= MAX_DEPTH) {
        report_error(self->log, entry->place, "the dictionaries are nested too deeply");
        return false;
    }
    if (!parse_entries(self, text, &(scope){entry, outer})) {
        return false;
    }
    if (!scan_symbol(&text->at, "}")) {
        report_error(self->log, entry->place, "the '{' of '%.*s' is never closed",
                     entry->key.length, entry->key.text);
        return false;
    }
    return true;
}

static bool parse_entry(parser *self, cursor *text, const scope *inner) {
    const char *start = text->at;
    foam_entry entry = {.place = place_of(text)};
    if (*start == '$') {
        const foam_entry *found = scan_macro(&text->at, inner);
        if (found == NULL || found->value != NULL) {
            report_error(self->log, entry.place, "%.*s names no dictionary that stands before it",
                         (int)(text->at - start), start);
            return false;
        }
        return put_all(self, inner->dictionary, found);
    }
    entry.key = foam_scan_word(&text->at);
    if (entry.key.length == 0) {
        const word found = excerpt_of(start);
        report_error(self->log, entry.place, "expected a keyword, not '%.*s'", found.length,
                     found.text);
        return false;
    }
    if (*start == '#') {
        return obey(self, text, entry.key, inner);
    }
    const char *next = text->at;
    if (scan_symbol(&next, "{")) {
        text->at = next;
        return read_dictionary(self, text, &entry, inner) && put(self, inner->dictionary, entry);
    }
    return read_value(self, text, &entry) && expand_macros(self, &entry, inner) &&
           put(self, inner->dictionary, entry);
}

/* Up to a '}' or the end. */
static bool parse_entries(parser *self, cursor *text, const scope *inner) {
    bool good = true;
    self->depth++;
    while (good && strchr("}", scan_peek(&text->at)) == NULL) {
        good = scan_symbol(&text->at, ";") || parse_entry(self, text, inner);
    }
    self->depth--;
    return good;
}

static bool parse_file(parser *self, const text_file *file, const scope *inner) {
    const source_place start = builder_open_file(self->builder, file->path, file->text);
    cursor text = {file->text, file->text, place_at_line(start, 1)};
    if (inner->dictionary->place.file == NULL) {
        inner->dictionary->place = text.place;
    }
    const char *open = NULL;
    if (!foam_blank_comments(file->text, &open)) {
        text.at = open;
        report_error(self->log, place_of(&text), "this %s never ends",
                     *open == '"' ? "string" : "comment");
        return false;
    }
    if (!parse_entries(self, &text, inner)) {
        return false;
    }
    if (*text.at != '\0') {
        report_error(self->log, place_of(&text), "this '}' closes nothing");
    }
    return *text.at == '\0';
}

bool foam_parse(gas_builder *builder, const text_file *file, foam_entry *dictionary) {
    parser self = {.builder = builder, .log = builder->log};
    *dictionary = (foam_entry){.key = word_of("")};
    return parse_file(&self, file, &(scope){dictionary, NULL});
}
