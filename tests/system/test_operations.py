"""Operations and bases: known answers, sizes, basis files, and the user's own circuits."""

import json

import pytest
from helpers import ROOT, bench_accepts, command_in, contents, generate, gfgen, large, result_of

KNOWN = json.loads((ROOT / "tests/data/known_answers.json").read_text())


def little_endian(text):
    return bytes.fromhex(text)[::-1].hex()


POLYVAL = "66e94bd4ef8a2c3b884cfa59ca342b2e ff" + "00" * 15 + " ebe563401e7e91ea3ad6426b8140c394"


@pytest.mark.parametrize(
    ("options", "values"),
    [
        ("polyval", " ".join(map(little_endian, POLYVAL.split()))),  # RFC 8452
        ("tower8", "1b a8 09"),  # From the tests of IrreducibleOSS/binius, as the next two are.
        ("tower16", "48a8 f8a4 3656"),
        large("tower64", "c84d619110831cef a14f 3565086d6b9ef595"),
        ("2^16 --basis tower --modulus primitive", "48a8 f8a4 3656"),
        ("2^7 --basis normal", "57 61 59"),  # FIPS 186
        ("2^7 --basis normal", "7f 61 61"),
        ("2^7 --basis normal --bit-order msb", "75 43 4d"),
        ("2^7 --basis normal --operation square", "57 6b"),
        ("2^8 --modulus primitive", "80 02 1d"),
        ("2^8 --modulus conway --operation scale --constant a^25", "01 03"),  # QR codes' table
        ("2^8 --modulus 0x11d --operation scale --constant x^5", "08 1d"),
        ("2^8 --modulus 0x11d --operation scale --constant α⁻¹", "02 01"),
        ("2^8 --modulus 0x11d --operation scale --constant alpha^255", "57 57"),
        ("2^7 --basis normal --operation scale --constant x^0", "57 57"),
        ("aes --operation scale --constant 0 --addend", "57 83 83"),
        ("aes --operation scale --constant a", "01 0a"),
        ("aes --operation clmul", "57 83 2b79"),  # FIPS 197, before it reduces
        ("aes --operation polynomial --bit-order msb", "ea c1 4f6a"),
        ("aes --operation scale --constant 0x13", "57 fe"),
        ("aes --operation scale --constant 02 --addend", "57 01 af"),
        ("aes --operation square", "10 1b"),
        ("aes --operation sqrt", "1b 10"),
        ("aes --operation frobenius --power 2", "04 1b"),
        ("aes --operation frobenius --power -9", "1b 10"),
        ("3^2 --operation frobenius", "4 8"),  # x^3 = -x
        ("3^2 --operation polynomial", "5 5 19"),  # (x + 1)^2
    ],
)
def test_known_answer(tmp_path, options, values):
    *operands, c = values.split()
    assert gfgen("mul", "--field", *options.split(), *operands).stdout == c + "\n"
    generate(tmp_path, options)
    *operands, c = (int(value, 16) for value in values.split())
    assert bench_accepts(tmp_path, [(*operands, c)])
    assert not bench_accepts(tmp_path, [(*operands, c ^ 1)])


@pytest.mark.full
def test_the_base_point_of_k163_in_its_normal_basis(tmp_path):
    x, y = (int(KNOWN["normal_point"][key], 16) for key in "xy")
    manifest = generate(tmp_path, "k163 --basis normal --optimize area")
    assert manifest["gaussian_type"] == 4
    assert manifest["products"] + manifest["additions"] <= 28000
    one, square = 2**163 - 1, x >> 1 | (x & 1) << 162
    left = int(gfgen("mul", "--field", "k163", "--basis", "normal", hex(y), hex(x ^ y)).stdout, 16)
    # y (x + y) = x^2 (x + 1) + 1
    assert bench_accepts(
        tmp_path, [(x, x, square), (y, x ^ y, left), (square, x ^ one, left ^ one)]
    )


def gates_of(folder, options):
    manifest = generate(folder, f"{options} --optimize area")
    return manifest["products"] + manifest["additions"]


@pytest.mark.parametrize(("bits", "most"), [(64, 3672), large(128, 10000), large(256, 24500)])
def test_the_size_of_an_unreduced_product(tmp_path, bits, most):
    assert gates_of(tmp_path, f"2^{bits} --operation polynomial") <= most


@pytest.mark.full
def test_a_basis_costs_little(tmp_path):
    assert gates_of(tmp_path, "polyval") <= 1.05 * gates_of(tmp_path, "ghash")
    assert generate(tmp_path, "tower128")["rank"] <= generate(tmp_path, "ghash")["rank"]
    generate(tmp_path, "tower32 --optimize area --target lut6")
    assert result_of("synth", tmp_path, "--target", "lut6")["luts"] <= 520


def test_the_least_depth_in_a_normal_basis_is_massey_and_omuras(tmp_path):
    assert generate(tmp_path, "2^83 --basis normal --optimize depth")["depth"] == 1 + 1 + 7


def test_two_squarings_cost_no_more_than_two_squarers(tmp_path):
    once, twice = (gates_of(tmp_path, f"2^163 --operation frobenius --power {k}") for k in [1, 2])
    assert twice <= 2 * once


def test_a_normal_basis_that_is_not_gaussian_is_named_and_stored(tmp_path):
    manifest = generate(tmp_path, "aes --basis normal")
    assert (manifest["gaussian_type"], manifest["normal_element"]) == (None, "95")
    conjugates = [manifest["normal_element"]]
    while len(conjugates) < 8:
        conjugates.append(gfgen("mul", "--field", "aes", *conjugates[-1:] * 2).stdout.strip())
    (tmp_path / "basis.txt").write_text("\n".join(reversed(conjugates)))
    own = ["verify", tmp_path / "gf_mul.v", "--top", "gf_mul", "--field", "aes"]
    gfgen(*own, "--basis", tmp_path / "basis.txt")
    (tmp_path / "gf_mul.json").write_text(json.dumps(manifest | {"normal_element": "01"}))
    assert "normal_element" in gfgen("verify", tmp_path, status=2).stderr


LINES = ["01", "03", "05", "0f", "11", "33", "55", "ff"]
SPELLINGS = {
    "byte-order mark": ("\ufeff" + "\r\n".join(LINES)).encode(),
    "utf-16": "\r\n".join(LINES).encode("utf-16"),
    "old mac": "\r".join(LINES).encode(),
    "comments": "# é\n\n/* a\n b */".encode() + " // x\n\n".join(LINES).encode() + b"\n\n",
    "prefixes": "".join(f"\t0X{line.upper()},\n" for line in LINES).encode(),
    "verilog": "".join(f"8'h{line};\n" for line in LINES).encode(),
}


def test_a_basis_file_is_read_however_it_was_saved(tmp_path):
    path, found = tmp_path / "my basis", []
    for content in ["\n".join(LINES).encode(), *SPELLINGS.values()]:
        path.write_bytes(content)
        generate(tmp_path / "out", "aes --format tensor --basis", path)
        found.append(contents(tmp_path / "out"))
    assert all(files == found[0] for files in found)
    path.unlink()
    # The elements are the powers of x + 1, and (x + 1)^8 is 1a = 0f + 05 + 11 + 01.
    assert bench_accepts(tmp_path / "out", [(0x10, 0x10, 0x1D)])
    gfgen("verify", tmp_path / "out")
    tensor = json.loads(found[0]["gf_mul.tensor.json"])
    assert [row[2] for row in tensor["B"]] == [1, 0, 1, 0, 0, 0, 0, 0]
    gfgen(*command_in(tmp_path / "out/gf_mul.v"), cwd=tmp_path / "out")
    assert contents(tmp_path / "out/gf_mul") == found[0]


@pytest.mark.parametrize("order", ["lsb", "msb"])
def test_the_file_of_single_bits_is_the_polynomial_basis(tmp_path, order):
    (tmp_path / "bits").write_text("".join(f"{1 << i:x}\n" for i in range(8)))
    words = ["mul", "--field", "aes", "--bit-order", order, "57", "83"]
    assert gfgen(*words, "--basis", tmp_path / "bits").stdout == gfgen(*words).stdout


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("", "lists 0 elements"),
        ("1\n2\n4\n", "lists 3 elements, and a basis of GF(2^4) has 4"),
        ("1\n2\n4\n8\n3\n", "lists 5 elements"),
        ("1\n0\n4\n8\n", "line 2 is zero"),
        ("1\n2\n\n1\n8\n", "line 4 repeats that on line 1"),
        ("1\n2\n4\n7\n", "line 4 is a combination of those on lines 1, 2 and 3"),
        ("1\n2\n4\n18\n", ":4: the element 18 has 5 bits"),
        ("1\nx^2\n4\n8\n", ":2: the element"),
        ("1 2\n4\n8\n3\n", "its own line"),
        ("1\n/* 2\n4\n8\n", ":2: this comment never ends"),
        ("1\n2\n\0\0\n", "not a text file"),
    ],
)
def test_a_file_that_is_no_basis(tmp_path, text, complaint):
    (tmp_path / "basis").write_text(text)
    words = ["--field", "2^4", "--basis", tmp_path / "basis", "-o", tmp_path / "out"]
    assert complaint in gfgen("generate", *words, status=2).stderr
    assert not (tmp_path / "out").exists()


CLMUL = """function [2*W-2:0] clmul(input [W-1:0] x, input [W-1:0] y);
    integer i; begin clmul = 0;
      for (i = 0; i < W; i = i + 1) if (y[i]) clmul = clmul ^ (x << i); end
  endfunction
  function [W-1:0] mul(input [W-1:0] x, input [W-1:0] y);
    integer i; reg [2*W-2:0] t; begin t = clmul(x, y);
      for (i = 2*W-2; i >= W; i = i - 1) if (t[i]) t = t ^ ({1'b1, TAIL} << i - W); mul = t; end
  endfunction
  function [W-1:0] montgomery(input [W-1:0] x, input [W-1:0] y);
    integer i; reg [2*W-1:0] t; begin t = clmul(x, y);
      for (i = 0; i < W; i = i + 1) t = (t ^ (t[0] ? {1'b1, TAIL} : 0)) >> 1; montgomery = t; end
  endfunction"""
TWO = "input [W-1:0] a, input [W-1:0] b"
OWN = [
    (20, f"{TWO}, output [2*W-2:0] c", "clmul(a, b)", "--operation polynomial"),
    (20, f"{TWO}, output [W-1:0] c", "montgomery(a, b)", "--basis montgomery"),
    (20, "input [W-1:0] a, output [W-1:0] c", "mul(a, 77)", "--operation scale --constant 4d"),
    (20, f"{TWO}, output [W-1:0] c", "mul(a, b)", "--operation scale --constant 5 --tie b=5"),
    (9, "input [W-1:0] a, output [W-1:0] c", "mul(a, a)", "--operation square"),
    (20, f"{TWO}, input [W-1:0] e, output [W-1:0] c", "mul(a, b) ^ e", "--addend --port-d e"),
    (20, f"{TWO}, input [W-1:0] d, output [W-1:0] c", "mul(a, b) ^ d", "--tie d=0"),
    (
        20,
        "input [2*W-1:0] a, input [2*W-1:0] b, output [W-1:0] c",
        "mul(a[W-1:0], b[W-1:0]) ^ mul(a[2*W-1:W], b[2*W-1:W])",
        "--terms 2",
    ),
    (
        20,
        "input [2*W-1:0] a, input [W-1:0] b, output [2*W-1:0] c",
        "{mul(a[2*W-1:W], b), mul(a[W-1:0], b)}",
        "--lanes 2",
    ),
]


@pytest.mark.parametrize(("n", "ports", "result", "options"), OWN)
def test_verify_on_the_users_own_circuit(tmp_path, n, ports, result, options):
    tail = {20: 9, 9: 3}[n]
    for fault, status in [("", 0), (" ^ (&a[8:0])", 1), (" ^ a[5]", 1)]:
        (tmp_path / "m.v").write_text(
            f"module m #(parameter W = {n}, parameter [W-1:0] TAIL = {tail}) ({ports});\n"
            f"{CLMUL}\nassign c = {result}{fault};\nendmodule\n"
        )
        words = [tmp_path / "m.v", "--top", "m", "--field", f"2^{n}", *options.split()]
        found = result_of("verify", *words, status=status)
        assert found["result"] == ("wrong" if fault else "proved")


@pytest.mark.parametrize(
    "options",
    [
        "4^9 --terms 2 --addend --bit-order msb",
        "4^13 --operation frobenius --power -2",
        "9^8 --operation scale --constant 1245 --lanes 2",
        large("3^20 --basis normal"),
        large("tower32"),
    ],
)
def test_verify_finds_the_arithmetic_in_plain_gates(tmp_path, options):
    generate(tmp_path, options)
    own = ["verify", tmp_path / "gf_mul.v", "--top", "gf_mul", "--field", *options.split()]
    assert result_of(*own)["method"] == "basis elements"
