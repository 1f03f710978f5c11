"""Masked multipliers: probing security, and what synthesis leaves of the masking."""

import json
import re
from collections import defaultdict
from functools import cache

import pytest
from helpers import ROOT, edit, generate, gfgen, large, result_of, run

NO_REGISTER = (r"(module gf_mul_cross(?s:.*?))@\(posedge clk\) (q\d+) <=", r"\1@* \2 =")
NO_MASK = (r"wire r0 = r\[0\];", "wire r0 = 1'b0;")
SAME_MASK = (r"wire r1 = r\[1\];", "wire r1 = r[0];")
ZERO, REUSED = r"\g<1>20'd0\g<3>20'd0", r"\g<1>0\g<2>0"
SWAPPED = r".p1(products_2_2)\1.p2(products_0_1)"


@pytest.mark.parametrize(
    "options",
    [
        "2^2 --shares 2",
        "2^2 --shares 3 --refresh output",
        "2^2 --shares 2 --refresh products --algorithm schoolbook",
        "2^3 --shares 2 --refresh places --algorithm crt",
        "2^3 --shares 2 --algorithm karatsuba --target lut6",
        "2^1 --shares 4",
        "2^2 --shares 2 --gadget hpc1",
        "2^1 --shares 3 --gadget hpc1 --levels 1 --handshake valid",
        "2^2 --shares 2 --stages 4 --handshake enable",
        large("2^2 --shares 3 --refresh products"),
    ],
)
def test_probing_security_with_glitches(tmp_path, options):
    order = generate(tmp_path, options)["shares"] - 1
    found = result_of("verify", tmp_path, "--probing")
    assert found["result"] == "proved"
    assert found["probing"]["secure"] and found["probing"]["order"] == order


@pytest.mark.parametrize("shares", [2, 3])
@pytest.mark.parametrize("fault", [NO_REGISTER, NO_MASK, SAME_MASK])
def test_a_missing_register_or_mask_leaks(tmp_path, shares, fault):
    generate(tmp_path, f"2^2 --shares {shares} --refresh {'products' if shares == 2 else 'output'}")
    edit(tmp_path / "gf_mul.v", *fault)
    assert not result_of("verify", tmp_path, "--probing", status=1)["probing"]["secure"]


def test_a_leak_that_takes_two_probes(tmp_path):
    generate(tmp_path, "2^1 --shares 3")
    edit(tmp_path / "gf_mul.v", r"\.r\(r\[0\]\)", ".r(1'b0)")
    assert " and " in gfgen("verify", tmp_path, "--probing", status=1).stderr


NOT_REGISTERED = (r"@\(posedge clk\) held <=", "@* held =")
USUAL_MASKS = (r"if \(j == i\)", "if (j == i || i > 0 && j > 0)")


@pytest.mark.parametrize(
    ("n", "shares", "shortcut"),
    [
        (2, 2, None),
        (2, 2, NOT_REGISTERED),
        (1, 3, None),
        (1, 3, NOT_REGISTERED),
        (1, 3, USUAL_MASKS),
    ],
)
def test_squaring_needs_the_refresh_that_the_manual_gives(tmp_path, n, shares, shortcut):
    masks = generate(tmp_path, f"2^{n} --shares {shares}")["random_bits"]
    more, top = n * shares * (shares - 1) // 2, n * shares - 1
    edit(tmp_path / "gf_mul.json", r'"random_bits": \d+', f'"random_bits": {masks + more}')
    design = tmp_path / "gf_mul.v"
    edit(design, r"module gf_mul \(", "module core (")
    squarer = f"""
    module gf_mul (input clk, input [{top}:0] a, b, input [{masks + more - 1}:0] r,
                   output [{top}:0] c);
      reg [{top}:0] late;
      wire [{top}:0] fresh;
      always @(posedge clk) late <= a;
      refresh #({n}, {shares}) u_refresh (clk, a, r[{masks}+:{more}], fresh);
      core u_core (clk, late, fresh, r[0+:{masks}], c);
    endmodule
    """
    refresh = (ROOT / "docs/examples/masking/refresh.v").read_text()
    design.write_text(design.read_text() + squarer + refresh)
    if shortcut:
        edit(design, *shortcut)
    found = result_of("verify", tmp_path, "--probing", status=1)
    assert found["probing"]["secure"] == (shortcut is None)
    if not shortcut:  # It squares, a cycle later, so the proof stops at its timing.
        assert "numbers of registers" in found["reason"]


@pytest.mark.parametrize(("n", "shares"), [(2, 2), (1, 3)])
@pytest.mark.parametrize("gadget", ["dom", "hpc1"])
def test_squaring_is_secure_only_with_hpc1(tmp_path, n, shares, gadget):
    generate(tmp_path, f"2^{n} --shares {shares} --gadget {gadget}")
    design = tmp_path / "gf_mul.v"
    design.write_text(design.read_text().replace("(b[", "(a["))
    found = result_of("verify", tmp_path, "--probing", status=1)
    assert found["probing"]["secure"] == (gadget == "hpc1")


REFRESH = r"(module gf_mul_evaluate_b_0(?s:.*?))"


@pytest.mark.parametrize(
    ("fault", "reason"),
    [
        (
            (r"\.r0\(r\[79:60\]\)((?s:.*?))\.r0\(r\[79:60\]\)", r".r0(20'd0)\1.r0(20'd0)"),
            "refresh",
        ),
        ((r"r\[99:80\]((?s:.*?))r\[99:80\]", r"r[79:60]\1r[79:60]"), "refresh"),
        ((REFRESH + r"(wire x0 = x\[0\];)", r"\1\2 wire early = x[0] ^ x[1];"), "refresh"),
        (NO_MASK, "two shares"),
        (SAME_MASK, "that another crossing has"),
        ((r"(module gf_mul \((?s:.*?))endmodule", r"\1wire w = a[0] ^ a[20]; endmodule"), "shares"),
    ],
)
@pytest.mark.parametrize("timing", ["", "--stages 5 --handshake enable"])
def test_the_structure_of_hpc1_is_checked(tmp_path, timing, fault, reason):
    generate(tmp_path, f"2^20 --shares 3 --refresh output --gadget hpc1 {timing}")
    assert result_of("verify", tmp_path)["masking"]
    edit(tmp_path / "gf_mul.v", *fault)
    found = result_of("verify", tmp_path, status=1)
    assert found["result"] == "not proved" and reason in found["reason"]


def test_every_register_and_module_carries_the_vendors_attributes(tmp_path):
    manifest = generate(tmp_path, "2^4 --shares 2 --gadget hpc1 --stages 4 --handshake enable")
    text = (tmp_path / "gf_mul.v").read_text()
    assert manifest["latency"] == 4
    assert text.count('dont_touch = "true", preserve *)\n  reg ') == text.count(" reg ")
    assert text.count('dont_touch = "true" *)\nmodule') == text.count("\nmodule") - 2
    assert "module gf_mul (" in text and "module gf_mul_barrier (" in text  # The other two.


def test_the_probing_check_refuses_a_large_field(tmp_path):
    generate(tmp_path, "aes --shares 2")
    assert "too large" in gfgen("verify", tmp_path, "--probing", status=2).stderr


def with_extra(folder, declarations, body):
    edit(folder / "gf_mul.v", r"module gf_mul \(", f"module gf_mul ({declarations}")
    edit(folder / "gf_mul.v", r"(module gf_mul \((?s:.*?))endmodule", rf"\1{body}\nendmodule")


def test_the_probing_check_refuses_a_job_of_hours(tmp_path):
    generate(tmp_path, "2^1 --shares 5")
    pairs = (f"wire w{i}_{j} = r[{i}] ^ r[{j}];" for i in range(10) for j in range(i))
    with_extra(tmp_path, "", " ".join(pairs))
    assert "jobs of minutes" in gfgen("verify", tmp_path, "--probing", status=2).stderr


@pytest.mark.parametrize(
    ("port", "body"),
    [
        ("output wire debug,", "assign debug = a[0] ^ a[2];"),
        ("", "wire debug = b[1] & b[3];"),
        ("", "reg debug; always @(posedge clk) debug <= c[0] ^ c[2];"),
    ],
)
def test_a_leak_that_does_not_lead_to_the_result(tmp_path, port, body):
    generate(tmp_path, "2^2 --shares 2")
    with_extra(tmp_path, port, body)
    assert "leaks" in gfgen("verify", tmp_path, "--probing", status=1).stderr
    found = result_of("verify", tmp_path, status=1)
    assert found["wire"] == "debug" and "breaks the masking" in found["reason"]


def test_a_gate_that_cannot_be_followed_is_not_passed_over(tmp_path):
    generate(tmp_path, "2^2 --shares 2")
    with_extra(
        tmp_path, "input wire test, output wire debug,", "assign debug = a[0] ^ test ^ a[2];"
    )
    for options in [[], ["--probing"]]:
        assert result_of("verify", tmp_path, *options, status=1)["wire"] == "test"


@pytest.mark.parametrize(
    ("fault", "reason"),
    [
        (NO_MASK, "with no mask"),
        (SAME_MASK, "that another crossing has"),
        ((r"wire r1 = r\[1\];", "wire r1 = r[1] ^ r[2];"), "joins two masks"),
        ((r"wire r1 = r\[1\];", "wire r1 = r[1], w = r1 & a[0];"), "multiplies a mask"),
        (
            (
                r"(u_products_0_1(?s:.*?)\.r\()([^)]*)((?s:.*?)u_products_1_0(?s:.*?)\.r\()[^)]*",
                ZERO,
            ),
            "with no mask",
        ),
        (
            (
                r"(u_products_0_2(?s:.*?)\.r\(r\[)\d+:\d+((?s:.*?)u_products_2_0(?s:.*?)\.r\(r\[)\d+:\d+",
                REUSED,
            ),
            "that another crossing has",
        ),
        ((r"\.p1\(products_0_1\)((?s:.*?))\.p2\(products_2_2\)", SWAPPED), "two domains"),
    ],
)
def test_the_structure_is_checked_at_any_size(tmp_path, fault, reason):
    generate(tmp_path, "2^20 --shares 3 --refresh output")
    assert result_of("verify", tmp_path)["masking"]
    edit(tmp_path / "gf_mul.v", *fault)
    found = result_of("verify", tmp_path, status=1)
    assert found["result"] == "not proved" and reason in found["reason"]


def test_refreshing_later_takes_fewer_masks(tmp_path):
    products, places, output = (
        generate(tmp_path, f"2^31 --shares 3 --algorithm elliptic --refresh {where}")
        for where in ["products", "places", "output"]
    )
    assert products["random_bits"] == 3 * products["rank"]
    assert (places["random_bits"], output["random_bits"]) == (3 * 62, 3 * 31)


def faults_after_synthesis(folder, command, manifest):
    """What is lost of the masking in Yosys's netlist."""
    n, shares = manifest["n"], manifest["shares"]
    flatten = "setattr -mod -unset keep_hierarchy; flatten; write_json flat.json"
    script = f"{command} -top gf_mul; write_json whole.json; {flatten}"
    run("yosys", "-q", "-p", script, "gf_mul.v", cwd=folder)
    whole = json.loads((folder / "whole.json").read_text())["modules"]["gf_mul"]
    top = json.loads((folder / "flat.json").read_text())["modules"]["gf_mul"]
    sources = {
        bit: (port, i if port == "r" else i // n)
        for port in "abr"
        for i, bit in enumerate(top["ports"][port]["bits"])
    }

    def pins(cell, direction):
        ports = (name for name, way in cell["port_directions"].items() if way == direction)
        return [bit for name in ports for bit in cell["connections"][name]]

    drivers = {bit: cell for cell in top["cells"].values() for bit in pins(cell, "output")}
    registers = [bit for bit, cell in drivers.items() if "DFF" in cell["type"]]
    kept = {
        b for net in top["netnames"].values() if "keep" in net["attributes"] for b in net["bits"]
    }

    @cache
    def behind(bit):
        return frozenset().union(*map(seen, pins(drivers[bit], "input")))

    def seen(bit):
        if bit not in drivers:
            return frozenset([sources[bit]] if bit in sources else [])
        return frozenset() if bit in registers and of("r", behind(bit)) else behind(bit)

    def of(port, inputs):
        return sorted(index for name, index in inputs if name == port)

    crossings = defaultdict(list)
    for inputs in map(behind, registers):
        if of("a", inputs) != of("b", inputs):
            crossings[tuple(of("r", inputs))].append((of("a", inputs), of("b", inputs)))
    checks = {
        "a register is lost": len(registers) == manifest["flip_flops"],
        "a register is not kept": kept.issuperset(registers),
        "a domain is flattened": sum("gf_mul_" in cell["type"] for cell in whole["cells"].values())
        == shares * (3 + shares),
        "shares meet": all(len(of(port, seen(bit))) < 2 for bit in drivers for port in "ab"),
        "a mask is missing or shared": all(
            len(masks) == 1 and len(pairs) == 2 and pairs[0] == pairs[1][::-1]
            for masks, pairs in crossings.items()
        ),
    }
    return [fault for fault, holds in checks.items() if not holds]


@pytest.mark.parametrize(
    ("options", "command"),
    [
        ("2^8 --shares 2", "synth -flatten"),
        ("2^8 --shares 3 --refresh places", "synth -flatten -lut 6"),
        ("2^8 --shares 2 --refresh products --algorithm karatsuba", "synth_ice40"),
    ],
)
def test_the_masking_survives_synthesis(tmp_path, options, command):
    assert faults_after_synthesis(tmp_path, command, generate(tmp_path, options)) == []


@pytest.mark.parametrize(
    ("pattern", "replacement", "fault"),
    [
        (*NO_REGISTER, "shares meet"),
        (*NO_MASK, "shares meet"),
        (r"= r\[\d+\];", "= r[0];", "a mask is missing or shared"),
        (r'\(\* keep = "true" \*\)', "", "a register is not kept"),
        (r'\(\* keep_hierarchy = "yes" \*\)', "", "a domain is flattened"),
    ],
)
def test_the_synthesis_check_sees_a_fault(tmp_path, pattern, replacement, fault):
    manifest, design = generate(tmp_path, "2^4 --shares 2"), tmp_path / "gf_mul.v"
    design.write_text(re.sub(pattern, replacement, design.read_text()))
    assert fault in faults_after_synthesis(tmp_path, "synth -flatten", manifest)


def test_masks_straight_after_a_shallow_sum_of_products(tmp_path):
    manifest = generate(tmp_path, "2^8 --shares 2 --terms 2 --refresh products --optimize depth")
    assert manifest["random_bits"] == manifest["rank"]
    assert result_of("verify", tmp_path)["result"] == "proved"
