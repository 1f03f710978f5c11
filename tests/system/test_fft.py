"""The additive FFT, and fields over a large GF(2^e)."""

import random

import pytest
from binary_fields import Field
from helpers import bench_accepts, generate, gfgen, large, refusal, result_of


def products(field, count=4):
    draw = random.Random(1).getrandbits
    pairs = [(draw(field.bits), draw(field.bits)) for _ in range(count)]
    return [(a, b, field.mul(a, b)) for a, b in pairs]


@pytest.mark.parametrize(
    ("options", "most"),
    [
        ("2^128 --basis native", 8800),
        ("256^16", 9800),
        large("256^32", 23000),
        large("tower128", 11000),
        large("2^163 --plan paper --basis native", 21500),
        large("2^256 --basis native", 21000),
        large("4096^64", 200000),
    ],
)
def test_gates(tmp_path, options, most):
    manifest = generate(tmp_path, f"{options} --optimize area")
    found = result_of("synth", tmp_path)
    assert found["gates"] == manifest["products"] + manifest["additions"] <= most
    assert "paper" not in options or found["and"] == 906
    assert result_of("verify", tmp_path)["result"] == "proved"


# Each length ends the transform at another place, and only some of these have Cantor's basis.
@pytest.mark.parametrize(
    "field", ["4^3", "8^5", "16^9", "32^6", "64^11", "128^7", "256^1", "256^13", "512^3", "65536^2"]
)
def test_fewest_products_on_the_line(tmp_path, field):
    manifest = generate(tmp_path, f"{field} --algorithm fft")
    assert manifest["rank"] == 2 * manifest["n"] - 1
    assert bench_accepts(tmp_path, products(Field(manifest)))


@pytest.mark.parametrize(
    "options",
    [
        "256^5 --bit-order msb --terms 2 --lanes 2 --addend",
        "16^5 --basis montgomery --target lut4 --levels 2",
        "16^5 --basis normal --optimize depth",
        "256^3 --terms 3 --prepared --late-b --stages 3 --target lut6",
        "2^24 --shares 2",
        "tower32 --target xilinx --dual-luts",
        "1024^3 --prepared --stages 2",
    ],
)
def test_shapes(tmp_path, options):
    assert generate(tmp_path, f"{options} --algorithm fft")["algorithm"] == "fft"
    assert result_of("verify", tmp_path)["result"] == "proved"
    gfgen("sim", tmp_path, "--simulator", "icarus", "--vectors", 5)


@pytest.mark.parametrize(("field", "gates"), [("16^3", 242), ("16^6", 779)])
def test_cells_that_are_smaller_than_their_estimate_stay(tmp_path, field, gates):
    generate(tmp_path, f"{field} --optimize area")
    assert result_of("synth", tmp_path)["gates"] <= gates


def test_registers_count_against_it(tmp_path):
    assert generate(tmp_path / "plain", "256^8 --optimize area")["algorithm"] == "fft"
    assert generate(tmp_path / "deep", "256^8 --optimize area --levels 2")["algorithm"] != "fft"


def test_a_tensor_stays_over_the_base_field(tmp_path):
    assert generate(tmp_path, "256^8 --optimize area --format tensor")["cell_q"] == 256


@pytest.mark.parametrize(
    "options",
    [
        "4096^5 --algorithm crt --optimize area",
        "8192^3 --algorithm karatsuba --target lut6",
        "512^2 --algorithm schoolbook --optimize depth",
        "2048^2 --modulus (a+1)x^2+0x3x+a^5+3",
        "65536^1",
        large("mceliece348864"),
    ],
)
def test_large_base_fields(tmp_path, options):
    manifest = generate(tmp_path, options)
    assert manifest["width"] == Field(manifest).bits
    assert bench_accepts(tmp_path, products(Field(manifest)))


@pytest.mark.parametrize("field", ["16^2", "4096^2"])
def test_a_modulus_is_written_alike_over_any_base_field(field):
    done = gfgen("mul", "--field", field, "--modulus", "x^2+3x+2", 1, 1, status=2)
    assert "x^2 + 3*x + 2 is reducible" in done.stderr


def test_large_coefficients_keep_their_bits_in_either_order(tmp_path):
    field = Field(generate(tmp_path, "4096^3 --bit-order msb"))
    assert bench_accepts(tmp_path, [tuple(map(field.reverse, row)) for row in products(field)])


def test_other_operations_over_a_large_base_field(tmp_path):
    field = Field(generate(tmp_path / "x", "1024^2 --operation scale --constant x"))
    a = 0xABCDE
    assert bench_accepts(tmp_path / "x", [(a, field.mul(a, 1024))])
    assert generate(tmp_path / "power", "1024^2 --operation frobenius")["power"] == 1
    power = a
    for _ in range(10):
        power = field.mul(power, power)
    assert bench_accepts(tmp_path / "power", [(a, power)])
    assert result_of("verify", tmp_path / "power")["result"] == "proved"
    inverse = result_of("mul", "--field", "1024^2", "--operation", "invert", f"{a:x}")["c"]
    assert field.mul(a, int(inverse, 16)) == 1


def test_a_narrow_inverter_over_a_large_base_field(tmp_path):
    field = Field(generate(tmp_path, "512^1 --operation invert --bit-order msb"))
    inverse = next(b for b in range(512) if field.mul(0x123, b) == 1)
    assert bench_accepts(tmp_path, [(0x123, inverse)])


@pytest.mark.parametrize(
    "words",
    [
        ["mceliece348864"],
        ["(2^12)^64"],
        ["4096^64", "--modulus", "y^64 + y^3 + y + z"],
        ["4096^64", "--modulus", "x^64+x^3+x+a"],
    ],
)
def test_classic_mceliece(words):
    """y^63 times y is y^3 + y + z, and z^11 times z is z^3 + 1."""
    found = result_of("mul", "--field", *words, f"{0x800 << 12 * 63:x}", "1000")
    assert (found["field"], found["base_modulus"]) == ("4096^64", "a^12 + a^3 + 1")
    assert int(found["c"], 16) == 0x800 << 36 | 0x800 << 12 | 0x9


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("2^163 --algorithm fft", "does not apply to GF(2^163)"),
        ("16^10 --algorithm fft", "2 n - 2 <= q"),
        ("256^4 --algorithm fft --format tensor", "works on bits"),
        ("256^4 --algorithm fft --digit 2", "only in a field"),
        ("131072^2", "65536 if it is a power of two"),
        ("729^2", "outside the range"),
        ("4096^2 --modulus x^2+x+1", "has a factor of degree 1"),
        ("4096^2 --modulus x^3+x+1", "degree 3, not 2"),
        ("4096^2 --modulus x^2+x+4096", "is not in GF(4096)"),
        ("4096^2 --modulus 0x11b", "written as a polynomial"),
        ("4096^2 --modulus primitive", "at most 256 elements"),
        ("mceliece348864 --modulus x^64+x^3+x+4", "has its own modulus"),
        ("4096^2 --plan paper", "needs no curve"),
        ("4096^2 --algorithm elliptic", "needs no curve"),
        ("4096^2 --digit 1", "at most 256 elements"),
        ("4096^2 --operation polynomial", "at most 256 elements"),
        ("4096^2 --format tensor", "at most 256 elements"),
        ("4096^2 --basis normal", "in the polynomial basis"),
    ],
)
def test_refusals(tmp_path, options, words):
    assert words in refusal(tmp_path, options)
