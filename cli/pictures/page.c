#include "pictures/page.h"

#include "common.h"
#include "pictures/markup.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

enum { TEXT_WIDTH = 100 };

static const char head[] =
    "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n"
    "<meta name=\"viewport\" content=\"width=device-width\"/>\n<style>\n"
    "body { font: 15px/1.45 sans-serif; color: #222; background: #fff; max-width: 66em;\n"
    "       margin: 2em auto; padding: 0 1em }\n"
    "h1 { font-size: 1.5em; overflow-wrap: anywhere }\n"
    "h2 { font-size: 1.15em; margin-top: 1.8em }\n"
    "body > svg { max-width: 100%; height: auto }\n"
    "table { border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums }\n"
    "th, td { padding: .15em .8em; text-align: left }\n"
    "th { border-bottom: 1px solid #666 }\n"
    "tr:nth-child(even), pre { background: #f3f5f7 }\n"
    ".r { text-align: right; white-space: nowrap }\n"
    "ul { background: #eef5fa; border-left: 4px solid #0072b2; padding: .7em 1em .7em 2em }\n"
    "pre { padding: .7em; overflow-x: auto }\n"
    "</style>\n";

static void add_element(buffer *html, const char *tag, const char *attributes, const char *text) {
    buffer_print(html, "<%s%s>", tag, attributes);
    markup_add_text(html, text);
    buffer_print(html, "</%s>\n", tag);
}

void page_begin(page *self, const char *command_name, const char *mechanism) {
    buffer title = {0};
    buffer_print(&title, "decader %s %s", command_name, mechanism);
    *self = (page){0};
    buffer_add(&self->html, head);
    add_element(&self->html, "title", "", title.data);
    buffer_add(&self->html, "</head>\n<body>\n");
    add_element(&self->html, "h1", "", title.data);
    self->opening = self->html.length;
    buffer_release(&title);
}

void page_heading(page *self, const char *format, ...) {
    buffer line = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_print_list(&line, format, arguments);
    va_end(arguments);
    buffer_print(&self->text, "\n## %s\n", line.data);
    add_element(&self->html, "h2", "", line.data);
    buffer_release(&line);
}

static void break_lines(char *text) {
    char *blank = NULL;
    for (char *line = text; *text != '\0'; text++) {
        blank = *text == ' ' ? text : blank;
        if (text - line >= TEXT_WIDTH && blank != NULL) {
            *blank = '\n';
            line = blank + 1;
            blank = NULL;
        }
    }
}

void page_paragraph(page *self, const char *format, ...) {
    buffer line = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_print_list(&line, format, arguments);
    va_end(arguments);
    add_element(&self->html, "p", "", line.data);
    break_lines(line.data);
    buffer_print(&self->text, "%s\n", line.data);
    buffer_release(&line);
}

void page_conclude(page *self, const char *format, ...) {
    buffer line = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_print_list(&line, format, arguments);
    va_end(arguments);
    add_element(&self->conclusions, "li", "", line.data);
    buffer_release(&line);
}

void page_verbatim(page *self, const char *lines) {
    buffer_add(&self->text, lines);
    add_element(&self->html, "pre", "", lines);
}

void page_begin_table(page *self, const char *sides, const char *headings) {
    self->sides = sides;
    for (const char *side = sides; *side != '\0'; side++) {
        const size_t length = strcspn(headings, "|");
        list_append(&self->cells, headings, length);
        headings += length + (headings[length] == '|');
    }
}

void page_cell(page *self, const char *format, ...) {
    buffer cell = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_print_list(&cell, format, arguments);
    va_end(arguments);
    list_append(&self->cells, cell.data, cell.length);
    buffer_release(&cell);
}

static void add_row(page *self, const list_item *cells, const int *widths) {
    buffer_add(&self->html, "<tr>");
    for (int i = 0; self->sides[i] != '\0'; i++) {
        const bool right = self->sides[i] == 'r';
        const int blanks = widths[i] - markup_length(cells[i].name);
        buffer_print(&self->text, "  %*s%s%*s", right ? blanks : 0, "", cells[i].name,
                     right || self->sides[i + 1] == '\0' ? 0 : blanks, "");
        add_element(&self->html, cells == self->cells.items ? "th" : "td",
                    right ? " class=\"r\"" : "", cells[i].name);
    }
    buffer_add(&self->text, "\n");
    buffer_add(&self->html, "</tr>\n");
}

void page_end_table(page *self) {
    const int columns = (int)strlen(self->sides);
    int *widths = allocate((size_t)columns, sizeof *widths);
    for (int i = 0; i < self->cells.count; i++) {
        const int length = markup_length(self->cells.items[i].name);
        widths[i % columns] = length > widths[i % columns] ? length : widths[i % columns];
    }
    buffer_add(&self->html, "<table>\n");
    for (int i = 0; self->cells.count > columns && i < self->cells.count; i += columns) {
        add_row(self, &self->cells.items[i], widths);
    }
    buffer_add(&self->html, "</table>\n");
    buffer_add(&self->text, self->cells.count > columns ? "" : "  none\n");
    list_release(&self->cells);
    free(widths);
}

bool page_finish(page *self, output *file) {
    buffer whole = {0};
    const char *html = buffer_text(&self->html);
    buffer_add_bytes(&whole, html, self->opening);
    if (self->conclusions.length > 0) {
        buffer_print(&whole, "<ul>\n%s</ul>\n", buffer_text(&self->conclusions));
    }
    buffer_print(&whole, "%s</body>\n</html>\n", html + self->opening);
    buffer_release(&self->text);
    buffer_release(&self->html);
    buffer_release(&self->conclusions);
    return output_finish(file, &whole);
}
