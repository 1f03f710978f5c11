"""The deeper search for small fields, and LUTs on the bits of GF(2^e)."""

import pytest
from helpers import generate, large, result_of


def gates(folder, options):
    manifest = generate(folder, options)
    return manifest["products"] + manifest["additions"]


@pytest.mark.parametrize(("field", "most"), [("aes", 112), large("2^12", 210), large("2^13", 283)])
def test_the_size_for_area(tmp_path, field, most):
    generate(tmp_path, f"{field} --optimize area")
    assert result_of("synth", tmp_path)["gates"] <= most


@pytest.mark.parametrize("field", ["2^6 --basis normal", "2^9 --basis montgomery --bit-order msb"])
def test_the_search_takes_any_basis(tmp_path, field):
    searched = gates(tmp_path, f"{field} --optimize area")
    assert result_of("verify", tmp_path)["result"] == "proved"
    assert searched < gates(tmp_path, f"{field} --optimize area --algorithm karatsuba")


def test_more_effort_finds_a_smaller_circuit(tmp_path):
    options = "2^20 --optimize area"
    assert gates(tmp_path, f"{options} --effort 30") < gates(tmp_path / "usual", options)
    assert "--effort 30" in (tmp_path / "gf_mul.v").read_text()


@pytest.mark.parametrize(
    ("options", "key"),
    [
        ("2^32 --algorithm crt", "gates"),
        ("2^24 --algorithm elliptic --target lut4", "luts"),
        ("2^3 --target lut6", "luts"),
        ("3^12 --algorithm crt --target lut6", "luts"),
    ],
)
def test_area_is_never_larger_than_another_objective(tmp_path, options, key):
    def size(objective):
        command = f"{options} --optimize {objective}"
        return gates(tmp_path, command) if key == "gates" else generate(tmp_path, command)["luts"]

    assert size("area") <= min(size("rank"), size("depth"))


def test_luts_over_an_extension_are_filled_bit_by_bit(tmp_path):
    manifest = generate(tmp_path, "16^13 --optimize area --target lut6")
    assert manifest["cell_q"] == 2
    assert result_of("synth", tmp_path, "--target", "lut6")["luts"] == manifest["luts"] <= 1050
    assert result_of("verify", tmp_path)["result"] == "proved"


def test_compare_counts_those_luts():
    rows = result_of("compare", "--field", "16^3", "--optimize", "area")["constructions"]
    assert all(row["luts"] for row in rows)


def test_the_most_effort_is_no_worse(tmp_path):
    options = "2^6 --algorithm crt --optimize area"
    assert gates(tmp_path, f"{options} --effort 1000") <= gates(tmp_path, options)
