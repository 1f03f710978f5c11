"""Masked multipliers: probing security, and what synthesis leaves of the masking."""

import json
from functools import cache

import pytest
from helpers import ROOT, edit, generate, gfgen, result_of, run

NO_REGISTER = (r"(module gf_mul_cross(?s:.*?))@\(posedge clk\) (q\d+) <=", r"\1@* \2 =")
NO_MASK = (r"wire r0 = r\[0\];", "wire r0 = 1'b0;")
SAME_MASK = (r"wire r1 = r\[1\];", "wire r1 = r[0];")


@pytest.mark.parametrize(
    "options",
    [
        "2^2 --shares 2",
        "2^2 --shares 3 --refresh output",
        "2^2 --shares 2 --refresh products --algorithm schoolbook",
        "2^3 --shares 2 --refresh places --algorithm crt",
        "2^3 --shares 2 --algorithm karatsuba --target lut6",
        "2^1 --shares 4",
        pytest.param("2^2 --shares 3 --refresh products", marks=pytest.mark.full),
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
    edit(tmp_path / "gf_mul.v", r"\.r\(r\[0\+:1\]\)", ".r(1'b0)")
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
    if not shortcut:  # It is "wrong" only in that it squares.
        shown = found["mismatch"]
        assert shown["got"] == result_of("mul", "--field", f"2^{n}", shown["a"], shown["a"])["c"]


def test_the_probing_check_refuses_a_large_field(tmp_path):
    generate(tmp_path, "aes --shares 2")
    assert "too large" in gfgen("verify", tmp_path, "--probing", status=2).stderr


def test_refreshing_later_takes_fewer_masks(tmp_path):
    products, places, output = (
        generate(tmp_path, f"2^31 --shares 3 --algorithm elliptic --refresh {where}")
        for where in ["products", "places", "output"]
    )
    assert products["random_bits"] == 3 * products["rank"]
    assert (places["random_bits"], output["random_bits"]) == (3 * 62, 3 * 31)


def synthesized(folder, command, n):
    """Returns the flip-flop count, and the cells that see two shares of one operand unmasked."""
    flatten = "setattr -mod -unset keep_hierarchy; flatten; write_json netlist.json"
    run("yosys", "-q", "-p", f"{command} -top gf_mul; {flatten}", "gf_mul.v", cwd=folder)
    top = json.loads((folder / "netlist.json").read_text())["modules"]["gf_mul"]
    sources = {
        bit: (port, i if port == "r" else i // n)
        for port in "abr"
        for i, bit in enumerate(top["ports"][port]["bits"])
    }

    def pins(cell, direction):
        ports = (name for name, way in cell["port_directions"].items() if way == direction)
        return [bit for name in ports for bit in cell["connections"][name]]

    drivers = {bit: cell for cell in top["cells"].values() for bit in pins(cell, "output")}

    @cache
    def seen(bit):
        if bit not in drivers:
            return frozenset([sources[bit]] if bit in sources else [])
        behind = frozenset().union(*map(seen, pins(drivers[bit], "input")))
        masked = "DFF" in drivers[bit]["type"] and any(port == "r" for port, _ in behind)
        return frozenset() if masked else behind

    mixing = [
        bit for bit in drivers if any(sum(p == port for p, _ in seen(bit)) > 1 for port in "ab")
    ]
    return sum("DFF" in cell["type"] for cell in top["cells"].values()), mixing


@pytest.mark.parametrize(
    ("options", "command"),
    [
        ("2^8 --shares 2", "synth -flatten"),
        ("2^8 --shares 3 --refresh places", "synth -flatten -lut 6"),
        ("2^8 --shares 2 --refresh products --algorithm karatsuba", "synth_ice40"),
    ],
)
def test_the_masking_survives_synthesis(tmp_path, options, command):
    manifest = generate(tmp_path, options)
    assert synthesized(tmp_path, command, 8) == (manifest["flip_flops"], [])


@pytest.mark.parametrize("fault", [NO_REGISTER, NO_MASK])
def test_the_synthesis_check_sees_a_fault(tmp_path, fault):
    generate(tmp_path, "2^4 --shares 2")
    edit(tmp_path / "gf_mul.v", *fault)
    assert synthesized(tmp_path, "synth -flatten", 4)[1]
