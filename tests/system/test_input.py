"""Input as people type it, and input that is wrong."""

import json
import os
import pty
import subprocess

import pytest
from helpers import GFGEN, bench_accepts, contents, generate, gfgen, result_of

NIST = "x^163 + x^7 + x^6 + x^3 + 1"
MODULI = [
    ("2^163", text, NIST)
    for text in [
        "x^163+x^7+x^6+x^3+1",
        "1 + X^3 + X^6 + X^7 + X^163",
        "z**163 + z**7 + z**6 + z**3 + 1",
        "t^{163} + t^{7} + t^6 + t^3 + 1",
        "x¹⁶³ + x⁷ + x⁶ + x³ + 1",
        "f(x) = x^163 + x^7 + x^6 + x^3 + 1",
        "163,7,6,3,0",
        "[163, 7, 6, 3, 0]",
        "0x800000000000000000000000000000000000000C9",
        "164'h8_00000000_00000000_00000000_00000000_000000c9",
        "0xc9",
        "C9h",
        "\ufeff𝑥¹⁶³\u00a0+\u2009𝑥⁷ + 𝑥⁶ + 𝑥³ \u2212 1.\r\n",
        "x163 + x7 + x6 +\nx3 + 1",
        "$p(t) := t^{163} + t^7 + t^6 + t^3 + t^0$",
        "x^163 + x^7 + x^6 + x^3 + 1 = 0",
        "(0 3 6 7 163)",
        "{163 7 6 3 0}",
        "8\u2019HC9",
        "0x08 00000000 00000000 00000000 00000000 000000C9",
    ]
]
MODULI += [
    ("2^8", text, "x^8 + x^4 + x^3 + x + 1")
    for text in ["283", "0b100011011", "0x1b", "11b", "11Bh", "{01}{1b}", "{1b}", "01:1b", "11B₁₆"]
]
MODULI += [
    ("2^8", "11D", "x^8 + x^4 + x^3 + x^2 + 1"),
    ("2^8", "{01} {87}", "x^8 + x^7 + x^2 + x + 1"),
    ("2^4", "19", "x^4 + x + 1"),
    ("2^6", "67", "x^6 + x + 1"),
    ("2^6", "0o103", "x^6 + x + 1"),
    ("2^4", "10011₂", "x^4 + x + 1"),
    ("2^4", "x^0x4 + x + 1", "x^4 + x + 1"),
    ("2^4", "x^4 + 0x^3 + 0x^2 + x + 1", "x^4 + x + 1"),
    ("3^3", "x^3 + 0x2*x + 1", "x^3 + 2*x + 1"),
    ("3^2", "x^2 + 0x + 1", "x^2 + 1"),
    ("3^3", "h^3 + 2h + 1", "x^3 + 2*x + 1"),
    ("2^1", "b", "x"),
]
MODULI += [
    ("256^3", text, "x^3 + 3*x^2 + x + 1")
    for text in [
        "x^3 + 0x03*x^2 + x + 1",
        "x^3 + 0x3x^2 + 0X01 x + 0x01",
        "0x01*t^3 + 0x03*t^2 + t + 1",
        "x^3 + 0×03×x^2 + x + 1",
        "x3 + 0x03 x2 + x + 1",
        "x^3 + 0b11*x^2 + x + 0o1",
        "x^3 + 8'b0000_0011 x^2 + x + 'h1",
        "{01}x^3 + {03}x^2 + {01}x + {01}",
    ]
]
MODULI += [
    ("16^2", f"x^2+x+{text}", f"x^2 + x + {value}")
    for text, value in [
        ("0xe", 14),
        ("0xa", 10),
        ("0x9", 9),
        ("{0a}", 10),
        ("{0b}", 11),
        ("12", 12),
    ]
]
MODULI += [("256^2", "{01}x^{2} + x + {20}", "x^2 + x + 32")]
MODULI += [
    ("3^97", text, "x^97 + x^12 + 2")
    for text in ["x^97+x^12+2", "x^97 + x^12 - 1", "2*x^97 + 2*x^12 + 1", "2·x⁹⁷ – x¹² + 1"]
]
FIELDS = ["2**163", "GF(2^163)", "gf(2**163)", "F_2^163", "B-163", "sect163k1", "𝔽₂¹⁶³"]
FIELDS += ["F_{2^{163}}", " GF(2¹⁶³)\r\n", "NIST K-163", r"\mathbb{F}_{2^{163}}"]


@pytest.mark.parametrize(("field", "text", "modulus"), MODULI)
def test_modulus_spellings(field, text, modulus):
    done = gfgen("mul", "--field", field, "--modulus", text, "1", "1", "--json")
    assert json.loads(done.stdout)["modulus"] == modulus and done.stderr == ""


def test_a_hexadecimal_coefficient_reaches_the_circuit_and_the_curve(tmp_path):
    manifest = generate(tmp_path, "256^3", "--modulus", "x^3 + 0x03*x^2 + x + 1")
    assert manifest["modulus"] == "x^3 + 3*x^2 + x + 1"
    assert bench_accepts(tmp_path, [(0x010000, 0x000100, 0x030101)])  # x^2 x = 3 x^2 + x + 1
    [row] = result_of("plan", "--field", "16^3", "--curve", "y^2+0x1*y=x^3+0x0a")["curves"]
    assert row["curve"] == "y^2 + y = x^3 + 10"


SEC_2 = {
    "113r1 113r2": "x^113 + x^9 + 1",
    "131r1 131r2": "x^131 + x^8 + x^3 + x^2 + 1",
    "163k1 163r1 163r2": NIST,
    "193r1 193r2": "x^193 + x^15 + 1",
    "233k1 233r1": "x^233 + x^74 + 1",
    "239k1": "x^239 + x^158 + 1",
    "283k1 283r1": "x^283 + x^12 + x^7 + x^5 + 1",
    "409k1 409r1": "x^409 + x^87 + 1",
    "571k1 571r1": "x^571 + x^10 + x^5 + x^2 + 1",
}


@pytest.mark.parametrize("curves", SEC_2)
def test_each_curve_of_sec_2_has_its_own_modulus(curves):
    for curve in curves.split():
        assert result_of("mul", "--field", f"sect{curve}", "1", "1")["modulus"] == SEC_2[curves]


def test_aes_gcm_is_ghash():
    ghash, gcm = (result_of("mul", "--field", name, "3", "5") for name in ["ghash", "AES-GCM"])
    assert ghash == gcm


@pytest.mark.parametrize(("family", "target"), [("xilinx", 6), ("ICE40", 4), ("ecp5", 4)])
def test_a_family_names_its_lut(tmp_path, family, target):
    assert generate(tmp_path, f"2^4 --target {family}")["target"] == f"lut{target}"
    assert result_of("compare", "--field", "2^4", "--target", family)["lut_inputs"] == target


@pytest.mark.parametrize("formats", ["bristol --format tensor", "tensor,bristol"])
def test_both_formats(tmp_path, formats):
    files = generate(tmp_path, f"2^4 --format {formats}")["files"]
    assert {"gf_mul.bristol", "gf_mul.tensor.json"} <= set(files) == set(contents(tmp_path))


@pytest.mark.parametrize("field", FIELDS)
def test_field_spellings(field):
    found = result_of("mul", "--field", field, "1", "1")
    assert (found["field"], found["modulus"]) == ("2^163", NIST)


def test_every_spelling_gives_the_same_files(tmp_path):
    generate(tmp_path / "plain", "2^8 --optimize area")
    for number, words in enumerate([["AES"], ["GF(256)", "--modulus", "T⁸+T⁴+T³+T+1"]]):
        folder = tmp_path / str(number)
        gfgen("generate", "--optimize=AREA", "--stages", "0", "--field", *words, "-o", folder)
        assert contents(folder) == contents(tmp_path / "plain")


def test_operand_spellings():
    for a in ["57", "0X57", "8'h57", "8'b0101_0111", "00 57", "{57}", "57h", "57₁₆"]:
        done = gfgen("mul", a, "83", "--field", "aes")
        assert (done.stdout, done.stderr) == ("c1\n", "")
    for a in ["01:02:03:04", "{01}{02}{03}{04}", "{01020304}", "16909060₁₀"]:
        assert gfgen("mul", a, "1", "--field", "2^64").stdout == "0000000001020304\n"
    assert gfgen("mul", "--field", "aes", "0b", "1").stdout == "0b\n"


BAD = [
    ("2^8 --modulus 0x21b", "degree 9, not 8"),
    ("2^2 --modulus x^2", "x divides it"),
    ("2^8 --modulus x^8+x^4+1", "x^2 + x + 1 divides it"),
    ("2^163 --modulus x^163+y^7+1", "two variables"),
    ("2^8 --modulus x^8+x^4+x^4+x+1", "two terms of degree 4"),
    ("2^8 --modulus 1,0,0,0,1,1,0,1,1", "not the coefficients"),
    ("2^8 --modulus 8'h11b", "its literal says 8"),
    ("2^8 --modulus 100011011", "In binary it is x^8 + x^4 + x^3 + x + 1"),
    ("2^4 --modulus 10011b", "write 0b10011"),
    ("2^8 --modulus 285d", "write 285"),
    ("2^4 --modulus 23", "write 0o23"),
    ("2^128 --modulus 87", "write 0x87"),
    ("2^128 --modulus 0xe1" + "00" * 15, "reflection of x^128 + x^7 + x^2 + x + 1"),
    ("2^233 --modulus 233,74", "add ,0"),
    ("2^163 --modulus 7,6,3", "and 163, at the start"),
    ("16^2 --modulus x^2+x+0x10", "0x10 in --modulus is not in GF(16)"),
    ("16^2 --modulus x^2+x+e", "starts with 0x"),
    ("16^2 --modulus x^2+x+3'he", "its literal says 3"),
    ("sect239k1 --modulus 239,36,0", "own modulus"),
    ("289^2", "limit on q is 256"),
    ("GF(2128)", "lost the ^, write 2^128"),
    ("GF(28)", "lost the ^, write 2^8"),
    ("409^0", "outside the range"),
    ("12", "write 2^12"),
    ("AES-GCM-SIV", "cannot read the field"),
    ("aes --stages 1b", "whole number"),
    ("aes --target xilnx", "Did you mean xilinx?"),
    ("aes --format bristol,tenser", "Did you mean tensor?"),
    ("2^8 --modulus x^99999999999+1", "limit of 4096"),
    ("2^8 --modulus " + "(" * 99 + "x", "nests"),
    ("2^8 --modulus " + "(x+1)" * 40, "terms"),
    ("2^8 --modulus " + "9" * 70000, "limit of 65536"),
    ("2^8 --modulus x^8+☃", "U+2603"),
    ("3^5 --modulus x^5+3x+1", "not in GF(3)"),
    ("3^5 --modulus 250", "ambiguous"),
    ("aes --modulus 0x11d", "own modulus"),
    ("6^5", "6 is not a prime power"),
    ("625^2", "outside the range"),
    ("2^0", "outside the range"),
    ("2^-3", "outside the range"),
    ("2^2049", "2^2048"),
    ("3^1293", "2^2048"),
    ("2^99999999999999999999", "outside the range"),
    ("2^4^2", "cannot read the field"),
    ("2^9 --curve y^2=x^3", "singular"),
    ("2^9 --curve y^2+y=x^4+1", "not of the form"),
    ("2^9 --curve y^2+y=x^3 --places 3,3", "too few places"),
    ("2^9 --curve y^2+y=x^3 --places 9,9", "has 3 of degree 1"),
    ("2^4 --curve y^2+y=x^3", "no place of degree 4"),
    ("3^6 --curve y^2=x^3+2x^2+2 --places 2,5", "equivalent to 2 D"),
    ("2^9 --curve y^2=x^5+x", "singular"),
    ("2^9 --curve y^4+y=x^6", "4 and 6 have a common factor"),
    ("2^9 --curve y^2+x^3y=x^5+1", "unlike x^3 y^1"),
    ("2^3 --curve y^3+y=x^2", "in genus 1 it must be"),
    ("2^40 --curve y^4+y=x^5 --places 3,1,2", "too few places"),
    ("2^8 --curve y^4+y=x^5", "no place of degree 8"),
    ("2^9 --curve y^16+y=x^19", "genus 135"),
    ("2^9 --curve y^33=x^2+x", "Exchange x and y"),
    ("2^9 --curve y^2+y=x^5 --algorithm elliptic", "not elliptic"),
    ("2^9 --algorithm higher-genus --divisor-d (x,z)", "searches for D"),
    ("2^9 --places 3,x", "whole numbers"),
    ("2^9 --multiplicities 2", "needs --places"),
    ("2^9 --curve y^2+y=x^3 --algorithm crt", "only to the elliptic"),
    ("2^3 --curve y^2+y=x^3 --place-q (x^3+x+1,z+1)", "not on the curve"),
    ("2^3 --place-q (x^3+1,z+1)", "reducible"),
    ("2^1031 --modulus x^1031+x^68+1 --algorithm schoolbook", "limit of 2^20"),
    ("aes --optimise area", "Did you mean --optimize?"),
    ("aes --stage 2", "Did you mean --stages?"),
    ("aes -stages 2", "--stages"),
    ("aes –stages 2", "two plain hyphens"),
    ("aes --algorithm karasuba", "Did you mean karatsuba?"),
    ("aes --stages", "needs a value"),
    ("aes --stages -1", "from 0 to 256"),
    ("aes --stages 4294967297", "from 0 to 256"),
    ("aes --shares 6", "from 1 to 5"),
    ("aes --shares 2 --stages 2", "cannot be combined"),
    ("aes --shares 2 --format bristol", "cannot be combined"),
    ("aes --shares 2 --format tensor", "cannot be combined"),
    ("aes --refresh places", "only to a masked"),
    ("3^5 --shares 2", "binary field"),
    ("3^5 --format bristol", "binary field"),
    ("aes --handshake valid", "only to a pipeline"),
    ("aes --levels 2 --stages 2", "each decides the latency"),
    ("aes --levels 0", "from 1 to"),
    ("aes --levels 2 --format bristol", "combined with --levels"),
    ("aes --levels 2 --shares 2", "--handshake valid or enable"),
    ("aes --gadget dom", "only to a masked"),
    ("aes --shares 2 --gadget hpc1 --stages 1 --handshake valid", "--stages 2 or more"),
    ("aes --stages 1 --handshake enable --name ce", "port"),
    ("aes --effort 0", "from 1 to 1000"),
    ("aes --operation invert --shares 2", "invert and --shares"),
    ("aes --operation invert --addend", "invert and --addend"),
    ("aes --operation invert --terms 2", "invert and --terms"),
    ("aes --operation invert --digit 2", "is parallel"),
    ("aes --operation invert --curve y^2+y=x^3", "in subfields"),
    ("aes --operation invert --format tensor", "has none"),
    ("2^33 --operation invert --stages 2 --handshake enable", "when a pair begins"),
    ("2^33 --operation invert --format bristol", "more than 32 bits"),
    ("2^33 --operation invert --digit 2 --hold", "only to a digit-serial multiplier"),
    ("2^33 --operation invert --digit 2 --plan paper", "Use --algorithm crt"),
    ("aes --digit 0", "from 1 to"),
    ("aes --digit 9", "at most the 8 coefficients"),
    ("aes --digit 2 --stages 2", "combined with --stages"),
    ("aes --digit 2 --levels 2", "combined with --levels"),
    ("aes --digit 2 --handshake enable", "when a pair begins"),
    ("aes --digit 2 --shares 2", "--digit and --shares"),
    ("aes --digit 2 --prepared", "--digit and --prepared"),
    ("aes --digit 2 --operation square", "--digit and --operation"),
    ("aes --hold", "add --digit N"),
    ("aes --prepared --late-b", "only to a pipeline"),
    ("aes --stages 2 --late-b", "Add --prepared"),
    ("aes --reset-style async-low", "only to a clocked core"),
    ("aes --stages 2 --reset-style async", "async-low"),
    ("aes --stages 2 --reset-style sync-low --name rst_n", "port"),
    ("aes --digit 2 --algorithm elliptic", "Use --algorithm crt"),
    ("aes --digit 2 --plan paper", "Use --algorithm crt"),
    ("aes --digit 2 --format bristol", "combined with --digit"),
    ("aes --terms 65", "from 1 to 64"),
    ("aes --lanes 0", "from 1 to 64"),
    ("ghash --terms 64 --lanes 64", "limit of 2^20"),
    ("ghash --terms 64 --lanes 2 --algorithm schoolbook", "omit --algorithm"),
    ("aes --addend --shares 2", "--shares and --addend"),
    ("aes --prepared --shares 2", "--shares and --prepared"),
    ("aes --operation clmul --shares 2", "clmul and --shares"),
    ("aes --operation square --shares 2", "needs no masks"),
    ("aes --operation square --terms 2", "needs a port b"),
    ("aes --operation square --prepared", "needs a port b"),
    ("aes --operation square --algorithm crt", "no products"),
    ("aes --operation square --plan paper", "no products"),
    ("aes --operation square --format tensor", "has none"),
    ("aes --operation square --power 2", "only to --operation frobenius"),
    ("aes --operation frobenius --power x", "whole number"),
    ("aes --operation scale", "needs its constant"),
    ("aes --operation scale --constant 0", "is zero"),
    ("aes --operation scale --constant 100", "has 9 bits"),
    ("aes --constant 2", "only to --operation scale"),
    ("aes --operation clmul --algorithm elliptic", "only in a field"),
    ("aes --operation clmul --curve y^2+y=x^3", "only in a field"),
    ("2^8 --operation clmul --modulus 0x11d", "no modulus"),
    ("polyval --operation clmul", "cannot take the montgomery basis"),
    ("polyval --basis normal", "its own basis"),
    ("2^12 --basis tower", "power of two"),
    ("2^1 --basis montgomery", "divides by x"),
    ("aes --basis nromal", "Did you mean normal?"),
    ("aes --basis missing.txt", "missing.txt"),
    ("aes --modulus primitive", "own modulus"),
    ("2^571 --modulus primitive", "prime factors"),
    ("2^500 --modulus conway", "no Conway polynomial"),
    ("4^3 --modulus conway", "2^6"),
    ("aes --operation divide", "c = a / b"),
    ("aes --operation scale --constant x^y", "exponent of --constant"),
    ("5^1 --operation scale --constant x^2", "x is zero"),
    ("aes --addend --name d", "port"),
    ("aes --name module", "keyword"),
    ("aes --name logic", "keyword"),
    ("aes --name clk", "port"),
    ("aes --name 2fast", "identifier"),
    ("aes --name ../up", "identifier"),
    ("aes --name a;b", "identifier"),
]


@pytest.mark.parametrize(("options", "cause"), BAD, ids=[options[:50] for options, _ in BAD])
def test_bad_input_names_its_cause_and_writes_nothing(tmp_path, options, cause):
    done = gfgen("generate", "-o", tmp_path / "out", "--field", *options.split(), status=2)
    assert cause in done.stderr and done.stdout == ""
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("", "Usage"),
        ("genrate", "Did you mean generate?"),
        ("generate --field aes", "--output is missing"),
        ("sim", "missing"),
        ("sim nowhere", "cannot open the folder"),
        ("sim .", "holds no design"),
        ("synth . --route --target lut6", "ice40 or ecp5"),
        ("synth . --spread always", "--target ecp5 --route"),
        ("synth . --route --target ice40 --spread always", "--target ecp5 --route"),
        ("verify none.v --top m --field aes", "cannot read none.v"),
        ("verify none.v --top m;x --field aes", "identifier"),
        ("mul --field aes 100 1", "has 9 bits"),
        ("mul --field aes 0b1010 1", "For binary, write"),
        ("mul --field 2^64 1:2:3 1", "not a hexadecimal"),
        ("mul --field aes xyz 1", "not a hexadecimal"),
        ("mul --field 3^2 3 1", "not in GF(3^2)"),
    ],
)
def test_other_commands_refuse_bad_input(tmp_path, command, cause):
    assert cause in gfgen(*command.split(), status=2, cwd=tmp_path).stderr


@pytest.mark.parametrize(
    "command", ["generate", "sim", "synth", "verify", "plan", "compare", "mul"]
)
def test_help_has_an_example(command):
    assert f"Example:\n  gfgen {command} " in gfgen(command, "--help").stdout


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_an_edited_manifest_still_reads(tmp_path, encoding):
    generate(tmp_path, "2^4")
    path = tmp_path / "gf_mul.json"
    text = path.read_text().replace("{", '{"note": "révisé",', 1).replace("\n", "\r\n")
    path.write_bytes(text.encode(encoding))
    assert result_of("verify", tmp_path)["result"] == "proved"


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('"format": 1', '"format": 2', "Upgrade"),
        ('"multiply"', '"divide"', 'operation "divide"'),
        ('"multiply"', '"MULTIPLY"', "in small letters"),
        ('"polynomial"', '"dual"', 'basis "dual"'),
        ('"shares": 1', '"shares": "1"', '"shares"'),
        ('"latency": 0', '"latency": 999', '"latency"'),
        ('"field"', "field", "not valid JSON: line 4"),
    ],
)
def test_a_damaged_manifest(tmp_path, old, new, cause):
    generate(tmp_path, "2^4")
    path = tmp_path / "gf_mul.json"
    path.write_text(path.read_text().replace(old, new))
    assert cause in gfgen("sim", tmp_path, status=2).stderr


def test_progress_shows_only_on_a_terminal(tmp_path):
    command = ["generate", "--field", "aes", "-o", tmp_path]
    assert gfgen(*command).stderr == ""
    screen, terminal = pty.openpty()
    subprocess.run([GFGEN, *command], stderr=terminal, stdout=subprocess.DEVNULL, check=True)
    assert b"finding the modulus" in os.read(screen, 4096)
