/* Directives, comments and includes: from files to statements. */
#include "formats/kpp/kpp.h"

#include "core/list.h"

#include <string.h>

enum { DEEPEST_INCLUDE = 32, MAX_FILES = 4096 };

typedef struct open_file {
    const struct open_file *includer;
    const text_file *file;
    const char *path;
    char *at;
    const char *counted; /* `line` is the line of this character */
    int line;
    int depth;
} open_file;

/* A section goes on across the start and the end of an included file. */
typedef struct cutter {
    kpp_reader *reader;
    kpp_section section;
    bool between_sections; /* where KPP passes over any text */
    int file_count;
} cutter;

static void cut_file(cutter *cut, const open_file *includer, const char *path,
                     const text_file *file);

static source_place place_here(cutter *cut, open_file *input) {
    input->line += count_lines(input->counted, input->at);
    input->counted = input->at;
    return (source_place){input->path, input->line, ++cut->reader->order};
}

/* Blanks out the comment that starts here, if one does. */
static bool skip_comment(cutter *cut, open_file *input) {
    char *at = input->at;
    if (at[0] == '/' && at[1] == '/') {
        input->at = blank_out(at, at + strcspn(at, "\n"));
    } else if (at[0] == '{') {
        char *end = at + strcspn(at, "}");
        if (*end == '\0') {
            (strpbrk(at, ";#") != NULL ? report_error : report_warning)(
                cut->reader->log, place_here(cut, input), "this '{' has no '}'");
        }
        input->at = blank_out(at, end + (*end != '\0'));
    }
    return input->at != at;
}

static void skip_space(cutter *cut, open_file *input, const char *blanks) {
    do {
        input->at += strspn(input->at, blanks);
    } while (skip_comment(cut, input));
}

static word read_argument(cutter *cut, open_file *input) {
    skip_space(cut, input, " \t\n");
    const char quote[] = {*input->at, '\n', '\0'};
    const bool quoted = *quote == '"' || *quote == '\'';
    const char *start = input->at + quoted;
    const word argument = {start, (int)strcspn(start, quoted ? quote : " \t\n{#;")};
    input->at += quoted + argument.length;
    input->at += quoted && *input->at == *quote;
    return argument;
}

static bool is_open(const open_file *input, const text_file *file) {
    for (; input != NULL; input = input->includer) {
        if (input->file->device == file->device && input->file->inode == file->inode) {
            return true;
        }
    }
    return false;
}

static bool has_suffix(word path) {
    int last = path.length - 1;
    while (last > 0 && path.text[last] != '.' && path.text[last] != '/') {
        last--;
    }
    return last > 0 && path.text[last] == '.';
}

/* `suffix` is for a name that has none. */
static void include(cutter *cut, open_file *input, source_place place, const char *suffix) {
    kpp_reader *reader = cut->reader;
    const word argument = read_argument(cut, input);
    const char *name = format_text(reader->scratch, "%.*s%s", argument.length, argument.text,
                                   has_suffix(argument) ? "" : suffix);
    text_file file;
    const char *path = kpp_find_file(reader, input->path, name, &file);
    if (file.missing && word_is_among(word_of(name), "atoms|atoms.kpp")) {
        cut->section = SECTION_IGNORED; /* that file leaves #ATOMS open */
        cut->between_sections = false;
        return;
    }
    if (argument.length == 0) {
        report_error(reader->log, place, "the name of a file is missing");
    } else if (file.missing) {
        report_error(reader->log, place, "cannot find '%s' beside this file or in $KPP_HOME/models",
                     name);
    } else if (file.text == NULL) {
        report_error(reader->log, place, "cannot read '%s': %s", path, file.fault);
    } else if (is_open(input, &file)) {
        report_error(reader->log, place, "'%s' includes itself", name);
    } else if (input->depth >= DEEPEST_INCLUDE || ++cut->file_count > MAX_FILES) {
        report_error(reader->log, place,
                     "too many included files: the limits are %d deep and %d in all",
                     DEEPEST_INCLUDE, MAX_FILES);
    } else {
        cut_file(cut, input, path, &file);
        return;
    }
    reader->lost_a_file = true;
}

static kpp_language language_named(word name) {
    static const char *const names[] = {"F90|Fortran90|F95", "C", "F77|Fortran77|Fortran",
                                        "MATLAB"};
    int language = 0;
    while (language < LANGUAGE_COUNT && !word_is_among(name, names[language])) {
        language++;
    }
    return (kpp_language)language;
}

static void choose_language(kpp_reader *reader, word name, source_place place) {
    const kpp_language language = language_named(name);
    if (language == LANGUAGE_COUNT) {
        report_error(reader->log, place,
                     "the language must be Fortran90, Fortran77, C or Matlab, not '%.*s'",
                     name.length, name.text);
        return;
    }
    reader->language = language;
    reader->names_language = true;
}

static char *find_end_of_inline(char *text) {
    for (text = strchr(text, '#'); text != NULL; text = strchr(text + 1, '#')) {
        const char *after = text + 1;
        if (word_is(scan_name(&after), "ENDINLINE")) {
            break;
        }
    }
    return text;
}

static void add_code(kpp_reader *reader, word type, char *text, source_place place) {
    static const char *const names[BLOCK_COUNT] = {"GLOBAL|DECL", "RATES",  "UTIL",
                                                   "INIT",        "RCONST", "RCONST_USE"};
    const char *joint = memchr(type.text, '_', type.length);
    const int prefix = joint != NULL ? (int)(joint - type.text) : 0;
    const kpp_language language = language_named((word){type.text, prefix});
    const word kind = {type.text + prefix + 1, type.length - prefix - 1};
    for (int block = 0; language < LANGUAGE_COUNT && block < BLOCK_COUNT; block++) {
        if (word_is_among(kind, names[block])) {
            kpp_cut_code(reader, &reader->code[block][language], language, text, place);
            return;
        }
    }
    if (language == LANGUAGE_COUNT || !word_is(kind, "DATA")) {
        report_error(reader->log, place, "'%.*s' is not a type of inline code, such as F90_INIT",
                     type.length, type.text);
    }
}

static void read_inline(cutter *cut, open_file *input, source_place place) {
    const word type = read_argument(cut, input);
    skip_space(cut, input, " \t");
    char *end = find_end_of_inline(input->at);
    if (end == NULL) {
        report_error(cut->reader->log, place, "this #INLINE has no #ENDINLINE");
        input->at += strlen(input->at);
        return;
    }
    char *text = input->at;
    place = place_here(cut, input);
    const char *after = end + 1;
    scan_name(&after);
    const char *repeated = after + strspn(after, " \t");
    after = is_letter(*repeated) && word_equals(scan_name(&repeated), type) ? repeated : after;
    input->at = end + (after - end);
    place_here(cut, input);
    *end = '\0';
    add_code(cut->reader, type, text, place);
}

static const struct {
    const char *names;
    kpp_section section;
} sections[] = {
    {"DEFVAR|DEFRAD", SECTION_DEFVAR},
    {"DEFFIX", SECTION_DEFFIX},
    {"SETVAR|SETRAD", SECTION_SETVAR},
    {"SETFIX", SECTION_SETFIX},
    {"INITVALUES", SECTION_INITVALUES},
    {"EQUATIONS", SECTION_EQUATIONS},
    {"FAMILIES", SECTION_FAMILIES},
    {"CHECK", SECTION_CHECK},
    {"ATOMS|LOOKAT|MONITOR|TRANSPORT|USES", SECTION_IGNORED},
};

/* These shape the code that KPP writes, and not its results. */
static const char switches[] =
    "LOOKATALL|TRANSPORTALL|WRITE_ATM|WRITE_SPC|WRITE_MAT|WRITE_OPT|WRFCONFORM";
static const char options[] =
    "AUTOREDUCE|DECLARE|DOUBLE|DRIVER|DUMMYINDEX|EQNTAGS|FUNCTION|GRAPH|HESSIAN|INITIALIZE|"
    "INTEGRATOR|INTFILE|JACOBIAN|MEX|MINVERSION|REORDER|RUN|SPARSEDATA|STOICMAT|"
    "STOICHMAT|UPPERCASEF90|USE|XGRID|YGRID|ZGRID";

static void consider_all(suggestion *search, const char *choices) {
    while (*choices != '\0') {
        suggestion_consider(search, scan_name(&choices));
        scan_symbol(&choices, "|");
    }
}

static void open_section(cutter *cut, word name, source_place place) {
    suggestion search = {.wanted = name};
    for (size_t i = 0; i < sizeof sections / sizeof *sections; i++) {
        if (word_is_among(name, sections[i].names)) {
            cut->section = sections[i].section;
            return;
        }
        consider_all(&search, sections[i].names);
    }
    report *log = cut->reader->log;
    cut->section = SECTION_IGNORED;
    if (word_is(name, "ENDINLINE")) {
        report_error(log, place, "this #ENDINLINE has no #INLINE");
    } else if (word_is(name, "LUMP")) {
        report_error(log, place, "#LUMP is not supported");
    } else {
        consider_all(&search, "INCLUDE|MODEL|INLINE|LANGUAGE|CHECKALL|FLUX|STOCHASTIC");
        consider_all(&search, switches);
        consider_all(&search, options);
        report_error(log, place, "unknown directive '#%.*s'%s", name.length, name.text,
                     report_suggestion(log, &search, NULL));
    }
}

static void read_directive(cutter *cut, open_file *input) {
    kpp_reader *reader = cut->reader;
    const source_place place = place_here(cut, input);
    input->at += 1 + strspn(input->at + 1, " \t\n");
    const char *after = input->at;
    const word name = is_letter(*after) ? scan_name(&after) : (word){after, 0};
    input->at += name.length;
    cut->between_sections = word_is_among(name, "INLINE|CHECKALL") || word_is_among(name, switches);
    if (word_is_among(name, "INCLUDE|MODEL")) {
        include(cut, input, place, word_is(name, "MODEL") ? ".def" : "");
    } else if (word_is(name, "INLINE")) {
        read_inline(cut, input, place);
    } else if (word_is(name, "LANGUAGE")) {
        choose_language(reader, read_argument(cut, input), place);
    } else if (word_is_among(name, "FLUX|STOCHASTIC")) {
        if (word_is(read_argument(cut, input), "ON")) {
            report_warning(reader->log, place, "#%.*s is skipped: %s", name.length, name.text,
                           word_is(name, "FLUX") ? "its counters are not in the results"
                                                 : "the results are those of the rate equations");
        }
    } else if (word_is(name, "CHECKALL")) {
        reader->atoms.all = true;
    } else if (word_is_among(name, options)) {
        read_argument(cut, input);
    } else if (!word_is_among(name, switches)) {
        open_section(cut, name, place);
    }
}

static void read_statement(cutter *cut, open_file *input) {
    kpp_reader *reader = cut->reader;
    kpp_statement statement = {input->at, place_here(cut, input), cut->section};
    while (*input->at != '\0' && *input->at != ';' && *input->at != '#') {
        if (!skip_comment(cut, input)) {
            input->at++;
        }
    }
    const size_t length = input->at - statement.text;
    const bool closed = *input->at == ';';
    input->at += closed;
    /* An equation or a value in a list of names means that a directive was forgotten. */
    const bool astray = cut->section == SECTION_IGNORED && reader->log->error_count == 0 &&
                        memchr(statement.text, '=', length) != NULL;
    const word start = excerpt_of(statement.text);
    if (length > 0 && (cut->section == SECTION_NONE || astray)) {
        report_error(reader->log, statement.place,
                     "'%.*s' is not under #DEFVAR, #EQUATIONS or another section that takes it",
                     start.length, start.text);
        cut->section = SECTION_IGNORED;
    }
    if (length == 0 || cut->section == SECTION_IGNORED) {
        return;
    }
    if (!closed) {
        report_error(reader->log, statement.place, "'%.*s' does not end with ';'", start.length,
                     start.text);
    }
    statement.text = format_text(reader->scratch, "%.*s", (int)length, statement.text);
    if (cut->section == SECTION_SETVAR || cut->section == SECTION_SETFIX ||
        cut->section == SECTION_CHECK) {
        for (char *comma = strchr(statement.text, ','); comma != NULL; comma = strchr(comma, ',')) {
            *comma = ' '; /* as KPP reads a list of names */
        }
    }
    list_append(reader->scratch, &reader->statements.items, &reader->statements.count, &statement,
                sizeof statement);
}

/* Statements may go on with the section before, which is more than KPP does. */
static bool skip_prose(cutter *cut, open_file *input) {
    const bool may_go_on = cut->section > SECTION_IGNORED && *input->at != '!' &&
                           input->at[strcspn(input->at, ";#")] == ';';
    if (!cut->between_sections || may_go_on || *input->at == ';') {
        return false;
    }
    const word start = excerpt_of(input->at);
    report_habit(
        cut->reader->log, place_here(cut, input),
        "'%.*s' is skipped, as in KPP: it is not under #DEFVAR, #EQUATIONS or another section",
        start.length, start.text);
    input->at += strcspn(input->at, "\n#{");
    return true;
}

static void cut_file(cutter *cut, const open_file *includer, const char *path,
                     const text_file *file) {
    open_file input = {includer,
                       file,
                       path,
                       file->text,
                       file->text,
                       1,
                       includer != NULL ? includer->depth + 1 : 0};
    while (!kpp_out_of_memory(cut->reader)) {
        skip_space(cut, &input, " \t\n\v\f");
        if (*input.at == '\0') {
            break;
        }
        if (*input.at == '#') {
            read_directive(cut, &input);
        } else if (skip_prose(cut, &input)) {
            continue;
        } else if (cut->section == SECTION_EQUATIONS && strchr(",)}&*!", *input.at) != NULL) {
            input.at++; /* KPP passes over these, and published files have them between equations */
        } else {
            read_statement(cut, &input);
        }
    }
}

void kpp_cut_file(kpp_reader *reader, const char *path, const text_file *file) {
    cutter cut = {.reader = reader, .between_sections = true};
    cut_file(&cut, NULL, path, file);
}
