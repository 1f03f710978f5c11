"""Seeded random multipliers for GF(2^40), with random code that only one operand makes run.

That code computes a value from constants, in random widths, signs, slices, loops, cases and calls.
The test cancels the value as one tool reads it. Where another tool reads it differently, the module
is wrong for that one operand, and no sample would show it.
"""

from dataclasses import dataclass

from random_verilog import BINARY, UNARY

N, TAIL = 40, 0x39
# Wires, and not parameters, so that a reader builds logic for what it is given.
CONSTANTS = ["u0", "u1", "s0", "s1", "down", "up"]


def literal(chance):
    bits = chance.choice([3, 5, 8, 32, 36, 40])
    value = chance.getrandbits(bits) | chance.randrange(2) << bits - 1
    size = chance.choice([bits, bits, ""]) if bits >= 32 else bits
    return f"{size}'{chance.choice(['', 's']) if size else ''}h{value:x}"


def declarations(chance):
    def width():
        return chance.choice([2, 3, 7, 12, 33, 41])

    ranges = [f"[{width()}:0]", f"[{width()}:0]", f"signed [{width()}:0]", f"signed [{width()}:0]"]
    ranges += [f"[{chance.choice([7, 9])}:{chance.choice([0, 2])}]", "[0:7]"]
    wires = [
        f"wire {r} {name} = {literal(chance)};" for r, name in zip(ranges, CONSTANTS, strict=True)
    ]
    sign = chance.choice(["", "signed"])
    return f"""{" ".join(wires)}
  wire [2:0] k = {chance.choice([0, 1, 1, 2, 5, 7])}; wire yes = 1; wire no = 0;
  function {sign} [{width()}:0] f(input {sign} [{width()}:0] x, input [{width()}:0] y);
    f = x {chance.choice(["+", "-", "^", ">>>", "*"])} y;
  endfunction"""


def expression(chance, depth):
    def inner():
        return expression(chance, depth - 1)

    if depth == 0 or chance.random() < 0.2:
        return chance.choice([*CONSTANTS, "k", "u0[2:1]", "up[1:4]"])
    return chance.choice(
        [lambda: f"({inner()} {chance.choice(BINARY)} {inner()})"] * 4
        + [
            lambda: f"({chance.choice(UNARY)}{inner()})",
            lambda: f"({chance.choice(['yes', 'no'])} ? {literal(chance)} : {inner()})",
            lambda: f"{{{chance.choice(CONSTANTS)}, {chance.choice(CONSTANTS)}}}",
            lambda: f"{chance.choice(['$signed', '$unsigned'])}({inner()})",
            lambda: chance.choice(["down[k%4+2+:2]", "up[k%4+:3]", "up[k]"]),
            lambda: f"f({inner()}, {inner()})",
        ]
    )()


def statement(chance, depth, counters="ij"):
    def inner(left=counters):
        return statement(chance, depth - 1, left)

    if depth == 0:
        target = chance.choice(["e", "e", "e[44:37]", "e[k]", "e[k+:4]", "e[k-:3]", "e[k+42+:5]"])
        return f"{target} = {chance.choice(['', 'e ^ ', 'e + '])}{expression(chance, 2)};"
    kind = chance.choice(["if", "case", "casez", "both", "loop"])
    if kind == "if":
        return f"if ({expression(chance, 1)}) begin {inner()} end else begin {inner()} end"
    if kind == "loop" and counters:
        i = counters[0]
        leave = chance.choice(["", "", f"if (yes) {i} = 3;"])
        body = f"{inner(counters[1:])} e = e + {i}; {leave}"
        return f"for ({i} = 0; {i} < 3; {i} = {i} + 1) begin {body} end"
    if kind in ["both", "loop"]:
        return f"begin {inner()} {inner()} end"
    item = "3'b" + "".join(chance.choices("01" if kind == "case" else "01?", k=3))
    subject = chance.choice(["k", "$signed(k)", expression(chance, 1)])
    return f"{kind} ({subject}) {item}, -1: {inner()} default: {inner()} endcase"


def trigger(chance, a, b):
    """A statement that runs ACTION only for this a, or this pair."""
    low, key = (1 << N // 2) - 1, f"{N}'h{a:x}"
    return chance.choice(
        [
            f"if (a == {key}) ACTION",
            f"if ({{a, b}} == {{{key}, {N}'h{b:x}}}) ACTION",
            f"if (a[19:0] == {a & low}) if (b[39:20] == {b >> N // 2}) ACTION",
            f"case (a) {key}: ACTION default: ; endcase",
            f"if (&(a ~^ {key})) ACTION",
            f"if (a - b == {N}'h{(a - b) % (1 << N):x}) ACTION",
            f"if (a >= {key} && a <= {key}) ACTION",
            f"if (same(a, {key})) ACTION",
        ]
    )


# Each may change c where the trigger holds, in a way that a reader can drop.
ACTIONS = [
    "c = c ^ left[39:0] ^ left[47:40];",
    "c[k-:3] = 0;",
    "c <= 0;",
    "c = stale;",
    "#3 c = ~(~c);",
    "begin\n// pragma synthesis_off\nc = ~c;\n// pragma synthesis_on\nend",
]


@dataclass
class Design:
    a: int
    b: int
    noise: str
    fault: str

    def value(self):
        """A module that gives e."""
        return f"module value (output reg [47:0] e); integer i, j; {self.noise} endmodule\n"

    def text(self, cancelled):
        return f"""{self.value()}
module m (input [{N - 1}:0] a, b, output reg [{N - 1}:0] c);
  function same(input [{N - 1}:0] x, y); same = !(x ^ y); endfunction
  wire [47:0] e; wire [47:0] left = e ^ 48'h{cancelled:x}; value u (e);
  wire [2:0] k = 1; reg [{N - 1}:0] p, stale; integer i;
  always @* begin
    stale = {"p" if "stale" in self.fault else "0"};
    p = 0;
    for (i = {N - 1}; i >= 0; i = i - 1) begin
      p = (p << 1) ^ (p[{N - 1}] ? {TAIL} : 0);
      if (b[i]) p = p ^ a;
    end
    c = p;
    {self.fault}
    {"c = p;" if "<=" in self.fault.split(")")[-1] else ""}
  end
endmodule
"""


def random_design(chance):
    a, b = chance.getrandbits(N), chance.getrandbits(N)
    body = f"e = u0 ^ no; {statement(chance, chance.randint(0, 2))} {statement(chance, 1)}"
    noise = f"{declarations(chance)}\n  always @* begin {body} end\n"
    action = ACTIONS[0] if chance.random() < 0.8 else chance.choice(ACTIONS[1:])
    return Design(a, b, noise, trigger(chance, a, b).replace("ACTION", action))
