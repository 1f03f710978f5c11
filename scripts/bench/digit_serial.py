"""The section on digit-serial cores."""

from measure import ROOT, generate, gfgen, table, version_of, yosys_version

# The field, the digit, and the LUT6 of a public core.
CASES = [
    ("ghash", "4", 943),
    ("ghash", "16", 2914),
    ("ghash", "16 --hold", 2914),
    ("ghash", "32", 4900),
    ("3^97", "3", 1160),
    ("2^163", "1 --hold", 336),
    *(("2^163", digit, "") for digit in ["1", "8", "8 --hold", "21", "41"]),
    *(("2^233", digit, "") for digit in ["1", "8", "30", "59"]),
    ("2^163", "8 --basis normal", ""),
]


def row_for(field: str, digit: str, peer: object) -> list[object]:
    design = generate("serial", field, f"--digit {digit} --optimize area --target lut6")
    manifest, found = design.run.result, design.synth("--target lut6")
    sizes = [found["luts"], found["flip_flops"]]
    return [field, f"`{digit}`", manifest["interval"], manifest["algorithm"], *sizes, peer]


def digits() -> str:
    rows = [row_for(*case) for case in CASES]
    small = generate("serial", "2^163", "--digit 8 --optimize area --target lut4")
    routed = small.synth("--target ice40 --route")
    nextpnr = version_of("NEXTPNR_ICE40", "nextpnr-ice40")
    gfgen("compare", "--field", "ghash", "--frontier", "--svg", ROOT / "docs/frontier.svg")
    headings = [
        "Field",
        "`--digit`",
        "Cycles a product",
        "Step",
        "LUT6",
        "Flip-flops",
        "Peer's LUT6",
    ]
    return f"""## Digit-serial cores

The whole core, from `gfgen generate --digit D --optimize area --target lut6` and
`gfgen synth --target lut6` ({yosys_version()}). The peers are `prim_gf_mult` of lowRISC/opentitan,
with about 260 flip-flops; `f3m_mult` of freecores/pairing, with 617; and `serial_multiplier_163` of
mmoraless/ecc_vhdl, with 335, which needs its operand a held. All had the same synthesis command.

{table(headings, rows)}
On an iCE40HX8K, 2^163 with `--digit 8 --target lut4` takes {routed["luts"]:,} LUT4, and routes at
{routed["mhz"]:.1f} MHz in nextpnr {nextpnr}.
`gfgen compare --field ghash --frontier` plots the whole range:

![LUT6 against cycles for each product of ghash](frontier.svg)
"""
