/* The public interface. The sanitizers also check that no failure leaks. */
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "app/api/gfgen.h"
#include "base/files.h"
#include "support.h"

static gfg_job *generating(const char *field, const char *folder) {
    gfg_job *job = gfg_job_new("generate");
    gfg_job_set(job, "field", field);
    gfg_job_set(job, "output", folder);
    return job;
}

static void a_job_returns_its_result(gfg_ctx *ctx) {
    (void)ctx;
    gfg_job *job = gfg_job_new("mul");
    gfg_job_set(job, "field", "aes");
    gfg_job_add(job, "57");
    gfg_job_add(job, "83");
    assert_int_equal(gfg_job_run(job), GFG_OK);
    assert_non_null(strstr(gfg_job_result(job), "\"c\": \"c1\""));
    assert_string_equal(gfg_job_error(job), "");
    assert_string_equal(gfg_job_notes(job), "");
    gfg_job_free(job);
}

static void notes_are_whole_lines_however_many_there_are(gfg_ctx *ctx) {
    gfg_job *job = gfg_job_new("generate");
    for (int i = 0; i < 1000; i++)
        assert_int_equal(gfg_job_set(job, "output", gfg_format(ctx, "a\n%d", i)), GFG_OK);
    assert_true(gfg_starts_with(
        gfg_job_notes(job), "--output is given as a 0 and then as a 1. The last one counts.\n"));
    assert_true(gfg_ends_with(gfg_job_notes(job), "counts.\n"));
    gfg_job_free(job);
}

static void the_first_error_stays(gfg_ctx *ctx) {
    const char *folder = gfg_path(ctx, gfg_scratch_folder(ctx), "out");
    gfg_job *job = generating("aes", folder);
    assert_int_equal(gfg_job_set(job, "stage", "2"), GFG_BAD_INPUT);
    gfg_job_set(job, "shares", "9");
    assert_int_equal(gfg_job_run(job), GFG_BAD_INPUT);
    assert_non_null(strstr(gfg_job_error(job), "--stages"));
    assert_null(gfg_job_result(job));
    assert_false(gfg_is_folder(folder));
    gfg_job_free(job);
}

static void every_kind_of_output_is_written_cleanly(gfg_ctx *ctx) {
    static const char *const cases[][5] = {
        {"2^9", "format", "bristol", "optimize", "area"},
        {"9^3", "format", "tensor", "plan", "paper"},
        {"3^7", "stages", "3", "target", "lut6"},
        {"2^6", "shares", "5", "target", "lut4"},
    };
    const char *folder = gfg_scratch_folder(ctx);
    for (int i = 0; i < GFG_LENGTH(cases); i++) {
        gfg_job *job = generating(cases[i][0], folder);
        gfg_job_set(job, cases[i][1], cases[i][2]);
        gfg_job_set(job, cases[i][3], cases[i][4]);
        assert_int_equal(gfg_job_run(job), GFG_OK);
        assert_string_equal(gfg_read_file(ctx, gfg_path(ctx, folder, "gf_mul.json"), 1 << 20).at,
                            gfg_format(ctx, "%s\n", gfg_job_result(job)));
        gfg_job_free(job);
    }
}

typedef struct {
    int steps_left;
    volatile sig_atomic_t stop;
} countdown;

static void count_step(void *user, const char *step) {
    countdown *c = user;
    c->stop = step && c->steps_left-- == 0;
}

static void an_interrupt_at_any_step_writes_nothing(gfg_ctx *ctx) {
    const char *folder = gfg_path(ctx, gfg_scratch_folder(ctx), "out");
    int steps = 0;
    for (int status = GFG_FAILED; status != GFG_OK; steps++) {
        countdown c = {steps, 0};
        gfg_job *job = generating("2^9", folder);
        gfg_job_set(job, "stages", "2");
        gfg_job_watch(job, count_step, &c, &c.stop);
        status = gfg_job_run(job);
        assert_int_equal(gfg_is_folder(folder), status == GFG_OK);
        assert_true(status == GFG_OK || strstr(gfg_job_error(job), "interrupted"));
        gfg_job_free(job);
    }
    assert_true(steps > 5);
}

static int generate_on_threads(const char *folder) {
    gfg_job *job = generating("2^14", folder);
    gfg_job_set(job, "optimize", "depth");
    gfg_job_set(job, "threads", "3");
    const int status = gfg_job_run(job);
    gfg_job_free(job);
    return status;
}

/* A child that inherited OpenMP's idle team would wait for threads that it does not have. */
static void a_program_may_fork_between_jobs(gfg_ctx *ctx) {
    const char *folder = gfg_scratch_folder(ctx);
    assert_int_equal(generate_on_threads(folder), GFG_OK);
    const pid_t child = fork();
    if (child == 0) {
        alarm(300);
        _exit(generate_on_threads(folder));
    }
    int status;
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_int_equal(status, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_job_returns_its_result),
        TEST(notes_are_whole_lines_however_many_there_are),
        TEST(the_first_error_stays),
        TEST(every_kind_of_output_is_written_cleanly),
        TEST(an_interrupt_at_any_step_writes_nothing),
        TEST(a_program_may_fork_between_jobs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
