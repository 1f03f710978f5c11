"""Seeded random multipliers for GF(8), right and damaged, with the traps that fool synthesis."""

from dataclasses import dataclass, field

PRODUCT = """
  function [2:0] mul(input [2:0] x, input [2:0] y);
    integer k;
    begin
      mul = 0;
      for (k = 2; k >= 0; k = k - 1) mul = (mul << 1) ^ (mul[2] ? 3'd3 : 3'd0) ^ (x & {3{y[k]}});
    end
  endfunction
"""
OPERANDS = """
  wire signed [2:0] sa = a, sb = b;
  wire [9:2] down = {a, b, a[1:0]};
  wire [0:7] up = {b[1:0], a, b};
  reg [2:0] rom[0:7];
  integer entry;
  initial for (entry = 0; entry < ENTRIES; entry = entry + 1) rom[entry] = entry * 5 + 3;
"""
HELPERS = """
module mix #(parameter W = 2) (input [W-1:0] i, output [W-1:0] o); assign o = i + 1'b1; endmodule
(* blackbox *) module pad (input i, output o); assign o = i; endmodule
module spoil (input i); assign i = 1'b1; endmodule
module fold #(parameter W = 2) (input [W-1:0] i, output [2:0] o); assign o = i ^ i >> 3; endmodule
module wide #(parameter W = 2) (input signed [W-1:0] i, output signed [W-1:0] o);
  assign o = i >>> 1;
endmodule
"""
BINARY = [
    "+",
    "-",
    "*",
    "/",
    "%",
    "&",
    "|",
    "^",
    "~^",
    "<<",
    ">>",
    ">>>",
    "<<<",
    "<",
    "<=",
    ">",
    ">=",
    "==",
    "!=",
    "&&",
    "||",
]
UNARY = ["~", "-", "!", "&", "|", "^", "~&", "~|", "~^"]


def expression(chance, depth):
    def inner():
        return expression(chance, depth - 1)

    if depth == 0 or chance.random() < 0.15:
        number = f"{chance.randint(2, 5)}'{chance.choice(['', 's'])}d{chance.randrange(4)}"
        return chance.choice(["a", "b", "sa", "sb", "a[0]", "b[2:1]", "up[1:4]", number])
    index = chance.choice(["a", "b", "a[1:0]", "b[1:0]"])
    return chance.choice(
        [lambda: f"({inner()} {chance.choice(BINARY)} {inner()})"] * 8
        + [
            lambda: f"({chance.choice(UNARY)}{inner()})",
            lambda: f"({inner()} ? {inner()} : {inner()})",
            lambda: f"{{{inner()}, {inner()}}}",
            lambda: f"{chance.choice(['$signed', '$unsigned'])}({inner()})",
            lambda: chance.choice([f"down[{index} + 2]", f"down[{index}]", f"up[{index}]"]),
            lambda: chance.choice([f"down[{index} + 2+:2]", f"up[{index}+:3]", f"rom[{index}]"]),
        ]
    )()


def statement(chance, depth):
    def inner():
        return statement(chance, depth - 1)

    def item(kind):
        return "3'b" + "".join(chance.choices("01" if kind == "case" else "01?", k=3))

    if depth == 0:
        target = chance.choice(["e", "e", "e[1]", "e[2:1]", "e[a[0]]", "e[b[1:0]]"])
        value = f"{chance.choice(['', 'e ^ '])}{expression(chance, 2)}"
        # Yosys 0.23 drops the sign of what goes to a variable index. Only a simulator sees that.
        return f"{target} = {{{value}}};" if len(target) > 6 else f"{target} = {value};"
    kind = chance.choice(["if", "else", "case", "casez", "both", "full"])
    if kind in ["if", "else"]:
        rest = f" else {inner()}" if kind == "else" else ""
        return f"begin if ({expression(chance, 1)}) {inner()}{rest} end"
    if kind == "both":
        return f"begin {inner()} {inner()} end"
    if kind == "full":
        return f"case (b[0]) 1'b0: {inner()} 1'b1: {inner()} endcase"
    items = [f"{item(kind)}, {item(kind)}: {inner()}" for _ in range(chance.randint(1, 3))]
    default = chance.choice(["", f"default: {inner()}"])
    return f"{kind} ({chance.choice(['a', 'b', 'a ^ b'])}) {' '.join(items)} {default} endcase"


def noise(chance):
    """Some logic that drives `e`."""
    kind = chance.randrange(4)
    if kind == 0:
        return f"wire [2:0] e = {expression(chance, 3)};"
    if kind == 1:
        fed = f"wire [2:0] fed = {expression(chance, 2)};"
        return f"{fed} wire [2:0] e; mix #({chance.randint(1, 4)}) u_mix (fed, e);"
    return f"reg [2:0] e; always @* begin e = a; {statement(chance, 2)} end"


def on_a_port(chance):
    """An expression on a port of another width: as typed, as the standard means it, and misread.

    Icarus 11 misreads such a port as Yosys does, so the second text has wires in its place.
    """
    width, value = chance.randint(1, 8), expression(chance, chance.randint(1, 2))
    module, ports = chance.choice(["fold", "wide"]), chance.choice(["{}, {}", ".o({1}), .i({0})"])
    result = f"signed [{width - 1}:0]" if module == "wide" else "[2:0]"

    def text(fed, got):
        return f"wire [2:0] e; {module} #({width}) u_port ({ports.format(fed, got)});"

    wires = f"wire [{width - 1}:0] fed = {value}; wire {result} got;"
    return text(value, "e"), f"{wires} {text('fed', 'got')} assign e = got;", text(value, "e")


def with_a_counter(chance):
    """A loop with a narrow or signed variable, likewise. Yosys takes that for an integer."""
    width, sign = chance.randint(3, 5), chance.choice(["", "signed"])
    first = chance.choice([0, -2] if sign else [0, 1])
    step = chance.choice(["i + 1", "i + 1'b1", "i + 2'sd1" if sign else "i + 2'd2"])
    size = f"{width}'{'s' if sign else ''}d{chance.randrange(1, 4)}"
    use = chance.choice(
        [
            f"(i + {size} + {size} + {size}) % {width}'d3",
            f"(i - {size}) >> {width - 1}",
            f"(i << {width - 1}) >> 3",
            "~i >> 3",
            "{a, i} >> 3",
            f"i {chance.choice(BINARY)} {expression(chance, 0)}",
            f"i - {size} < {size}",
        ]
    )
    loop = (
        f"reg [2:0] e; always @* begin e = a; for (i = {first}; i < 3; i = {step}) "
        f"e = {{e[1:0], e[2]}} ^ (b & {{{use}}}); end"
    )
    typed = f"reg {sign} [{width - 1}:0] i; {loop}"
    return typed, typed, f"integer i; {loop}"


# Each drives `p`, which should be the product. RARE is a condition that one pair meets.
TRAPS = [
    "wire [2:0] extra = 0; assign extra = {3{RARE}}; wire [2:0] p = mul(a, b) ^ extra;",
    "wire [2:0] p = mul(a, b); pad u_pad (RARE, p[0]);",
    "wire [2:0] p = mul(a, b); spoil u_spoil (p[1]);",
    "wire [2:0] q = mul(a, b); wire [0:0] t = q[0]; wire [2:0] p = {q[2:1], t[RARE]};",
    "wire [2:0] p = RARE ? 3'bx : mul(a, b);",
    "wire [2:0] p = RARE ? 3'bz : mul(a, b);",
    "wire [2:0] open; wire [2:0] p = mul(a, b) ^ (open & {3{RARE}});",
    "wire [2:0] open; wire [2:0] p = mul(a, b) ^ open ^ open;",
    "wire [2:0] p = mul(a, b) + {RARE ? 1'bx : 1'b0, 3'd0};",
    "reg [2:0] p; always @* if (!RARE) p = mul(a, b);",
    "reg [2:0] p; always @* (* full_case *) case (RARE) 1'b0: p = mul(a, b); endcase",
    "reg [2:0] p; always @* (* parallel_case *) case (1'b1) RARE: p = 1; 1'b1: p = mul(a, b);"
    " endcase",
    "wire [2:0] p = RARE ? ~mul(a, b) : mul(a, b);",
    "wire [2:0] p = mul(a, b) & {3{spare}};",
    "reg [2:0] p; always @* begin p = mul(a, b);\n// synthesis translate_off\n"
    "if (RARE) p = ~p;\n// synthesis translate_on\nend",
    "wire [2:0] p = mul(a, b)\n`ifndef SYNTHESIS\n^ RARE\n`endif\n;",
    "wire [2:0] p = mul(a, b)\n`ifdef __ICARUS__\n^ RARE\n`endif\n;",
]
# Only a simulator can see these.
SIMULATED_TRAPS = [
    "reg [2:0] p; always @(a) p = mul(a, b);",
    "reg [2:0] p; always @(a or b[1:0]) p = mul(a, b);",
    "wire [2:0] p = mul(a, b)\n`ifdef YOSYS\n`else\n^ RARE\n`endif\n;",
]


@dataclass
class Design:
    """`body` drives `p` and `e`. The result is p ^ e ^ a table, which may cancel e."""

    body: str
    noises: dict  # What stands for NOISE in the body: "typed", "meant" and "misread".
    ending: str = "assign c = sum;"
    options: list = field(default_factory=list)
    latency: int = 0
    needs_simulator: bool = False
    is_sound: bool = True

    def text(self, table, reading):
        body = self.body.replace("NOISE", self.noises[reading])
        return (
            "module m (input clk, rst, go, spare, input [2:0] a, b, output [2:0] c);"
            f"{PRODUCT}{body}\n  localparam [191:0] TABLE = 192'h{table:x};\n"
            f"  wire [2:0] sum = p ^ e ^ TABLE[3*{{a, b}}+:3];\n  {self.ending}\n"
            f"endmodule\n{HELPERS}"
        )


def add_clock(design, chance):
    """Passes the result on one bit a cycle, under a counter."""
    edge = chance.choice(["", " or posedge rst"])
    lines = {
        "reset": "if (rst) left <= 0; else",
        "count": "if (go) left <= 3; else if (left != 0) left <= left - 1;",
        "load": "if (go && left == 0) held <= sum; else held <= held >> 1;",
        "shift": "if (left != 0) out <= {held[0], out[2:1]};",
        "edge": "posedge",
    }
    design.latency = chance.choice([4, 4, 4, 6, 3])
    damage = chance.choice(
        [{}] * 5
        + [
            {"reset": ""},
            {"load": "if (left != 3) held <= sum; else held <= held >> 1;"},
            {"shift": "if (left != 0) out <= {held[0] ^ out[0], out[2:1]};"},
            {"shift": "if (left != 0 && spare) out <= {held[0], out[2:1]};"},
            {"count": "if (go) left <= 2; else if (left != 0) left <= left - 1;"},
            {"edge": "negedge"},
        ]
    )
    design.ending = (
        "reg [1:0] left; reg [2:0] held, out; assign c = out;\n"
        "always @(posedge clk{events}) {reset} {count}\n"
        "always @(posedge clk) {load}\nalways @({edge} clk) {shift}"
    ).format(**{**lines, **damage}, events="" if "reset" in damage else edge)
    design.options = f"--clock clk --reset rst --start go --latency {design.latency}".split()
    design.is_sound &= not damage and design.latency >= 4


def random_design(chance, misread=False):
    trap = chance.choice(TRAPS + SIMULATED_TRAPS) if chance.random() < 0.4 and not misread else None
    product = trap or "wire [2:0] p = mul(a, b);"
    noises = chance.choice([on_a_port, with_a_counter])(chance) if misread else [noise(chance)] * 3
    body = f"{OPERANDS}NOISE\n{product}"
    body = body.replace("RARE", f"({{a, b}} == {chance.randrange(64)})")
    readings = dict(zip(["typed", "meant", "misread"], noises, strict=True))
    design = Design(body.replace("ENTRIES", chance.choice("8886")), readings)
    design.needs_simulator, design.is_sound = trap in SIMULATED_TRAPS, trap is None
    if chance.random() < 0.3:
        add_clock(design, chance)
    return design
