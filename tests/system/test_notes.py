"""A spelling with two readings keeps its result, and a note names both."""

import json
import re
import shlex

import pytest
from helpers import gfgen, notes_of

# What follows --field; a key of the result with its value; words of the note.
TWO_READINGS = [
    ("2^16 0b11 1", "c", "0b11", ["hexadecimal", "'b11"]),
    ("GF(251) 10 1", "c", "10", ["hexadecimal, which is 16", "0xa"]),
    ("163 1 1", "field", "163^1", ["GF(163)", "for GF(2^163), write 2^163"]),
    ("128 1 1", "field", "2^7", ["GF(128)", "for GF(2^128), write 2^128"]),
    ("2^8 --modulus 0x8d 80 2", "c", "8d", ["0x18d", "Koopman", "0x11b"]),
    ("2^6 --modulus 103 1 1", "modulus", "x^6 + x^5 + x^2 + x + 1", ["0o103", "x^6 + x + 1"]),
    ("2^8 --modulus 63 80 2", "c", "3f", ["0x13f", "0x63"]),
    ("256^1 --modulus x+{20} 1 1", "modulus", "x + 20", ["decimal", "0x20"]),
    ("256^1 --modulus x+1a 1 1", "modulus", "x + 2", ["generator", "0x1a"]),
    ("16^1 --modulus x+0011 1 1", "modulus", "x + 11", ["decimal 11", "0b"]),
    ("4^3 --modulus x3+0x2+x+1 1 1", "modulus", "x^3 + x + 1", ["0 times x^2", "constant 2"]),
    ("9^1 --modulus x+0x4 1 1", "modulus", "x + 4", ["number 4", "write 3"]),
    ("2^7 --modulus 'x^4 x^3 + x + 1' 1 1", "modulus", "x^7 + x + 1", ["product", "+"]),
    ("2^4 --field 2^5 1 1", "field", "2^5", ["2^4", "2^5"]),
    ("aes --bit-order msb --bit-order lsb 2 2", "c", "04", ["msb", "lsb"]),
]


@pytest.mark.parametrize(("words", "key", "value", "said"), TWO_READINGS)
def test_the_result_stays_and_one_note_names_both(words, key, value, said):
    done = gfgen("mul", "--json", "--field", *shlex.split(words))
    [note] = notes_of(done)
    assert json.loads(done.stdout)[key] == value
    assert all(word in note for word in said), note


@pytest.mark.parametrize(
    "words",
    [
        "GF(256) 57 83",
        "GF(163) 9 0x10",
        "65536 1 1",
        "251^1 9 fa",
        "2^16 0b 0b12",
        "2^16 1010 'b11",
        "2^8 --modulus 0x18d 1 1",
        "2^8 --modulus 285 1 1",
        "2^2 --modulus 3 1 1",
        "256^2 --modulus x^2+x+32 1 1",
        "aes --bit-order LSB --bit-order lsb 1 1",
    ],
)
def test_plain_input_gets_no_note(words):
    assert gfgen("mul", "--field", *words.split()).stderr == ""


def test_a_folder_that_is_named_like_a_file(tmp_path):
    [note] = notes_of(gfgen("generate", "--field", "2^2", "-o", "mul.v", cwd=tmp_path))
    assert "mul.v/gf_mul.v" in note and (tmp_path / "mul.v/gf_mul.v").is_file()
    assert gfgen("generate", "--field", "2^2", "-o", "mul.v/", cwd=tmp_path).stderr == ""


def test_a_note_comes_before_the_error_that_it_may_explain(tmp_path):
    done = gfgen("generate", "--field", "163", "--shares", "2", "-o", tmp_path, status=2)
    assert done.stderr.startswith("gfgen: note: ") and "binary field" in done.stderr


def test_a_basis_file_under_the_other_bit_order(tmp_path):
    (tmp_path / "basis").write_text("1\n2\n4\n8\n")
    words = ["mul", "--field", "2^4", "--basis", tmp_path / "basis", "8", "8"]
    done = gfgen(*words, "--bit-order", "msb")
    assert done.stdout == "8\n" and "x^0 at the msb too" in notes_of(done)[0]
    assert notes_of(gfgen(*words)) == []


def test_the_gates_of_a_core_that_is_packed_for_luts(tmp_path):
    gfgen("generate", "--field", "3^4", "--target", "ice40", "-o", tmp_path)
    assert "--operation scale" in (tmp_path / "gf_mul.v").read_text()
    done = gfgen("synth", tmp_path)
    assert "--target lut4" in notes_of(done)[0]
    assert notes_of(gfgen("synth", tmp_path, "--target", "gates")) == []


@pytest.mark.parametrize("field, count", [("3^4", 2), ("5^2", 4)])
def test_the_kinds_of_gate_add_up(tmp_path, field, count):
    gfgen("generate", "--field", field, "--target", "ice40", "-o", tmp_path)
    line = re.search(r"(?m)^gates .*", gfgen("synth", tmp_path).stdout)[0]
    total, *kinds = map(int, re.findall(r"\d+", line))
    assert len(kinds) == count and sum(kinds) == total


def test_the_summary_of_a_core_that_is_not_packed(tmp_path):
    words = ["--field", "256^2", "--optimize", "depth", "--target", "lut6", "-o", tmp_path]
    summary = gfgen("generate", *words, "--prepared").stdout
    assert "LUTs         about " in summary and "depth        about 4 LUTs" in summary


@pytest.mark.parametrize("words", ["--operation cube", "--basis dual", "--zebra 1"])
def test_a_word_that_is_no_slip_gets_no_guess(words):
    assert (
        "Did you mean" not in gfgen("mul", "--field", "aes", *words.split(), "1", status=2).stderr
    )
