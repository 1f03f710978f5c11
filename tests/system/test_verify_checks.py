"""What a verdict rests on: the simulator's vectors, the second reader, and the readers' limits."""

import pytest
from helpers import CASES, NO_SIMULATOR, NO_SLANG, gfgen, large, result_of

# Yosys 0.23 drops a write to a part-select that hangs over bit 0, and a simulator makes it.
MISREAD = """module m #(parameter N = 64) (input clk, input [N-1:0] a, b, output reg [N-1:0] c);
  reg [N-1:0] p; reg [7:0] k; reg all; integer i;
  always @* begin
    p = 0; all = 1;
    for (i = N - 1; i >= 0; i = i - 1) p = (p << 1) ^ (p[N-1] ? 'h1b : 0) ^ (a & {N{b[i]}});
    k = 255;
    TRIGGER
    c = p; c[k-:3] = 0;
  end
endmodule
"""
K = "64'h0123456789abcdef"


def verify(folder, text, words, status, **options):
    (folder / "m.v").write_text(text)
    return result_of(
        "verify", "m.v", "--top", "m", *words.split(), cwd=folder, status=status, **options
    )


def test_a_small_field_runs_every_input(tmp_path):
    text = MISREAD.replace("N = 64", "N = 7").replace("'h1b", "3")
    found = verify(tmp_path, text.replace("TRIGGER", ""), "--field 2^7 --reader yosys", 0)
    assert found["simulation"]["every_input"] and found["simulation"]["vectors"] >= 1 << 14
    # The reader sees no condition here, and only this one pair shows the fault.
    hidden = "\n`ifndef SYNTHESIS\nif ({a, b} == 14'h1235) $finish;\n`endif\n"
    found = verify(tmp_path, text.replace("TRIGGER", hidden), "--field 2^7 --reader yosys", 1)
    assert (found["difference"]["a"], found["difference"]["b"]) == ("24", "35")


def test_the_case_of_the_part_select():
    found = result_of("verify", CASES / "partsel_write.v", "--top", "m", "--field", "aes", status=1)
    assert found["difference"] == {"a": "53", "b": "ca", "synthesis": "01", "simulation": "00"}
    assert found["line"] == 10


@pytest.mark.parametrize(
    "trigger",
    [
        f"if (a == {K}) k = 1;",
        f"k = {{a, b}} != {{{K}, {K} + 1'b1}} ? 255 : 1;",
        f"case (b) {K}: k = 1; default: ; endcase",
        f"k = {{{{7{{|(a ^ {K})}}}}, 1'b1}};",
        f"for (i = 0; i < N; i = i + 1) all = all & (a[i] ^ ({K} >> i)); k = 255 >> 7 * all;",
        f"if (a + b == {K}) k = 1;",
        "if (a == b) k = 1;",
        "if ($signed(a) < -64'sd9223372036854775000) k = 1;",
        "k = a[19:0] != 9999 ? 255 : b[39:20] != 7777 ? 255 : 1;",
    ],
)
def test_the_vectors_turn_a_rare_condition(tmp_path, trigger):
    found = verify(tmp_path, MISREAD.replace("TRIGGER", trigger), "--field 2^64 --reader yosys", 1)
    assert found["result"] == "not proved" and found["difference"] and found["line"] == 7


def test_they_do_so_for_nested_ones_in_a_later_cycle_and_with_valid_digits(tmp_path):
    text = """module m (input clk, input [19:0] a, b, output reg [19:0] c);
      reg [19:0] x, y; wire [19:0] p; reg [4:0] k; right u (x, y, p);
      always @(posedge clk) begin {x, y} <= {a, b}; c <= p; c[k-:3] <= 0; k <= 31;
        if (a[19:12] > 8'ha9) if (a[11:4] > 8'ha9) if (b[19:12] == 0) if (b[11:4] == 0) k <= 1;
      end endmodule"""
    gfgen("generate", "--field", "3^10", "--name", "right", "-o", tmp_path)
    words = "right.v --field 3^10 --clock clk --latency 2 --reader yosys"
    assert verify(tmp_path, text, words, 1)["difference"]["a"].startswith("aaaa")


def test_a_condition_that_never_holds_is_settled(tmp_path):
    text = MISREAD.replace("TRIGGER", f"if (a == {K} && !a[0]) k = 1;")
    found = verify(tmp_path, text, "--field 2^64 --reader yosys", 0)
    assert found["conditions"] == [] and "unsettled" not in found


@pytest.mark.full
def test_one_that_is_too_hard_is_named(tmp_path):
    text = MISREAD.replace("TRIGGER", f"if (p == {K} && a + b == ~{K}) k = 1;")
    found = verify(tmp_path, text, "--field 2^64 --reader yosys", 0)
    assert found["unsettled"] == [{"file": "m.v", "line": 7}]
    assert "m.v:7" in found["conditions"][0]


def test_slang_sees_what_yosys_drops(tmp_path):
    text = MISREAD.replace("TRIGGER", f"if (a == {K}) k = 1;")
    found = verify(tmp_path, text, "--field 2^64", 1, env=NO_SIMULATOR)
    assert found["readers"] == ["yosys", "slang"] and "--reader" in found["hint"]


@pytest.mark.parametrize(
    ("env", "more", "readers", "simulation"),
    [
        ({}, "", "yosys and slang", "icarus agrees on every input"),
        (
            NO_SLANG,
            "",
            "yosys and verilator, as slang is not installed",
            "icarus agrees on every input",
        ),
        (
            {**NO_SLANG, "VERILATOR": "none"},
            "",
            "yosys alone, as slang is not installed",
            "icarus agrees on every input",
        ),
        (
            NO_SIMULATOR,
            "--reader slang",
            "slang alone, as --reader names it",
            "not run, as no simulator is installed",
        ),
    ],
)
def test_the_verdict_names_its_tools(env, more, readers, simulation):
    done = gfgen("verify", CASES / "gf3.v", "--top", "m", "--field", "3^1", *more.split(), env=env)
    assert done.stdout.endswith(f"readers: {readers}\nsimulation: {simulation}\n")


def test_wrong_needs_a_simulator():
    words = ["verify", CASES / "zero_shortcut.v", "--top", "m", "--field", "aes", "-DBUG"]
    found = result_of(*words, env=NO_SIMULATOR, status=1)
    assert found["result"] == "not proved" and "mismatch" not in found
    assert found["suspect"] == result_of(*words, status=1)["mismatch"]


@pytest.mark.parametrize(
    ("body", "env", "cause"),
    [
        ("integer i; reg t; always @*\nfor (i = 0; i < 8; i = i - 1) t = a[0];", NO_SLANG, "loop"),
        ("assign c = f(a[0]); function f(input x);\nf = f(!x); endfunction", NO_SLANG, "recursion"),
        large("\n`define A `A\nassign c = `A;", NO_SLANG, "recursion"),
        large('\n`include "m.v"\n', NO_SLANG, "recursion"),
        large("genvar g;\nfor (g = 0; g >= 0; g = g + 1) begin : w wire u; end", NO_SLANG, "loop"),
        ("\nreg [7:0] y; always @* begin y = b; while (y != 0) y = y >> 1; end", {}, "loop"),
    ],
)
def test_a_reader_that_runs_away_is_stopped(tmp_path, body, env, cause):
    (tmp_path / "m.v").write_text(
        f"module m (input [7:0] a, b, output [7:0] c);\n{body}\nendmodule"
    )
    words = ["verify", "m.v", "--top", "m", "--field", "aes", "--timeout", "2"]
    said = gfgen(*words, cwd=tmp_path, env=env, status=2).stderr
    assert f"{cause} at m.v:3" in said and "--timeout" in said and "Traceback" not in said


def test_a_refusal_has_a_line_where_yosys_gives_none(tmp_path):
    (tmp_path / "m.v").write_text(MISREAD.replace("TRIGGER", "if (a == 5) $finish;"))
    words = ["verify", "m.v", "--top", "m", "--field", "2^64", "--reader", "yosys"]
    assert "cannot read m.v:7: " in gfgen(*words, cwd=tmp_path, status=2).stderr


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("while_loop.v --top m --field aes --reader yosys", "loop at while_loop.v:6"),
        ("tiny.vhd --top tiny --field 2^2", "is VHDL"),
        ("tiny.vhd --top tiny --field 2^2", "ghdl --synth --out=verilog"),
        ("pkg_function.sv --top times --field 2^2", "Put a module around it"),
    ],
)
def test_a_file_that_cannot_be_taken_gets_its_way_out(words, message):
    assert message in gfgen("verify", *words.split(), cwd=CASES, status=2).stderr


@pytest.mark.parametrize(
    "more",
    [
        "--operation invert",
        "--operation sqrt",
        "--operation scale --constant 35",
        "--terms 2 --addend",
    ],
)
def test_another_modulus_is_named_for_each_operation(tmp_path, more):
    words = ["--field", "2^6", *more.split()]
    gfgen("generate", *words, "--modulus", "x^6+x^5+1", "-o", tmp_path)
    theirs = [tmp_path / "gf_mul.v", "--top", "gf_mul", "--reader", "yosys"]
    assert result_of("verify", *theirs, *words, status=1)["instead"]["modulus"] == "x^6 + x^5 + 1"


@pytest.mark.parametrize("order", ["lsb", "msb"])
def test_the_basis_that_is_printed_works(tmp_path, order):
    words = [
        "verify",
        CASES / "odd_basis.v",
        "--top",
        "odd_mul",
        "--field",
        "2^4",
        "--bit-order",
        order,
    ]
    (tmp_path / "basis.txt").write_text(gfgen(*words, status=1).stderr.split("these lines:")[1])
    assert result_of(*words, "--basis", tmp_path / "basis.txt")["result"] == "proved"
