"""Numbers and names as people type them, and messages in plain English."""

import re
import shlex

import pytest
from helpers import contents, generate, gfgen, notes_of, refusal, result_of

BABYBEAR = 0x78000001


@pytest.mark.parametrize(
    ("typed", "field"),
    [
        ("2^7-1", "127^1"),
        ("2^4+1", "17^1"),
        ("(1<<31)-1", "2147483647^1"),
        ("65,537", "65537^1"),
        ("kyber", "3329^1"),
        ("Dilithium", "8380417^1"),
        ("falcon^2", "12289^2"),
        ("mersenne31", "2147483647^1"),
    ],
)
def test_a_field(typed, field):
    assert result_of("mul", "--field", typed, "1", "1")["field"] == field


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("3,329", "the prime 3329, or 3^329"),
        ("2,163", "Write 2^163"),
        ("2^64-1", "3 divides it"),
        ("2^8-1", "3 times 85"),
        ("saber", "mldsa"),
        ("aes --operation square --shares 2", "--operation square"),
        ("2^2048 --terms 64 --lanes 64", "limit of 2^20 products"),
    ],
)
def test_a_refusal(tmp_path, options, words):
    assert words in refusal(tmp_path, options)


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        ("2^8 --target lut4 --max-luts 5,280", "2^8 --target lut4 --max-luts 5280"),
        ("2^8 --target ecp5 --mhz 156,25", "2^8 --target ecp5 --mhz 156.25"),
        ("257^2 --modulus x^2+-3", "257^2 --modulus x^2-3"),
        ("mlkem --operation scale --constant -1", "mlkem --operation scale --constant d00"),
        ("3^3 --operation scale --constant [0,-1,0]", "3^3 --operation scale --constant 8"),
    ],
)
def test_two_spellings_give_one_core(tmp_path, typed, plain):
    generate(tmp_path / "typed", typed)
    generate(tmp_path / "plain", plain)
    assert contents(tmp_path / "typed") == contents(tmp_path / "plain")


def test_coefficients_can_be_listed():
    done = gfgen("mul", "--field", "babybear4", "[1, 2, 3, -4]", "1")
    wanted = sum(value % BABYBEAR << 31 * i for i, value in enumerate([1, 2, 3, -4]))
    assert (int(done.stdout, 16), done.stderr) == (wanted, "")


@pytest.mark.parametrize("typed", ["[1, 2, 3, 4, 5]", f"[{BABYBEAR}, 0]", "[1, , 2]"])
def test_a_list_that_is_no_element(typed):
    assert "operand" in gfgen("mul", "--field", "babybear4", typed, "1", status=2).stderr


@pytest.mark.parametrize("typed", ["1 2 3 4", "00000004_00000003_00000002_00000001"])
def test_groups_that_look_like_coefficients_get_a_note(typed):
    [note] = notes_of(gfgen("mul", "--field", "babybear4", typed, "1"))
    assert "one number" in note and "[1, 2, ...]" in note


@pytest.mark.parametrize("field", ["mlkem", "7"])
def test_a_prime_field_has_no_exponent_and_one_product(tmp_path, field):
    words = ["--field", field, "--format", "verilog,datasheet", "-o", tmp_path]
    texts = [gfgen("generate", *words).stdout, *map(bytes.decode, contents(tmp_path).values())]
    for text in texts:
        assert not re.search(r"\^1\)|modulo x\b|\b1 (products|multiplications|tables)", text)


@pytest.mark.parametrize(
    "options", ["2^8 --target ecp5 --mhz 100 --optimize rank", "5^3 --target xilinx --max-depth 30"]
)
def test_the_command_in_the_header_gives_the_same_bytes(tmp_path, options):
    generate(tmp_path / "first", options)
    command = re.search(r"gfgen (generate .*)", (tmp_path / "first/gf_mul.v").read_text())[1]
    gfgen(*shlex.split(command), cwd=tmp_path)
    assert contents(tmp_path / "gf_mul") == contents(tmp_path / "first")


def test_the_summary_and_the_datasheet_give_one_estimate(tmp_path):
    options = "mlkem --target xilinx --dsp 1 --optimize area --stages 3 --addend --handshake enable"
    words = ["--field", *options.split(), "--format", "verilog,datasheet", "-o", tmp_path]
    said = int(re.search(r"LUTs +about (\d+)", gfgen("generate", *words).stdout)[1])
    assert f"about {said}" in (tmp_path / "gf_mul.html").read_text()
    assert abs(result_of("synth", tmp_path, "--target", "xilinx")["luts"] - said) <= said / 10


def test_the_help_lists_every_target():
    assert "gates|lut4|lut6|xilinx|ice40|ecp5" in gfgen("generate", "--help").stdout
