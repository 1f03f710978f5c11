"""What a person finds on opening the Verilog."""

import itertools
import json
import re
import shutil
from pathlib import Path

import pytest
from helpers import GFGEN, ROOT, contents, generate, gfgen, large, run


def modules_of(folder):
    found = re.findall(r"^module gf_mul_(\w+) (.*?)^endmodule", text_of(folder), re.M | re.S)
    assert len(dict(found)) == len(found)
    return dict(found)


def text_of(folder):
    return (folder / "gf_mul.v").read_text()


def truth_table(body, order):
    gates = re.findall(r"wire (t\d+) = (\w+) ([&^]) (\w+);", body)
    table = 0
    for case in range(2 ** len(order)):
        values = {f"i{pin}": case >> bit & 1 for bit, pin in enumerate(order)}
        for wire, x, operator, y in gates:
            values[wire] = values[x] & values[y] if operator == "&" else values[x] ^ values[y]
        table |= values[gates[-1][0]] << case
    return table


def table_of_name(name):
    """Follows the rule in docs/formats.md. Returns a function of a list of bits."""

    def value(bits):
        def form(word):
            return sum(bits.pop() for _ in range(1 if word == "in" else int(word[3:])))

        total = 0
        for term in name.split("_plus_"):
            if term.startswith(("dot", "and")):
                pairs = int(term[3]) if term.startswith("dot") else 1
                total += sum(bits.pop() * bits.pop() for _ in range(pairs))
            else:
                sides = [form(word) for word in term.split("_and_")]
                total += sides[0] * sides[1] if len(sides) == 2 else sides[0]
        assert not bits
        return total % 2

    return value


@pytest.mark.parametrize(
    "options",
    [
        "2^32 --algorithm crt --optimize area --target lut6 --stages 2",
        "2^19 --algorithm karatsuba --optimize area --target lut6",
        "2^13 --target lut4 --shares 2",
    ],
)
def test_one_lut_module_for_each_function_named_for_it(tmp_path, options):
    generate(tmp_path, options)
    luts = {name: body for name, body in modules_of(tmp_path).items() if "wire o\n" in body}
    functions = set()
    for name, body in luts.items():
        pins = range(body.count("input"))
        tables = {truth_table(body, order) for order in itertools.permutations(pins)}
        functions.add(min(tables))
        if name.startswith("lut"):
            assert int(name.split("_")[1], 16) == truth_table(body, pins)
        else:
            cases = ([case >> pin & 1 for pin in pins] for case in range(2 ** len(pins)))
            assert sum(table_of_name(name)(bits) << i for i, bits in enumerate(cases)) in tables
    assert len(functions) == len(luts) and f"xor{options.split('lut')[1][0]}" in luts


def test_luts_over_a_larger_field_are_named_too(tmp_path):
    generate(tmp_path, "3^13 --algorithm schoolbook --optimize area --target lut6")
    assert {"add3", "mul2_plus_in"} <= set(modules_of(tmp_path))


def test_each_step_and_place_has_a_heading(tmp_path):
    manifest = generate(tmp_path, "2^163 --plan paper")
    modules, count = modules_of(tmp_path), sum(manifest["places"])
    headings = {name: re.findall(r"^  // (\w+)", body, re.M) for name, body in modules.items()}
    assert list(dict.fromkeys(headings["evaluate"]))[:4] == [
        "Evaluate",
        "Fold",
        "Transform",
        "Place",
    ]
    assert "Interpolate" in headings["reconstruct"]
    places = re.findall(r"Place (\d+) of (\d+): (.*)\n((?:  wire .*\n)+)", modules["products"])
    assert [(int(i), int(of)) for i, of, _, _ in places] == [(i + 1, count) for i in range(count)]
    sizes = {(title, gates.count("&")) for _, _, title, gates in places}
    assert ("a small product in GF(2^8).", 24) in sizes
    assert ("a small product of series with 4 terms in GF(2).", 8) in sizes


def test_each_pipeline_stage_has_its_headings(tmp_path):
    manifest = generate(tmp_path, "2^23 --optimize area --target lut4 --stages 3")
    text = re.sub(r"  wire advance_.*\n", "", text_of(tmp_path))
    registers = re.findall(r"Stage (\d) of 3\. Registers\.\n((?:  reg .*\n)+)", text)
    assert {stage for stage, _ in registers} == {"1", "2", "3"}
    assert sum(lines.count("\n") for stage, lines in registers if stage == "3") == manifest["width"]


def test_each_constant_is_its_own_small_map(tmp_path):
    generate(tmp_path, "243^11")
    scalers = [body for name, body in modules_of(tmp_path).items() if name.startswith("fq_scale")]
    assert len(scalers) > 50
    assert all("_mul u_" not in body and body.count("_add u_") <= 5 * 4 for body in scalers)


@pytest.mark.parametrize("options", ["2^32 --optimize area --target lut6", "aes --shares 3", "3^5"])
def test_the_summary_and_the_header_agree(tmp_path, options):
    summary = gfgen("generate", "-o", tmp_path, "--field", *options.split()).stdout
    count, masked = re.search(r"products +(\d+) in GF\(\d\)(, for each)?", summary).groups()
    assert re.search(
        rf": {count} products in GF\(\d\){' for' if masked else ','}", text_of(tmp_path)
    )


def paste(folder):
    """A long command over a prime is a block comment, with the shell's own line breaks."""
    [command] = re.findall(r"^(?:// +|/\*\n)(gfgen (?:.*\\\n)*.*)", text_of(folder / "first"), re.M)
    for formula in folder.glob("first/*.gf"):
        shutil.copy(formula, folder)
    search = {"PATH": f"{Path(GFGEN).parent}:/usr/bin:/bin"}
    assert run("sh", "-c", command, cwd=folder, env=search).stderr == ""
    return contents(folder / "gf_mul")


@pytest.mark.parametrize(
    "options",
    [
        "3^19 --optimize area --stages 2 --target xilinx",
        "2^17 --curve y^2+y=x^3 --places 3,3,2,0,4 --format bristol,tensor",
        "2^8 --modulus 0x8d --bit-order msb --shares 2 --refresh places",
        "7^1 --curve y^2=x^3+2 --place-q (x,z+3)",
        "9^4 --plan paper",
        "qm31 --montgomery 3 --operation scale --constant x --stages 2",
        "769^2 --target ice40 --dsp 1 --terms 2 --prepared --optimize area",
    ],
)
def test_the_command_in_the_header_can_be_pasted(tmp_path, options):
    generate(tmp_path / "first", options)
    assert paste(tmp_path) == contents(tmp_path / "first")


def test_the_papers_points_can_be_pasted(tmp_path):
    paper = json.loads((ROOT / "tests/data/known_answers.json").read_text())["paper"]
    more = ["--place-q", paper["Q"], "--divisor-d", paper["D"]]
    generate(tmp_path / "first", "3^57 --plan paper", *more)
    assert paste(tmp_path) == contents(tmp_path / "first")


@pytest.mark.parametrize(
    "options",
    [
        "babybear4 --montgomery 32 --target xilinx --dsp 27 --optimize area --stages 5",
        "koalabear --formula x=(a+b)^3;y=x*c+0x12345*a --target ecp5 --stages 3 --handshake enable",
        large("bn254 --target xilinx --stages 2"),
        "p521 --digit 32 --target xilinx --montgomery 544 --addend --format axis",
    ],
    ids=lambda options: options.split()[0],
)
def test_columns_blocks_and_names_over_a_prime(tmp_path, options):
    folder = tmp_path / "first"
    manifest = generate(folder, options)
    text = text_of(folder)
    lines = [line for path in folder.glob("*.v") for line in path.read_text().splitlines()]
    assert max(map(len, lines)) <= 100
    top = text.split("endmodule")[0]
    stages = manifest["latency"] - manifest["interval"] + 1
    assert top.count("always @") == stages
    assert max(map(len, re.findall(r"\b[a-z]\w*", top.split("\nmodule")[1]))) <= 32
    assert paste(tmp_path) == contents(folder)
