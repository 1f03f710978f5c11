"""`verify` proves a pipeline's handshake as it is on disk."""

import shutil

import pytest
from helpers import ROOT, edit, generate, gfgen, notes_of, result_of

NO_SIMULATOR = {"IVERILOG": "none", "VERILATOR": "none"}
OUT_VALID, ADVANCE = r"assign out_valid = .*;", r"assign advance   = .*;"
RESET, SHIFT = r"if \(rst\) full <= .*;", r"else if \(advance\) full <= .*;"


@pytest.mark.parametrize(
    ("pattern", "replacement", "words"),
    [
        (ADVANCE, "", "advance has no driver"),
        (r"\.advance\(advance\),", ".advance(),", "advance has no driver"),
        (OUT_VALID, "assign out_valid = 1'b0;", "out_valid breaks the handshake: it is low when"),
        (OUT_VALID, "assign out_valid = valid[STAGES];", "earlier state while rst is high"),
        (OUT_VALID, "assign out_valid = valid[STAGES-1] && !rst;", "out_valid breaks"),
        (r"advance && !rst;", "!rst;", "in_ready breaks the handshake: it is high when"),
        (ADVANCE, "assign advance = out_ready;", "stage 40 is empty"),
        (r"if \(advance\) q", "if (!advance) q", "enable"),
        (RESET, "if (rst) full[STAGES-1:1] <= 0;", "handshake"),
        (SHIFT, "else full <= valid[STAGES-1:0];", "it goes"),
        (
            SHIFT,
            "else if (advance) full <= valid[STAGES-1:0] & ~(&full[9:2] << 20);",
            "it goes low",
        ),
        (SHIFT, "else if (advance) full <= valid[STAGES-1:0] & ~(&full << 20);", "more stages"),
        (r"always @\(posedge clk\)\n    if \(rst", "always @(negedge clk) if (rst", "rising edge"),
        (r"\.in_valid\(in_valid\)", ".in_valid(in_valid && a != 9)", "does not belong"),
        (
            OUT_VALID,
            "reg [31:0] age; always @(posedge clk) age <= rst ? 0 : age + 1;"
            "assign out_valid = valid[STAGES] && !rst && !(&age);",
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
    design.write_text(design.read_text().replace("if (advance) q", "if (!advance) q"))
    assert "enables the data registers" in result_of("verify", tmp_path, status=1)["reason"]


@pytest.mark.parametrize("stages", [1, 256])
def test_a_handshake_written_another_way_is_proved(tmp_path, stages):
    generate(tmp_path, f"2^3 --stages {stages}")
    design = tmp_path / "gf_mul.v"
    edit(
        design,
        r"reg  \[STAGES-1:0\] full;",
        "reg [STAGES-1:0] idle; wire [STAGES-1:0] full = ~idle;",
    )
    edit(design, RESET, "if (rst) idle <= {STAGES{1'b1}};")
    edit(design, SHIFT, "else if (in_ready) idle <= ~valid[STAGES-1:0];")
    edit(design, ADVANCE, "assign advance = !(out_valid && !out_ready);")
    found = result_of("verify", tmp_path)
    assert found["handshake"] and found["simulation"]["simulator"] == "icarus"


def test_a_stored_pipeline_is_proved_with_a_note(tmp_path):
    folder = shutil.copytree(ROOT / "tests/data/format1", tmp_path / "stored")
    done = gfgen("verify", folder)
    assert "handshake: proved" in done.stdout and "out_valid" in notes_of(done)[0]
