"""--format axis, against cocotbext-axi."""

import json
import random
import sys

import pytest
import yaml
from helpers import ROOT, edit, generate, gfgen, notes_of, refusal, run

P25519, BABYBEAR = 2**255 - 19, 2**31 - 2**27 + 1


def times(a, b, modulus):
    product = 0
    for bit in reversed(range(b.bit_length())):
        product = min(product << 1, product << 1 ^ modulus) ^ a * (b >> bit & 1)
    return product


def inverse(a, modulus):
    result = 1
    for _ in range(modulus.bit_length() - 2):
        a = times(a, a, modulus)
        result = times(result, a, modulus)
    return result


def passes(folder, below, size, count, compute):
    """Each transfer has `count` numbers of `size` bytes, with noise in their padding."""
    rng, bits = random.Random(1), (below - 1).bit_length()

    def transfer():
        values = [rng.randrange(below) for _ in range(count)]
        noisy = [value | rng.getrandbits(8 * size - bits) << bits for value in values]
        rows = [
            list(b"".join(value.to_bytes(size, "little") for value in row))
            for row in (noisy, compute(*values))
        ]
        return [*rows, rng.getrandbits(5)]

    packets = [[transfer() for _ in range(length)] for length in (1, 1, 5, 2, 1, 9, 3, 1, 2)]
    (folder / "transfers.json").write_text(json.dumps(packets))
    bench = ROOT / "tests/system/axis_bench.py"
    done = run(sys.executable, bench, folder, status=None, env={"PYTEST_CURRENT_TEST": ""})
    assert "TESTS=1" in done.stdout, done.stdout + done.stderr
    return done.returncode == 0


BINARY = (1 << 13, 2, 2, lambda a, b: [times(a, b, 0x201B)])
CASES = {
    "2^13 --stages 4 --user 5": BINARY,
    "2^13 --digit 5 --hold --reset-style async-low": BINARY,
    "2^33 --operation invert --user 5": (1 << 33, 5, 1, lambda a: [inverse(a, 0x200000401)]),
    "2^4 --terms 2 --stages 1": (
        *(16, 1, 4),
        lambda a0, a1, b0, b1: [times(a0, b0, 0x13) ^ times(a1, b1, 0x13)],
    ),
    "babybear^2 --formula input\tv[2],k:base;output\tx,y;x=k*v[0];y=v[0]-v[1] --stages 3": (
        *(BABYBEAR, 4, 5),
        lambda a, b, c, d, k: [value % BABYBEAR for value in (k * a, k * b, a - c, b - d)],
    ),
    "curve25519 --digit 64 --user 5": (P25519, 32, 2, lambda a, b: [a * b % P25519]),
    "poly1305 --formula c=a-b --stages 2": (
        *(2**130 - 5, 24, 2),
        lambda a, b: [(a - b) % (2**130 - 5)],
    ),
    "mlkem --digit 6 --hold --stages 7": (3329, 2, 2, lambda a, b: [a * b % 3329]),
}


@pytest.mark.parametrize("options", CASES, ids=lambda options: options[:24])
def test_packets_with_pauses_on_both_sides(tmp_path, options):
    gfgen("generate", "-o", tmp_path, "--format", "axis", "--field", *options.split(" "))
    files = [tmp_path / "gf_mul_axis.v", tmp_path / "gf_mul.v"]
    run("verilator", "--lint-only", "-Wall", *files)
    assert passes(tmp_path, *CASES[options])


def test_a_late_tlast_fails(tmp_path):
    generate(tmp_path, "2^13 --stages 4 --user 5 --format axis")
    edit(tmp_path / "gf_mul_axis.v", "out_user = user_4", "out_user = user_3")
    assert not passes(tmp_path, *BINARY)


def test_yosys_makes_no_shift_register_that_would_lose_its_enable(tmp_path):
    generate(tmp_path, "2^2 --stages 8 --user 2 --target xilinx --format axis")
    script = "read_verilog gf_mul.v gf_mul_axis.v; synth_xilinx -flatten -top gf_mul_axis; stat"
    assert "SRL" not in run("yosys", "-p", script, cwd=tmp_path).stdout.split("===")[-1]


@pytest.mark.parametrize(
    ("options", "layout"),
    [
        ("3^5", [(0, 1, 10, 16), (16, 1, 10, 16)]),
        ("251^3 --target xilinx", [(0, 1, 24, 24), (24, 1, 24, 24)]),
        ("257^2", [(0, 2, 9, 16), (32, 2, 9, 16)]),
        ("65537", [(0, 1, 17, 32), (32, 1, 17, 32)]),
        ("2^61-1 --lanes 2", [(0, 2, 61, 64), (128, 1, 61, 64)]),
        ("aes --prepared", [(0, 1, 8, 8), (8, 1, 24, 24)]),
    ],
)
def test_the_manifest_has_the_layout(tmp_path, options, layout):
    found = generate(tmp_path, f"{options} --stages 1 --format axis")["axis"]
    keys = ["first", "pieces", "bits", "stride"]
    assert [tuple(port[key] for key in keys) for port in found["inputs"]] == layout
    assert found["s_axis_tdata"] == sum(pieces * stride for _, pieces, _, stride in layout)


def test_the_datasheet_and_fusesoc_have_it(tmp_path):
    generate(tmp_path, "mlkem --stages 2 --user 3 --format axis --format datasheet")
    page = (tmp_path / "gf_mul.html").read_text()
    assert "m_axis_tuser" in page and "s_axis_tdata[31:16] is b: 12 bits, padded to 16." in page
    assert page.index("<h2>Counts") < page.index("<h2>Ports")
    core = yaml.safe_load((tmp_path / "gf_mul.core").read_text().split("\n", 1)[1])
    assert core["filesets"]["rtl"]["files"] == ["gf_mul.v", "gf_mul_axis.v"]
    run("fusesoc", "--cores-root", ".", "run", "--target", "lint", "::gf_mul", cwd=tmp_path)


def test_only_its_own_file_goes_stale(tmp_path):
    command = ["generate", "-o", tmp_path, "--field", "aes", "--stages"]
    gfgen(*command, 2, "--format", "axis")
    assert not notes_of(gfgen(*command, 2))
    assert "gf_mul_axis.v" in notes_of(gfgen(*command, 3))[0]
    (tmp_path / "gf_mul_axis.v").write_text("// A wrapper of my own.\n")
    assert not notes_of(gfgen(*command, 4))


@pytest.mark.parametrize(
    ("options", "advice"),
    [
        ("", "Add --stages N"),
        ("--stages 2 --handshake valid", "Omit --handshake"),
        ("--stages 3 --prepared --late-b", "Omit --late-b"),
        ("--shares 2", "omit --shares"),
    ],
)
def test_it_needs_a_stream(tmp_path, options, advice):
    assert advice in refusal(tmp_path, f"aes --format axis {options}")
