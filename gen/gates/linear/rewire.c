#include "gates/linear/rewire.h"

#include <math.h>
#include <string.h>

enum { SLOTS = 1 << 15, MOST_PAIRS = 64, WORK_OF_A_MOVE = 20, LOOKS_IN_A_ROUND = 150 };

/* The odds of a step that adds a gate, at the start and at the end. */
static const double HOT = 1.0 / 500, COLD = 1.0 / 20000;

/* Wire 0 is zero, the inputs follow, and then the gates in an order in which they work. */
typedef struct {
    int inputs, wires, count;
    int (*reads)[2];
    int *outputs;
} program;

/* A value is what the gate gives on 64 random inputs, as in sums.c. */
typedef struct {
    uint64_t value;
    int reads[2], holders, place, next, visit, wire;
} gate;

typedef struct {
    gate *gates; /* Gate 0 stands for none, and the inputs follow. */
    int inputs, count, *outputs;
    int *live, live_count, *spare, spare_count, room;
    uint16_t *keys; /* The slot of each live gate, in a row for a quick scan. */
    int *slots;     /* The first gate of each. */
    int visit;
    int64_t work;
    gfg_random random;
} pool;

static int find(const pool *p, uint64_t value) {
    int v = p->slots[value % SLOTS];
    while (v && p->gates[v].value != value)
        v = p->gates[v].next;
    return v;
}

/* The caller holds it. */
static int make(pool *p, uint64_t value, int x, int y) {
    const int v = p->spare[--p->spare_count];
    p->gates[v] = (gate){value, {x, y}, 1, p->live_count, .next = p->slots[value % SLOTS]};
    p->gates[x].holders++;
    p->gates[y].holders++;
    p->slots[value % SLOTS] = p->live[p->live_count] = v;
    p->keys[p->live_count++] = (uint16_t)(value % SLOTS);
    return v;
}

static void let_go(pool *p, int v) {
    gate *g = &p->gates[v];
    if (v <= p->inputs || --g->holders)
        return;
    int *link = &p->slots[g->value % SLOTS];
    while (*link != v)
        link = &p->gates[*link].next;
    *link = g->next;
    p->keys[g->place] = p->keys[--p->live_count];
    p->live[g->place] = p->live[p->live_count];
    p->gates[p->live[g->place]].place = g->place;
    p->spare[p->spare_count++] = v;
    let_go(p, g->reads[0]);
    let_go(p, g->reads[1]);
}

static bool reaches(pool *p, int x, int v) {
    gate *g = &p->gates[x];
    if (x == v || x <= p->inputs || g->visit == p->visit)
        return x == v;
    g->visit = p->visit;
    return reaches(p, g->reads[0], v) || reaches(p, g->reads[1], v);
}

/* Whether none of the three depends on v. */
static bool may_read(pool *p, int v, int x, int y, int z) {
    p->visit++;
    return !reaches(p, x, v) && !reaches(p, y, v) && !reaches(p, z, v);
}

static void connect(pool *p, int v, int x, int y) {
    const gate old = p->gates[v];
    p->gates[v].reads[0] = x;
    p->gates[v].reads[1] = y;
    p->gates[x].holders++;
    p->gates[y].holders++;
    let_go(p, old.reads[0]);
    let_go(p, old.reads[1]);
}

/* Each two live gates with this sum, in both orders. Returns how many. */
static int find_pairs(pool *p, uint64_t value, int pairs[MOST_PAIRS][2]) {
    const int *slots = p->slots;
    const uint16_t *keys = p->keys, key = (uint16_t)(value % SLOTS);
    int count = 0;
    for (int i = 0, end = p->live_count; i < end; i++)
        if (slots[keys[i] ^ key] && count < MOST_PAIRS) {
            pairs[count][0] = p->live[i];
            pairs[count][1] = find(p, value ^ p->gates[p->live[i]].value);
            count += pairs[count][1] > 0;
        }
    p->work += p->live_count;
    return count;
}

static bool has_one_holder(const pool *p, int v) {
    return v > p->inputs && p->gates[v].holders == 1;
}

/* Whether v would leave a gate idle, if it read x and y. */
static bool would_free(const pool *p, int v, int x, int y) {
    const int *reads = p->gates[v].reads;
    return (has_one_holder(p, reads[0]) && reads[0] != x && reads[0] != y) ||
           (has_one_holder(p, reads[1]) && reads[1] != x && reads[1] != y);
}

/* With v = a + b and a = c + d, it makes v of c and d + b. That may be a new gate, which then
 * serves any other that gains by it. */
static void regroup(pool *p, int v, const int abcd[4], uint32_t odds) {
    const int b = abcd[1], c = abcd[2], d = abcd[3];
    const uint64_t value = p->gates[d].value ^ p->gates[b].value;
    int pairs[MOST_PAIRS][2], middle = find(p, value);
    if (middle && may_read(p, v, c, middle, 0))
        connect(p, v, c, middle);
    if (middle || !value || !p->spare_count)
        return;
    const int count = find_pairs(p, value, pairs);
    bool goes = has_one_holder(p, abcd[0]) || (uint32_t)gfg_random_next(&p->random) < odds;
    for (int i = 0; i < count && !goes; i++)
        goes = pairs[i][0] != v && would_free(p, pairs[i][0], pairs[i][1], 0) &&
               may_read(p, pairs[i][0], d, b, pairs[i][1]);
    if (!goes || !may_read(p, v, c, d, 0))
        return;
    middle = make(p, value, d, b);
    connect(p, v, c, middle);
    for (int i = 0; i < count; i++) {
        const int w = pairs[i][0], x = pairs[i][1];
        if (w != v && p->gates[w].holders && p->gates[x].holders && would_free(p, w, x, middle) &&
            may_read(p, w, middle, x, 0))
            connect(p, w, x, middle);
    }
    let_go(p, middle);
}

/* Of 16 moves, two make a gate of any two others. Two more regroup through any two. */
static void move(pool *p, uint32_t odds) {
    const int v = p->live[p->inputs + gfg_random_below(&p->random, p->live_count - p->inputs)],
              dice = gfg_random_below(&p->random, 64), side = dice & 1, other = dice >> 1 & 1,
              kind = dice / 4, a = p->gates[v].reads[side];
    const int *two = p->gates[a].reads;
    int pairs[MOST_PAIRS][2];
    p->work += WORK_OF_A_MOVE;
    if (kind < 4 || a <= p->inputs) {
        const int count = find_pairs(p, p->gates[kind < 2 ? v : a].value, pairs);
        if (!count)
            return;
        two = pairs[gfg_random_below(&p->random, count)];
    }
    if (kind >= 2 && two[0] != v && two[1] != v)
        regroup(p, v, (const int[]){a, p->gates[v].reads[!side], two[other], two[!other]}, odds);
    else if (kind < 2 && two[0] != a && two[1] != a && may_read(p, v, two[0], two[1], 0))
        connect(p, v, two[0], two[1]);
}

static int add_gate(program *out, int x, int y) {
    if (!x || !y)
        return x + y;
    out->reads[out->wires][0] = x;
    out->reads[out->wires][1] = y;
    return out->wires++;
}

/* `map` has room for each wire. */
static void load(pool *p, const program *from, int *map) {
    for (int i = 0; i < p->live_count; i++)
        p->slots[p->keys[i]] = 0;
    p->inputs = from->inputs;
    p->count = from->count;
    p->live_count = p->visit = 0;
    for (p->spare_count = 0; p->spare_count < p->room - 1; p->spare_count++)
        p->spare[p->spare_count] = p->room - 1 - p->spare_count;
    p->gates[0] = (gate){0};
    for (int w = 1; w < from->wires; w++) {
        const int x = w > from->inputs ? map[from->reads[w][0]] : 0,
                  y = w > from->inputs ? map[from->reads[w][1]] : 0;
        const uint64_t value =
            w > from->inputs ? p->gates[x].value ^ p->gates[y].value : gfg_random_next(&p->random);
        map[w] = find(p, value);
        if (map[w] || !value)
            p->gates[map[w]].holders++;
        else
            map[w] = make(p, value, x, y);
    }
    for (int o = 0; o < from->count; o++)
        p->gates[p->outputs[o] = map[from->outputs[o]]].holders++;
    for (int w = from->inputs + 1; w < from->wires; w++)
        let_go(p, map[w]);
}

static int wire_of(program *out, pool *p, int v) {
    gate *g = &p->gates[v];
    if (v > p->inputs && g->visit != p->visit) {
        g->visit = p->visit;
        const int x = wire_of(out, p, g->reads[0]);
        g->wire = add_gate(out, x, wire_of(out, p, g->reads[1]));
    }
    return v > p->inputs ? g->wire : v;
}

static void store(program *out, pool *p) {
    p->visit++;
    out->inputs = p->inputs;
    out->wires = 1 + p->inputs;
    out->count = p->count;
    for (int o = 0; o < p->count; o++)
        out->outputs[o] = wire_of(out, p, p->outputs[o]);
}

/* Each wire becomes the sum of its readers, which it adds up in a random order. `ends` and `terms`
 * are room for those lists. */
static void transpose(program *out, const program *from, gfg_random *random, int *ends,
                      int *terms) {
    memset(ends, 0, (size_t)(from->wires + 1) * sizeof *ends);
    for (int o = 0; o < from->count; o++)
        ends[from->outputs[o] + 1]++;
    for (int w = from->inputs + 1; w < from->wires; w++)
        for (int i = 0; i < 2; i++)
            ends[from->reads[w][i] + 1]++;
    for (int w = 0; w < from->wires; w++)
        ends[w + 1] += ends[w];
    int *starts = memcpy(ends + from->wires + 1, ends, (size_t)from->wires * sizeof *ends);
    *out = (program){from->count, 1 + from->count, from->inputs, out->reads, out->outputs};
    for (int o = 0; o < from->count; o++)
        terms[ends[from->outputs[o]]++] = 1 + o;
    for (int w = from->wires - 1; w > 0; w--) {
        int *own = terms + starts[w], count = ends[w] - starts[w];
        while (count > 1) {
            int *x = &own[gfg_random_below(random, count)];
            const int taken = *x;
            *x = own[--count];
            x = &own[gfg_random_below(random, count)];
            *x = add_gate(out, taken, *x);
        }
        if (w <= from->inputs)
            out->outputs[w - 1] = count ? *own : 0;
        for (int i = 0; w > from->inputs && i < 2; i++)
            terms[ends[from->reads[w][i]]++] = count ? *own : 0;
    }
}

static void from_sums(program *out, const gfg_sums *net, int *map) {
    *out = (program){net->inputs, 1 + net->inputs, net->outputs.len, out->reads, out->outputs};
    for (int v = 0; v < net->nodes.len; v++) {
        map[1 + v] = v < net->inputs ? 1 + v : 0;
        for (int t = 0; t < net->nodes.at[v].terms.len; t++)
            map[1 + v] = add_gate(out, map[1 + v], map[1 + net->nodes.at[v].terms.at[t].index]);
    }
    for (int o = 0; o < net->outputs.len; o++)
        out->outputs[o] = net->outputs.at[o].k ? map[1 + net->outputs.at[o].index] : 0;
}

static gfg_sums to_sums(const program *from, const gfg_sums *like) {
    gfg_sums out = gfg_sums_new(like->fq, like->fan, like->inputs);
    memcpy(out.nodes.at, like->nodes.at, (size_t)like->inputs * sizeof *out.nodes.at);
    out.spare = like->spare;
    for (int w = from->inputs + 1; w < from->wires; w++)
        gfg_sums_push(
            &out,
            (gfg_terms){(gfg_term[]){{from->reads[w][0] - 1, 1}, {from->reads[w][1] - 1, 1}}, 2, 0},
            0, like->nodes.at[like->nodes.len - 1].step);
    for (int o = 0; o < from->count; o++)
        GFG_PUSH(like->fq->ctx, out.outputs,
                 (gfg_term){GFG_MAX(from->outputs[o] - 1, 0), from->outputs[o] > 0});
    gfg_sums_tidy(&out);
    return out;
}

gfg_sums gfg_rewire(const gfg_sums *net, int64_t work) {
    gfg_ctx *ctx = net->fq->ctx;
    const uint64_t mark = gfg_mark(ctx);
    const int gates = gfg_sums_cost(net, false) / GFG_CELL_PRICE,
              ports = net->inputs + net->outputs.len,
              room = 2 * (GFG_MAX(gates, net->nodes.len) + ports) + MOST_PAIRS,
              most = room + 3 * ports;
    pool p = {GFG_NEW(ctx, gate, most),
              .outputs = GFG_NEW(ctx, int, ports),
              GFG_NEW(ctx, int, most),
              .spare = GFG_NEW(ctx, int, most),
              .keys = GFG_NEW(ctx, uint16_t, most),
              GFG_NEW(ctx, int, SLOTS),
              .random = {1}};
    program all[3], *best = &all[0], *now = &all[1], *last = &all[2];
    for (int i = 0; i < GFG_LENGTH(all); i++)
        all[i] =
            (program){.reads = gfg_alloc(ctx, most, sizeof *all->reads), GFG_NEW(ctx, int, ports)};
    int *map = GFG_NEW(ctx, int, most), *ends = GFG_NEW(ctx, int, 2 * (int64_t)most + 1),
        *terms = GFG_NEW(ctx, int, 3 * (int64_t)most);
    from_sums(best, net, map);
    from_sums(now, net, map);
    const int64_t each = (int64_t)LOOKS_IN_A_ROUND * (gates + ports), rounds = work / each;
    for (int64_t round = 0; round < rounds; round++) {
        const uint32_t odds =
            (uint32_t)(UINT32_MAX * HOT * pow(COLD / HOT, (double)round / (double)rounds));

        p.room = GFG_MAX(now->wires, GFG_MIN(now->wires + MOST_PAIRS, room));
        load(&p, now, map);
        for (p.work = 0; p.work < each && p.live_count > p.inputs;) {
            if (round % 2 == 0 && p.live_count + 1 < best->wires)
                store(best, &p);
            move(&p, odds);
        }
        store(last, &p);
        transpose(now, last, &p.random, ends, terms);
        gfg_poll(ctx);
    }
    const gfg_sums found = to_sums(best, net);
    return gfg_sums_keep(gfg_sums_cost(&found, false) < gfg_sums_cost(net, false) ? &found : net,
                         mark);
}
