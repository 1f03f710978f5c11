#include "api/options.h"

#include <limits.h>

#include "base/parallel.h"
#include "circuit/conditions.h"
#include "construct/construction.h"
#include "core/core.h"

const gfg_command gfg_commands[GFG_COMMAND_COUNT] = {
    {"generate", "--field F -o DIR", "Build a multiplier, prove it, and write it to DIR",
     "--field 2^163 --optimize area --target lut6 -o out", 0, 0},
    {"sim", "DIR", "Co-simulate the Verilog against the software reference",
     "out --simulator icarus --vectors 100", 1, 1},
    {"synth", "DIR", "Run Yosys, and print the counts and the depth", "out --target ecp5 --route",
     1, 1},
    {"verify", "DIR | FILE.v... --top M --field F",
     "Prove that the Verilog on disk multiplies in the field",
     "my_mul.v --top my_mul --field aes --port-c product", 1, 256},
    {"plan", "--field F", "Show each candidate curve with its places and its rank",
     "--field 3^57 --plan paper", 0, 0},
    {"compare", "--field F", "Build every construction, and show them side by side",
     "--field 2^128 --optimize area --svg plot.svg", 0, 0},
    {"mul", "--field F A B", "Multiply two hexadecimal values with the software reference",
     "--field aes 57 83", 1, 3},
};

enum {
    GENERATE = 1 << GFG_GENERATE,
    SIM = 1 << GFG_SIM,
    SYNTH = 1 << GFG_SYNTH,
    VERIFY = 1 << GFG_VERIFY,
    PLAN = 1 << GFG_PLAN,
    COMPARE = 1 << GFG_COMPARE,
    MUL = 1 << GFG_MULTIPLY,
    OF_CORE = GENERATE | VERIFY | COMPARE | MUL,
    ALL = (1 << GFG_COMMAND_COUNT) - 1,
};

#define ANOTHER_CHOICE(symbol, name) "|" name

/* The first value of a choice is its default. */
const gfg_option gfg_options[] = {
    {"field", ALL & ~(SIM | SYNTH), "F",
     .help = "The field: q^n, such as 2^163, 3^57 or 16^13, or a name, such as aes, ghash, "
             "polyval, tower32 or k163"},
    {"modulus", ALL & ~(SIM | SYNTH), "POLY",
     .help = "The field's modulus, such as x^8+x^4+x^3+x+1 or 0x11b, or primitive (default: the "
             "standard one)"},
    {"bit-order", GENERATE | VERIFY | MUL, "lsb|msb",
     .help = "The end of a port that holds x^0; ghash implies msb"},
    {"operation", OF_CORE, "multiply|polynomial|frobenius|scale|square|sqrt",
     .help = "What to compute; polynomial (or clmul) is the unreduced product, and frobenius is "
             "a^(q^K)"},
    {"power", OF_CORE, "K", .help = "The K of frobenius, which may be negative (default: 1)"},
    {"constant", OF_CORE, "HEX", .help = "The constant of scale, as a port would carry it"},
    {"basis", OF_CORE, "BASIS",
     .help = "The basis of the ports: polynomial (default), montgomery, tower, normal, or a file "
             "with one element a line"},
    {"terms", OF_CORE, "N",
     .help = "Add this many products: c = a_0 b_0 + a_1 b_1 + ... (default: 1)", .least = 1,
     .most = GFG_MAX_TERMS},
    {"lanes", OF_CORE, "N",
     .help = "Give this many results, each with its own a and all with the same b (default: 1)",
     .least = 1, .most = GFG_MAX_LANES},
    {"addend", OF_CORE, NULL, .help = "Add a port d to the result"},
    {"prepared", GENERATE | COMPARE, NULL,
     .help = "Take b as the module NAME_prepare gives it, for an operand that seldom changes"},
    {"output", GENERATE, "DIR", .help = "The folder to write to", .letter = 'o'},
    {"name", GENERATE, "NAME",
     .help = "The name of the top module and of the files (default: gf_mul)"},
    {"name", SIM | SYNTH | VERIFY, "NAME", .help = "The design to use, if DIR holds several"},
    {"algorithm", GENERATE, "auto" GFG_NAMED_CONSTRUCTIONS(ANOTHER_CHOICE),
     .help = "The construction; auto takes the best for --optimize"},
    {"optimize", GENERATE | COMPARE, "rank|area|depth",
     .help = "What to minimize; rank is the number of products"},
    {"target", GENERATE | COMPARE, "gates|lut4|lut6",
     .help = "What area and depth are counted in; xilinx means lut6, and ice40 and ecp5 mean lut4"},
    {"stages", GENERATE, "N",
     .help =
         "The latency in clock cycles, with an AXI4-Stream handshake (default: 0, combinational)",
     .least = 0, .most = GFG_MAX_STAGES},
    {"shares", GENERATE, "N",
     .help = "The Boolean shares of a masked multiplier, for q = 2 (default: 1, unmasked)",
     .least = 1, .most = GFG_MAX_SHARES},
    {"refresh", GENERATE, "auto|products|places|output",
     .help = "Where a masked multiplier adds its masks; auto takes the smallest circuit"},
    {"format", GENERATE, "verilog|bristol|tensor",
     .help = "Also write Bristol Fashion, or the matrices U, V and W; may be repeated",
     .accumulates = true},
    {"plan", GENERATE | PLAN | COMPARE, "best|paper",
     .help = "With paper, use the curves, places and small formulas of the paper"},
    {"curve", GENERATE | PLAN, "EQUATION",
     .help = "The curve: an elliptic one such as y^2+y=x^3, or A(y)=B(x) such as y^4+y^2+y=x^9"},
    {"places", GENERATE | PLAN, "LIST",
     .help = "How many places of each degree to use, such as 3,3,2,0,6,11,0,25"},
    {"multiplicities", GENERATE | PLAN, "LIST",
     .help = "Their multiplicities, by degree, such as 4,2; 4/3 lists them place by place"},
    {"place-q", GENERATE | PLAN, "PLACE",
     .help = "The place Q, as (m(x), z + r(x)); m is then the modulus"},
    {"divisor-d", GENERATE | PLAN, "PLACE", .help = "The divisor D, as a place in the same form"},
    {"svg", COMPARE, "FILE", .help = "Plot products against size"},
    {"simulator", SIM, "verilator|icarus", .help = "The simulator"},
    {"vectors", SIM, "N",
     .help = "Random vectors after the corner cases (default: 10000 in Verilator, 100 in Icarus; "
             "fewer with terms or lanes)",
     .least = 0, .most = 1000000},
    {"seed", SIM | SYNTH, "N",
     .help = "The seed of the random vectors, or of the placement (default: 1)", .least = 0,
     .most = INT_MAX - 1},
    {"waves", SIM, "FILE", .help = "Write the ports' waveforms as VCD"},
    {"target", SYNTH, "gates|lut4|lut6|ice40|ecp5|xilinx", .help = "What to synthesize for"},
    {"route", SYNTH, NULL,
     .help = "Place and route on an iCE40HX8K or an ECP5-85k, and report the clock rate"},
    {"spread", SYNTH, "auto|never|always",
     .help = "Spread a congested design over the ECP5; auto does so if the router stalls"},
    {"top", VERIFY, "MODULE", .help = "The top module of FILE.v"},
    {"port-a", VERIFY, "NAME", .help = "Its first operand (default: a)"},
    {"port-b", VERIFY, "NAME", .help = "Its second operand (default: b)"},
    {"port-c", VERIFY, "NAME", .help = "Its result (default: c)"},
    {"port-d", VERIFY, "NAME", .help = "Its addend (default: d)"},
    {"parameter", VERIFY, "NAME=VALUE", .help = "A parameter of the top module; may be repeated",
     .repeats = true},
    {"define", VERIFY, "NAME[=VALUE]", .help = "A macro; may be repeated", .letter = 'D',
     .repeats = true},
    {"include", VERIFY, "DIR", .help = "A folder of included files; may be repeated", .letter = 'I',
     .repeats = true},
    {"tie", VERIFY, "PORT=VALUE", .help = "Hold another input at a value; may be repeated",
     .repeats = true},
    {"clock", VERIFY, "PORT", .help = "The clock of a pipelined or serial multiplier"},
    {"latency", VERIFY, "N", .help = "The rising edges from the operands to the result", .least = 0,
     .most = GFG_MAX_LATENCY},
    {"reset", VERIFY, "PORT[=LEVEL]",
     .help = "An input that is at LEVEL (default: 1) for one cycle before the operands",
     .repeats = true},
    {"start", VERIFY, "PORT[=LEVEL]",
     .help = "An input that is at LEVEL (default: 1) only before the first edge", .repeats = true},
    {"hold", VERIFY, NULL,
     .help = "The operands stay until the result; otherwise they count only before the first edge"},
    {"reader", VERIFY, "auto|yosys|slang",
     .help = "What parses the files; auto takes slang where Yosys's own reader fails"},
    {"probing", VERIFY, NULL,
     .help = "Also check a small masked design for probing security with glitches"},
    {"threads", GENERATE | VERIFY | PLAN | COMPARE, "N",
     .help = "The most threads to use; the output does not depend on it (default: all cores)",
     .least = 1, .most = GFG_MAX_THREADS},
    {"json", ALL, NULL, .help = "Print the result as JSON"},
    {"help", ALL, NULL, .help = "Show this help", .letter = 'h'},
};

const int gfg_option_count = GFG_LENGTH(gfg_options);

const gfg_alias gfg_aliases[] = {
    {"target", "xilinx", "lut6", GENERATE | COMPARE},
    {"target", "ice40", "lut4", GENERATE | COMPARE},
    {"target", "ecp5", "lut4", GENERATE | COMPARE},
    {"operation", "clmul", "polynomial", OF_CORE},
    {0},
};
