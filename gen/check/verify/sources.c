#include "check/verify/sources.h"

#include <string.h>

#include "check/verify/tokens.h"

enum { MAX_SOURCES = 4096, MAX_GUESSED_BYTES = 1 << 24 };

#define COPY_PREFIX "gfgen_file"

typedef struct {
    gfg_ctx *ctx;
    gfg_sources *sources;
    gfg_names folders;  /* To search, after the including file's own. */
    gfg_names resolved; /* Each source's real path. */
} loader;

static gfg_text decoded(gfg_text raw, const char *path) {
    gfg_ctx *ctx = raw.ctx;
    const bool wide =
        raw.len >= 2 && (!raw.at[0] || !raw.at[1] || gfg_starts_with(raw.at, "\xff\xfe") ||
                         gfg_starts_with(raw.at, "\xfe\xff"));
    const gfg_text text = wide ? gfg_as_ascii(raw) : raw;
    if (strlen(text.at) != (size_t)text.len)
        gfg_reject(ctx, "%s is not a text file in UTF-8 or UTF-16.", path);
    const bool only_returns = strchr(text.at, '\r') && !strchr(text.at, '\n');
    if (wide || only_returns)
        gfg_note(ctx, "%s %s. gfgen reads that, but most tools do not.", path,
                 wide ? "is in UTF-16" : "ends its lines with carriage returns alone");
    const char *at = text.at;
    gfg_skip(&at, "\xef\xbb\xbf");
    gfg_text out = gfg_text_new(ctx);
    for (size_t length; *at; at += length + (at[length] != '\0')) {
        gfg_append(&out, at, length = strcspn(at, "\r"));
        if (at[length] && at[length + 1] != '\n')
            gfg_append(&out, only_returns ? "\n" : "\r", 1);
    }
    gfg_append(&out, "\n", 1);
    return out;
}

static void add_source(loader *l, const char *path, const char *copy) {
    if (l->sources->all.len == MAX_SOURCES)
        gfg_reject(l->ctx, "the design has more than %d files.", MAX_SOURCES);
    const bool system_verilog = gfg_ends_with(path, ".sv") || gfg_ends_with(path, ".SV");
    const gfg_text raw = gfg_read_file(l->ctx, path, GFG_MAX_FILE);
    const gfg_text text = decoded(raw, path);
    const gfg_source source = {path,
                               copy ? copy
                                    : gfg_format(l->ctx, COPY_PREFIX "%d.%s", l->sources->all.len,
                                                 system_verilog ? "sv" : "v"),
                               text, strchr(text.at, '\r') ? "" : gfg_checksum(raw)};
    const char *resolved = gfg_real_path(l->ctx, path);
    GFG_PUSH(l->ctx, l->sources->all, source);
    GFG_PUSH(l->ctx, l->resolved, resolved);
}

/* Returns NULL if the file is nowhere. */
static const char *search(const loader *l, const char *home, const char *name) {
    for (int i = -1; i < l->folders.len; i++) {
        const char *folder = i < 0 ? home : l->folders.at[i];
        const char *path = name[0] == '/' || !*folder ? name : gfg_path(l->ctx, folder, name);
        if (gfg_is_file(path))
            return path;
    }
    return NULL;
}

/* The name of its copy. */
static const char *load(loader *l, const char *path, const char *copy) {
    const char *resolved = gfg_real_path(l->ctx, path);
    for (int i = 0; i < l->resolved.len; i++)
        if (copy ? gfg_equal(l->sources->all.at[i].copy, copy)
                 : gfg_equal(l->resolved.at[i], resolved))
            return l->sources->all.at[i].copy;
    add_source(l, path, copy);
    return l->sources->all.at[l->sources->all.len - 1].copy;
}

static int line_at(const char *text, const char *at) {
    int line = 1;
    for (; text < at; text++)
        line += *text == '\n';
    return line;
}

/* A string may also name a file that a simulation writes, such as its waves. */
static bool is_small_text(gfg_ctx *ctx, const char *path) {
    const uint64_t mark = gfg_mark(ctx);
    const gfg_text text = gfg_read_if_possible(ctx, path, MAX_GUESSED_BYTES);
    const bool is_text = text.at && strlen(text.at) == (size_t)text.len;
    gfg_release(ctx, mark);
    return is_text;
}

/* A string that is read as a file gets its copy's name. One that only looks like a file's name, as
 * in a macro or a parameter, stays as it is, and the copy takes that name. */
static const char *file_for(loader *l, const gfg_source *source, const char *string, size_t length,
                            const char *word) {
    const char *name = gfg_format(l->ctx, "%.*s", (int)length - 2, string + 1);
    const bool includes = gfg_starts_with(word, "`include"),
               reads = includes || gfg_starts_with(word, "$readmem");
    const char *path =
        reads || strchr(name, '.') ? search(l, gfg_folder_of(l->ctx, source->path), name) : NULL;
    if (path && reads)
        return load(l, path, NULL);
    if (path && !strchr(name, '/') && !gfg_starts_with(name, "gfgen_") &&
        is_small_text(l->ctx, path))
        load(l, path, name);
    if (includes) {
        const char *missing = gfg_format(l->ctx, "%s:%d includes %s", source->path,
                                         line_at(source->text.at, string), name);
        GFG_PUSH(l->ctx, l->sources->missing, missing);
    }
    return name;
}

static void follow_strings(loader *l, int index) {
    const gfg_source source = l->sources->all.at[index];
    gfg_text out = gfg_text_new(l->ctx);
    const char *copied = source.text.at, *word = "";
    for (const char *at = copied; *at;) {
        const size_t length = gfg_lexeme_length(at);
        if (*at == '"' && length > 2 && at[length - 1] == '"') {
            gfg_append(&out, copied, (size_t)(at - copied));
            gfg_print(&out, "\"%s\"", file_for(l, &source, at, length, word));
            copied = at + length;
        }
        word = strchr(" \t\n(", *at) ? word : at;
        at += length;
    }
    if (out.len) {
        gfg_print(&out, "%s", copied);
        l->sources->all.at[index].text = out;
    }
}

static void add_folder(loader *l, const char *folder) {
    for (int i = 0; i < l->folders.len; i++)
        if (gfg_equal(l->folders.at[i], folder))
            return;
    const char *link = gfg_format(l->ctx, "gfgen_folder%d", l->folders.len);
    GFG_PUSH(l->ctx, l->folders, folder);
    if (gfg_workspace_link(&l->sources->workspace, link, folder))
        GFG_PUSH(l->ctx, l->sources->links, link);
}

gfg_sources gfg_sources_load(gfg_workspace workspace, const gfg_project *project) {
    gfg_sources sources = {.workspace = workspace, .project = project};
    loader l = {.ctx = workspace.ctx, .sources = &sources};
    for (int i = 0; i < project->include_folders.len; i++)
        add_folder(&l, project->include_folders.at[i]);
    for (int i = 0; i < project->files.len; i++) {
        add_source(&l, project->files.at[i], NULL);
        add_folder(&l, gfg_folder_of(l.ctx, project->files.at[i]));
    }
    add_folder(&l, "");
    for (int i = 0; i < sources.all.len; i++)
        follow_strings(&l, i);
    return sources;
}

static gfg_location location_in(const gfg_sources *sources, int index, const char *at) {
    at += strcspn(at, ":");
    const int line = gfg_skip(&at, ":") ? gfg_read_number(&at) : 0;
    return index >= 0 && index < sources->all.len
               ? (gfg_location){sources->all.at[index].path, index, GFG_MAX(line, 0)}
               : (gfg_location){0};
}

void gfg_sources_follow(gfg_sources *sources, gfg_text expanded) {
    gfg_location location = {0};
    sources->expanded.at = NULL;
    sources->expanded.len = sources->expanded.cap = 0;
    for (const char *line = expanded.at; *line;
         line += strcspn(line, "\n"), line += *line != '\0') {
        const char *at = line + strspn(line, " \t");
        if (gfg_skip(&at, GFG_MARK)) {
            const int index = gfg_read_number(&at);
            location = location_in(sources, index, at);
        }
        GFG_PUSH(expanded.ctx, sources->expanded, location);
    }
}

gfg_location gfg_sources_locate(const gfg_sources *sources, const char *place) {
    const char *at = place ? place : "";
    gfg_skip(&at, "./");
    if (gfg_skip(&at, GFG_EXPANDED ":")) {
        const int line = gfg_read_number(&at);
        return line >= 1 && line <= sources->expanded.len ? sources->expanded.at[line - 1]
                                                          : (gfg_location){0};
    }
    int index = sources->all.len - 1;
    while (index >= 0 && !(gfg_starts_with(at, sources->all.at[index].copy) &&
                           at[strlen(sources->all.at[index].copy)] == ':'))
        index--;
    return location_in(sources, index, at);
}

const char *gfg_sources_place(const gfg_sources *sources, int file, int line) {
    return file >= 0 && file < sources->all.len
               ? gfg_format(sources->workspace.ctx, "%s:%d", sources->all.at[file].copy, line)
               : NULL;
}

const char *gfg_sources_instance(const gfg_sources *sources, const char *module) {
    const gfg_definitions parameters = sources->project->parameters;
    gfg_text out = gfg_text_new(sources->workspace.ctx);
    gfg_print(&out, "%s", module);
    for (int i = 0; i < parameters.len; i++)
        gfg_print(&out, "%s.%s(%s)%s", i ? ", " : " #(", parameters.at[i].name,
                  parameters.at[i].value, i + 1 < parameters.len ? "" : ")");
    return out.at;
}
