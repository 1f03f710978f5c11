"""The section on clock rates."""

import os
from concurrent.futures import ThreadPoolExecutor

from measure import generate, route_tools, table

FAST = "--handshake valid --levels 2"
CASES = [
    ("ghash", f"{FAST} --terms 4 --prepared"),
    ("3^57", f"{FAST} --plan paper"),
    ("3^57", FAST),
    ("2^163", FAST),
    ("ghash", FAST),
    ("ghash", f"{FAST} --algorithm karatsuba"),
    ("ghash", "--levels 2"),
    ("ghash", "--handshake valid --stages 6"),
    ("ghash", "--handshake valid --stages 1"),
]
MINUTES = 30


def measure_case(case: tuple[str, str]) -> list[object]:
    field, options = case
    design = generate("route", field, f"--optimize area --target lut4 {options}")
    manifest, found = design.run.result, design.route(MINUTES, 1)
    sizes = [field, f"`{options}`", manifest["algorithm"], manifest["latency"]]
    sizes += [found["luts"], found["flip_flops"]]
    if "mhz" not in found:
        return [*sizes, "not routed", ""]
    throughput = round(found["mhz"] * 1e6 * manifest["terms"] / found["luts"])
    return [*sizes, f"{found['mhz']:.1f}" + ", spread" * found["spread"], throughput]


def other_seeds() -> str:
    design = generate("seeds", "ghash", f"--optimize area --target lut4 {FAST}")
    rates = [design.route(MINUTES, seed)["mhz"] for seed in range(2, 6)]
    return ", ".join(f"{mhz:.1f}" for mhz in rates)


def route() -> str:
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        seeds = pool.submit(other_seeds)
        rows = sorted(pool.map(measure_case, CASES), key=lambda row: str(row[0]), reverse=True)
    headings = ["Field", "Options", "Construction", "Stages", "LUT4", "Flip-flops", "MHz"]
    return f"""## Placed and routed

On an ECP5-85k (LFE5U-85F, speed grade 6), from `gfgen generate --optimize area --target lut4` and
`gfgen synth --target ecp5 --route`, with {route_tools()} and one placement seed.
The clock rate is nextpnr's estimate, not a measurement on a device. The sizes leave out the
wrapper and `NAME_prepare`. A design is [spread out](fpga.md#congested-designs) only if the router
stalls otherwise, and that costs clock rate.

{table([*headings, "Products a second per LUT"], rows)}
The seed matters. With `--seed` 2 to 5, `ghash {FAST}` reaches
{seeds.result()} MHz.

`ghash_mul_koa_pipe_fixed` of zhuangjiali2/FPGA-AES-GCM, routed in the same way, takes 6,413 LUT4 at
126 MHz in six stages. That is 19,600 products a second per LUT.
"""
