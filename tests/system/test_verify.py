"""gfgen verify, on our circuits and on other people's."""

import random
import re

import pytest
from helpers import edit, generate, gfgen, large, result_of, run

SHIFT_AND_ADD = """
module theirs (input [N-1:0] x, input [N-1:0] y, output reg [N-1:0] z);
  localparam N = WIDTH;
  reg [N-1:0] v;
  integer i;
  always @* begin
    z = 0;
    v = x;
    for (i = 0; i < N; i = i + 1) begin
      if (y[i]) z = z ^ v;
      v = v[N-1] ? (v << 1) ^ TAIL : v << 1;
    end
    // extra
  end
endmodule
"""
PORTS = ["--top", "theirs", "--port-a", "x", "--port-b", "y", "--port-c", "z"]


def verify_theirs(tmp_path, n, tail, extra="", more=(), status=0):
    text = SHIFT_AND_ADD.replace("WIDTH", str(n)).replace("TAIL", f"{n}'h{tail}")
    (tmp_path / "theirs.v").write_text(text.replace("// extra", extra).replace("N-1", str(n - 1)))
    field = ["--field", f"2^{n}"]
    return result_of("verify", tmp_path / "theirs.v", *field, *PORTS, *more, status=status)


def test_a_shift_and_add_multiplier(tmp_path):
    assert verify_theirs(tmp_path, 8, "1b")["result"] == "proved"
    assert verify_theirs(tmp_path, 8, "1d", more=["--modulus", "0x11d"])["result"] == "proved"
    assert verify_theirs(tmp_path, 8, "1b", more=["--bit-order", "msb"], status=1)["mismatch"]
    found = verify_theirs(tmp_path, 8, "1d", status=1)
    shown = found["mismatch"]
    assert found["result"] == "wrong" and shown["expected"] != shown["got"]
    for modulus, key in [("0x11b", "expected"), ("0x11d", "got")]:
        operands = [shown["a"], shown["b"]]
        assert (
            result_of("mul", "--field", "2^8", "--modulus", modulus, *operands)["c"] == shown[key]
        )


def test_one_wrong_operand_in_2_64_does_not_pass(tmp_path):
    assert verify_theirs(tmp_path, 64, "1b")["result"] == "proved"
    trap = "if (x == 64'h0123456789abcdef) z[5] = ~z[5];"
    found = verify_theirs(tmp_path, 64, "1b", trap, status=1)
    assert found["result"] == "not proved" and found["wire"]


@pytest.mark.parametrize(
    ("extra", "verdict"),
    [
        large("z = ~(~z ^ x) ^ x;", "proved"),
        ("z[0] = z[0] ^ (x[1] | y[2]) ^ x[1] ^ y[2] ^ (x[1] & y[2]);", "proved"),
        large("z[0] = z[0] ^ (x[1] & x[2]) ^ ~(~x[1] | ~x[2]);", "proved"),
        ("z[0] = z[0] ^ (x[1] & x[2] & x[3]) ^ (x[1] & (x[2] & x[3]));", "proved"),
        ("z[0] = y[3] ? z[0] : 1'bx;", "not proved"),
        ("z[0] = ~z[0];", "wrong"),
        ("z[0] = z[0] ^ x[7];", "wrong"),
        ("z[0] = z[0] ^ (x[1] & x[2] & y[3]);", "wrong"),
    ],
)
def test_the_three_answers(tmp_path, extra, verdict):
    found = verify_theirs(tmp_path, 8, "1b", extra, status=int(verdict != "proved"))
    assert found["result"] == verdict


@pytest.mark.parametrize(
    ("body", "reason"),
    [
        ("assign c = a & b & enable;", "not an operand"),
        ("wire w; assign c = (a & b) | w;", "no driver"),
        ("wire w = (a & b) ^ v; wire v = w & a; assign c = w;", "loop"),
        ("assign c = a & b; assign c = a ^ b;", "several drivers"),
        ("reg q; always @(posedge enable) q <= a & b; assign c = q;", "register"),
        ("reg q; always @* if (a) q = b; assign c = q;", "latch"),
    ],
)
def test_circuits_outside_the_class_are_never_proved(tmp_path, body, reason):
    (tmp_path / "m.v").write_text(f"module m (input a, b, enable, output c); {body} endmodule")
    found = result_of("verify", tmp_path / "m.v", "--top", "m", "--field", "2^1", status=1)
    assert found["result"] == "not proved" and reason in found["reason"]


def test_several_files_an_include_and_an_ascending_range(tmp_path):
    generate(tmp_path, "2^20 --bit-order msb --algorithm karatsuba")
    (tmp_path / "width.vh").write_text("`define W 20\n")
    (tmp_path / "top.sv").write_text(
        '\ufeff`include "width.vh"\r\n'
        "module top (input logic [0:`W-1] a, b, output logic [0:`W-1] c); gf_mul m (.*); endmodule"
    )
    files = [tmp_path / "top.sv", tmp_path / "gf_mul.v"]
    claim = ["--field", "2^20", "--bit-order", "msb"]
    assert result_of("verify", *files, "--top", "top", *claim)["result"] == "proved"
    assert "needs 8" in gfgen("verify", *files, "--top", "top", "--field", "aes", status=2).stderr


def exhaustive_bench(folder, n):
    """Returns a function that lists every product of the design, as Icarus computes them."""
    (folder / "all.v").write_text(
        f"module all; reg [{2 * n}:0] i; wire [{n - 1}:0] c;"
        f"gf_mul m (i[0+:{n}], i[{n}+:{n}], c);"
        f'initial for (i = 0; i < {4**n}; i = i + 1) #1 $write("%h", c); endmodule'
    )

    def products():
        run("iverilog", "-o", "all", "all.v", "gf_mul.v", cwd=folder)
        return run("vvp", "all", cwd=folder).stdout

    return products


@pytest.mark.parametrize("algorithm", ["elliptic", large("karatsuba")])
def test_every_mutation_that_changes_the_function_is_rejected(tmp_path, algorithm):
    generate(tmp_path, f"2^5 --algorithm {algorithm}")
    path, products = tmp_path / "gf_mul.v", exhaustive_bench(tmp_path, 5)
    original, right, chance = path.read_text(), products(), random.Random(2024)
    gates = list(re.finditer(r"(?<== )(\w+) ([&^]) (\w+)(?=;)", original))
    forms = ["{x} | {y}", "{x} & {y}", "{x} ^ {y}", "~({x} {op} {y})", "{x}", "~{x} {op} {y}"]
    forms += ["{x} {op} 1'b0", "1'b1 {op} {y}"]
    altered = 0
    for gate, form in chance.sample([(g, f) for g in gates for f in forms], len(gates) * 8):
        mutant = form.format(x=gate[1], op=gate[2], y=gate[3])
        path.write_text(original[: gate.start()] + mutant + original[gate.end() :])
        differs = products() != right
        verdict = result_of("verify", tmp_path, "--reader", "yosys", status=None)["result"]
        assert verdict == "wrong" if differs else verdict != "wrong", (gate[0], mutant)
        altered += differs
        if altered == 100:
            break
    assert altered == 100


@pytest.mark.parametrize(
    ("options", "pattern", "replacement"),
    [
        ("3^5", r"same_high ~\^ a\[0\]", "same_high | a[0]"),
        ("3^5", r"\{(\w+)\[0\], \w+\[1\]\}", r"\1"),
        ("3^5", r"\{(\w+)\[0\], \w+\[1\]\}", r"{\1[0], \1[0]}"),
        ("3^5 --target lut6", "gf_mul_fq_add u_", "gf_mul_fq_mul u_"),
        ("16^3", r"(module gf_mul_fq_scale(?s:.*?)) \^ ", r"\1 | "),
        ("27^2", r"same_high ~\^ a\[0\]", "same_high | a[0]"),
        ("13^3", r"4'h0  //", "4'h1  //"),
        ("7^3", r"c = step", "c = a == 5 && b == 6 ? 3'd1 : step"),
        ("2^9 --target lut4", r"i0 \^ i1", "i0"),
        ("256^3 --algorithm fft", r"(module gf_mul_reconstruct(?s:.*?) = \S+) \^ \S+;", r"\1;"),
        ("4096^2", r"(module gf_mul_evaluate(?s:.*?) = \S+) \^ \S+;", r"\1;"),
        ("2^5 --shares 2", r"\.r\(r\)", ".r(5'd1 & r)"),
    ],
)
def test_a_damaged_cell_or_connection_is_wrong(tmp_path, options, pattern, replacement):
    generate(tmp_path, options)
    edit(tmp_path / "gf_mul.v", pattern, replacement)
    assert result_of("verify", tmp_path, status=1)["result"] == "wrong"


def test_one_wrong_entry_in_a_large_cell_does_not_pass(tmp_path):
    generate(tmp_path, "256^1")
    edit(
        tmp_path / "gf_mul.v",
        r"(module gf_mul_fq_mul(?s:.*?)assign c =)",
        r"\1 ({a, b} == 16'h9d37) ^",
    )
    assert result_of("verify", tmp_path, status=1)["result"] != "proved"


@pytest.mark.parametrize(
    ("pattern", "replacement", "reason"),
    [
        (r"@\(posedge clk\) if \(advance_0\) (q\d+) <=", r"@* \1 =", "numbers of registers"),
        (r"if \(advance_0\) q", "q", "enable"),
        (r"if \(advance_0\) q", "if (!advance) q", ""),
        (r"posedge clk\) if \(advance_0\) q", "negedge clk) if (advance) q", "plain register"),
        (r"\.clk\(clk\),\s+\.advance", ".clk(rst), .advance", "clock"),
    ],
)
def test_a_damaged_pipeline_is_not_proved(tmp_path, pattern, replacement, reason):
    generate(tmp_path, "aes --stages 4")
    edit(tmp_path / "gf_mul.v", pattern, replacement)
    found = result_of("verify", tmp_path, status=1)
    assert found["result"] == "not proved" and reason in found["reason"]
