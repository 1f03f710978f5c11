"""`verify` proves a pipeline's handshake as it is on disk."""

import shutil

import pytest
from helpers import NO_SIMULATOR, ROOT, edit, generate, gfgen, large, notes_of, result_of, run

OUT_VALID, ADVANCE = r"assign out_valid = .*;", r"assign advance = .*;"
RESET, SHIFT = r"if \(rst\) full <= .*;", r"else if \(advance\) full <= .*;"


@pytest.mark.parametrize(
    ("pattern", "replacement", "words"),
    [
        (ADVANCE, "", "advance has no driver"),
        (r"\.advance\(advance\)", ".advance()", "advance has no driver"),
        (OUT_VALID, "assign out_valid = 1'b0;", "out_valid breaks the handshake: it is low when"),
        (OUT_VALID, "assign out_valid = full[39];", "earlier state during a reset"),
        (OUT_VALID, "assign out_valid = full[38] && !rst;", "out_valid breaks"),
        (r"advance && !rst;", "!rst;", "in_ready breaks the handshake: it is high when"),
        (ADVANCE, "assign advance = out_ready;", "stage 40 is empty"),
        (r"if \(advance_0\) q", "if (!advance) q", "enable"),
        (RESET, "if (rst) full[39:1] <= 0;", "handshake"),
        (SHIFT, "else full <= {full[38:0], in_valid};", "it goes"),
        (
            SHIFT,
            "else if (advance) full <= {full[38:0], in_valid} & ~(&full[9:2] << 20);",
            "it goes low",
        ),
        (
            SHIFT,
            "else if (advance) full <= {full[38:0], in_valid} & ~(&full << 20);",
            "more stages",
        ),
        (r"always @\(posedge clk\)\n    if \(rst", "always @(negedge clk) if (rst", "rising edge"),
        (r"\.in_valid\(in_valid\)", ".in_valid(in_valid && a != 9)", "does not belong"),
        (
            OUT_VALID,
            "reg [31:0] age; always @(posedge clk) age <= rst ? 0 : age + 1;"
            "assign out_valid = full[39] && !rst && !(&age);",
            "handshake",
        ),
    ],
)
def test_a_damaged_handshake_is_not_proved(tmp_path, pattern, replacement, words):
    generate(tmp_path, "2^4 --stages 40")
    edit(tmp_path / "gf_mul.v", pattern, replacement)
    found = result_of("verify", tmp_path, env=NO_SIMULATOR, status=1)
    assert found["result"] == "not proved"
    assert words in f"{found['wire']} {found['reason']}"


def test_an_enable_that_all_registers_get_wrong(tmp_path):
    generate(tmp_path, "3^3 --stages 2")
    design = tmp_path / "gf_mul.v"
    design.write_text(design.read_text().replace("if (advance_", "if (!advance_"))
    assert "enables the data registers" in result_of("verify", tmp_path, status=1)["reason"]


@pytest.mark.parametrize("stages", [1, large(256)])
def test_a_handshake_written_another_way_is_proved(tmp_path, stages):
    generate(tmp_path, f"2^3 --stages {stages}")
    design = tmp_path / "gf_mul.v"
    edit(
        design,
        r"reg (\[\d+:0\] )?full;",
        r"reg \1idle; wire \1full = ~idle;",
    )
    edit(design, RESET, "if (rst) idle <= -1;")
    edit(design, SHIFT, "else if (in_ready) idle <= ~{full, in_valid};")
    edit(design, ADVANCE, "assign advance = !(out_valid && !out_ready);")
    found = result_of("verify", tmp_path)
    assert found["handshake"] and found["simulation"]["simulator"] == "icarus"


def test_a_stored_pipeline_is_proved_with_a_note(tmp_path):
    folder = shutil.copytree(ROOT / "tests/data/format1", tmp_path / "stored")
    done = gfgen("verify", folder)
    assert "handshake: proved" in done.stdout and "out_valid" in notes_of(done)[0]


LARGE_AND_FAST = "2^24 --levels 1 --optimize area"


def test_a_late_enable_changes_nothing_at_the_ports(tmp_path):
    """Against a plain pipeline with as many stages, cycle by cycle."""
    stages = generate(tmp_path, LARGE_AND_FAST)["latency"]
    assert "moved0" in (tmp_path / "gf_mul.v").read_text()
    assert result_of("verify", tmp_path)["handshake"]
    (tmp_path / "own.v").write_text(f"""module own;
        reg clk = 0, rst = 1, offer, take; reg [23:0] a; wire ready, valid; wire [23:0] c;
        reg [24:0] plain[0:{stages - 1}]; integer i, seen = 0;
        wire [24:0] due = plain[{stages - 1}];
        gf_mul core (clk, rst, offer, ready, a, 24'd1, valid, take, c);
        initial begin
          repeat (2000) begin
            {{offer, take, a}} = $random;
            #1 if (!rst && {{valid, ready}} !== {{due[24], take || !due[24]}}) $fatal;
            if (valid && c !== due[23:0]) $fatal;
            seen = seen + (valid && take);
            for (i = {stages - 1}; i >= 0; i = i - 1)
              if (rst || ready) plain[i] = rst ? 0 : i ? plain[i - 1] : {{offer, a}};
            clk = 1; #1 clk = 0; rst = $random % 300 == 0;
          end
          if (seen > 400) $display("all right");
        end endmodule""")
    run("iverilog", "-g2012", "-o", "own", "own.v", "gf_mul.v", cwd=tmp_path)
    assert "all right" in run("vvp", "own", cwd=tmp_path).stdout


@pytest.mark.parametrize(
    ("pattern", "replacement", "words"),
    [
        (r"moved \? last : held", "last", "enable"),
        (r"moved \? last : held", "{last[23], moved ? last[22:0] : held[22:0]}", "not kept"),
        (r"if \(moved\) held", "held", "not kept"),
        (r"if \(moved\) held", "if (advance) held", "not kept"),
        (r"held <= last", "held <= ~last", "not kept"),
        (r"moved <= advance", "moved <= !advance", "enable"),
        (r"moved0 <= advance", "moved0 <= 1'b1", "enable"),
        (r"if \(moved0_\d\) ", "if (advance) ", "enable"),
        (r"if \(moved0_\d\) ", "", "has no enable"),
        (ADVANCE, "assign advance = out_ready;", "is empty"),
    ],
)
def test_a_damaged_late_enable_is_not_proved(tmp_path, pattern, replacement, words):
    generate(tmp_path, LARGE_AND_FAST)
    edit(tmp_path / "gf_mul.v", pattern, replacement)
    found = result_of("verify", tmp_path, env=NO_SIMULATOR, status=1)
    assert found["result"] == "not proved" and words in found["reason"]


def test_a_first_register_must_not_wait_for_the_late_enable(tmp_path):
    generate(tmp_path, LARGE_AND_FAST)
    design = tmp_path / "gf_mul.v"
    edit(design, r"(reg q\d+;  always @\(posedge clk\)) q", r"reg was; \1 if (was) q")
    edit(design, "reg was;", "reg was; always @(posedge clk) was <= advance;")
    assert "first stage" in result_of("verify", tmp_path, env=NO_SIMULATOR, status=1)["reason"]
