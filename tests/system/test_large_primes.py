"""Fields over a large prime: their values, their sizes, their shapes and what is refused."""

import random
import re
from xml.etree import ElementTree

import pytest
from helpers import bench_accepts, generate, gfgen, large, notes_of, result_of, run

BABYBEAR, M31, GOLDILOCKS = 2**31 - 2**27 + 1, 2**31 - 1, 2**64 - 2**32 + 1
UNNAMED = 0x1D091F01F54D35F7  # A random prime of 61 bits.


def on_port(p, coefficients, montgomery=0):
    return sum((c << montgomery) % p << p.bit_length() * i for i, c in enumerate(coefficients))


def times(x, y, x_to_the_n):
    """The product of two lists of coefficients, over the integers."""
    n = len(x)
    out = [sum(x[j] * y[k - j] for j in range(n) if 0 <= k - j < n) for k in range(2 * n - 1)]
    while len(out) > n:
        top = out.pop()
        for i, coefficient in enumerate(x_to_the_n):
            out[len(out) - n + i] += top * coefficient
    return out


def operands(p, n, count=12):
    chance = random.Random(p)
    return [[p - 1] * n] * 2 + [[chance.randrange(p) for _ in range(n)] for _ in range(count)]


# From the tests of Plonky3, Stwo and Winterfell.
@pytest.mark.parametrize(
    ("options", "p", "vector"),
    [
        ("babybear", BABYBEAR, ([0x34167C58], [0x61F3207B], [0x1B5C8046])),
        ("cm31", M31, ([1, 2], [4, 5], [-6, 13])),
        ("goldilocks^2 --modulus x^2-x+2", GOLDILOCKS, ([3, -1], [10, -2], [26, -14])),
    ],
)
@pytest.mark.parametrize("k", [0, 32])
def test_known_answers(tmp_path, options, p, vector, k):
    generate(tmp_path, f"{options} --montgomery {k}")
    a, b, c = (on_port(p, value, k) for value in vector)
    assert bench_accepts(tmp_path, [(a, b, c)])
    assert not bench_accepts(tmp_path, [(a, b, c ^ 1)])


@pytest.mark.parametrize(
    ("options", "p", "x_to_the_n", "k"),
    [
        ("babybear4 --target xilinx", BABYBEAR, [11, 0, 0, 0], 32),
        ("0x78000001^4 --modulus x^4+11", BABYBEAR, [-11, 0, 0, 0], 0),
        ("mlkem --target ice40", 3329, [0], 16),
        ("mldsa --target ecp5", 8380417, [0], 0),
        ("(2^31-1)^2 --modulus x^2+1 --target ice40", M31, [-1, 0], 0),
        (f"{UNNAMED} --target xilinx", UNNAMED, [0], 0),
        large("babybear5", BABYBEAR, [2, 0, 0, 0, 0], 0),
        large("koalabear4", 2**31 - 2**24 + 1, [3, 0, 0, 0], 32),
        large("goldilocks2 --target ecp5", GOLDILOCKS, [7, 0], 64),
        large("goldilocks3 --target xilinx", GOLDILOCKS, [1, 1, 0], 0),
        large("babybear^16 --modulus x^16-11", BABYBEAR, [11] + [0] * 15, 0),
    ],
)
def test_products_against_plain_integers(tmp_path, options, p, x_to_the_n, k):
    manifest, n = generate(tmp_path, f"{options} --montgomery {k}"), len(x_to_the_n)
    assert (manifest["p"], manifest["montgomery"]) == (str(p), k)
    assert manifest["rank"] == 2 * n - 1 or n > 8
    values = operands(p, n)
    vectors = [(x, y, times(x, y, x_to_the_n)) for x, y in zip(values, values[1:], strict=False)]
    assert bench_accepts(tmp_path, [[on_port(p, value, k) for value in v] for v in vectors])


def test_qm31_is_the_tower(tmp_path):
    def product(x, y):
        low, high, *cross = (
            times(x[i : i + 2], y[j : j + 2], [-1, 0]) for i, j in [(0, 0), (2, 2), (0, 2), (2, 0)]
        )
        halves = [(low, times(high, [2, 1], [-1, 0])), cross]
        return [sum(pair) for half in halves for pair in zip(*half, strict=True)]

    generate(tmp_path, "qm31")
    values = operands(M31, 4)
    vectors = [(x, y, product(x, y)) for x, y in zip(values, values[1:], strict=False)]
    assert bench_accepts(tmp_path, [[on_port(M31, value) for value in v] for v in vectors])


def test_scale_and_frobenius_against_plain_integers(tmp_path):
    values = operands(M31, 2)
    generate(tmp_path / "f", "cm31 --operation frobenius --montgomery 8")
    conjugates = [(on_port(M31, x, 8), on_port(M31, [x[0], -x[1]], 8)) for x in values]
    assert bench_accepts(tmp_path / "f", conjugates)
    constant = values[-1]
    generate(tmp_path / "s", f"cm31 --operation scale --constant {on_port(M31, constant):#x}")
    multiples = [(on_port(M31, x), on_port(M31, times(x, constant, [-1, 0]))) for x in values]
    assert bench_accepts(tmp_path / "s", multiples)


@pytest.mark.parametrize(
    "options",
    [
        "257^2",
        "mlkem --target ice40 --dsp 0 --stages 3 --reset-style async-low",
        "251^2 --target lut6 --optimize area",
        "13^2 --montgomery 4 --stages 1 --handshake enable",
        "3329^3 --target xilinx --terms 2 --lanes 2 --addend --levels 2 --handshake valid",
        "65537^2 --target ecp5 --terms 2 --prepared --late-b --levels 1",
        "769^3 --operation frobenius --power -1 --lanes 2 --stages 2",
        "cm31 --operation scale --constant x --addend --target xilinx",
        large("qm31 --target xilinx --prepared --terms 4 --levels 3"),
        large("goldilocks3 --target xilinx --optimize depth"),
    ],
)
def test_every_tool_accepts_the_design(tmp_path, options):
    manifest = generate(tmp_path, options)
    assert manifest["data_path"] == "words"
    *design, bench = [tmp_path / name for name in manifest["files"] if name.endswith(".v")]
    for files in [design[:1], ["--timing", "--default-language", "1364-2005", bench, *design]]:
        assert run("verilator_bin", "--lint-only", "-Wall", *files).stderr == ""
    assert run("iverilog", "-g2005", "-Wall", "-o", tmp_path / "tb", *design, bench).stderr == ""
    assert "PASS" in run("vvp", "-n", tmp_path / "tb").stdout
    assert result_of("verify", tmp_path)["result"] == "proved"
    assert result_of("sim", tmp_path, "--simulator", "icarus", "--vectors", 30)["passed"]


def test_each_wire_states_its_range(tmp_path):
    generate(tmp_path, "cm31 --target xilinx")
    top = (tmp_path / "gf_mul.v").read_text().split("endmodule")[0]
    wires = re.findall(r"(?m)(?:^  // (.*)\n)?^  wire \[(\d+):0\] (?!taps|unused)[^;]*;(.*)", top)
    assert len(wires) > 30
    for above, top_bit, beside in wires:
        low, high = (int(end, 0) for end in (beside.strip(" /") or above).split(" to "))
        assert -(2 ** int(top_bit)) <= low <= high < 2 ** (int(top_bit) + (low >= 0))


@pytest.mark.parametrize(
    ("options", "dsps", "most"),
    [
        large("babybear --montgomery 32", 3, 230),
        ("mlkem", 1, 107),
        large("goldilocks", 9, 940),
        large("babybear4 --montgomery 32", 27, 4200),
        large("babybear4 --montgomery 32", 21, 6000),
        large("qm31", 27, 3200),
        large("251^2", 0, 400),
    ],
)
def test_sizes(tmp_path, options, dsps, most):
    manifest = generate(tmp_path, f"{options} --optimize area --target xilinx --dsp {dsps}")
    found = result_of("synth", tmp_path, "--target", "xilinx")
    assert found["dsps"] == manifest["dsps"] == dsps
    assert found["luts"] <= most and abs(found["luts"] - manifest["luts"]) <= found["luts"] / 10
    flags = (tmp_path / found["script"]).read_text().split()
    assert {"-flatten", "-nowidelut", "-noiopad"} <= set(flags)


@pytest.mark.parametrize("target", ["ecp5", "ice40", large("xilinx")])
def test_yosys_infers_the_blocks_of_a_pipeline(tmp_path, target):
    manifest = generate(tmp_path, f"mldsa --target {target} --levels 1")
    assert result_of("synth", tmp_path, "--target", target)["dsps"] == manifest["dsps"] > 0


def test_a_budget_is_kept_down_to_none(tmp_path):
    options = "65537^2 --optimize area --target ice40 --dsp"
    found = [generate(tmp_path / str(most), f"{options} {most}") for most in range(4)]
    assert [manifest["dsps"] for manifest in found] == [0, 1, 2, 3]
    assert sorted(found, key=lambda manifest: -manifest["luts"]) == found
    assert " * " not in (tmp_path / "0/gf_mul.v").read_text()


def test_each_row_of_compare_can_be_generated(tmp_path):
    plot = tmp_path / "plot.svg"
    rows = result_of("compare", "--field", "cm31", "--target", "xilinx", "--svg", plot)["budgets"]
    assert len(rows) >= 4 and rows[-1]["dsps"] == 0
    for row in rows:
        manifest = generate(tmp_path / str(row["dsps"]), f"cm31 {row['options']}")
        assert (manifest["dsps"], manifest["luts"]) == (row["dsps"], row["luts"])
        label = f"{row['dsps']} DSP, {row['luts']} LUTs"
        assert label in "".join(ElementTree.parse(plot).getroot().itertext())


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("2013265923^4", "3 times 671088641"),
        ("(2^32+1)^2", "641 divides it"),
        ("(2^1024+643)^2", "2^1024"),
        ("babybear^33", "its limit is 32"),
        ("babybear^2 --modulus x^2-4", "divides it"),
        ("babybear4 --modulus x^3-2", "needs 4"),
        ("qm31 --modulus x^4-2*x^2+5", "its own modulus"),
        ("babybear4 --digit 32", "31 bits"),
        ("babybear4 --shares 2", "binary fields"),
        ("babybear4 --algorithm elliptic", "no curve"),
        ("babybear4 --basis normal", "--montgomery K"),
        ("babybear4 --format tensor", "small field"),
        ("babybear4 --dsp 3", "--target xilinx"),
        ("babybear^16 --terms 64", "several smaller cores"),
        ("aes --montgomery 8", "--basis montgomery"),
    ],
)
def test_a_refusal_gives_its_reason(tmp_path, options, words):
    done = gfgen("generate", "-o", tmp_path / "out", "--field", *options.split(), status=2)
    assert words in done.stderr
    assert not (tmp_path / "out").exists()


def test_the_summary_names_the_other_modulus(tmp_path):
    assert "x^4 + 11" in gfgen("generate", "--field", "babybear4", "-o", tmp_path).stdout


@pytest.mark.parametrize("options", ["", "--optimize area", "--optimize depth --terms 2"])
def test_a_small_prime_keeps_its_ports(tmp_path, options):
    """The widths are those of release 8232d16, which had no data path of integers."""
    for more, width in [("", 8), ("--prepared", 12)]:
        manifest = generate(tmp_path / str(width), f"13^2 --target lut6 {options} {more}")
        assert (manifest.get("prepared_width") or manifest["width"]) == width
        assert manifest["dsps"] == 0


def test_a_bare_prime_that_may_be_a_degree_gets_a_note():
    [note] = notes_of(gfgen("mul", "--field", "283", "0x2", "0x3"))
    assert "write 2^283" in note
