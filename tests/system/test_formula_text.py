"""The language of formulas: what it means, and what gfgen says of a mistake."""

import pytest
from helpers import gfgen, notes_of, result_of


def values_of(field, formula, *inputs):
    return gfgen("mul", "--field", *field.split(), "--formula", formula, *inputs).stdout.split()


@pytest.mark.parametrize(
    ("field", "formula", "inputs", "outputs"),
    [
        ("251^1", "y = -a^2 + 2 * a**3 - 1", "a=3", "y=2c"),
        ("251^1", "y = a^2^3; z = a - 1 - 1; w = 24 / a / 2", "a=3", "y=23 z=01 w=04"),
        ("251^1", "y = a^-1; z = b / a; w = a^0 + b", "b=5 a=0", "y=00 z=00 w=06"),
        ("251^1", "y = a^(2 * 5^3 + 1) + 0x10", "a=7", "y=17"),
        ("251^1", "input v[2]; output y[2]; y[1] = sum(v); y[0] = v[1]", "v=0302", "y=0503"),
        ("251^1", "y = [[1, a],\n [0, 2]] @ [b, 1] * [1, 2] + 1", "a=2 b=3", "y=0506"),
        ("aes", "y = a * 0x83 + alpha^8  # 57 times 83 is c1.", "a=57", "y=da"),
        ("ghash", "y = a + 1", "a=0", "y=8" + "0" * 31),
        ("mlkem --montgomery 4", "y = 2 * a + 1", "a=10", "y=030"),
        ("16^2", "input k: base, a; output y; y = k * a", "k=2 a=19", "y=21"),
    ],
)
def test_what_a_formula_means(field, formula, inputs, outputs):
    assert values_of(field, formula, *inputs.split()) == outputs.split()


PLAIN = "# A comment.\nt = w * b\nx = a + t^2\ny = a - t\n"
PASTED = "# Ça.\nt\t= w × b\nx = a\N{NO-BREAK SPACE}+ t²\ny = a \N{MINUS SIGN} t"


@pytest.mark.parametrize(
    "content",
    [
        PLAIN.replace("\n", "\r\n").encode("utf-8-sig"),
        PLAIN.replace("\n", "\r").encode(),
        PASTED.encode(),
        PASTED.replace("\n", "\r\n").encode("utf-16"),
        PASTED.encode("utf-16-be"),
        PASTED.replace("\N{MINUS SIGN}", "-").encode("latin-1"),
    ],
    ids=range(6),
)
def test_a_file_reads_the_same_however_it_was_saved(tmp_path, content):
    (tmp_path / "f.gf").write_bytes(content)
    words = ["generate", "--field", "mlkem", "-o", tmp_path / "out"]
    plain = result_of(*words, "--formula", PLAIN)
    own = result_of(*words, "--formula-file", tmp_path / "f.gf")
    assert own["checksums"]["gf_mul.v"] == plain["checksums"]["gf_mul.v"]


MISTAKES = [
    ("y = a +", "1, column 8", "Finish the expression"),
    ("y = a\nz = 2 * a", "2, column 5", "write 0x2"),
    ("y = a b", "1, column 7", "a * b"),
    ("y = (a + b", "1, column 5", "Add its )"),
    ("y = [a, b)", "1, column 10", "Close that one first"),
    ("y = a ^ b", "1, column 9", "XOR is +"),
    ("y = a & b", "1, column 7", "The signs are"),
    ("y = 8'h1b * a", "1, column 6", "0x1b"),
    ("y = 0x100 * a", "1, column 5", "an element has 8"),
    ("y = inv(a)", "1, column 5", "1 / a"),
    ("y = a; y = b", "1, column 8", "Use a new one"),
    ("y = t; t = a", "1, column 5", "Assign it first"),
    ("y = v[1]", "1, column 5", "input v[4]"),
    ("input key; output y; y = kye", "1, column 26", "key"),
    ("input v[2]; output y; y = v[2]", "1, column 29", "from 0 to 1"),
    ("input a; output y[2]; y[0] = a", "1, column 17", "y[1] is never assigned"),
    ("y = [a, b] + [a, b, c]", "1, column 12", "one length"),
    ("y = [[a, b]] * [a, b]", "1, column 14", "M @ v"),
    ("wire = a * b", "1, column 1", "Verilog uses that name"),
    ("y = clk * b", "1, column 5", "the handshake uses that name"),
    ("y = " + "(" * 201 + "a" + ")" * 201, "1, column 205", "limit of 200"),
    ("y = " + "-" * 9999 + "a", "1, column", "limit of 200"),
    ("y = a^9^9^9", "1, column 8", "limit of 4096 bits"),
    ("input v[4097]; output y; y = v[0]", "1, column 7", "limit of 4096 elements"),
    ("input v[4096]; output y; y = sum([" + "v, " * 99 + "v] @ v)", "1, column", "operations"),
]


@pytest.mark.parametrize(("formula", "place", "way_out"), MISTAKES, ids=range(len(MISTAKES)))
def test_a_mistake_gives_its_place_and_the_way_out(tmp_path, formula, place, way_out):
    words = ["generate", "--field", "aes", "--formula", formula, "-o", tmp_path / "none"]
    said = gfgen(*words, status=2).stderr
    assert f"line {place}" in said and way_out in said and not (tmp_path / "none").exists()


@pytest.mark.parametrize(
    ("formula", "options", "reason"),
    [
        ("y = a * b", "--shares 2", "masking is proved only"),
        ("y = a * b", "--digit 2", "each product has its own hardware"),
        ("y = a * b", "--prepared", "inside the core"),
        ("y = a * b", "--terms 2", "cannot be combined with a formula"),
        ("y = a * b", "--format bristol", "--format bristol"),
        ("y = a * b", "--name y", "port"),
        ("y = a + a", "", "nothing to compute"),
        ("# Nothing.", "", "has no output"),
        ("input v[4096]; output y; y = sum(v^127 * (v + 1)^7)", "", "limit of 16384 products"),
    ],
)
def test_a_refusal_gives_its_reason(tmp_path, formula, options, reason):
    words = ["generate", "--field", "aes", "--formula", formula, "-o", tmp_path / "none"]
    assert reason in gfgen(*words, *options.split(), status=2).stderr


def test_a_file_beyond_the_limit_is_refused(tmp_path):
    (tmp_path / "f.gf").write_text("y = a\n" + "#" * 2**22)
    done = gfgen("mul", "--field", "aes", "--formula-file", tmp_path / "f.gf", "a=1", status=2)
    assert "limit of 4194304 bytes" in done.stderr


def test_the_summary_lists_the_ports_and_a_note_an_idle_one(tmp_path):
    done = gfgen("generate", "--field", "aes", "--formula", "y = a * b + c + c", "-o", tmp_path)
    [note] = notes_of(done)
    assert "the input c reaches no output" in note
    assert "inputs       a, b, c\noutputs      y\n" in done.stdout


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [("a=1", "missing for b"), ("a=1 b=1 c=1", "c"), ("a=1 a=2 b=1", "a"), ("a=1 b=100", "8")],
)
def test_mul_needs_each_input_once(inputs, reason):
    done = gfgen("mul", "--field", "aes", "--formula", "y = a * b", *inputs.split(), status=2)
    assert reason in done.stderr.splitlines()[0].removeprefix("gfgen")
