#include "flow/workspace.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { LOG_LINES = 12, LOG_BYTES = 3000, CANNOT_RUN = 127, PAUSES_A_SECOND = 200 };
enum { LEAST_MEGABYTES = 1500, MEGABYTES_A_SECOND = 100 };

gfg_workspace gfg_workspace_new(gfg_ctx *ctx, const char *folder) {
    return (gfg_workspace){ctx, gfg_scratch_folder(ctx), folder, 0};
}

void gfg_workspace_put(const gfg_workspace *w, const char *name, gfg_text content) {
    gfg_write_files(w->ctx, w->scratch, &(gfg_file){name, content}, 1);
}

void gfg_workspace_fetch(const gfg_workspace *w, const char *name) {
    const uint64_t mark = gfg_mark(w->ctx);
    gfg_workspace_put(w, name,
                      gfg_read_file(w->ctx, gfg_path(w->ctx, w->folder, name), GFG_MAX_FILE));
    gfg_release(w->ctx, mark);
}

bool gfg_workspace_link(const gfg_workspace *w, const char *name, const char *folder) {
    return symlink(gfg_real_path(w->ctx, folder), gfg_path(w->ctx, w->scratch, name)) == 0;
}

gfg_text gfg_workspace_get(const gfg_workspace *w, const char *name) {
    const char *path = gfg_path(w->ctx, w->scratch, name);
    if (!gfg_is_file(path))
        gfg_fail(w->ctx, "the tool ended without writing %s.", name);
    return gfg_read_file(w->ctx, path, GFG_MAX_FILE);
}

void gfg_workspace_keep(const gfg_workspace *w, const char *name) {
    gfg_write_files(w->ctx, w->folder, &(gfg_file){name, gfg_workspace_get(w, name)}, 1);
}

extern char **environ;

/* Icarus and make paste the temporary folder into shell commands, so they get ours. That also
 * removes whatever a tool leaves behind. */
static char **tool_environment(const gfg_workspace *w) {
    static const char *const replaced[] = {"TMPDIR=", "TMP=", "TEMP="};
    GFG_VEC(char *) out = {0};
    for (char **entry = environ; entry && *entry; entry++) {
        bool keep = true;
        for (int i = 0; i < GFG_LENGTH(replaced); i++)
            keep &= !gfg_starts_with(*entry, replaced[i]);
        if (keep)
            GFG_PUSH(w->ctx, out, *entry);
    }
    char *own = gfg_format(w->ctx, "TMPDIR=%s", w->scratch);
    GFG_PUSH(w->ctx, out, own);
    GFG_PUSH(w->ctx, out, NULL);
    return out.at;
}

static void limit(int resource, rlim_t most) {
    struct rlimit now;
    if (getrlimit(resource, &now) == 0 && most < now.rlim_cur)
        setrlimit(resource, &(struct rlimit){most, most});
}

static _Noreturn void become_tool(char *const *environment, const gfg_workspace *w,
                                  const char *const *argv, const char *log) {
    setpgid(0, 0);
    signal(SIGXFSZ, SIG_DFL);
    if (w->seconds) {
        limit(RLIMIT_CPU, (rlim_t)w->seconds);
        limit(RLIMIT_DATA, (LEAST_MEGABYTES + MEGABYTES_A_SECOND * (rlim_t)w->seconds) << 20);
        limit(RLIMIT_FSIZE, GFG_MAX_FILE);
        limit(RLIMIT_CORE, 0);
    }
    const int input = open("/dev/null", O_RDONLY | O_CLOEXEC);
    const int output =
        chdir(w->scratch) == 0 ? open(log, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666) : -1;
    if (input >= 0 && output >= 0 && dup2(input, STDIN_FILENO) >= 0 &&
        dup2(output, STDOUT_FILENO) >= 0 && dup2(output, STDERR_FILENO) >= 0)
        execve(argv[0], (char *const *)argv, environment);
    _exit(CANNOT_RUN);
}

static void pause_briefly(void) {
    nanosleep(&(struct timespec){.tv_nsec = 1000000000 / PAUSES_A_SECOND}, NULL);
}

/* Leaves the child unreaped, so that its group's number cannot be reused before the kill. */
static bool has_ended(pid_t child) {
    siginfo_t info = {0};
    return waitid(P_PID, (id_t)child, &info, WEXITED | WNOHANG | WNOWAIT) == 0 ? info.si_pid != 0
                                                                               : errno != EINTR;
}

typedef struct {
    const gfg_workspace *workspace;
    const char *log;
    gfg_watcher *watcher;
    const void *user;
    bool stop;
} watch;

static void show_log(gfg_ctx *ctx, void *argument) {
    watch *v = argument;
    v->stop = !v->watcher(ctx, gfg_workspace_get(v->workspace, v->log).at, v->user);
}

/* Nothing may unwind from here while the tool runs, so a look that fails is only skipped. */
static void wait_for(pid_t child, watch *v) {
    gfg_ctx *ctx = v->workspace->ctx;
    for (unsigned pauses = 1; !v->stop && !has_ended(child) && !(ctx->interrupt && *ctx->interrupt);
         pauses++) {
        pause_briefly();
        if (!v->watcher || pauses % PAUSES_A_SECOND != 0)
            continue;
        const uint64_t mark = gfg_mark(ctx);
        gfg_try(ctx, show_log, v);
        gfg_release(ctx, mark);
    }
}

int gfg_workspace_watch(const gfg_workspace *w, const char *const *argv, const char *log,
                        gfg_watcher *watcher, const void *user) {
    gfg_ctx *ctx = w->ctx;
    char *const *environment = tool_environment(w);
    const pid_t child = fork();
    if (child < 0)
        gfg_fail(ctx, "cannot start %s: %s.", argv[0], strerror(errno));
    if (child == 0)
        become_tool(environment, w, argv, log);
    setpgid(child, child);
    watch v = {w, log, watcher, user, false};
    wait_for(child, &v);
    /* Compilers and ABC remove their temporary files on SIGTERM, if they are given a moment. */
    kill(-child, SIGTERM);
    for (int i = 0; i < 100 && !has_ended(child); i++)
        pause_briefly();
    kill(-child, SIGKILL);
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    gfg_poll(ctx);
    return v.stop ? GFG_STOPPED : status;
}

int gfg_workspace_run(const gfg_workspace *w, const char *const *argv, const char *log) {
    return gfg_workspace_watch(w, argv, log, NULL, NULL);
}

typedef struct {
    const gfg_workspace *workspace;
    const char *name, *kept_at;
} log_file;

static void keep_in_folder(gfg_ctx *ctx, void *argument) {
    log_file *log = argument;
    gfg_workspace_keep(log->workspace, log->name);
    log->kept_at = gfg_path(ctx, log->workspace->folder, log->name);
}

static const char *last_lines(gfg_text log) {
    int start = log.len;
    for (int lines = 0; start > 0 && log.len - start < LOG_BYTES; start--)
        if (log.at[start - 1] == '\n' && start < log.len && ++lines == LOG_LINES)
            break;
    gfg_text out = gfg_text_new(log.ctx);
    for (int i = start; i < log.len; i++) {
        const bool line_start = i == start || log.at[i - 1] == '\n';
        gfg_print(&out, "%s", line_start ? "\n  " : "");
        if ((unsigned char)log.at[i] >= ' ')
            gfg_append(&out, &log.at[i], 1);
    }
    return out.at;
}

void gfg_workspace_blame(const gfg_workspace *w, const char *program, int status, const char *log) {
    gfg_ctx *ctx = w->ctx;
    const char *tail = last_lines(gfg_workspace_get(w, log));
    log_file file = {w, log, NULL};
    if (!w->folder || gfg_try(ctx, keep_in_folder, &file) != GFG_STATUS_OK) {
        file.kept_at = gfg_format(ctx, "%s.log", w->scratch);
        if (link(gfg_path(ctx, w->scratch, log), file.kept_at) != 0)
            file.kept_at = "lost, as no folder would take it";
    }
    const char *how = WIFSIGNALED(status)
                          ? gfg_format(ctx, "crashed (%s)", strsignal(WTERMSIG(status)))
                      : WEXITSTATUS(status) == CANNOT_RUN ? "could not run"
                      : status ? gfg_format(ctx, "failed with status %d", WEXITSTATUS(status))
                               : "gave no result";
    const char *slash = strrchr(program, '/');
    gfg_fail(ctx, "%s %s. Its log is %s%s%s", slash ? slash + 1 : program, how, file.kept_at,
             *tail ? ", which ends:" : "", tail);
}

void gfg_workspace_must_run(const gfg_workspace *w, const char *const *argv, const char *log) {
    const int status = gfg_workspace_run(w, argv, log);
    if (status != 0)
        gfg_workspace_blame(w, argv[0], status, log);
}
