#include <errno.h>
#include <getopt.h>
#include <string.h>
#include <unistd.h>

#include "app/api/gfgen.h"
#include "app/cli/cli.h"

enum { FIRST_LONG_OPTION = 256, MAX_OPTIONS = 64 };

static volatile sig_atomic_t interrupt;

static void on_signal(int number) {
    interrupt = number;
}

static void catch_signals(void) {
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE};
    for (int i = 0; i < GFG_LENGTH(numbers); i++) {
        struct sigaction before, action = {.sa_handler = on_signal};
        /* A hangup that nohup ignores stays ignored. */
        if (sigaction(numbers[i], NULL, &before) == 0 &&
            (numbers[i] != SIGHUP || before.sa_handler != SIG_IGN))
            sigaction(numbers[i], &action, NULL);
    }
    /* A limit on file size then shows as a failed write, which is cleaned up. */
    signal(SIGXFSZ, SIG_IGN);
}

static void show_progress(void *user, const char *step) {
    (void)user;
    fprintf(stderr, "\r\033[K%s%s", step, *step ? " ..." : "");
}

static void show_row(void *user, const char *text) {
    (void)user;
    if (isatty(STDERR_FILENO))
        show_progress(NULL, "");
    json_t *result = json_loads(text, 0, NULL);
    if (result)
        show_last_shape(result);
    json_decref(result);
    fflush(stdout);
}

typedef struct {
    bool json, help;
} switches;

/* Hands the job the option as it was typed, so that it can name what is wrong. getopt_long would
 * accept an abbreviation, which a later option could make ambiguous. */
static void set_as_typed(gfg_job *job, const char *word, const char *value) {
    char name[80];
    word += strspn(word, "-");
    const int length = (int)strcspn(word, "=");
    snprintf(name, sizeof name, "%.*s", length, word);
    gfg_job_set(job, name, word[length] ? word + length + 1 : value);
}

static switches read_arguments(gfg_job *job, gfg_command_id command, int argc, char **argv) {
    struct option table[MAX_OPTIONS + 1] = {{0}};
    char letters[2 * MAX_OPTIONS + 3] = "-:";
    for (int i = 0, count = 0, length = 2; i < gfg_option_count; i++) {
        const gfg_option *option = &gfg_options[i];
        if (!gfg_option_applies(option, command))
            continue;
        table[count++] =
            (struct option){option->name, option->value ? required_argument : no_argument, NULL,
                            FIRST_LONG_OPTION + i};
        if (option->letter)
            letters[length++] = option->letter;
        if (option->letter && option->value)
            letters[length++] = ':';
    }
    switches found = {0};
    for (int code, word = optind; (code = getopt_long(argc, argv, letters, table, NULL)) != -1;
         word = optind) {
        const gfg_option *option =
            code >= FIRST_LONG_OPTION ? &gfg_options[code - FIRST_LONG_OPTION] : NULL;
        for (int i = 0; i < gfg_option_count && !option; i++)
            if (gfg_options[i].letter && gfg_options[i].letter == (code == ':' ? optopt : code))
                option = &gfg_options[i];
        if (code == 1)
            gfg_job_add(job, optarg);
        else if (option && code < FIRST_LONG_OPTION)
            gfg_job_set(job, option->name, optarg);
        else
            set_as_typed(job, argv[word], optarg);
        found.json |= option && gfg_equal(option->name, "json");
        found.help |= option && gfg_equal(option->name, "help");
    }
    for (int i = optind; i < argc; i++)
        gfg_job_add(job, argv[i]);
    return found;
}

static void show_result(gfg_command_id command, const char *text) {
    static void (*const showers[GFG_COMMAND_COUNT])(const json_t *) = {
        show_generate, show_sim, show_synth, show_verify, show_plan, show_compare, show_mul};
    json_t *result = json_loads(text, 0, NULL);
    if (result)
        showers[command](result);
    json_decref(result);
}

static void show_notes(const char *notes) {
    for (const char *end; (end = strchr(notes, '\n')); notes = end + 1)
        fprintf(stderr, "gfgen: note: %.*s\n", (int)(end - notes), notes);
}

static int run_command(gfg_job *job, int argc, char **argv) {
    const int command = gfg_command_find(argv[0]);
    const switches found =
        command < 0 ? (switches){0} : read_arguments(job, (gfg_command_id)command, argc, argv);
    if (found.help) {
        print_help((gfg_command_id)command);
        return GFG_OK;
    }
    const bool on_terminal = isatty(STDERR_FILENO);
    catch_signals();
    gfg_job_watch(job, on_terminal ? show_progress : NULL, NULL, &interrupt);
    gfg_job_watch_rows(job, found.json ? NULL : show_row, NULL);
    const int status = gfg_job_run(job);
    if (on_terminal)
        show_progress(NULL, "");
    const char *result = gfg_job_result(job);
    if (result && found.json)
        puts(result);
    else if (result)
        show_result((gfg_command_id)command, result);
    fflush(stdout);
    show_notes(gfg_job_notes(job));
    if (status != GFG_OK)
        fprintf(stderr, "gfgen: %s\n", gfg_job_error(job));
    return status;
}

static int dispatch(int argc, char **argv) {
    const char *first = argc > 1 ? argv[1] : "";
    const int topic = argc > 2 ? gfg_command_find(argv[2]) : -1;
    const bool wants_help =
        gfg_equal(first, "--help") || gfg_equal(first, "-h") || gfg_equal(first, "help");
    if (argc < 2) {
        print_overview(stderr);
        return GFG_BAD_INPUT;
    }
    if (wants_help && topic >= 0)
        print_help((gfg_command_id)topic);
    else if (wants_help)
        print_overview(stdout);
    else if (gfg_equal(first, "--version"))
        printf("gfgen %s\n", gfg_version());
    else if (gfg_equal(first, "--man-page"))
        print_man_page();
    else if (gfg_equal(first, "--bash-completion"))
        print_completion();
    else {
        gfg_job *job = gfg_job_new(first);
        if (!job)
            fputs("gfgen: out of memory.\n", stderr);
        const int status = job ? run_command(job, argc - 1, argv + 1) : GFG_FAILED;
        gfg_job_free(job);
        return status;
    }
    return GFG_OK;
}

int main(int argc, char **argv) {
    int status = dispatch(argc, argv);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        fprintf(stderr, "gfgen: cannot write the result: %s.\n", strerror(errno));
        status = GFG_FAILED;
    }
    /* Ending by the signal tells a calling shell to stop too. */
    if (interrupt && status != GFG_OK) {
        signal(interrupt, SIG_DFL);
        raise(interrupt);
    }
    return status;
}
