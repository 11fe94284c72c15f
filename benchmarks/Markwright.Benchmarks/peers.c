/* md4c and cmark, wrapped so that a whole document is one call and no managed callback is timed. */
#include <cmark.h>
#include <md4c-html.h>
#include <stdlib.h>
#include <string.h>

struct output {
    char *bytes;
    size_t length, capacity;
};

static void append(const MD_CHAR *text, MD_SIZE length, void *state) {
    struct output *output = state;
    if (output->length + length > output->capacity) {
        output->capacity = (output->length + length) * 2;
        output->bytes = realloc(output->bytes, output->capacity);
        if (!output->bytes) abort();
    }
    memcpy(output->bytes + output->length, text, length);
    output->length += length;
}

void md4c_to_html(const char *text, int length) {
    struct output output = {NULL, 0, (size_t)length * 3 / 2 + 64};
    output.bytes = malloc(output.capacity);
    if (!output.bytes) abort();
    md_html(text, length, append, &output, MD_DIALECT_GITHUB, 0);
    free(output.bytes);
}

void cmark_to_html(const char *text, int length) { free(cmark_markdown_to_html(text, length, CMARK_OPT_DEFAULT)); }

void *cmark_to_tree(const char *text, int length) { return cmark_parse_document(text, length, CMARK_OPT_DEFAULT); }

void cmark_tree_to_markdown(void *tree) { free(cmark_render_commonmark(tree, CMARK_OPT_DEFAULT, 0)); }
