"""Values from standards and from the paper, each through the simulated circuit."""

import json
import re

import galois
import pytest
from cunningham import BASES, row
from helpers import ROOT, bench_accepts, generate, gfgen, large, result_of

KNOWN = json.loads((ROOT / "tests/data/known_answers.json").read_text())


@pytest.mark.parametrize(
    ("field", "a", "b", "c"),
    [
        ("aes", "57", "83", "c1"),  # FIPS 197
        ("2^8 --modulus 0x11d", "80", "02", "1d"),
        ("2^8 --bit-order msb", "ea", "c1", "83"),  # FIPS 197's, each reversed
        ("3^2", "4", "4", "2"),  # x x = -1
        ("3^2 --bit-order msb", "1", "1", "8"),
        ("4^2", "4", "4", "6"),  # x x = x + a
        ("9^1", "4", "4", "2"),  # a a = -1
        (  # GCM, test case 2
            "ghash",
            "66e94bd4ef8a2c3b884cfa59ca342b2e",
            "0388dace60b6a392f328c2b971b2fe78",
            "5e2ec746917062882c85b0685353deb7",
        ),
    ],
)
def test_product(tmp_path, field, a, b, c):
    assert gfgen("mul", "--field", *field.split(), a, b).stdout == c + "\n"
    generate(tmp_path, field)
    a, b, c = (int(value, 16) for value in (a, b, c))
    assert bench_accepts(tmp_path, [(a, b, c)])
    assert not bench_accepts(tmp_path, [(a, b, c ^ 1)])


@pytest.mark.parametrize("n", ["163", large("283"), large("571")])
def test_nist_base_point_lies_on_its_curve(tmp_path, n):
    point = KNOWN["koblitz_points"][n]
    x, y = int(point["x"], 16), int(point["y"], 16)
    generate(tmp_path, f"k{n}")
    square, left = (
        int(gfgen("mul", "--field", f"K-{n}", hex(a), hex(b)).stdout, 16)
        for a, b in [(x, x), (y, x ^ y)]
    )
    # y (x + y) = x^2 (x + a) + 1
    vectors = [(x, x, square), (y, x ^ y, left), (square, x ^ point["a"], left ^ 1)]
    assert bench_accepts(tmp_path, vectors)


@pytest.mark.parametrize(
    "more", [[], large(["--curve", "y^2 + 2x^3 + 2x^2 + 1 = 0", "--places", "3,6,11,15"])]
)
def test_the_papers_own_q_and_d(tmp_path, more):
    q, d = KNOWN["paper"]["Q"], KNOWN["paper"]["D"]
    more = [*more, "--multiplicities", "3"] if more else more
    manifest = generate(tmp_path, "3^57 --plan paper", "--place-q", q, "--divisor-d", d, *more)
    assert (manifest["rank"], manifest["symmetric"]) == (234, True)
    for key, printed in [("Q", q), ("D", d)]:
        assert manifest["divisors"][key].translate({32: None, 42: None}) == printed.replace(" ", "")
    assert manifest["modulus"].startswith("x^57 + x^56 + 2*x^54")
    assert result_of("sim", tmp_path, "--simulator", "icarus", "--vectors", "10")["passed"]


def test_the_papers_points_are_checked(tmp_path):
    q = KNOWN["paper"]["Q"]
    base = ["generate", "--field", "3^57", "--plan", "paper", "-o", tmp_path, "--place-q"]
    assert "equivalent to Q" in gfgen(*base, q, "--divisor-d", q, status=2).stderr
    assert "not on the curve" in gfgen(*base, q.replace("z+2x^56", "z+x^56"), status=2).stderr
    assert "fixes the modulus" in gfgen(*base, q, "--modulus", "x^57+x^7+x^2+2", status=2).stderr


@pytest.mark.parametrize(("p", "n"), [(2, 1), (2, 8), (2, 32), (3, 5), (251, 2)])
def test_conway_polynomials_are_those_of_galois(p, n):
    found = result_of("mul", "--field", f"{p}^{n}", "--modulus", "conway", "1", "1")["modulus"]
    assert found.replace("*", "") == str(galois.conway_poly(p, n))


def test_the_degrees_that_resist_factoring_are_those_of_the_cunningham_tables():
    source = re.sub(r'"\s+"', "", (ROOT / "gen/algebra/field/factor_bounds.c").read_text())
    assert re.findall(r'\{(\d+),\s+"(\w+)"', source) == [(str(p), row(p)) for p in BASES]
