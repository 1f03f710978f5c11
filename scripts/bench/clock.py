"""The section on --mhz."""

import os
from concurrent.futures import ThreadPoolExecutor
from statistics import median

from measure import SEEDS, generate, route_tools, table

VALID = "--handshake valid"
# None of these fields had a part in fitting the delays.
CASES = {
    "ecp5": [
        ("2^163", VALID, 150),
        ("2^113", VALID, 200),
        ("2^64", "", 150),
        ("2^24", "", 200),
        ("2^13", "", 300),
        ("3^20", VALID, 250),
        ("goldilocks", VALID, 100),
        ("babybear", "--montgomery 32", 120),
        ("2147483647", VALID, 180),
        ("mlkem", "", 200),
    ],
    "ice40": [
        ("2^163", "--operation square", 150),
        ("2^89", VALID, 150),
        ("2^64", "", 120),
        ("2^24", "", 150),
        ("2^13", "", 180),
        ("3^20", VALID, 180),
        ("babybear", "--montgomery 32", 30),
        ("2147483647", f"{VALID} --dsp 0", 80),
        ("65537", VALID, 40),
        ("mlkem", "", 100),
    ],
}
MINUTES = 15


def measure_case(target: str, case: tuple[str, str, int]) -> list[object]:
    field, options, wanted = case
    design = generate("clock", field, f"--target {target} --mhz {wanted} {options}")
    manifest = design.run.result
    routed = median(design.route(MINUTES, seed, target)["mhz"] for seed in SEEDS)
    estimate = manifest["estimated_mhz"]
    return [
        f"`{field} {options}".strip() + "`",
        manifest["estimated_on"],
        manifest["latency"],
        wanted,
        f"{estimate:.1f}",
        f"{routed:.1f}",
        f"{estimate / routed - 1:+.0%}",
    ]


def clock() -> str:
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        jobs = [pool.submit(measure_case, target, c) for target in CASES for c in CASES[target]]
    headings = ["Field and options", "Chip", "Stages", "`--mhz`", "Estimate", "Routed"]
    rows = table([*headings, "Error"], [job.result() for job in jobs])
    return f"""## Asking for a clock rate

`gfgen generate --target T --mhz F`, and the median of `gfgen synth --target T --route` with the
seeds 1, 2 and 3. The ECP5 had {route_tools()}, and the iCE40
{route_tools("ice40")}. None of these fields had a part in
[fitting the delays](fpga.md#the-estimate). The error is the estimate's.

{rows}"""
