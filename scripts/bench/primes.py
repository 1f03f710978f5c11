"""The section on large primes."""

import os
from concurrent.futures import ThreadPoolExecutor
from functools import cache

from measure import ROOT, WORK, Design, generate, gfgen, route_tools, table, yosys_version

UNNAMED = "0x1d091f01f54d35f7"
BABYBEAR, BABYBEAR4 = "babybear --montgomery 32", "babybear4 --montgomery 32"
# The field, its budget, and the blocks and LUTs of a peer.
SIZES = [
    (BABYBEAR, "--dsp 3", "11; 208"),
    ("goldilocks", "--dsp 9", "10; 942"),
    ("mlkem", "", "1; 107"),
    (UNNAMED, "", ""),
    (BABYBEAR4, "--dsp 27", ""),
    (BABYBEAR4, "--dsp 21", ""),
    (BABYBEAR4, "--dsp 21 --algorithm crt", ""),
    (BABYBEAR4, "--dsp 64", ""),
    ("koalabear4 --montgomery 32", "", ""),
    ("qm31", "--dsp 27", ""),
    ("babybear5 --montgomery 32", "", ""),
    ("goldilocks2", "", ""),
    ("goldilocks3", "", ""),
]
# The blocks and the LUTs of one part.
TARGETS = ["xilinx", "ecp5"]
ROUTED = ["--handshake valid", "--optimize area"]
MINUTES = 30


def design_for(field: str, options: str) -> Design:
    name, *form = field.split()
    return generate("primes", name, " ".join([*form, options]))


def size_row(case: tuple[str, str, str], design: Design) -> list[object]:
    field, options, peer = case
    manifest, found = design.run.result, design.synth("--target xilinx")
    named = [f"`{field} {options}".strip() + "`", manifest["decomposition"], manifest["rank"]]
    spent = [f"{design.run.seconds:.1f}", design.run.megabytes]
    return [*named, found["dsps"], found["luts"], manifest["depth"], *spent, peer]


@cache
def fullest(field: str, target: str, algorithm: str) -> list[object]:
    """Bisects for the budget at which the part runs out of blocks and of LUTs together."""
    part = design_for(field, f"--target {target}").run.result
    blocks, luts = part["part_dsps"], part["part_luts"]
    tried: list[Design] = []
    low, high = 0, blocks
    while low <= high:
        budget = (low + high) // 2
        options = f"--optimize area --target {target} --algorithm {algorithm} --dsp {budget}"
        tried.append(design_for(field, options))
        manifest = tried[-1].run.result
        if manifest["dsps"] * luts > manifest["luts"] * blocks:
            high = manifest["dsps"] - 1
        else:
            low = budget + 1 if manifest["dsps"] else high + 1
    best = max(tried, key=lambda d: (d.run.result["cores_in_part"], -d.run.result["luts"]))
    found = best.synth(f"--target {target}")
    cores = min(luts // found["luts"], blocks // found["dsps"] if found["dsps"] else luts)
    return [f"{found['dsps']}; {found['luts']:,}", cores]


def part_row(field: str) -> list[object]:
    """A prime field has one product, so its schoolbook core is the same core."""
    is_extension = field not in (BABYBEAR, "goldilocks", "mlkem", UNNAMED)
    algorithms = ["auto", "schoolbook" if is_extension else "auto"]
    cells = (fullest(field, target, algorithm) for target in TARGETS for algorithm in algorithms)
    return [f"`{field}`", *(cell for pair in cells for cell in pair)]


def route_row(options: str) -> list[object]:
    design = design_for(BABYBEAR4, f"--target ecp5 --levels 1 {options}")
    manifest, found = design.run.result, design.route(MINUTES, 1)
    sizes = [manifest["latency"], found["dsps"], found["luts"], found["flip_flops"]]
    return [f"`{options}`", manifest["decomposition"], *sizes, f"{found['mhz']:.1f}"]


def small_row(field: str) -> list[object]:
    def counts(algorithm: str) -> tuple[int, Design]:
        design = design_for(field, f"--optimize area --target lut6 --algorithm {algorithm}")
        return design.synth("--target lut6")["luts"], design

    cells = min(map(counts, ["crt", "karatsuba", "schoolbook"]), key=lambda pair: pair[0])
    pairs = [(luts, d.synth("--target xilinx")["luts"]) for luts, d in [counts("auto"), cells]]
    return [field, *(count for pair in pairs for count in pair)]


def densest() -> str:
    modulus = (ROOT / "tests/data/cases/dense_goldilocks32.txt").read_text().strip()
    words = ["--field", "goldilocks^32", "--modulus", modulus, "--target", "xilinx"]
    run = gfgen("generate", *words, "-o", WORK / "primes/dense")
    return f"{run.seconds:.0f} seconds and {run.megabytes} MB"


def primes() -> str:
    largest = densest()
    designs = [design_for(f, f"--optimize area --target xilinx {more}") for f, more, _ in SIZES]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        routed = pool.map(route_row, ROUTED)
        sizes = pool.map(size_row, SIZES, designs)
        parts = pool.map(part_row, dict.fromkeys(field for field, _, _ in SIZES))
        small = pool.map(small_row, ["11^3", "31^2", "251^2"])
    plot = ROOT / "docs/budgets.svg"
    gfgen("compare", "--field", *BABYBEAR4.split(), "--target", "xilinx", "--svg", plot)
    size_headings = ["Field and budget", "Method", "Products", "DSP", "LUTs", "Depth"]
    size_headings += ["Seconds", "MB", "Peer's DSP; LUTs"]
    pair = ["DSP; LUTs", "Cores", "Schoolbook", "Cores"]
    part_headings = ["Field", f"XC7A200T: {pair[0]}", *pair[1:], f"ECP5-85k: {pair[0]}", *pair[1:]]
    route_headings = ["Options", "Method", "Stages", "DSP", "LUT4", "Flip-flops", "MHz"]
    small_headings = ["Field", "Integers: `lut6`", "`xilinx`", "Cells: `lut6`", "`xilinx`"]
    return f"""## Large primes

Combinational cores, from `gfgen generate --optimize area --target xilinx` and
`gfgen synth --target xilinx` ({yosys_version()}). LUTs include inverters. Depth is in adders,
tables and products. The seconds and the memory are those of `generate`. {UNNAMED} is a
random prime of 61 bits. The largest field, `goldilocks^32` with a dense modulus and the default
objective, takes {largest}.

{table(size_headings, list(sizes))}
The peers are `genefer_montgomery_mul32_pipe` of jtl06/gfn16-fpga-progress, `mod_mult` of
zama-ai/hpu_fpga, and `mod_mul` of QREM-CORE/poly-arith. They are pipelines: 219 flip-flops in
4 stages, 1,285 and 298 shift registers in 16, and 26 in 3. Their LUTs leave out inverters.
We found no public core for an extension of these primes.

![DSP blocks against LUTs for babybear4](budgets.svg)

### Cores in one device

Each core has the `--dsp` that fits the most of them, and so has the one from
`--algorithm schoolbook`. Both get the same search over limbs and reductions. "Cores" divides the
part's blocks and LUTs by the counts of `gfgen synth`. It is an upper bound: it leaves out
flip-flops, your own logic, and the room that a router needs.

{table(part_headings, list(parts))}
### Routed

`{BABYBEAR4} --target ecp5 --levels 1` on an ECP5-85k, with {route_tools()}
and seed 1.

{table(route_headings, list(routed))}
### Small primes

From 11 up, a prime below 256 also gets [a circuit of integers](provers.md#small-primes). These are
its LUTs with `--optimize area --target lut6` and no DSP block, beside the least that `crt`,
`karatsuba` or `schoolbook` takes on cells of GF(p). `gfgen synth --target lut6` has no carry
chains, and `xilinx` has.

{table(small_headings, list(small))}"""
