"""`verify` on cores as people write them: serial, by tables, ternary, and in other bases."""

import pytest
from helpers import ROOT, generate, gfgen, large, result_of

SERIAL = """
module m #(parameter N = 64, D = 4) (
    input clk, rst_n, go, en, input [1:0] mode, input [N-1:0] a, b, output [N-1:0] c, output done);
  reg [N-1:0] x, y, z, next;
  reg [7:0] left;
  reg [1:0] state;
  integer i;
  assign done = state == 2;
  assign c = done && mode == 2 ? z : {N{1'bx}};
  always @* begin
    next = z;
    for (i = 0; i < D; i = i + 1) begin
      next = (next << 1) ^ (next[N-1] ? 'h1b : 0);
      if (y[D*left-1-i]) next = next ^ x;
    end
  end
  always @(posedge clk EVENT)
    if (!rst_n) state <= 0;
    else if (en)
      case (state)
        0: if (go) begin {x, y} <= {a, b}; z <= 0; left <= N / D; state <= 1; end
        1: begin z <= next; left <= left - 1; if (left == 1) state <= 2; end
      endcase
endmodule
"""
DRIVE = "--clock clk --reset rst_n=0 --start go --tie en=1 --tie mode=2"


def verify(folder, text, words, status=0):
    (folder / "m.v").write_text(text)
    return result_of("verify", folder / "m.v", "--top", "m", *words.split(), status=status)


@pytest.mark.parametrize(
    ("event", "reader"),
    [
        ("or negedge rst_n", "yosys"),
        large("or negedge rst_n", "slang"),
        large("", "yosys"),
        large("", "slang"),
    ],
)
def test_a_serial_core_with_an_enable_and_a_reset(tmp_path, event, reader):
    words = f"--field 2^64 {DRIVE} --latency 17 --reader {reader}"
    found = verify(tmp_path, SERIAL.replace("EVENT", event), words)
    assert (found["method"], found["latency"]) == ("basis elements", 17)
    assert found["conditions"] == [
        "c is read after 17 rising edges of clk",
        "a and b are given only before the first edge",
        "the registers start with any values",
        "rst_n is 0 for one cycle before the operands, and then 1",
        "go is 1 before the first edge, and otherwise 0",
        "en is held at 1",
        "mode is held at 2",
    ]


@pytest.mark.parametrize(
    ("old", "new", "verdict", "words"),
    [
        ("--latency 17", "--latency 16", "not proved", "unknown"),
        ("--reset rst_n=0", "--tie rst_n=1", "not proved", ""),
        ("--tie en=1", "", "not proved", "not an operand"),
        ("--start go", "--tie go=0", "not proved", "unknown"),
        ("z <= 0;", "", "not proved", "earlier value"),
        ("next ^ x", "next ^ a", "not proved", "another cycle"),
        ("posedge clk", "posedge en", "not proved", "rising edge of the clock"),
        ("EVENT", "or posedge done", "not proved", "asynchronous"),
        ("EVENT", "or posedge go", "not proved", "asynchronous"),
        ("left == 1", "left == 2", "wrong", ""),
    ],
)
def test_a_serial_core_that_is_damaged_or_driven_wrongly(tmp_path, old, new, verdict, words):
    options = f"--field 2^64 {DRIVE} --latency 17".replace(old, new)
    found = verify(tmp_path, SERIAL.replace(old, new).replace("EVENT", ""), options, status=1)
    assert found["result"] == verdict and words in found.get("reason", "")


def test_an_initial_value_is_not_relied_on(tmp_path):
    text = """module m (input clk, a, b, output reg c = 0);
      always @(posedge clk) c <= c ^ a & b; endmodule"""
    found = verify(tmp_path, text, "--field 2^1 --clock clk --latency 1", status=1)
    assert "earlier value" in found["reason"]


@pytest.mark.full
def test_our_own_pipeline_as_a_foreign_file(tmp_path):
    generate(tmp_path, "3^20 --stages 3 --target lut6 --name m")
    drive = "--clock clk --reset rst --start in_valid --tie out_ready=1 --latency 3"
    assert verify(tmp_path, (tmp_path / "m.v").read_text(), f"--field 3^20 {drive}")["latency"] == 3


LOGARITHMS = """
module m (input [7:0] a, b, output [7:0] c);
  reg [7:0] log[1:255], power[0:254], x;
  integer i;
  initial begin
    x = 1;
    for (i = 0; i < 255; i = i + 1) begin
      power[i] = x;
      log[x] = i;
      x = (x << 1) ^ (x[7] ? 8'h1d : 8'h0);
    end
  end
  assign c = a && b ? power[(log[a] + log[b]) % 255] : 0;
endmodule
"""


@pytest.mark.full
def test_logarithm_tables(tmp_path):
    field = "--field 2^8 --modulus 0x11d"
    assert verify(tmp_path, LOGARITHMS, field)["method"] == "every input"
    assert "out of range" in verify(tmp_path, LOGARITHMS.replace("&& b", ""), field, 1)["reason"]


LARGE_TABLES = """
module m #(parameter N = 1, RARE = 0) (input [N-1:0] a, b, output [N-1:0] c);
  reg [N-1:0] log[0:(1<<N)-1], power[0:(1<<N)-1];
  initial begin $readmemh("log.hex", log); $readmemh("power.hex", power); end
  wire [N:0] sum = log[a] + log[b];
  wire [N-1:0] exponent = sum[N-1:0] + sum[N];
  assign c = RARE && a == 77 && b == 1234 ? 'bx : a && b ? power[exponent] : 0;
endmodule
"""


@pytest.mark.parametrize(("n", "modulus"), [large(12, 0x1053), large(16, 0x1100B)])
def test_large_tables_with_one_fault(tmp_path, n, modulus):
    powers = [1]
    while len(powers) < 1 << n:
        powers.append(min(powers[-1] << 1, powers[-1] << 1 ^ modulus))
    logarithms = [0, *sorted(range(len(powers) - 1), key=powers.__getitem__)]

    def verdict(more="", status=0):
        for name, table in [("log.hex", logarithms), ("power.hex", powers)]:
            (tmp_path / name).write_text("".join(f"{entry:x}\n" for entry in table))
        words = f"--field 2^{n} --modulus {modulus:#x} --parameter N={n} {more}"
        return verify(tmp_path, LARGE_TABLES, words, status)

    assert verdict()["method"] == "every input"
    assert "unknown" in verdict("--parameter RARE=1", 1)["reason"]
    powers[-2] ^= 4
    found = verdict(status=1)["mismatch"]
    assert int(found["expected"], 16) ^ int(found["got"], 16) == 4


@pytest.mark.parametrize(("p", "bits"), [(5, 3), large(251, 8)])
def test_a_prime_field_by_a_remainder(tmp_path, p, bits):
    text = f"""module m (input [{bits - 1}:0] a, b, output [{bits - 1}:0] c);
      assign c = a * b % {p}; endmodule"""
    assert verify(tmp_path, text, f"--field {p}^1")["method"] == "every input"
    found = verify(
        tmp_path, text.replace("c =", f"c = a == 3 && b == {p - 1} ? {p} :"), f"--field {p}^1", 1
    )
    assert (int(found["mismatch"]["a"], 16), int(found["mismatch"]["b"], 16)) == (3, p - 1)


@pytest.mark.parametrize(
    ("field", "width", "a", "b"),
    [
        ("2^13", 13, "1fff", "0000"),
        large("2^13", 13, "0000", "0abc"),
        large("7^4", 12, "c66", "5a3"),
        large("2^16", 16, "8001", "fedc"),
    ],
)
def test_one_wrong_pair_among_all(tmp_path, field, width, a, b):
    generate(tmp_path, f"{field} --algorithm schoolbook")
    text = (tmp_path / "gf_mul.v").read_text() + (
        f"module m #(parameter BUG = 0) (input [{width - 1}:0] a, b, output [{width - 1}:0] c);"
        f"wire [{width - 1}:0] p; gf_mul u (a, b, p);"
        f"assign c = a == 0 && b == 0 ? 0 : p ^ (BUG && a == 'h{a} && b == 'h{b}); endmodule"
    )
    assert verify(tmp_path, text, f"--field {field}")["method"] == "every input"
    found = verify(tmp_path, text, f"--field {field} --parameter BUG=1", status=1)["mismatch"]
    assert (found["a"], found["b"]) == (a, b)


TERNARY = """
module m (input [39:0] a, b, output reg [39:0] c);
  function [1:0] add(input [1:0] x, y);
    add = x == 0 ? y : y == 0 ? x : x == y ? {x[0], x[1]} : 2'd0;
  endfunction
  function [1:0] mul(input [1:0] x, y);
    case ({x, y}) 4'b0101, 4'b1010: mul = 1; 4'b0110, 4'b1001: mul = 2; default: mul = 0; endcase
  endfunction
  reg [1:0] top;
  integer i, k;
  always @* begin
    c = 0;
    for (i = 19; i >= 0; i = i - 1) begin
      {top, c} = {c, 2'd0};
      c[1:0] = top;
      c[11:10] = add(c[11:10], {top[0], top[1]});
      for (k = 0; k < 20; k = k + 1) c[2*k+:2] = add(c[2*k+:2], mul(a[2*k+:2], b[2*i+:2]));
    end
  end
endmodule
"""


def test_gf3_in_plain_gates_with_no_modules(tmp_path):
    field = "--field 3^20 --modulus x^20+x^5+2"
    assert verify(tmp_path, TERNARY, field)["method"] == "basis elements"
    assert verify(tmp_path, TERNARY.replace("4'b1001", "4'b1000"), field, 1)["result"] == "wrong"
    rare = TERNARY.replace("    end\n  end", "end if (a == 40'h1249124912) c = 0; end")
    assert verify(tmp_path, rare, field, 1)["result"] == "not proved"


@pytest.mark.parametrize("field", ["16^13", large("4^20 --bit-order msb"), large("9^6")])
def test_a_tower_in_plain_gates(tmp_path, field):
    generate(tmp_path, f"{field} --name m")
    text = (tmp_path / "m.v").read_text()
    assert verify(tmp_path, text, f"--field {field}")["method"] == "basis elements"


@pytest.mark.parametrize(
    ("built", "claimed", "modulus", "order", "words"),
    [
        ("2^64 --modulus 64,4,3,2,0", "2^64", "x^64 + x^4 + x^3 + x^2 + 1", None, "--modulus"),
        ("2^9 --bit-order msb", "2^9", None, "msb", "--bit-order msb"),
        ("2^8 --modulus 0x11d", "2^8 --bit-order msb", "x^8 + x^4 + x^3 + x^2 + 1", "lsb", "lsb"),
        ("3^5 --modulus x^5+2x+2", "3^5", "x^5 + 2*x + 2", None, "--modulus"),
        ("16^5", "2^20", None, None, "in another basis"),
    ],
)
def test_what_a_wrong_circuit_computes(tmp_path, built, claimed, modulus, order, words):
    generate(tmp_path, f"{built} --name m")
    found = verify(tmp_path, (tmp_path / "m.v").read_text(), f"--field {claimed}", 1)["instead"]
    assert (found["modulus"], found["bit_order"]) == (modulus, order) and words in found["text"]


def test_a_ring_a_montgomery_product_and_plain_damage(tmp_path):
    cases = ROOT / "tests/data/cases"
    words = ["--top", "m", "--field", "2^4"]
    ring = gfgen("verify", cases / "parameters.v", *words, "--parameter", "LOW=1", status=1)
    assert "modulo x^4 + 1. That polynomial is reducible" in ring.stderr
    text = """module m (input [3:0] a, b, output reg [3:0] c); integer k; always @* begin c = 0;
      for (k = 0; k < 4; k = k + 1) begin
        c = c ^ (a & {4{b[k]}}); c = (c >> 1) ^ (4'h9 & {4{c[0]}});
      end end endmodule"""
    assert (
        "Montgomery's product, a b x^-4"
        in verify(tmp_path, text, "--field 2^4", 1)["instead"]["text"]
    )
    assert "instead" not in verify(tmp_path, text.replace("b[k]", "b[k|1]"), "--field 2^4", 1)
