"""synth --liberty, on Debian's qflow-tech-osu018."""

import gzip
import re
from pathlib import Path

import pytest
from helpers import CASES, generate, gfgen, large, result_of, run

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
    found = result_of("synth", tmp_path, "--liberty", OSU018, "--check")
    assert found["check"]["passed"]
    said = run("yosys", found["script"], "-p", f"stat -liberty {OSU018}", cwd=tmp_path).stdout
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


def count(folder, *libraries, more=()):
    words = [word for path in libraries for word in ["--liberty", path]]
    return result_of("synth", folder, *words, *more)


@pytest.mark.parametrize("two", ["2.", "+2", "02.0", "1 * 2", "4 / 2", '"2"', "0.2e1"])
def test_each_spelling_of_an_area(tmp_path, two):
    generate(tmp_path / "core", "2^2")
    found = count(tmp_path / "core", library(tmp_path, gate("N", two, "!(A B)")))
    assert found["gate_equivalents"] == pytest.approx(found["area"] / 2, rel=1e-5)


def test_a_cell_that_may_not_be_used_is_not_the_unit(tmp_path):
    generate(tmp_path, "2^2")
    assert count(tmp_path, CASES / "dont_use_small.lib")["nand2"] == "NAND2"


def test_each_form_of_a_library_gives_the_same_area(tmp_path):
    core, text = tmp_path / "core", (CASES / "area_dot.lib").read_text()
    generate(core, "2^3")
    lines = text.splitlines(keepends=True)
    head, cells = ("".join(part) for part in [lines[:4], lines[4:-1]])
    (tmp_path / "rest.inc").write_text(cells)
    forms = {
        "zipped.lib.gz": [gzip.compress(text.encode())],
        "returns.lib": [text.replace("\n", "\r").encode()],
        "continued.lib": [text.replace("!(A B)", "!(A \\\n B)").encode()],
        "inner.lib": [
            text.replace("area : 4;", "area : 4; pin (I) { direction : internal; }").encode()
        ],
        "included.lib": [f"{head}include_file (rest.inc);\n}}\n".encode()],
        "parts.lib": [f"{head}}}\n".encode(), f"library (u) {{\n{cells}}}\n".encode()],
    }
    area = count(core, CASES / "pin_list.lib")["area"]
    for name, contents in forms.items():
        paths = [tmp_path / f"{i}{name}" for i in range(len(contents))]
        for path, content in zip(paths, contents, strict=True):
            assert content != text.encode(), name
            path.write_bytes(content)
        assert count(core, *paths)["area"] == area, name


@pytest.mark.parametrize(("area", "is_used"), [(1.5, True), (50, False)])
def test_an_xor_cell_is_used_where_it_is_smaller(tmp_path, area, is_used):
    generate(tmp_path / "core", "aes")
    nand = gate("N", 1.5, "!(A B)")
    without = count(tmp_path / "core", library(tmp_path, nand))["area"]
    cells = library(tmp_path, nand, gate("X", area, "A ^ B"), gate("M", 3, "S A + !S B", "ABS"))
    found = count(tmp_path / "core", cells, more=["--check"])
    assert found["check"]["passed"]
    assert found["area"] < 0.6 * without if is_used else found["area"] <= without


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
