"""Reducible moduli."""

import random

import pytest
from helpers import bench_accepts, generate, refusal, result_of


def product(a, b, modulus):
    """Of polynomials over GF(2)."""
    out = 0
    for bit in reversed(range(b.bit_length())):
        out = min(out << 1, out << 1 ^ modulus) ^ a * (b >> bit & 1)
    return out


@pytest.mark.parametrize(
    ("modulus", "options"),
    [
        (0x11021, ""),
        (0x11021, "--algorithm karatsuba --target lut6"),
        (0x11EDC6F41, "--algorithm crt --optimize area"),
        (0x101, "--digit 3"),
        (0x100, "--stages 2"),
    ],
)
def test_a_product_against_python(tmp_path, modulus, options):
    n, rng = modulus.bit_length() - 1, random.Random(1)
    manifest = generate(tmp_path, f"2^{n} --modulus {modulus:#x} --ring {options}")
    assert manifest["ring"] and result_of("verify", tmp_path)["result"] == "proved"
    assert "--ring" in (tmp_path / "gf_mul.v").read_text()
    pairs = [(rng.getrandbits(n), rng.getrandbits(n)) for _ in range(20)]
    assert bench_accepts(tmp_path, [(a, b, product(a, b, modulus)) for a, b in pairs])


def test_powers_do_not_repeat_as_in_a_field(tmp_path):
    """Modulo x^4, a^16 is the constant term of a."""
    for options in "--formula y=a^16", "--operation frobenius --power 4":
        generate(tmp_path / options[2:5], f"2^4 --modulus x^4 --ring {options}")
        assert bench_accepts(tmp_path / options[2:5], [(a, a & 1) for a in range(16)])


def test_a_negacyclic_product_over_a_large_prime():
    ring = ["--field", "3329^4", "--modulus", "x^4+1", "--ring"]
    x_cubed, minus_x = (
        result_of("mul", *ring, a, b)["c"]
        for a, b in [("[0,0,0,1]", "[0,0,1,0]"), ("[0,-1,0,0]", "[1,0,0,0]")]
    )
    assert x_cubed == minus_x


@pytest.mark.parametrize(
    "options",
    [
        "3^4 --modulus x^4-1",
        "4^3 --modulus x^3+1 --target lut4 --optimize area",
        "512^2 --modulus x^2+1",
        "3329^4 --modulus x^4+1 --target xilinx",
        "3329^2 --modulus x^2-1 --operation frobenius --power 3",
        "2^5 --modulus x^5+1 --basis montgomery --shares 2",
        "2^6 --modulus x^6+x^5+x+1 --formula y=(c-b-b*c)*(a*(alpha^2+alpha))^4+a/alpha",
        "5^2 --modulus x^2-1 --formula y=((alpha+1)*a+b)*c*(alpha-1)+a",
    ],
)
def test_other_base_fields_and_formulas(tmp_path, options):
    generate(tmp_path, f"{options} --ring")
    assert result_of("verify", tmp_path)["result"] == "proved"
    assert result_of("sim", tmp_path, "--simulator", "icarus", "--vectors", 10)["passed"]


def test_an_irreducible_modulus_still_gives_a_field(tmp_path):
    assert "ring" not in generate(tmp_path, "2^4 --modulus 0x13 --ring --operation invert")


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ("2^32 --modulus 0x11edc6f41", "add --ring"),
        ("512^2 --modulus x^2+1", "add --ring"),
        ("3329^2 --modulus x^2-1", "add --ring"),
        ("2^8 --ring", "Add --modulus"),
        ("2^8 --ring --modulus x^8+1 --operation invert", "no inverse"),
        ("2^8 --ring --modulus x^8+1 --operation sqrt", "no root"),
        ("2^8 --ring --modulus x^8+1 --algorithm elliptic", "needs a field"),
        ("2^8 --ring --modulus x^8+1 --basis normal", "needs a field"),
        ("2^8 --ring --modulus x^8+x --basis montgomery", "an inverse of x"),
        ("2^8 --ring --modulus x^8+x --operation scale --constant x^-1", "an inverse of x"),
        ("2^8 --ring --modulus x^8+1 --formula y=a/b", "may have no inverse"),
        ("2^8 --ring --modulus x^8+1 --formula y=a/0x3", "constant has no inverse"),
        ("2^8 --ring --modulus x^8+1 --formula y=a^(2^99)", "over the limit"),
        ("4^2 --ring --modulus x^2+x --formula y=a*b+a", "each factor"),
    ],
)
def test_a_refusal_gives_its_reason(tmp_path, options, reason):
    assert reason in refusal(tmp_path, options)
