#include "formats/yaml/tree.h"

#include "core/list.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <yaml.h>

enum { DEEPEST_NESTING = 100, POOL_SIZE = 1 << 16 };

/* Of what aliases stand for, were it written out; a node counts for NODE_BYTES and its text. */
enum { MAX_ALIASED_BYTES = 1 << 26, NODE_BYTES = 8 };

typedef struct anchor {
    const tree_node *node;
    size_t bytes;
} anchor;

typedef struct tree_parser {
    report *log;
    source_place start;
    bool takes_list; /* as the whole document */
    yaml_parser_t yaml;
    yaml_event_t event;
    name_table anchor_names;
    anchor *anchors;
    int anchor_count;
    size_t bytes;
    size_t aliased_bytes;
    char *pool;
    size_t pool_left;
} tree_parser;

/* The length of the UTF-8 character that starts here, or 0 if YAML allows no such, or takes it for
 * a line end. */
static int allowed_length(const unsigned char *at) {
    if (*at < 0x80) {
        return *at == '\n' || *at == '\t' || (*at >= ' ' && *at < 0x7F);
    }
    const int length = *at >= 0xF0 ? 4 : *at >= 0xE0 ? 3 : 2;
    long code = *at & (0x7F >> length);
    for (int i = 1; i < length; i++) {
        if ((at[i] & 0xC0) != 0x80) {
            return 0;
        }
        code = code << 6 | (at[i] & 0x3F);
    }
    static const long least[] = {0, 0, 0xA0, 0x800, 0x10000};
    const bool barred = *at < 0xC0 || *at > 0xF4 || code < least[length] || code > 0x10FFFF ||
                        (code >= 0xD800 && code < 0xE000) || code == 0x2028 || code == 0x2029 ||
                        code == 0xFFFE || code == 0xFFFF;
    return barred ? 0 : length;
}

/* The character of a pair of escapes such as \uD83D\uDE00, which JSON has and libyaml refuses; 0 if
 * none starts here. */
static long escaped_pair(const char *at) {
    long halves[2];
    for (int i = 0; i < 2; i++, at += strlen("\\uD800")) {
        if (at[0] != '\\' || at[1] != 'u' || strspn(at + 2, "0123456789abcdefABCDEF") < 4) {
            return 0;
        }
        halves[i] = strtol((char[]){at[2], at[3], at[4], at[5], '\0'}, NULL, 16);
    }
    return halves[0] >> 10 == 0x36 && halves[1] >> 10 == 0x37
               ? 0x10000 + ((halves[0] & 0x3FF) << 10 | (halves[1] & 0x3FF))
               : 0;
}

/* libyaml refuses a code page even in a comment, and tabs in many places where Cantera does not. So
 * stray bytes are taken for Latin-1, and tabs become blanks unless they indent something. */
static const char *cleaned(const char *text, arena *memory) {
    char *clean = arena_take(memory, strlen(text) + 1, 2);
    char *out = clean;
    const char *indented = text; /* where the last indentation ends */
    for (const char *at = text; clean != NULL && *at != '\0';) {
        const unsigned char byte = (unsigned char)*at;
        const int length = allowed_length((const unsigned char *)at);
        if (at == text || at[-1] == '\n') {
            indented = at + strspn(at, " \t");
        }
        const long pair = byte == '\\' ? escaped_pair(at) : 0;
        if (pair != 0) {
            out += snprintf(out, sizeof "\\U0001F600", "\\U%08lX", pair & 0x1FFFFF);
            at += strlen("\\uD83D\\uDE00");
            continue;
        }
        if (byte == '\t') {
            *out++ = at < indented && strchr("#\n", *indented) == NULL ? '\t' : ' ';
        } else if (length > 0) {
            out = (char *)memcpy(out, at, length) + length;
        } else if (byte > 0xA0) {
            *out++ = (char)(0xC0 | byte >> 6);
            *out++ = (char)(0x80 | (byte & 0x3F));
        } else {
            *out++ = ' ';
        }
        at += length > 0 ? length : 1;
    }
    return clean;
}

/* A large file has a million small pieces. */
static void *pooled(tree_parser *parser, size_t size) {
    size = (size + sizeof(void *) - 1) / sizeof(void *) * sizeof(void *);
    if (size > parser->pool_left) {
        const size_t capacity = size > POOL_SIZE ? size : POOL_SIZE;
        parser->pool = arena_take(&parser->log->scratch, capacity, 1);
        parser->pool_left = parser->pool != NULL ? capacity : 0;
    }
    if (parser->pool == NULL) {
        return NULL;
    }
    parser->pool_left -= size;
    return parser->pool + parser->pool_left;
}

static const char *kept(tree_parser *parser, const yaml_char_t *text) {
    const size_t size = strlen((const char *)text) + 1;
    char *copy = pooled(parser, size);
    parser->bytes += size;
    return copy != NULL ? memcpy(copy, text, size) : "";
}

static source_place place_of(const tree_parser *parser, yaml_mark_t mark) {
    return place_at_line(parser->start, (int)mark.line + 1);
}

static bool advance(tree_parser *parser) {
    const yaml_parser_t *yaml = &parser->yaml;
    yaml_event_delete(&parser->event);
    if (yaml_parser_parse(&parser->yaml, &parser->event)) {
        return !parser->log->scratch.failed;
    }
    if (yaml->error == YAML_MEMORY_ERROR || yaml->problem == NULL) {
        parser->log->scratch.failed = true;
    } else if (yaml->context == NULL) {
        report_error(parser->log, place_of(parser, yaml->problem_mark), "bad YAML: %s",
                     yaml->problem);
    } else {
        const bool at_token = strstr(yaml->problem, "cannot start any token") != NULL;
        report_error(parser->log, place_of(parser, yaml->problem_mark),
                     "bad YAML: %s %s from line %d%s", yaml->problem, yaml->context,
                     (int)yaml->context_mark.line + 1,
                     at_token ? " (such as a tab that indents)" : "");
    }
    return false;
}

static bool copy_anchor(tree_parser *parser, tree_node *node) {
    const char *name = (const char *)parser->event.data.alias.anchor;
    const source_place place = node->place;
    const int index = names_find_as_written(&parser->anchor_names, word_of(name));
    if (index < 0) {
        report_error(parser->log, place, "no complete anchor '&%s' comes before this alias", name);
        return false;
    }
    parser->bytes += parser->anchors[index].bytes;
    parser->aliased_bytes += parser->anchors[index].bytes;
    if (parser->aliased_bytes > MAX_ALIASED_BYTES) {
        report_error(parser->log, place, "the aliases stand for more than %d MiB",
                     MAX_ALIASED_BYTES >> 20);
        return false;
    }
    const tree_node *original = parser->anchors[index].node;
    *node = (tree_node){original->kind, original->count, place, "",
                        original->text, original->first, NULL};
    return true;
}

static tree_node *read_node(tree_parser *parser, int depth);

static bool read_children(tree_parser *parser, tree_node *parent, int depth) {
    if (depth >= DEEPEST_NESTING) {
        report_error(parser->log, parent->place, "lists and maps are nested more than %d deep",
                     DEEPEST_NESTING);
        return false;
    }
    for (const tree_node **link = &parent->first; advance(parser); parent->count++) {
        if (parser->event.type == YAML_SEQUENCE_END_EVENT ||
            parser->event.type == YAML_MAPPING_END_EVENT) {
            return true;
        }
        tree_node *child = read_node(parser, depth + 1);
        if (child != NULL && parent->kind == TREE_MAP) {
            const tree_node *key = child;
            if (strcmp(key->text, "<<") == 0) {
                report_error(parser->log, key->place,
                             "the merge key '<<' is not part of Cantera's YAML");
                return false;
            }
            child = advance(parser) ? read_node(parser, depth + 1) : NULL;
            if (child != NULL) {
                child->key = key->text;
                child->place = key->place;
            }
        }
        if (child == NULL) {
            return false;
        }
        *link = child;
        link = &child->next;
    }
    return false;
}

/* From the current event on. */
static tree_node *read_node(tree_parser *parser, int depth) {
    const yaml_event_t *event = &parser->event;
    tree_node *node = pooled(parser, sizeof *node);
    if (node == NULL) {
        return NULL;
    }
    *node = (tree_node){.place = place_of(parser, event->start_mark), .key = "", .text = ""};
    if (event->type == YAML_ALIAS_EVENT) {
        return copy_anchor(parser, node) ? node : NULL;
    }
    const size_t bytes_before = parser->bytes;
    const yaml_char_t *given = NULL;
    parser->bytes += NODE_BYTES;
    if (event->type == YAML_SCALAR_EVENT) {
        node->text = kept(parser, event->data.scalar.value);
        given = event->data.scalar.anchor;
    } else if (event->type == YAML_SEQUENCE_START_EVENT) {
        node->kind = TREE_LIST;
        given = event->data.sequence_start.anchor;
    } else {
        node->kind = TREE_MAP;
        given = event->data.mapping_start.anchor;
    }
    const char *name = given != NULL ? kept(parser, given) : NULL;
    if (node->kind != TREE_SCALAR && !read_children(parser, node, depth)) {
        return NULL;
    }
    const anchor mark = {node, parser->bytes - bytes_before};
    arena *scratch = &parser->log->scratch;
    if (name != NULL &&
        list_append(scratch, &parser->anchors, &parser->anchor_count, &mark, sizeof mark)) {
        names_put(&parser->anchor_names, scratch, word_of(name), parser->anchor_count - 1);
    }
    return node;
}

/* Goes on to the first node of the next document, or to the end of the stream. */
static bool find_document(tree_parser *parser) {
    bool sound = advance(parser); /* over the start of the stream, or the end of a document */
    sound = sound && advance(parser);
    return sound && (parser->event.type != YAML_DOCUMENT_START_EVENT || advance(parser));
}

static const tree_node *read_document(tree_parser *parser) {
    if (!find_document(parser)) {
        return NULL;
    }
    if (parser->event.type != YAML_MAPPING_START_EVENT &&
        !(parser->takes_list && parser->event.type == YAML_SEQUENCE_START_EVENT)) {
        report_error(parser->log, place_at_line(parser->start, 1),
                     "expected a YAML map of sections, such as 'phases' and 'species'");
        return NULL;
    }
    const tree_node *root = read_node(parser, 0);
    if (root == NULL || !find_document(parser)) {
        return NULL;
    }
    if (parser->event.type == YAML_MAPPING_START_EVENT ||
        parser->event.type == YAML_SEQUENCE_START_EVENT) {
        report_warning(parser->log, place_of(parser, parser->event.start_mark),
                       "only the first YAML document of a file is read, as in Cantera");
    }
    return root;
}

static const tree_node *read_text(report *log, source_place start, const char *text,
                                  bool takes_list) {
    tree_parser parser = {
        .log = log, .start = start, .takes_list = takes_list, .anchor_names = {.keeps_case = true}};
    const char *clean = cleaned(text, &log->scratch);
    if (clean == NULL || !yaml_parser_initialize(&parser.yaml)) {
        log->scratch.failed = true;
        return NULL;
    }
    yaml_parser_set_input_string(&parser.yaml, (const unsigned char *)clean, strlen(clean));
    const tree_node *root = read_document(&parser);
    yaml_event_delete(&parser.event);
    yaml_parser_delete(&parser.yaml);
    return root;
}

const tree_node *tree_read(report *log, source_place start, const char *text) {
    return read_text(log, start, text, false);
}

const tree_node *tree_read_map_or_list(report *log, source_place start, const char *text) {
    return read_text(log, start, text, true);
}

const tree_node *tree_find(const tree_node *map, const char *key) {
    const tree_node *found = NULL;
    const bool is_map = map != NULL && map->kind == TREE_MAP;
    for (const tree_node *child = is_map ? map->first : NULL; child != NULL; child = child->next) {
        found = strcmp(child->key, key) == 0 ? child : found;
    }
    return found;
}

const char *tree_text(const tree_node *map, const char *key) {
    const tree_node *field = tree_find(map, key);
    return field != NULL ? field->text : "";
}
