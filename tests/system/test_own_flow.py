"""A core beside the user's own top module and test bench, under the user's own flags."""

import itertools
import re

import pytest
from helpers import edit, generate, gfgen, large, run


def icarus(folder, bench, generation="-g2012"):
    (folder / "own.v").write_text(bench)
    run("iverilog", generation, "-o", "own", "own.v", "gf_mul.v", cwd=folder)
    return run("vvp", "-n", "own", cwd=folder).stdout.split()


def from_time_zero(folder, width, a, b, generation="-g2012"):
    """The result for operands that are there before time zero, and then for a = 1."""
    bench = f"""module own;
      reg [{width - 1}:0] a = 'h{a}, b = 'h{b};
      wire [{width - 1}:0] c;
      gf_mul core (.a(a), .b(b), .c(c));
      initial begin #1 $display("%h", c); a = 1; #1 $display("%h", c); end
    endmodule"""
    return icarus(folder, bench, generation)


@pytest.mark.parametrize("generation", ["-g2005", "-g2012"])
@pytest.mark.parametrize(
    ("options", "a", "b"),
    [
        ("aes --optimize area --target lut6", "57", "83"),
        ("aes --optimize depth", "57", "83"),
        ("aes", "00", "00"),
        ("2^1", "1", "1"),
        ("2^40 --algorithm schoolbook", "123456789a", "fedcba9876"),
        ("3^34 --algorithm schoolbook", "11245689a1245689a", "2a9865421a9865421"),
        ("9^2 --algorithm schoolbook", "26", "91"),
        ("251^2", "12fa", "f0e1"),
    ],
)
def test_no_output_waits_for_an_event_at_time_zero(tmp_path, options, a, b, generation):
    width = generate(tmp_path, options)["width"]
    product = gfgen("mul", "--field", options.split()[0], a, b).stdout.strip()
    assert from_time_zero(tmp_path, width, a, b, generation) == [product, b]
    assert not re.search(
        r"always @(?!\(posedge clk\))|initial", (tmp_path / "gf_mul.v").read_text()
    )


def test_the_time_zero_bench_sees_a_process(tmp_path):
    generate(tmp_path, "aes --algorithm schoolbook")
    edit(tmp_path / "gf_mul.v", r"\.a\(a\)", ".a(copy)")
    edit(tmp_path / "gf_mul.v", r"\n\);", r"\g<0> reg [7:0] copy; always @* copy = a;")
    assert from_time_zero(tmp_path, 8, "57", "83") == ["xx", "83"]


def test_no_transfer_completes_during_a_reset(tmp_path):
    generate(tmp_path, "aes --stages 3")
    bench = """module own;
      reg clk = 0, rst = 1;
      wire in_ready, out_valid;
      integer cycle = 0;
      gf_mul core (clk, rst, 1'b1, in_ready, 8'h57, 8'h83, out_valid, 1'b1, );
      always #5 clk = !clk;
      always @(posedge clk) begin
        $display("%b%b%b", rst, in_ready, out_valid);
        rst <= cycle == 4;
        cycle <= cycle + 1;
        if (cycle == 6) $finish;
      end
    endmodule"""
    assert icarus(tmp_path, bench)[:7] == ["100", "010", "010", "010", "011", "100", "010"]


def top_module(width, inner="x"):
    return f"""module top (input wire [{width - 1}:0] a, b, output wire [{width - 1}:0] {inner});
      gf_mul core (.a(a), .b(b), .c({inner}));
    endmodule\n"""


@pytest.mark.parametrize("timescale", ["`timescale 1ns/1ps\n", ""])
def test_verilator_is_clean_with_and_without_a_timescale(tmp_path, timescale):
    generate(tmp_path / "core", "aes --target lut4")
    (tmp_path / "top.v").write_text(timescale + top_module(8))
    orders = [["-y", "core", "top.v"], *itertools.permutations(["top.v", "core/gf_mul.v"])]
    for files in orders:
        assert run("verilator", "--lint-only", "-Wall", *files, cwd=tmp_path).stderr == ""
    for files in itertools.permutations(["top.v", "core/gf_mul.v", "core/gf_mul_tb.v"]):
        command = ["verilator", "--lint-only", "--timing", "--top-module", "gf_mul_tb", *files]
        assert run(*command, cwd=tmp_path).stderr == ""


def test_the_users_own_warnings_stay_on(tmp_path):
    generate(tmp_path, "aes")
    (tmp_path / "other.v").write_text(top_module(8))
    (tmp_path / "all.v").write_text('`include "gf_mul.v"\n`include "other.v"\n')
    (tmp_path / "timed.v").write_text("`timescale 1ns/1ps\nmodule timed; endmodule\n")
    done = run("verilator", "--lint-only", "-Wall", "all.v", "timed.v", cwd=tmp_path, status=1)
    assert re.findall(r"TIMESCALEMOD: (\w+)", done.stderr) == ["other"]


@pytest.mark.parametrize("field", ["5^7", "4^8", "25^2", large("2^33")])
def test_no_name_of_ours_hides_one_of_the_users(tmp_path, field):
    width = generate(tmp_path, field)["width"]
    for name in ["x", "i", "sum", "bits", "step", "excess"]:
        (tmp_path / "top.v").write_text(top_module(width, name))
        done = run("verilator", "--lint-only", "-Wall", "top.v", "gf_mul.v", cwd=tmp_path)
        assert done.stderr == ""


def test_the_bench_runs_in_verilator_as_verilog_2005(tmp_path):
    generate(tmp_path, "aes --stages 2")
    flags = ["--binary", "--default-language", "1364-2005", "--top-module", "gf_mul_tb", "-j", "2"]
    run("verilator", *flags, "gf_mul_tb.v", "gf_mul.v", cwd=tmp_path)
    bench = tmp_path / "obj_dir/Vgf_mul_tb"
    assert "PASS: 64 products" in run(bench).stdout
    (tmp_path / "bad.txt").write_text("57 83 c1 # right\r\n\r\n57 83 xx\r\n")
    done = run(bench, "+vectors=bad.txt", cwd=tmp_path, status=None)
    assert done.returncode != 0 and "FAIL: line 3" in done.stdout and "PASS" not in done.stdout
