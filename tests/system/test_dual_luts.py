"""Two functions in one LUT6_2."""

import shutil
from pathlib import Path

import pytest
from helpers import edit, generate, gfgen, large, result_of, run

DUAL = "--optimize area --target xilinx --dual-luts"
XILINX_CELLS = Path(shutil.which("yosys")).resolve().parents[1] / "share/yosys/xilinx/cells_sim.v"


@pytest.mark.parametrize(
    "options",
    [
        "2^16 --stages 2",
        "2^9 --terms 2 --lanes 2 --addend --prepared",
        "2^21 --digit 6",
        "tower16 --operation invert",
        large("2^24 --algorithm karatsuba --max-depth 5 --levels 2 --handshake valid"),
        large("2^37 --algorithm crt --basis montgomery"),
        large("2^19 --operation frobenius --power 5"),
        large("2^33 --operation invert --stages 1"),
    ],
)
def test_it_is_proved_and_simulates_with_both_models(tmp_path, options):
    manifest = generate(tmp_path, f"{options} {DUAL}")
    assert "LUT6_2 #" in (tmp_path / "gf_mul.v").read_text()
    assert "LUT6_2" in result_of("verify", tmp_path)["conditions"][0]
    *design, own, bench = [tmp_path / name for name in manifest["files"] if name.endswith(".v")]
    assert run("verilator_bin", "--lint-only", "-Wall", design[0], own).stderr == ""
    for models in [[own, own], [XILINX_CELLS]]:
        run("iverilog", "-g2012", "-s", "gf_mul_tb", "-o", tmp_path / "tb", bench, *design, *models)
        assert "PASS" in run("vvp", "-n", tmp_path / "tb").stdout


def test_sim_and_fusesoc_find_the_model(tmp_path):
    generate(tmp_path / "core", f"2^16 --stages 2 {DUAL}")
    assert result_of("sim", tmp_path / "core", "--simulator", "icarus")["passed"]
    done = run("fusesoc", "--cores-root", "core", "run", "--target=sim", "gf_mul", cwd=tmp_path)
    assert "PASS" in done.stdout


def test_a_wrong_init_is_found(tmp_path):
    generate(tmp_path, f"2^6 {DUAL}")
    edit(tmp_path / "gf_mul.v", r"(64'h\w{8}_\w{7})(\w)", lambda m: f"{m[1]}{int(m[2], 16) ^ 1:x}")
    assert result_of("verify", tmp_path, status=1)["result"] == "wrong"


@pytest.mark.parametrize(("field", "most"), [large("2^32", 380), large("2^163", 4000)])
def test_synthesis_counts_the_same(tmp_path, field, most):
    manifest, found = generate(tmp_path, f"{field} {DUAL}"), result_of("synth", tmp_path)
    assert (found["luts"], found["depth"]) == (manifest["luts"], manifest["depth"])
    assert found["luts"] <= most and found["cells"]["LUT6_2"]


def test_pairs_save_luts_and_leave_no_stale_model(tmp_path):
    dual = generate(tmp_path, f"2^16 {DUAL}")
    assert "only Xilinx" in gfgen("synth", tmp_path, "--target", "ecp5", status=2).stderr
    plain = generate(tmp_path, "2^16 --optimize area --target xilinx")
    assert dual["luts"] < 0.9 * plain["luts"] and "gf_mul_cells.v" not in plain["files"]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("aes --target ecp5", "--target xilinx"),
        ("3^5 --target xilinx", "2^n"),
        ("aes --target xilinx --shares 2", "a probe"),
        ("babybear --target xilinx", "carry chains"),
    ],
)
def test_a_refusal_gives_its_reason(tmp_path, options, words):
    command = ["generate", "-o", tmp_path, "--dual-luts", "--field", *options.split()]
    assert words in gfgen(*command, status=2).stderr
