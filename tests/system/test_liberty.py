"""synth --liberty, on Debian's qflow-tech-osu018."""

import re
from pathlib import Path

import pytest
from helpers import generate, gfgen, large, result_of, run

OSU018 = Path("/usr/share/qflow/tech/osu018/osu018_stdcells.lib")


def gate(name, area, function, inputs="AB"):
    pins = "".join(f"pin ({pin}) {{ direction : input; }}\n" for pin in inputs)
    output = f'pin (Y) {{ direction : output; function : "{function}"; }}'
    return f'cell ("{name}") {{ area : {area}; /* cell (X) {{ */\n{pins}{output} }}\n'


def library(folder, *cells):
    path = folder / "my cells.lib"
    usual = gate("INV", 1, "!A", "A") + gate("BUF", 1, "A", "A") + gate("NOR", 1.5, "!(A + B)")
    path.write_text(f"/* Made up. */\r\nlibrary (mine) {{\r\n{usual}{''.join(cells)}}}\r\n")
    return path


@pytest.mark.parametrize(
    "options",
    [
        "aes --stages 2 --target lut6 --prepared",
        large("3^5 --digit 2 --reset-style async-low"),
        large("mlkem --levels 2"),
    ],
)
def test_the_area_is_what_yosys_counts(tmp_path, options):
    manifest = generate(tmp_path, options)
    found = result_of("synth", tmp_path, "--liberty", OSU018)
    (tmp_path / "cells.lib").write_bytes(OSU018.read_bytes())
    said = run("yosys", found["script"], "-p", "stat -liberty cells.lib", cwd=tmp_path).stdout
    assert found["area"] == float(re.search(r"Chip area .*: (\S+)", said)[1])
    assert found["nand2"] == "NAND2X1" and 0 <= manifest["flip_flops"] - found["flip_flops"] <= 1
    assert found["gate_equivalents"] == pytest.approx(found["area"] / 24, rel=1e-5)
    assert ("prepare" in found) == ("--prepared" in options)


def test_a_masked_core_keeps_its_domains_apart(tmp_path):
    generate(tmp_path, "2^3 --shares 2")
    assert "gate equivalents" in gfgen("synth", tmp_path, "--liberty", OSU018).stdout
    log = (tmp_path / "gf_mul.synth-liberty.log").read_text()
    assert "Extracting gate netlist of module `\\gf_mul_cross_products'" in log


@pytest.mark.parametrize("function", ["!(A B)", large("(A*B)'"), large("!A | !B")])
def test_the_unit_is_the_smallest_nand_by_its_function(tmp_path, function):
    generate(tmp_path / "core", "2^2")
    cells = [gate("NAND2", 4, "!(A&B)"), gate("G7", 2.5, function), gate("ND2", 2, "A&B")]
    found = result_of("synth", tmp_path / "core", "--liberty", library(tmp_path, *cells))
    assert found["nand2"] == "G7"
    assert found["gate_equivalents"] == pytest.approx(found["area"] / 2.5, rel=1e-5)


def test_what_is_no_library_gets_a_clear_error(tmp_path):
    core = tmp_path / "core"
    generate(core, "2^2 --stages 1")
    (tmp_path / "empty.lib").write_text("")
    (tmp_path / "cut.lib").write_bytes(OSU018.read_bytes()[:20000])

    def error(path, *more):
        return gfgen("synth", core, "--liberty", path, *more, status=2).stderr

    for path in [core / "gf_mul.v", tmp_path / "empty.lib", tmp_path / "cut.lib"]:
        assert "is not a cell library: at line" in error(path)
    assert "missing.lib" in error(tmp_path / "missing.lib")
    assert "no NAND" in error(library(tmp_path))
    assert "no flip-flop" in error(library(tmp_path, gate("N", 1, "!(A B)")))
    assert "--target" in error(OSU018, "--target", "lut6")
    assert not list(core.glob("*synth*"))
