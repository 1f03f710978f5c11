"""The section on clock rates and throughput."""

import json
import os
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor
from statistics import median
from typing import Any

from measure import ROOT, SEEDS, WORK, announce, generate, gfgen, kept_result, route_tools, table

AREA = "--optimize area --target ecp5"
FAST, SIX = "--handshake valid --levels 2", "--handshake valid --stages 6"
SUM = "--terms 4 --prepared --late-b"
CASES = [
    ("ghash", f"{FAST} {SUM}", SEEDS),
    ("ghash", f"{SIX} {SUM}", SEEDS),
    ("ghash", FAST, SEEDS),
    ("ghash", SIX, SEEDS),
    ("ghash", "--levels 2", [1]),
    ("2^163", FAST, [1]),
    ("3^57", FAST, [1]),
    ("3^57", f"{FAST} --plan paper", [1]),
]
EXAMPLE = ROOT / "docs/examples/ghash"
MINUTES = 30


def measure_case(case: tuple[str, str, list[int]]) -> list[object]:
    field, options, seeds = case
    design = generate("route", field, f"{AREA} {options}")
    manifest, runs = design.run.result, [design.route(MINUTES, seed) for seed in seeds]
    luts, flip_flops = runs[0]["luts"], runs[0]["flip_flops"]
    sizes = [field, f"`{options}`", manifest["algorithm"], manifest["latency"], luts, flip_flops]
    if not all("mhz" in run for run in runs):
        return [*sizes, "not routed", ""]
    rates = ", ".join(f"{run['mhz']:.1f}" + " (spread)" * run["spread"] for run in runs)
    products = median(run["mhz"] for run in runs) * 1e6 * manifest["terms"]
    return [*sizes, rates, round(products / max(luts, flip_flops))]


def route_engine(seed: int) -> dict[str, Any]:
    """The report of nextpnr on the GHASH example, with the core's stages."""
    folder = WORK / "route" / f"engine_{seed}"
    shutil.rmtree(folder, ignore_errors=True)
    common = ["generate", "--field", "ghash", *AREA.split(), "-o", str(folder)]
    core = gfgen(*common, *f"{FAST} {SUM} --name ghash_mul".split()).result
    gfgen(*common, "--digit", "4", "--handshake", "valid", "--name", "ghash_power")
    sources = [
        *sorted(folder.glob("*.v")),
        *sorted(EXAMPLE.glob("ghash_*.v")),
        EXAMPLE / "route.sh",
    ]
    kept = kept_result(sources, "ecp5", seed)
    if not kept.exists():
        announce(EXAMPLE / "route.sh", folder, str(seed))
        subprocess.run([EXAMPLE / "route.sh", folder, str(seed)], check=True, capture_output=True)
        shutil.copy(folder / "engine.report", kept)
    return {"stages": core["latency"], **json.loads(kept.read_text())}


def describe_engine(report: dict[str, Any]) -> str:
    rates = {"key_clk" in name: clock["achieved"] for name, clock in report["fmax"].items()}
    stages, used = report["stages"], report["utilization"]
    many = rates[False] * 4 * 128 / 1000
    row = [used["TRELLIS_COMB"]["used"], used["TRELLIS_FF"]["used"]]
    row += [f"{figure:.1f}" for figure in [rates[False], rates[True], many, many / stages]]
    headings = ["LUT4", "Flip-flops", "`clk`, MHz", "`key_clk`, MHz"]
    return table([*headings, f"Gbit/s for {stages} messages", "For one"], [row])


def route() -> str:
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        engine = pool.submit(route_engine, 1)
        rows = list(pool.map(measure_case, CASES))
    headings = ["Field", "Options", "Construction", "Stages", "LUT4", "Flip-flops", "MHz"]
    return f"""## Placed and routed

On an ECP5-85k (LFE5U-85F, speed grade 6), from `gfgen generate {AREA}` and
`gfgen synth --target ecp5 --route`, with {route_tools()} and the seeds 1, 2 and 3,
or 1 alone. A clock rate is nextpnr's estimate, not a measurement on a device. The sizes leave
out the wrapper and `NAME_prepare`.

A *logic cell* has one LUT and one flip-flop, so a core takes at least as many cells as the larger
of its two counts. The last column divides by that, and uses the median rate.

{table([*headings, "Products a second for each cell"], rows)}
`ghash_mul_koa_pipe_fixed` of zhuangjiali2/FPGA-AES-GCM, routed in the same way, takes
6,413 LUT4 and 2,442 flip-flops at 126 MHz in six stages. That is 19,600 products a second for each
cell.

### The GHASH engine

The whole [interleaved example](recipes.md#aes-gcm), from its `route.sh` with seed 1. The
sizes are nextpnr's, with the key's logic and the registers around the ports.

{describe_engine(engine.result())}"""
