"""The section on the additive FFT and the native basis."""

from measure import WORK, generate, table, yosys_version

CORES: list[tuple[str, str, object]] = [
    ("2^128", "--basis native", 9062),
    ("2^256", "--basis native", 22164),
    ("256^16", "", ""),
    ("256^32", "", ""),
    ("tower128", "", ""),
    ("mceliece348864", "", ""),
    ("2^163", "--plan paper --basis native", ""),
    ("3^57", "--plan paper --basis native", ""),
]


def sizes(field: str, options: str) -> list[object]:
    """Gates and their depth, and then LUTs and theirs."""
    plain = generate("fewest", field, f"{options} --optimize area").synth()
    design = generate("fewest", field, f"{options} --optimize area --target lut6")
    packed = design.synth("--target lut6")
    return [plain["gates"], plain["depth"], packed["luts"], packed["depth"]]


def multiplier(field: str, options: str, peer: object) -> list[object]:
    manifest = generate("fewest", field, f"{options} --optimize area").run.result
    products = f"{manifest['rank']:,} in GF({manifest['q']})"
    name = options and f"`{options}`"
    return [field, name, manifest["algorithm"], products, *sizes(field, options), peer]


def companions(field: str) -> list[list[object]]:
    native = generate("fewest", field, "--basis native --optimize area").folder
    basis = WORK / "fewest" / "native.txt"
    basis.write_bytes((native / "gf_mul.basis.txt").read_bytes())
    rows: list[list[object]] = []
    for name, options, in_polynomials in [
        ("Into the native basis", f"--operation convert --to {basis}", ""),
        ("Out of it", f"--operation convert --basis {basis} --to polynomial", ""),
        ("A squarer", f"--operation square --basis {basis}", "--operation square"),
        ("An inverter", f"--operation invert --basis {basis}", "--operation invert"),
    ]:
        other = sizes(field, in_polynomials)[::2] if in_polynomials else ["", ""]
        rows.append([name, *sizes(field, options), *other])
    return rows


def fewest() -> str:
    figures = ["Gates", "Depth", "LUT6", "LUT depth"]
    headings = ["Field", "Options", "Construction", "Products", *figures, "Peer's gates"]
    beside = ["Core", *figures, "In the polynomial basis: gates", "LUT6"]
    gates, depth, luts, levels = sizes("ghash", "--operation convert --to tower128")
    return f"""## The FFT and the native basis

Combinational cores, from `gfgen generate --optimize area` and `gfgen synth` ({yosys_version()}),
once for gates and once for `--target lut6`. Over GF(3), the first depth counts operations of GF(3).
The peer is Bernstein and Chou's "Faster binary-field multiplication and faster binary-field MACs",
in a basis of their own. Its figures are from its abstract, and we do not know its depth.

{table(headings, [multiplier(*core) for core in CORES])}
A design in the native basis of 2^128 also pays for these. The inverter takes many cycles, and its
figures hold its multiplier.

{table(beside, companions("2^128"))}
From `ghash` to `tower128` takes {gates:,} gates at depth {depth}, or
{luts:,} LUT6 at depth {levels}.
"""
