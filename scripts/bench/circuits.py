"""The sections on products, gates and LUTs."""

from measure import ROOT, generate, gfgen, table, yosys_version

CONSTRUCTIONS = ["elliptic", "crt", "karatsuba", "schoolbook"]
PAPER_FIELDS = "2^163 2^233 2^283 2^409 2^571 3^57 3^97 3^150 3^200 3^400".split()  # noqa: SIM905
OTHER_FIELDS = ["2^8", "2^64", "2^128", "2^256", "4^4", "3^9", "16^13", "16^14", "16^15"]
QOPT = {
    "2^128": 698, "2^163": 908, "2^233": 1343, "2^256": 1490,
    "2^283": 1669, "2^409": 2501, "2^571": 3569,
}  # fmt: skip
# Gates with reduction, as the repository Swapnil-jain/gf2m-circuits tabulates them.
PUBLISHED_GATES = {"2^128": 11912, "2^163": 17499, "2^233": 29818, "2^283": 39647}


def products() -> str:
    rows: list[list[object]] = []
    for field in PAPER_FIELDS + OTHER_FIELDS:
        in_paper = field in PAPER_FIELDS
        paper = generate("products", field, "--plan paper").products_in_file() if in_paper else ""
        elliptic = generate("products", field, "--algorithm elliptic").products_in_file()
        best = generate("products", field)
        manifest = best.run.result
        curve = f" on {manifest['curve']}" if manifest["curve"] else ""
        how = f"{manifest['algorithm']} over GF({manifest['over']}){curve}"
        rows.append([field, paper, QOPT.get(field, ""), elliptic, best.products_in_file(), how])
    headings = ["Field", "The paper", "qopt", "`elliptic`", "Default", "Default's construction"]
    return f"""## Products

Products in GF(q), from `gfgen generate --field F`. The paper's are rebuilt by `--plan paper`.
"qopt" is the CRT construction of the repository seglovmaksim695-creator/qopt. In each row with
either, the default has fewer than any published count that we found. Rambaud also improves on the
paper, with modular curves, but we could not open his table. The three fields over GF(16) are those
of the genus-2 example that the paper cites.

{table(headings, rows)}"""


def gates() -> str:
    smallest: list[list[object]] = []
    for field in ["2^128", "2^163", "2^233", "2^283", "2^409", "2^571"]:
        design = generate("gates", field, "--optimize area")
        best = design.synth()
        rival = generate("gates", field, "--optimize area --algorithm karatsuba").synth()
        name = design.run.result["algorithm"]
        own = [field, name, best["gates"], best["and"], best["depth"]]
        smallest.append([*own, rival["gates"], rival["and"], PUBLISHED_GATES.get(field, "")])
    others: list[list[object]] = []
    for field, options in [
        ("3^57", "--plan paper"),
        ("2^163", "--plan paper"),
        ("2^163", "--algorithm elliptic"),
        ("2^163", "--algorithm higher-genus"),
        ("2^163", "--algorithm elliptic --optimize depth"),
        ("2^163", "--optimize depth"),
    ]:
        design = generate("gates", field, options)
        found = design.synth()
        counts = [found["products"], found["additions"], found["depth"]]
        others.append([field, f"`{options}`", design.run.result["algorithm"], *counts])
    gfgen("compare", "--field", "2^163", "--optimize", "area", "--svg", ROOT / "docs/results.svg")
    headings = ["Field", "Construction", "Gates", "AND", "Depth"]
    return f"""## Gates

Two-input AND and XOR gates, reduction included, from `gfgen generate --optimize area` and
`gfgen synth` ({yosys_version()}). The last column is the best published Karatsuba-type circuit, as
the repository Swapnil-jain/gf2m-circuits tabulates it.

{table([*headings, "Our `karatsuba`", "Its AND", "Published"], smallest)}
![Products against gates for GF(2^163)](results.svg)

Other options, counted in operations of GF(q):

{table(["Field", "Options", "Construction", "Products", "Additions", "Depth"], others)}"""


def luts() -> str:
    rows: list[list[object]] = []
    for field in ["2^163", "3^57", "3^97"]:
        rows.append([field])
        for name in CONSTRUCTIONS:
            design = generate("luts", field, f"--algorithm {name} --optimize area --target lut6")
            found = design.synth("--target lut6")
            rows[-1].append(f"{found['luts']:,} ({found['depth']})")
    design = generate("luts", "2^163", "--algorithm elliptic --target lut6")
    return f"""## LUTs

Six-input LUTs, with the depth in brackets, from `gfgen generate --optimize area --target lut6` and
`gfgen synth --target lut6`, which runs `synth -flatten -lut 6` in {yosys_version()}.

{table(["Field", *CONSTRUCTIONS], rows)}
Without `--optimize area`, the elliptic multiplier for 2^163 takes \
{design.synth("--target lut6")["luts"]:,} LUTs.
"""


def operations() -> str:
    rows: list[list[object]] = []
    for field, options, others in [
        ("2^12", "--operation polynomial", "207 gates"),
        ("2^16", "--operation polynomial", "349 gates"),
        ("2^20", "--operation polynomial", "527 gates"),
        ("2^64", "--operation polynomial", "3,673 gates"),
        ("2^128", "--operation polynomial", "11,464 gates"),
        ("2^163", "--operation polynomial", "16,923 gates"),
        ("2^256", "--operation polynomial", "34,079 gates"),
        ("2^163", "--operation square", ""),
        ("2^163", "--operation sqrt", ""),
        ("3^97", "--operation frobenius", ""),
        ("polyval", "", ""),
        ("tower32", "", "593 LUT6"),
        ("2^163", "--basis normal", ""),
    ]:
        plain, packed = (
            generate("operations", field, f"{options} --optimize area --target {target}").synth(
                f"--target {target}"
            )
            for target in ["gates", "lut6"]
        )
        fewest = generate("operations", field, options).products_in_file()
        sizes = [plain["gates"], plain["products"], packed["luts"]]
        rows.append([field, options and f"`{options}`", *sizes, fewest, others])
    headings = ["Field", "Options", "Gates", "Their products", "LUT6", "Default's products"]
    return f"""## Operations and bases

From `gfgen generate --optimize area` and `gfgen synth` ({yosys_version()}), for gates and for
`--target lut6`. The last column is the best that we found: for polynomials, as the repository
Swapnil-jain/gf2m-circuits tabulates it; for the tower, `binary_tower_32b_mul` of
ingonyama-zk/open-binius under the same synthesis command. The three short products are from NIST's
list of circuits.

{table([*headings, "Others"], rows)}"""


def depths() -> str:
    rows: list[list[object]] = []
    for bound in [5, 6, 7, 8, 10, 13, 27]:
        design = generate("depths", "ghash", f"--target lut6 --max-depth {bound}")
        found = design.synth("--target lut6")
        rows.append([bound, design.run.result["algorithm"], found["luts"], found["depth"]])
    return f"""## Size against depth

`gfgen generate --field ghash --target lut6 --max-depth L`, counted by `gfgen synth --target lut6`
({yosys_version()}).

{table(["L", "Construction", "LUT6", "Depth"], rows)}"""


def pairs() -> str:
    paired: list[list[object]] = []
    for field in ["ghash", "2^163"]:
        paired.append([field])
        for more in ["", "--dual-luts"]:
            design = generate("pairs", field, f"--optimize area --target xilinx {more}")
            found = design.synth("--target xilinx")
            paired[-1].append(f"{found['luts']:,} ({found['depth']})")
    return f"""## Two functions in one LUT

[Physical LUTs](fpga.md#two-functions-in-one-lut), with the depth in brackets, from
`gfgen generate --optimize area --target xilinx` and `gfgen synth --target xilinx`
({yosys_version()}).

{table(["Field", "One function each", "`--dual-luts`"], paired)}"""
