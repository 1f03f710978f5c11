"""What a formula builds, and the examples that use one."""

import re
import shutil
import sys

import pytest
from helpers import ROOT, bench_accepts, edit, generate, gfgen, large, result_of, run

EXAMPLES = ROOT / "docs/examples"
BUTTERFLY = ("--formula-file", EXAMPLES / "ntt/butterfly.gf")
SBOX = ("--formula-file", EXAMPLES / "formulas/sbox.gf")
LADDER = ("--formula-file", EXAMPLES / "formulas/ladder.gf")
ROUND = ("--formula-file", EXAMPLES / "poseidon2/round.gf")


def built(folder, options, formula):
    return generate(folder, options, "--formula", formula)


@pytest.mark.parametrize(
    ("field", "formula", "blocks", "luts"),
    [
        ("mlkem", BUTTERFLY, 1, 100),
        large("mldsa", BUTTERFLY, 2, 187),
        large("goldilocks", BUTTERFLY, 9, 1000),
        large("babybear4 --montgomery 32", ("--formula", "c = a^2"), 18, 2600),
        large("koalabear --montgomery 32", ROUND, 96, 10000),
        large("b163", LADDER, 0, 22500),
    ],
)
def test_sizes(tmp_path, field, formula, blocks, luts):
    budget = f"--dsp {blocks}" * (blocks > 0)
    generate(tmp_path, f"{field} --optimize area --target xilinx {budget}", *formula)
    found = result_of("synth", tmp_path, "--target", "xilinx")
    assert found["dsps"] == blocks and found["luts"] <= luts


def sbox():
    """FIPS 197: the inverse, as a power of the generator 3, and then the affine map."""
    powers = [1]
    while len(powers) < 255:
        powers.append(powers[-1] ^ powers[-1] << 1 ^ 0x11B * (powers[-1] >> 7))
    inverses = {0: 0} | {x: powers[-i] for i, x in enumerate(powers)}
    sums = {x: y ^ y << 1 ^ y << 2 ^ y << 3 ^ y << 4 for x, y in inverses.items()}
    return [(x, y & 255 ^ y >> 8 ^ 0x63) for x, y in sums.items()]


def test_the_sbox_of_aes(tmp_path):
    generate(tmp_path, "aes --optimize area", *SBOX)
    assert result_of("synth", tmp_path)["gates"] <= 115
    assert bench_accepts(tmp_path, sbox())
    assert not bench_accepts(tmp_path, [(0x53, 0xEC)])
    assert gfgen("mul", "--field", "aes", *SBOX, "a=53").stdout == "y=ed\n"


@pytest.mark.parametrize(
    ("field", "formula", "products"),
    [
        ("mlkem", "x = a * b + 1; y = (b * a) * 5 - (2 * a) * (3 * b)", 1),
        ("mlkem", "x = (a + b) * c; y = c * (2 * b + 2 * a) + a", 1),
        ("mlkem", "y = a^255", 10),
        ("mlkem", "y = a^3329 * b", 1),
        ("257^4", "input a, k: base; output y; y = k * a", 4),
        ("257^4", "y = a^257 + 3 * a^(257^2) + alpha * b", 0),
        ("257^4", "y = a^2", 6),
        ("2^19", "y = (a + b)^2 + a * a + 0x35 * b^8", 0),
        ("2^19", "input a, k: base; output y; y = a * k", 19),
        ("3^5", "y = a^3 + a * b^9", 11),
    ],
)
def test_the_products_that_a_formula_takes(tmp_path, field, formula, products):
    assert built(tmp_path, field, formula)["rank"] == products


def test_evaluations_and_reconstructions_are_shared(tmp_path):
    def additions(name, formula):
        return built(tmp_path / name, "3^57 --plan paper", formula)["additions"]

    apart = additions("apart", "x = a * b; y = c * d; z = e * f + 1")
    assert additions("factors", "x = a * b; y = b * c; z = c * a + 1") < 0.8 * apart
    assert additions("sum", "x = a * b + c * d + e * f + 1") < 0.8 * apart
    assert built(tmp_path, "3^57 --plan paper", "x = a * b + c * d + 1")["rank"] == 2 * 234


@pytest.mark.parametrize(
    ("options", "preset", "formula", "key"),
    [
        ("aes --optimize area", "", "z = y * x", "additions"),
        ("2^16 --target lut6", "--terms 2 --addend", "s = e + x * y + v * w", "luts"),
        ("3^7", "--lanes 2", "s = k * x; t = y * k", "additions"),
        ("2^19 --target lut4", "--operation square", "y = x * x", "luts"),
        ("3329^2 --target ecp5 --stages 3", "--addend", "y = e + x * k", "luts"),
        large("aes --optimize area", "--operation invert", "y = 1 / x", "additions"),
        large("b163 --optimize area --target lut6", "", "y = x * k", "luts"),
    ],
)
def test_a_formula_is_no_larger_than_its_option(tmp_path, options, preset, formula, key):
    own = built(tmp_path / "formula", options, formula)
    assert own[key] <= generate(tmp_path / "preset", f"{options} {preset}")[key]
    assert result_of("sim", tmp_path / "formula", "--simulator", "icarus")["passed"]


@pytest.mark.parametrize("p", [3329, large(2**31 - 1), large(2**64 - 2**32 + 1)])
def test_the_inverse_and_the_square_over_a_prime(tmp_path, p):
    values = [0, 1, 2, p - 1, p // 3]
    for operation, exponent in ("invert", p - 2), ("square", 2):
        generate(tmp_path / operation, f"{p}^1 --operation {operation} --target xilinx")
        assert bench_accepts(tmp_path / operation, [(a, pow(a, exponent, p)) for a in values])


@pytest.mark.parametrize("field", ["257^3 --montgomery 16", large("qm31"), large("babybear5")])
def test_an_inverse_in_an_extension_goes_through_the_norm(tmp_path, field):
    manifest = generate(tmp_path, f"{field} --operation invert --target ecp5 --levels 4")
    assert manifest["rank"] < 2 * int(manifest["p"]).bit_length() + 10 * manifest["n"]
    assert result_of("verify", tmp_path)["result"] == "proved"
    assert result_of("sim", tmp_path, "--simulator", "icarus", "--vectors", 5)["passed"]


@pytest.mark.parametrize(
    "options",
    [
        "2^19 --target lut6 --max-depth 9",
        "2^19 --target ice40 --mhz 150 --reset-style async-low",
        "2^19 --target lut4 --max-luts 3000",
        "2^19 --algorithm elliptic",
        "16^4 --algorithm fft --basis native",
        "tower16 --stages 2 --handshake enable",
        "7681^1 --target ecp5 --mhz 150 --handshake valid",
        large("2^40 --algorithm higher-genus --basis montgomery"),
        large("qm31 --target xilinx --dsp 30"),
    ],
)
def test_a_formula_takes_the_other_options(tmp_path, options):
    built(tmp_path, options, "t = a * b + 1; x = t * a; y = t^2 - b")
    assert result_of("verify", tmp_path)["result"] == "proved"


@pytest.mark.parametrize("field", ["2^5 --stages 2", large("mlkem --stages 2")])
def test_sim_runs_in_verilator_and_names_the_ports_of_a_mismatch(tmp_path, field):
    built(tmp_path, field, "t = w * b; x = a + t; y = a * t")
    assert result_of("sim", tmp_path)["passed"]
    edit(tmp_path / "gf_mul.v", r"(w_0 = |\.x\d?\()w\b", r"\1b")
    found = result_of("sim", tmp_path, "--simulator", "icarus", status=1)["mismatch"]
    assert set(found["inputs"]) == {"a", "b", "w"} and set(found["got"]) == {"x", "y"}


@pytest.mark.parametrize("field", ["2^19 --stages 2", "mlkem --stages 2"])
def test_the_files_have_the_users_names(tmp_path, field):
    formula = "input s[2], key\noutput y\nmixed = s[0] * key  # </pre><b> */\ny = mixed * s[1]\n"
    manifest = built(tmp_path, f"{field} --format datasheet", formula)
    width = manifest["width"]
    assert manifest["inputs"] == [
        {"name": "s", "count": 2, "width": width},
        {"name": "key", "count": 1, "width": width},
    ]
    assert (tmp_path / "gf_mul.gf").read_text() == formula
    verilog, page = ((tmp_path / f"gf_mul.{end}").read_text() for end in ("v", "html"))
    assert re.search(r"wire \[\d+:0\] mixed", verilog) and "// | y = mixed * s[1]" in verilog
    assert "</pre><b>" not in page + verilog and "# &lt;/pre&gt;&lt;b&gt; */" in page
    assert re.search(r"(?s)>Stage 1<.*>mixed<.*>y<", page)


def test_a_formula_that_is_edited_in_its_folder_is_kept(tmp_path):
    generate(tmp_path, "mlkem", *BUTTERFLY)
    edit(tmp_path / "gf_mul.gf", "a - t", "t - a  # Mine.")
    assert result_of("verify", tmp_path, status=1)["result"] != "proved"
    generate(tmp_path, "mlkem", "--formula-file", tmp_path / "gf_mul.gf")
    assert result_of("verify", tmp_path)["result"] == "proved"
    generate(tmp_path, "mlkem")
    assert "t - a  # Mine." in (tmp_path / "gf_mul.gf").read_text()


def test_vhdl_takes_any_name_of_a_port(tmp_path):
    built(tmp_path, "2^3 --format datasheet", "u_core = x * X + signal * _w")
    page = (tmp_path / "gf_mul.html").read_text().replace("&gt;", ">")
    for language in "vhdl", "verilog":
        (tmp_path / language).write_text(re.search(rf'(?s)id="{language}">(.*?)</pre>', page)[1])
    run("ghdl", "-a", "vhdl", cwd=tmp_path)
    run("iverilog", "verilog", "gf_mul.v", cwd=tmp_path)


@pytest.mark.parametrize("broken", [False, large(True)])
def test_the_ntt_example(tmp_path, broken):
    folder = shutil.copytree(EXAMPLES / "ntt", tmp_path / "example")
    if broken:
        edit(folder / "inverse_butterfly.gf", "b - a", "a - b")
    for name, stages in ("butterfly", 4), ("inverse_butterfly", 60):
        options = f"mlkem --stages {stages} --handshake valid --name {name}"
        generate(folder / "cores", options, "--formula-file", folder / f"{name}.gf")
    run("verilator", "--lint-only", "-Wall", folder / "ntt.v", *folder.glob("cores/*fly.v"))
    done = run(sys.executable, folder / "check_ntt.py", folder / "cores", status=int(broken))
    assert f"FAIL={int(broken)}" in done.stdout


@pytest.mark.full
@pytest.mark.parametrize("form", [32, 31])
def test_the_poseidon2_example(tmp_path, form):
    generate(tmp_path, f"koalabear --montgomery {form} --levels 3 --name poseidon2_round", *ROUND)
    done = run(sys.executable, EXAMPLES / "poseidon2/check_round.py", tmp_path, status=32 - form)
    assert f"FAIL={32 - form}" in done.stdout


@pytest.mark.full
def test_a_whole_permutation_of_poseidon2(tmp_path):
    matrix = re.search(r"(?s)E = .*\]\]", ROUND[1].read_text())[0]
    lines = ["input s[16]", "output s28[16]", matrix, "s0 = E @ s"]
    lines.append(f"D = [{', '.join(f'{i - 7} / 2^{i}' for i in range(16))}]")
    for r in range(28):
        rest = ", ".join(f"s{r}[{i}]" for i in range(1, 16))
        lines.append(
            f"t{r} = [(s{r}[0] + {7**r % 2**30})^3, {rest}]; s{r + 1} = D * t{r} + sum(t{r})"
            if 4 <= r < 24
            else f"s{r + 1} = E @ (s{r} + {[pow(5, 16 * r + i, 2**30) for i in range(16)]})^3"
        )
    assert built(tmp_path, "koalabear --target xilinx --levels 4", "\n".join(lines))["rank"] == 296
    assert result_of("verify", tmp_path)["result"] == "proved"
