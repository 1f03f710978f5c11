"""The native basis, and conversions between bases."""

import json
import random
import re
import shlex

import pytest
from binary_fields import Field
from helpers import bench_accepts, contents, edit, generate, gfgen, notes_of, refusal, result_of


def elements_in(folder):
    return [int(line, 16) for line in (folder / "gf_mul.basis.txt").read_text().split()]


@pytest.mark.parametrize(
    ("options", "algorithm"),
    [
        ("2^64 --optimize area", "fft"),
        ("2^60 --algorithm fft", "fft"),
        ("256^6 --algorithm fft", "fft"),
        ("2^23 --algorithm elliptic", "elliptic"),
        ("2^149 --algorithm elliptic", "elliptic"),
        ("4^9 --algorithm higher-genus", "higher-genus"),
        ("2^13 --algorithm karatsuba", "karatsuba"),
    ],
)
def test_the_listed_elements_are_the_ports_basis(tmp_path, options, algorithm):
    manifest = generate(tmp_path, f"{options} --basis native")
    assert (manifest["basis"], manifest["algorithm"]) == ("native", algorithm)
    field, elements = Field(manifest), elements_in(tmp_path)
    assert elements == [int(line, 16) for line in manifest["basis_elements"]]
    draw = random.Random(1).getrandbits
    a, b = draw(field.bits), draw(field.bits)
    product = field.mul(field.combine(elements, a), field.combine(elements, b))
    assert bench_accepts(tmp_path, [(a, b, field.coordinates(elements, product))])


@pytest.mark.parametrize(
    "options",
    [
        "3^57 --plan paper",
        "ghash --algorithm fft --stages 2",
        "16^4 --algorithm fft --bit-order msb",
        "2^16 --digit 4",
        "2^32 --optimize area --terms 2 --prepared --target lut6",
        "2^17 --max-depth 12",
        "2^20 --shares 2",
    ],
)
def test_native_folders_verify(tmp_path, options):
    generate(tmp_path, f"{options} --basis native")
    assert result_of("verify", tmp_path)["result"] == "proved"


def test_the_papers_coordinates_save_the_first_map(tmp_path):
    plain = generate(tmp_path / "plain", "3^57 --plan paper")
    own = generate(tmp_path / "own", "3^57 --plan paper --basis native")
    assert own["rank"] == 234
    assert own["additions"] < plain["additions"]


def test_a_changed_element_fails_the_proof(tmp_path):
    manifest = generate(tmp_path, "2^32 --algorithm fft --basis native")
    first, second = manifest["basis_elements"][:2]
    manifest["basis_elements"][:2] = second, first
    (tmp_path / "gf_mul.json").write_text(json.dumps(manifest))
    assert result_of("verify", tmp_path, status=1)["result"] == "wrong"


def test_other_cores_take_the_file(tmp_path):
    """There and back, around a square: as a user who converts once would wire them."""
    own = generate(tmp_path / "mul", "2^64 --optimize area --basis native")
    field, elements = Field(own), elements_in(tmp_path / "mul")
    listed = tmp_path / "mul/gf_mul.basis.txt"
    a = 0x0123456789ABCDEF
    square = field.mul(a, a)
    inside = field.coordinates(elements, a), field.coordinates(elements, square)
    for name, options, vector in [
        ("in", f"--operation convert --to {listed}", (a, inside[0])),
        ("square", f"--operation square --basis {listed}", inside),
        ("out", f"--operation convert --basis {listed} --to polynomial", (inside[1], square)),
    ]:
        generate(tmp_path / name, f"2^64 {options}")
        assert bench_accepts(tmp_path / name, [vector])
        assert result_of("verify", tmp_path / name)["result"] == "proved"


@pytest.mark.parametrize("field", ["2^64", "256^8"])
def test_a_multiplier_from_the_file_is_as_small(tmp_path, field):
    own = generate(tmp_path / "mul", f"{field} --optimize area --basis native")
    listed = tmp_path / "mul/gf_mul.basis.txt"
    again = generate(tmp_path / "again", f"{field} --optimize area --basis {listed}")
    assert again["additions"] <= 1.01 * own["additions"]


def test_a_new_native_basis_is_noted(tmp_path):
    words = ["generate", "--field", "2^16", "--basis", "native", "-o", tmp_path, "--algorithm"]
    gfgen(*words, "fft")
    assert not notes_of(gfgen(*words, "fft", "--stages", 2))
    assert "Generate again each core" in notes_of(gfgen(*words, "elliptic"))[0]


def value_of(*words):
    return result_of("mul", "--field", *words)["c"]


def test_ghash_multiplies_through_the_tower(tmp_path):
    """X_1 of test case 2 in McGrew and Viega's specification of GCM."""
    h, block = "66e94bd4ef8a2c3b884cfa59ca342b2e", "0388dace60b6a392f328c2b971b2fe78"
    there = ["ghash", "--operation", "convert", "--to", "tower128"]
    product = value_of("tower128", value_of(*there, h), value_of(*there, block))
    generate(tmp_path, "tower128 --operation convert --to ghash")
    assert bench_accepts(tmp_path, [(int(product, 16), 0x5E2EC746917062882C85B0685353DEB7)])
    assert result_of("verify", tmp_path)["result"] == "proved"


def test_the_result_keeps_the_bit_order_of_a():
    words = ["mul", "--field", "ghash", "--operation", "convert", "--to", "tower", "8" + 31 * "0"]
    done = gfgen(*words)
    assert int(done.stdout, 16) == 1 << 127
    assert "--to-bit-order lsb" in notes_of(done)[0]
    assert int(gfgen(*words, "--to-bit-order", "lsb").stdout, 16) == 1


@pytest.mark.parametrize(
    "options",
    [
        "aes --to normal --basis tower --lanes 2 --addend --stages 1",
        "3^7 --to montgomery --to-bit-order msb",
        "256^3 --to normal --bit-order msb --to-bit-order lsb --optimize area --target lut6",
        "2^4 --to {0}/four.txt --basis tower",
    ],
)
def test_conversions_verify_and_repeat(tmp_path, options):
    (tmp_path / "four.txt").write_text("1\n3\n5\nf\n")
    folder = tmp_path / "first"
    generate(folder, f"{options.format(tmp_path)} --operation convert")
    assert result_of("verify", folder)["result"] == "proved"
    command = re.search(r"gfgen (generate .*)", (folder / "gf_mul.v").read_text())[1]
    written = contents(folder)
    gfgen(*shlex.split(command), cwd=folder)
    assert contents(folder / "gf_mul") == written


def test_a_wrong_conversion_is_found(tmp_path):
    generate(tmp_path, "aes --operation convert --to tower")
    words = ["verify", tmp_path / "gf_mul.v", "--top", "gf_mul", "--field", "aes"]
    words += ["--operation", "convert", "--to"]
    assert result_of(*words, "tower")["result"] == "proved"
    assert result_of(*words, "normal", status=1)["result"] == "wrong"
    edit(tmp_path / "gf_mul.json", r'"to": \{', '"lost": {')
    assert 'no valid "to"' in gfgen("verify", tmp_path, status=2).stderr


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("aes --basis native --operation square", "NAME.basis.txt"),
        ("aes --basis native --operation invert", "NAME.basis.txt"),
        ("aes --basis native --operation polynomial", "cannot take the native basis"),
        ("aes --operation convert --to native", "NAME.basis.txt"),
        ("aes --operation convert", "Add --to BASIS"),
        ("aes --to tower", "only to --operation convert"),
        ("aes --operation convert --to towr", "tower"),
        ("ghash --operation convert --to polyval", "in a file"),
        ("babybear4 --operation convert --to tower", "not built over a large prime"),
        ("4096^2 --operation convert --to polynomial", "2^24"),
    ],
)
def test_refusals(tmp_path, options, words):
    assert words in refusal(tmp_path, options)


def test_only_generate_knows_a_native_basis():
    done = gfgen("mul", "--field", "aes", "--basis", "native", 1, 1, status=2)
    assert "NAME.basis.txt" in done.stderr
