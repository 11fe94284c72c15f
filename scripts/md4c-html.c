/* The peer of "markwright html" in scripts/bench-tool: reads one file, and prints its HTML through a buffer. */
#include <md4c-html.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char buffer[1 << 16];
static size_t used;

static void flush(void) {
    fwrite(buffer, 1, used, stdout);
    used = 0;
}

static void print(const MD_CHAR *text, MD_SIZE length, void *state) {
    (void)state;
    if (used + length > sizeof buffer) flush();
    if (length > sizeof buffer) {
        fwrite(text, 1, length, stdout);
    } else {
        memcpy(buffer + used, text, length);
        used += length;
    }
}

int main(int count, char **arguments) {
    FILE *file = count == 2 ? fopen(arguments[1], "rb") : NULL;
    if (!file || fseek(file, 0, SEEK_END) != 0) return 2;
    size_t length = ftell(file);
    rewind(file);
    char *text = malloc(length + 1);
    if (!text || fread(text, 1, length, file) != length) return 2;
    int status = md_html(text, length, print, NULL, MD_DIALECT_GITHUB, 0);
    flush();
    return status == 0 ? 0 : 2;
}
