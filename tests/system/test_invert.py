"""Inverters: parallel up to 32 bits, and on a schedule above."""

import json
import random

import pytest
from helpers import NO_SIMULATOR, bench_accepts, edit, generate, gfgen, large, result_of, run


def inverter(folder, options):
    return generate(folder, f"{options} --operation invert")


def binary_inverse(a, modulus):
    """By Euclid's algorithm, which the circuits do not use."""
    rest, other, factor, cofactor = a, modulus, 1, 0
    while rest > 1:
        if rest < other:
            rest, other, factor, cofactor = other, rest, cofactor, factor
        shift = rest.bit_length() - other.bit_length()
        rest, factor = rest ^ other << shift, factor ^ cofactor << shift
    return factor if a else 0


@pytest.mark.parametrize("options", ["", "--optimize area", "--optimize area --target lut6"])
def test_every_inverse_in_the_field_of_aes(tmp_path, options):
    assert binary_inverse(0x53, 0x11B) == 0xCA  # FIPS 197
    inverter(tmp_path, f"aes {options}")
    assert bench_accepts(tmp_path, [(a, binary_inverse(a, 0x11B)) for a in range(256)])
    assert not bench_accepts(tmp_path, [(0x53, 0xCB)])


def test_the_size_of_the_inverse_in_the_field_of_aes(tmp_path):
    assert inverter(tmp_path / "rank", "aes")["rank"] <= 32
    manifest = inverter(tmp_path / "area", "aes --optimize area --format bristol")
    found = result_of("synth", tmp_path / "area")
    assert [found[key] for key in ["products", "additions", "depth"]] == [
        manifest[key] for key in ["products", "additions", "depth"]
    ]
    negations = (tmp_path / "area/gf_mul.v").read_text().count(" & ~")
    assert negations == found["cells"].get("$_ANDNOT_", 0)
    assert found["gates"] + negations <= 120
    assert (tmp_path / "area/gf_mul.bristol").read_text().count("AND") == manifest["products"]


@pytest.mark.parametrize("options", ["--stages 3", "--optimize area --lanes 2 --stages 1"])
def test_annealed_gates_stay_whole(tmp_path, options):
    manifest = inverter(tmp_path, f"2^4 {options}")
    assert result_of("synth", tmp_path)["gates"] == manifest["products"] + manifest["additions"]
    assert result_of("verify", tmp_path)["result"] == "proved"


@pytest.mark.parametrize("shape", ["", "--stages 2", large("--levels 3"), "--digit 8"])
def test_a_schedule_gives_euclids_inverses(tmp_path, shape):
    modulus, chance = 1 << 39 | 1 << 4 | 1, random.Random(1)
    manifest = inverter(tmp_path, f"2^39 --optimize area {shape}")
    assert manifest["interval"] == manifest["latency"] > manifest["schedule"]["multiplications"]
    operands = [0, 1, *(chance.getrandbits(39) for _ in range(4))]
    assert bench_accepts(tmp_path, [(a, binary_inverse(a, modulus)) for a in operands])
    assert result_of("verify", tmp_path)["method"] == "schedule"


@pytest.mark.parametrize("field", ["aes", "3^5", "16^3", "2^70 --basis normal", "251^5"])
def test_the_reference_undoes_a_product(field):
    words = ["mul", "--field", *field.split()]
    inverse = gfgen(*words, "--operation", "invert", "15").stdout.strip()
    one = gfgen(*words, "15", inverse).stdout.strip()
    assert int(gfgen(*words, one, "09").stdout, 16) == 9
    assert int(gfgen(*words, "--operation", "invert", "0").stdout, 16) == 0


def test_an_inverter_serves_as_start_and_done(tmp_path):
    cycles = inverter(tmp_path, "2^39 --optimize area --stages 1")["latency"]
    (tmp_path / "own.v").write_text(f"""module own;
        reg clk = 0, rst = 1, start = 0; reg [38:0] a; wire done; wire [38:0] c;
        task tick; begin #1 clk = 1; #1 clk = 0; end endtask
        gf_mul core (clk, rst, start, , a, done, start, c);
        task invert(input [38:0] operand, input [38:0] result); begin
          a = operand; start = 1; tick; start = 0; a = 'bx;
          repeat ({cycles - 1}) begin if (done !== 0) $fatal; tick; end
          repeat (3) begin if ({{done, c}} !== {{1'b1, result}}) $fatal; tick; end
        end endtask
        initial begin
          tick; rst = 0; invert(2, 39'h4000000008); invert(0, 0); invert(1, 1);
          $display("all right");
        end endmodule""")
    run("iverilog", "-g2012", "-o", "own", "own.v", "gf_mul.v", cwd=tmp_path)
    assert "all right" in run("vvp", "own", cwd=tmp_path).stdout


@pytest.mark.full
def test_verilator_agrees_with_flint(tmp_path):
    inverter(tmp_path, "4^17 --digit 6 --bit-order msb")
    assert result_of("sim", tmp_path)["passed"]


@pytest.mark.parametrize(
    ("options", "pattern", "replacement"),
    [
        large("2^24", r" \^ ", " | "),
        large("3^14", r"gf_mul_fq_add u_", "gf_mul_fq_mul u_"),
        ("49^4", r"gf_mul_fq_add u_", "gf_mul_fq_mul u_"),
        # Sampling would not find these: only one operand goes wrong.
        ("2^24", r"\.a\(a\)", ".a(a ^ {23'd0, a == 24'h9e3779})"),
        large("2^24", r"\.a\(a\)", ".a(a | {23'd0, a == 24'd0})"),
    ],
)
def test_a_damaged_parallel_inverter_is_wrong(tmp_path, options, pattern, replacement):
    inverter(tmp_path, options)
    assert result_of("verify", tmp_path)["method"] == "every input"
    edit(tmp_path / "gf_mul.v", pattern, replacement)
    found = result_of("verify", tmp_path, "--reader", "yosys", status=1)
    assert found["result"] == "wrong"
    assert "9e3779" not in replacement or "9e3779" in found["mismatch"]["a"]


@pytest.mark.parametrize(
    ("shape", "pattern", "replacement", "words"),
    [
        ("--stages 2", r"\.a\(c\), \.c\(y_raised\)", ".a(factor), .c(y_raised)", "no power of a"),
        ("--stages 2", r"first <= y", "first <= x", "no power of a"),
        ("--stages 2", r"\.b\(factor\)", ".b(c)", "not the inverse"),
        ("--stages 2", r"\.b\(factor\)", ".b({factor[0], factor[38:1]})", "no power of a"),
        ("--stages 2", r"\.ce\(1'b1\)", ".ce(out_ready)", "more of the control"),
        ("--stages 2", r"\.clk\(clk\),(\s+\.ce)", r".clk(!clk),\1", "rising edge"),
        ("--stages 2", r"if \(takes \|\| ", "if (!busy || ", "does not hold"),
        ("--stages 2", r"if \(rst\) step", "if (1'b0) step", "handshake"),
        ("--stages 2", r"done && !rst", "done", "during a reset"),
        ("--stages 2", r"takes && !rst", "!rst", "in_ready breaks"),
        ("--stages 2", r"busy \|\| in_valid", "1'b1", "handshake"),
        ("--stages 2", r"assign c = y;", "assign c = out_ready ? y : x;", "control"),
        ("--stages 2", r" & ", " | ", "gf_mul_multiplier"),
        ("--stages 2", r"(?s)(module gf_mul_frobenius1_map.*?) \^ ", r"\1 & ", ""),
        ("--digit 8", r"\.in_valid\(start\)", ".in_valid(1'b1)", "handshake"),
        ("--digit 8", r"\.out_ready\(1'b1\)", ".out_ready(out_ready)", "handshake"),
        ("--digit 8", r"\.rst\(rst\),(\s+\.in_valid\(start)", r".rst(1'b0),\1", "a reset does not"),
    ],
)
def test_a_damaged_schedule_is_not_proved(tmp_path, shape, pattern, replacement, words):
    inverter(tmp_path, f"2^39 --algorithm karatsuba {shape}")
    edit(tmp_path / "gf_mul.v", pattern, replacement)
    found = result_of("verify", tmp_path, env=NO_SIMULATOR, status=1)
    assert found["result"] == "not proved" and words in f"{found['wire']} {found['reason']}"


@pytest.mark.full
def test_an_edited_schedule_is_also_simulated(tmp_path):
    inverter(tmp_path, "2^33 --algorithm karatsuba --stages 1")
    edit(tmp_path / "gf_mul.v", r"takes && !rst", "!(rst || !takes)")
    assert result_of("verify", tmp_path)["simulation"]["simulator"] == "icarus"


@pytest.mark.parametrize(
    ("key", "value"), [("latency", 99), ("schedule", None), ("cell_q", 3), ("digit", 2)]
)
def test_a_manifest_that_does_not_match_is_refused(tmp_path, key, value):
    manifest = inverter(tmp_path, "2^33 --algorithm karatsuba --stages 1")
    (tmp_path / "gf_mul.json").write_text(json.dumps({**manifest, key: value}))
    gfgen("verify", tmp_path, status=2)


def test_samples_never_prove_a_large_inverter_of_the_users(tmp_path):
    cycles = inverter(tmp_path, "2^33 --algorithm karatsuba")["latency"]
    options = (
        "--top gf_mul --field 2^33 --operation invert --clock clk --reset rst --start in_valid"
    )
    command = ["verify", tmp_path / "gf_mul.v", *options.split(), "--tie", "out_ready=0"]
    assert result_of(*command, "--latency", cycles, status=1)["result"] == "not proved"
    assert result_of(*command, "--latency", cycles - 1, status=1)["result"] == "wrong"


def test_the_users_own_table_is_proved(tmp_path):
    entries = "".join(f"{a}: c = {binary_inverse(a, 0x11D)}; " for a in range(256))
    (tmp_path / "own.v").write_text(f"""module own(input [7:0] a, output reg [7:0] c);
        always @* case (a) {entries} endcase endmodule""")
    command = ["verify", tmp_path / "own.v", "--top", "own", "--operation", "invert", "--field"]
    assert result_of(*command, "2^8", "--modulus", "0x11d")["result"] == "proved"
    assert result_of(*command, "aes", status=1)["result"] == "wrong"


@pytest.mark.parametrize("name", ["product", "factor", "start", "y", "step", "unused_in_ready"])
def test_a_name_may_be_that_of_an_inner_wire(tmp_path, name):
    inverter(tmp_path, f"2^33 --digit 2 --name {name}")
    run("verilator", "--lint-only", "-Wall", tmp_path / f"{name}.v")


@pytest.mark.parametrize(
    ("options", "target", "most"),
    [
        ("aes", "gates", 150),
        large("aes", "lut6", 40),
        large("tower32", "lut6", 700),
        large("2^163 --stages 4", "lut6", 7100),
    ],
)
def test_the_size(tmp_path, options, target, most):
    assert inverter(tmp_path, f"{options} --optimize area --target {target}")["latency"] <= 100
    found = result_of("synth", tmp_path, "--target", target)
    assert found["gates" if target == "gates" else "luts"] <= most
