"""Pipelines with a valid bit or a clock enable, and --levels."""

import pytest
from helpers import edit, generate, gfgen, large, result_of, run

BENCHES = {
    "valid": """
        gf_mul core (clk, rst, go, a, 8'h83, out_valid, c);
        initial begin
          tick; rst = 0; go = 1; tick; go = 0; a = 0; tick;
          if (out_valid !== 0) $fatal;
          tick; if ({out_valid, c} !== 9'h1c1) $fatal;
          tick; if (out_valid !== 0) $fatal;""",
    "enable": """
        gf_mul core (clk, go, a, 8'h83, c);
        initial begin
          go = 1; tick; a = 0; go = 0; repeat (5) tick; go = 1; tick; tick;
          go = 0; repeat (5) tick; if (c !== 8'hc1) $fatal;
          go = 1; tick; if (c !== 0) $fatal;""",
}


@pytest.mark.parametrize("handshake", BENCHES)
def test_the_users_own_bench(tmp_path, handshake):
    assert generate(tmp_path, f"aes --stages 3 --handshake {handshake}")["handshake"] == handshake
    (tmp_path / "own.v").write_text(f"""module own;
        reg clk = 0, rst = 1, go = 0; reg [7:0] a = 8'h57; wire out_valid; wire [7:0] c;
        task tick; begin #1 clk = 1; #1 clk = 0; end endtask
        {BENCHES[handshake]} $display("all right"); end endmodule""")
    run("iverilog", "-o", "own", "own.v", "gf_mul.v", cwd=tmp_path)
    assert "all right" in run("vvp", "own", cwd=tmp_path).stdout


def test_no_register_of_a_valid_core_has_an_enable(tmp_path):
    generate(tmp_path, "aes --stages 3 --handshake valid")
    cells = result_of("synth", tmp_path, "--target", "lut4")["cells"]
    assert not any("DFFE" in kind for kind in cells) and "$_DFF_P_" in cells


@pytest.mark.parametrize(
    ("handshake", "fault"),
    [
        ("valid", (r"= full\[2\];", "= full[1];")),
        ("valid", (r"if \(rst\)", "if (1'b0)")),
        ("valid", (r", in_valid\}", ", 1'b1}")),
        ("enable", (r"if \(advance_0\) ", "")),
        ("enable", (r"\.advance\(ce\)", ".advance(1'b1)")),
    ],
)
def test_a_fault_in_the_control_is_found(tmp_path, handshake, fault):
    generate(tmp_path, f"aes --stages 3 --handshake {handshake}")
    assert result_of("verify", tmp_path)["handshake"]
    edit(tmp_path / "gf_mul.v", *fault)
    assert result_of("verify", tmp_path, status=1)["result"] == "not proved"
    gfgen("sim", tmp_path, "--simulator", "icarus", status=1)


def test_an_enable_that_is_not_ce_is_found(tmp_path):
    generate(tmp_path, "aes --stages 3 --handshake enable")
    design = tmp_path / "gf_mul.v"
    design.write_text(design.read_text().replace(".advance(ce)", ".advance(!ce)"))
    assert "enable is high when ce is low" in gfgen("verify", tmp_path, status=1).stderr


@pytest.mark.parametrize("levels", [large(1), 2, large(5), 99])
def test_levels_takes_the_fewest_stages(tmp_path, levels):
    options = "2^31 --optimize depth --target lut4"
    depth = generate(tmp_path, options)["depth"]
    manifest = generate(tmp_path, f"{options} --levels {levels}")
    assert manifest["latency"] == -(-depth // levels)
    assert result_of("synth", tmp_path, "--target", "lut4")["depth"] <= max(levels, 2)


def test_a_stream_serves_as_start_and_done(tmp_path):
    generate(tmp_path, "aes --stages 3")
    (tmp_path / "own.v").write_text("""module own;
        reg clk = 0, rst = 1, start = 0; reg [7:0] a = 8'h57; wire done; wire [7:0] c;
        task tick; begin #1 clk = 1; #1 clk = 0; end endtask
        gf_mul core (clk, rst, start, , a, 8'h83, done, start, c);
        initial begin
          tick; rst = 0; start = 1; tick; start = 0; a = 1;
          repeat (9) tick; if ({done, c} !== 9'h1c1) $fatal;
          start = 1; tick; start = 0; if (done !== 0) $fatal;
          repeat (9) tick; if ({done, c} !== 9'h183) $fatal;
          $display("all right");
        end endmodule""")
    run("iverilog", "-o", "own", "own.v", "gf_mul.v", cwd=tmp_path)
    assert "all right" in run("vvp", "own", cwd=tmp_path).stdout


@pytest.mark.full
def test_a_pipeline_trades_a_few_luts_for_fewer_stages(tmp_path):
    options = "ghash --optimize area --target lut4"
    plain = generate(tmp_path, options)
    piped = generate(tmp_path, f"{options} --levels 2 --handshake valid")
    assert piped["latency"] < plain["depth"] / 2 and piped["luts"] <= 1.05 * plain["luts"]


def test_spare_stages_shorten_the_others(tmp_path):
    options = "2^31 --optimize depth --handshake valid"
    depth = generate(tmp_path, "2^31 --optimize depth")["depth"]
    depths = generate(tmp_path, f"{options} --stages {depth - 1}")["stage_depths"]
    assert sorted(depths) == [1] * (depth - 2) + [2]
