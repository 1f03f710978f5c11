"""Digit-serial cores."""

import pytest
from helpers import NO_SIMULATOR, edit, generate, gfgen, large, result_of, run


@pytest.mark.parametrize(("digit", "interval"), [(1, 8), (3, 3), (4, 2), (7, 2), (8, 1)])
def test_pairs_follow_each_other_with_no_idle_cycle(tmp_path, digit, interval):
    """The products are those of FIPS 197. The operands are unknown in every other cycle."""
    manifest = generate(tmp_path, f"aes --digit {digit} --addend")
    assert (manifest["interval"], manifest["latency"]) == (interval, interval + 1)
    (tmp_path / "own.v").write_text(f"""module own;
        reg clk = 0, rst = 1; integer cycle, seen = 0; wire ready, valid; wire [7:0] c;
        wire takes = cycle % {interval} == 0, odd = cycle / {interval} % 2;
        gf_mul core (.clk(clk), .rst(rst), .in_valid(1'b1), .in_ready(ready),
            .a(takes ? 8'h57 : 8'hx), .b(!takes ? 8'hx : odd ? 8'h13 : 8'h83),
            .d(takes ? 8'h0f : 8'hx), .out_valid(valid), .out_ready(1'b1), .c(c));
        initial begin
          #1 clk = 1; #1 clk = 0; rst = 0;
          for (cycle = 0; cycle < 5 * {interval} + 2; cycle = cycle + 1) begin
            #1 if (ready !== takes) $fatal;
            if (valid !== (cycle > {interval} && (cycle - 1) % {interval} == 0)) $fatal;
            if (valid && c !== (8'h0f ^ (seen % 2 ? 8'hfe : 8'hc1))) $fatal;
            seen = seen + valid; clk = 1; #1 clk = 0;
          end
          $display("%0d results", seen);
        end endmodule""")
    run("iverilog", "-g2012", "-o", "own", "own.v", "gf_mul.v", cwd=tmp_path)
    assert "5 results" in run("vvp", "own", cwd=tmp_path).stdout


@pytest.mark.parametrize("algorithm", ["crt", "karatsuba", "schoolbook"])
def test_each_construction_makes_the_step(tmp_path, algorithm):
    assert generate(tmp_path, f"2^37 --digit 8 --algorithm {algorithm}")["algorithm"] == algorithm
    assert result_of("verify", tmp_path)["handshake"]


@pytest.mark.parametrize("options", ["2^9 --digit 4", large("polyval --digit 24")])
def test_verilator_drives_stalls_and_resets(tmp_path, options):
    generate(tmp_path, f"{options} --addend --optimize area")
    assert result_of("sim", tmp_path, "--vectors", "300")["passed"]


def test_verify_takes_it_as_anyones_core(tmp_path):
    generate(tmp_path, "2^40 --digit 7")
    options = "--top gf_mul --field 2^40 --clock clk --reset rst --start in_valid --tie out_ready=1"
    gfgen("verify", tmp_path / "gf_mul.v", *options.split(), "--latency", 7)
    gfgen("verify", tmp_path / "gf_mul.v", *options.split(), "--latency", 6, status=1)


@pytest.mark.parametrize(
    ("pattern", "replacement", "answer"),
    [
        (r"sum <= 5'd0", "sum <= 5'd1", "wrong"),
        (r"b_left\[3:0\], b_p", "b_left[4:1], b_p", "wrong"),
        (r"if \(advance\) b_left", "b_left", "does not hold while a result waits"),
        (r"if \(advance && loads\) result", "if (loads) result", "does not hold"),
        (r"a_held <= a;", "a_held <= full ? ~a : a;", "depends on more of the control"),
        (r"sum <= step_c;", "sum <= out_ready ? step_c : 0;", "depends on more of the control"),
        (r"assign c = result;", "assign c = out_ready ? result : 0;", "depends on the control"),
        (r"full && !rst;", "full;", "during a reset"),
        (r"full && !rst;", "1'b0;", "it is low when"),
        (r"\(advance && loads\) && !rst", "loads && !rst", "in_ready breaks the handshake"),
        (r"if \(rst\) busy", "if (1'b0) busy", "a reset does not set"),
        (r"busy <= in_valid;", "busy <= 1'b1;", "a pair's stage"),
    ],
)
def test_a_fault_around_the_step_is_found(tmp_path, pattern, replacement, answer):
    """Most of these compute one product rightly, and fail only in a stall or back to back."""
    generate(tmp_path, "2^5 --digit 2")
    edit(tmp_path / "gf_mul.v", pattern, replacement)
    found = result_of("verify", tmp_path, env=NO_SIMULATOR, status=1)
    assert answer in f"{found['result']} {found.get('wire')} {found.get('reason')}"


@pytest.mark.parametrize("name", ["step_a", "step_c", "busy", "count", "sum", "result", "b_left"])
def test_a_name_may_be_that_of_an_inner_wire(tmp_path, name):
    generate(tmp_path, f"2^5 --digit 2 --name {name}")
    run("verilator", "--lint-only", "-Wall", tmp_path / f"{name}.v")


@pytest.mark.parametrize(
    ("options", "most"),
    [
        ("ghash --digit 4", 450),
        large("ghash --digit 16", 1200),
        large("ghash --digit 32", 1900),
        large("3^97 --digit 3", 900),
    ],
)
def test_the_size_of_the_whole_core(tmp_path, options, most):
    generate(tmp_path, f"{options} --optimize area --target lut6")
    assert result_of("synth", tmp_path, "--target", "lut6")["luts"] <= most
