#include "check/verify/solver.h"

#include <stdlib.h>
#include <string.h>

#include "check/circuit/rebuild.h"

enum { SECONDS = 6, MOST_GATES = 300000 };

#define QUERIES "gfgen_queries.blif"
#define ANSWERS "gfgen_answers.txt"
#define SCRIPT "gfgen_solve.ys"
#define HEADING "Executing SAT pass"

/* The digit of a BLIF table for which a gate's input is high. */
static char high(const gfg_gate *gate, int i) {
    return gate->in[i] & 1 ? '0' : '1';
}

static char low(const gfg_gate *gate, int i) {
    return gate->in[i] & 1 ? '1' : '0';
}

static void write_gate(gfg_text *out, const gfg_gate *g, int index) {
    gfg_print(out, ".names");
    for (int i = 0; i < gfg_gate_inputs(g); i++)
        gfg_print(out, " g%d", g->in[i] >> 1);
    gfg_print(out, " g%d\n", index);
    if (g->kind == GFG_GATE_AND)
        gfg_print(out, "%c%c 1\n", high(g, 0), high(g, 1));
    if (g->kind == GFG_GATE_XOR)
        gfg_print(out, "%c%c 1\n%c%c 1\n", high(g, 0), low(g, 1), low(g, 0), high(g, 1));
    if (g->kind == GFG_GATE_MUX)
        gfg_print(out, "%c%c- 1\n%c-%c 1\n", high(g, 0), high(g, 1), low(g, 0), high(g, 2));
}

/* The solver prefers zeros. So each input is inverted at random, and is named for the signal that
 * is high when it is. */
static void write_query(gfg_text *out, int number, gfg_signal wanted, const gfg_circuit *c,
                        gfg_ints cone, gfg_random *random) {
    gfg_print(out, ".model q%d\n.names g0\n", number);
    for (int k = 0; k < cone.len; k++) {
        const int g = cone.at[k];
        const gfg_signal input = 2 * g + gfg_random_below(random, 2);
        if (c->gates.at[g].kind == GFG_GATE_INPUT)
            gfg_print(out, ".inputs i%d\n.names i%d g%d\n%d 1\n", input, input, g, !(input & 1));
        else
            write_gate(out, &c->gates.at[g], g);
    }
    gfg_print(out, ".outputs y\n.names g%d y\n%d 1\n.end\n", wanted >> 1, !(wanted & 1));
}

/* The table has a line "\iN DECIMAL HEX BINARY" for each input. */
static void read_answer(gfg_ctx *ctx, gfg_query *query, const gfg_circuit *c, const char *text) {
    query->answer = strstr(text, "no model found")  ? GFG_IMPOSSIBLE
                    : strstr(text, "- model found") ? GFG_POSSIBLE
                                                    : GFG_UNANSWERED;
    for (const char *at = strstr(text, "Signal Name"); at && (at = strstr(at, " \\i"));) {
        at += strlen(" \\i");
        const gfg_signal input = gfg_read_number(&at);
        at += strspn(at, " ");
        if (input >= 0 && input >> 1 < c->gates.len &&
            gfg_gate_of(c, input)->kind == GFG_GATE_INPUT)
            GFG_PUSH(ctx, query->inputs, input ^ (*at != '1'));
    }
}

void gfg_solve(gfg_query *queries, int count, const gfg_circuit *c, const gfg_workspace *w,
               gfg_random *random) {
    gfg_ctx *ctx = c->ctx;
    gfg_text models = gfg_text_new(ctx), script = gfg_text_new(ctx);
    gfg_print(&script, "read_blif " QUERIES "\n");
    int asked = 0;
    for (int gates = 0; asked < count; asked++) {
        const gfg_ints cone = gfg_cone(c, (gfg_ints){&queries[asked].wanted, 1, 0}, false);
        if ((gates += cone.len) > MOST_GATES)
            break;
        write_query(&models, asked, queries[asked].wanted, c, cone, random);
        gfg_print(&script, "tee -a " ANSWERS " sat -timeout 2 -set y 1 -show-inputs q%d\n", asked);
    }
    if (!asked)
        return;
    gfg_workspace limited = *w;
    limited.seconds = SECONDS;
    gfg_workspace_put(w, QUERIES, models);
    gfg_workspace_put(w, SCRIPT, script);
    gfg_workspace_put(w, ANSWERS, gfg_text_new(ctx));
    gfg_workspace_run(
        &limited, (const char *const[]){gfg_tool_path(ctx, GFG_YOSYS), "-q", "-s", SCRIPT, NULL},
        "gfgen_solve.log");
    char *at = strstr(gfg_workspace_get(w, ANSWERS).at, HEADING);
    for (int i = 0; i < asked && at; i++) {
        char *next = strstr(++at, HEADING);
        if (next)
            *next = '\0';
        read_answer(ctx, &queries[i], c, at);
        at = next;
    }
}
