"""Primes of more than 64 bits."""

import random
import re

import pytest
from helpers import NO_SIMULATOR, NO_SLANG, bench_accepts, edit, generate, large, refusal, result_of

U, Z381, Z377 = 4965661367192848881, -0xD201000000010000, 0x8508C00000000001
PRIMES = {
    "poly1305": 2**130 - 5,
    "curve25519": 2**255 - 19,
    "curve448": 2**448 - 2**224 - 1,
    "p256": 2**256 - 2**224 + 2**192 + 2**96 - 1,
    "p384": 2**384 - 2**128 - 2**96 + 2**32 - 1,
    "p521": 2**521 - 1,
    "secp256k1": 2**256 - 2**32 - 977,
    "bn254": 36 * U**4 + 36 * U**3 + 24 * U**2 + 6 * U + 1,
    "bn254r": 36 * U**4 + 36 * U**3 + 18 * U**2 + 6 * U + 1,
    "bls12-381": (Z381 - 1) ** 2 * (Z381**4 - Z381**2 + 1) // 3 + Z381,
    "bls12-381r": Z381**4 - Z381**2 + 1,
    "bls12-377": (Z377 - 1) ** 2 * (Z377**4 - Z377**2 + 1) // 3 + Z377,
    "bls12-377r": Z377**4 - Z377**2 + 1,
}


def test_the_names():
    assert {name: int(result_of("mul", "--field", name, 1, 1)["p"]) for name in PRIMES} == PRIMES
    quadratic = [f"{name}^2" for name in ("bn254", "bls12-381", "BLS12-377")]
    moduli = [result_of("mul", "--field", name, 1, 1)["modulus"] for name in quadratic]
    assert moduli == ["x^2 + 1", "x^2 + 1", "x^2 + 5"]


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ("2^255-21", "11 divides it"),
        ("(2^89-1)*(2^107-1)", "is not a prime"),
        ("p256^33", "limit is 32"),
        ("p256 --block 27x27", "--target lut6"),
        ("p256 --target lut6 --block 27", "as in 27x18"),
        ("p256 --target lut6 --block 27x3", "from 8 to 40"),
    ],
)
def test_a_refusal_gives_its_reason(tmp_path, options, reason):
    assert reason in refusal(tmp_path, options)


@pytest.mark.parametrize(
    ("p", "options"),
    [
        (2**64 + 13, "--target ice40 --dsp 8"),
        (2**89 - 1, "--target xilinx --optimize depth --stages 3"),
        (2**127 - 1, ""),
        (PRIMES["poly1305"], "--target xilinx --optimize area --dsp 27 --levels 5"),
        (0xDB7C2ABF62E35E668076BEAD208B, "--target ultrascale --montgomery 128"),
        large(PRIMES["p256"], "--target ecp5 --optimize area --dsp 81"),
        large(PRIMES["bn254"], "--target xilinx --montgomery 256 --stages 9"),
        large(2**1024 - 105, "--target ultrascale"),
    ],
    ids=lambda value: value.bit_length() if isinstance(value, int) else value,
)
def test_a_product_against_python(tmp_path, p, options):
    radix = 2 ** generate(tmp_path, f"{p} {options}")["montgomery"]
    assert result_of("verify", tmp_path)["result"] == "proved"
    rng = random.Random(p)
    pairs = [(p - 1, p - 1), (p - 1, 1), (p // 2 + 1, 2), (0, 5), (rng.randrange(p), p - 2)]
    assert bench_accepts(tmp_path, [(a, b, a * b * pow(radix, -1, p) % p) for a, b in pairs])


@pytest.mark.parametrize(
    ("options", "products"),
    [
        ("(2^89-1)^2", 3),
        large("(2^89-1)^3", 5),
        ("poly1305 --formula y=(a+b)^2*a-1 --optimize area", 2),
        large("(2^127-1)^6", 11),
        large("bls12-381^2", 3),
    ],
)
def test_extensions_and_formulas(tmp_path, options, products):
    assert generate(tmp_path, f"{options} --target xilinx")["rank"] == products
    assert result_of("verify", tmp_path)["result"] == "proved"
    if products < 3:
        assert result_of("sim", tmp_path, "--simulator", "icarus", "--vectors", 5)["passed"]


@pytest.mark.full
@pytest.mark.parametrize(
    ("field", "blocks", "luts"),
    [("poly1305", 27, 3000), ("curve25519", 81, 9500), ("p256", 81, 12500)],
)
def test_sizes(tmp_path, field, blocks, luts):
    manifest = generate(tmp_path, f"{field} --optimize area --target xilinx --dsp {blocks}")
    found = result_of("synth", tmp_path, "--target", "xilinx")
    assert found["dsps"] == manifest["dsps"] <= blocks and found["luts"] <= luts


def test_ultrascale_takes_its_wider_block(tmp_path):
    manifest = generate(tmp_path, "2^26-5 --target ultrascale --optimize area --dsp 2 --stages 2")
    found = result_of("synth", tmp_path, "--target", "ultrascale", "--check")
    assert manifest["dsp_block"] == [27, 18] and manifest["part"] == "XCVU9P"
    assert found["cells"]["DSP48E2"] == manifest["dsps"] == 2 and found["check"]["passed"]


def test_a_block_of_another_device(tmp_path):
    manifest = generate(tmp_path, "2^26-5 --target lut6 --block 27x27")
    assert (manifest["dsp_block"], manifest["dsps"]) == ([27, 27], 1)
    assert "--block 27x27" in (tmp_path / "gf_mul.v").read_text()


@pytest.mark.parametrize(
    ("pattern", "replacement"),
    [
        (r"wire \[(\d+):0\] (product_add\d+) = ([^;]*);", r"wire [\1:0] \2 = (\3) << 1 >> 1;"),
        (r"131'h0+5", "131'h4"),
        (r"(c_0 = \w+) \+ c_0_table\d+;", r"\1;"),
        (r"(c_0_add\d+ \+ \{\d+'d0, 3'd)5", r"\g<1>4"),
    ],
    ids=["a dropped carry", "a wrong entry", "no last subtraction", "a late subtraction"],
)
def test_the_proof_fails(tmp_path, pattern, replacement):
    generate(tmp_path, "poly1305 --target xilinx --optimize area --dsp 27")
    edit(tmp_path / "gf_mul.v", pattern, replacement)
    assert "suspect" in result_of("verify", tmp_path, status=1, env=NO_SLANG | NO_SIMULATOR)


CUT = "poly1305 --formula x=a+b;y=a-b --target ecp5 --mhz 190 --handshake valid"


def test_a_clock_rate_cuts_long_adders(tmp_path):
    assert generate(tmp_path, CUT)["estimated_mhz"] >= 190
    sums = re.findall(r"wire \[(\d+):0\] \w+ = [^;]* [-+] ", (tmp_path / "gf_mul.v").read_text())
    assert max(map(int, sums)) < 80
    assert result_of("verify", tmp_path)["result"] == "proved"
    assert result_of("sim", tmp_path, "--simulator", "icarus", "--vectors", 20)["passed"]


@pytest.mark.parametrize(
    ("pattern", "replacement"),
    [
        (r"(1'b1\} \+ \{[^;]*, )\w+(\[\d+\])?\};", r"\g<1>1'b0};"),
        (r"1'b1(\} \+ \{)", r"1'b0\1"),
        (r"(\] \w+ = \{)1'b0(, a_0\[\d+:0\]\} \+)", r"\g<1>1'b1\2"),
    ],
    ids=["a dropped carry", "one that is not passed up", "a wrong one"],
)
def test_the_proof_of_chunks_fails(tmp_path, pattern, replacement):
    generate(tmp_path, CUT)
    edit(tmp_path / "gf_mul.v", pattern, replacement)
    assert (
        result_of("verify", tmp_path, status=1, env=NO_SLANG | NO_SIMULATOR)["result"] != "proved"
    )


def test_points_on_limbs_save_blocks(tmp_path):
    p = 2**192 - 2**64 - 1
    manifest = generate(tmp_path, f"{p} --target ecp5 --algorithm crt")
    assert "limbs at" in manifest["decomposition"]
    assert manifest["dsps"] < generate(tmp_path / "other", f"{p} --target ecp5")["dsps"]
    assert bench_accepts(tmp_path, [(p - 1, p - 2, 2), (3**100, 5**70, 3**100 * 5**70 % p)])
