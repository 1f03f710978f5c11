"""The search for small linear maps, and the recipes for codes."""

import sys

import pytest
from helpers import GFGEN, ROOT, edit, generate, large, result_of, run

EXAMPLES = ROOT / "docs/examples"
ONES = "--refin --refout --init 0x{0} --xorout 0x{0}"
CRC32 = f"--width 32 --poly 0x04c11db7 {ONES.format('ffffffff')}"
QUICK = ["--optimize", "rank"]


def make(script, folder, options, *more):
    run(
        sys.executable,
        EXAMPLES / script,
        "-o",
        folder,
        *options.split(),
        *more,
        env={"GFGEN": GFGEN},
    )


def passes(script, *arguments):
    done = run(
        sys.executable, EXAMPLES / script, *arguments, status=None, env={"PYTEST_CURRENT_TEST": ""}
    )
    assert "TESTS=1" in done.stdout, done.stdout + done.stderr
    return done.returncode == 0


@pytest.mark.parametrize(("field", "most"), [("2^4", 43), large("aes", 94)])
def test_mix_columns(tmp_path, field, most):
    rows = "[0x2,0x3,1,1],[1,0x2,0x3,1],[1,1,0x2,0x3],[0x3,1,1,0x2]"
    formula = f"input s[4]; output y[4]; y = [{rows}] @ s"
    assert generate(tmp_path, f"{field} --optimize area", "--formula", formula)["additions"] <= most
    assert result_of("verify", tmp_path)["result"] == "proved"


def test_a_map_with_zero_equal_and_idle_wires(tmp_path):
    formula = "input a, b, c; output x, y, z; x = alpha * a + 0x7 * b; y = x; z = 0 * c"
    generate(tmp_path, "2^4 --optimize area", "--formula", formula)
    assert result_of("sim", tmp_path, "--simulator", "icarus", "--vectors", 20)["passed"]


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("CRC-32", f"{CRC32} --bits 64"),
        ("CRC-32C", f"--width 32 --poly 0x1edc6f41 {ONES.format('ffffffff')} --bits 8"),
        ("CRC-64/XZ", f"--width 64 --poly 0x42f0e1eba9ea3693 {ONES.format('f' * 16)} --bits 72"),
        ("CRC-16/IBM-3740", "--width 16 --poly 0x1021 --init 0xffff --bits 24"),
    ],
    ids=lambda value: value[:9],
)
def test_the_crc_example(tmp_path, name, options):
    make("crc/make_crc.py", tmp_path, options, *QUICK)
    run("verilator", "--lint-only", "-Wall", tmp_path / "crc.v", tmp_path / "crc_step.v")
    assert passes("crc/check_crc.py", tmp_path, name)
    assert name != "CRC-32C" or not passes("crc/check_crc.py", tmp_path, "CRC-32")


@pytest.mark.parametrize(
    ("modulus", "root", "options"),
    [("0x13", 1, "--parity 4 --symbols 5"), large("0x409", 0, "--parity 14 --symbols 3")],
)
def test_the_reed_solomon_example(tmp_path, modulus, root, options):
    options += f" --modulus {modulus} --first-root {root}"
    make("reed_solomon/make_code.py", tmp_path, options, *QUICK)
    assert passes("reed_solomon/check_reed_solomon.py", tmp_path, modulus, root)
    edit(tmp_path / "rs_syndromes_step.v", r" \^ ", " | ")
    assert not passes("reed_solomon/check_reed_solomon.py", tmp_path, modulus, root)


def test_a_sum_that_another_lut_gives_adds_no_level(tmp_path):
    """No bit of this step has over 36 terms, which two levels of LUT6 can add."""
    options = "--modulus 0x13 --parity 6 --symbols 4 --target lut6 --max-depth 2"
    make("reed_solomon/make_code.py", tmp_path, options)
    found = result_of("synth", tmp_path, "--name", "rs_encoder_step", "--target", "lut6")
    assert found["depth"] == 2


@pytest.mark.full
@pytest.mark.parametrize(
    ("script", "options", "name", "luts"),
    [
        ("crc/make_crc.py", f"{CRC32} --bits 64", "crc_step", 150),
        ("crc/make_crc.py", f"{CRC32} --bits 512", "crc_step", 700),
        (
            "reed_solomon/make_code.py",
            "--modulus 0x409 --parity 30 --symbols 8",
            "rs_syndromes_step",
            1200,
        ),
        (
            "reed_solomon/make_code.py",
            "--modulus 0x409 --parity 22 --symbols 7",
            "rs_encoder_step",
            960,
        ),
    ],
)
def test_the_sizes_of_codes(tmp_path, script, options, name, luts):
    make(script, tmp_path, options, "--target", "lut6")
    assert result_of("synth", tmp_path, "--name", name, "--target", "lut6")["luts"] <= luts


@pytest.mark.parametrize(("field", "gates"), [("3^57", 33800), ("2^163", 24000)])
def test_the_papers_circuits(tmp_path, field, gates):
    generate(tmp_path, f"{field} --plan paper --optimize area")
    assert result_of("synth", tmp_path)["gates"] <= gates
