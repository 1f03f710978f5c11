"""The section on clock rates."""

import os
from concurrent.futures import ThreadPoolExecutor
from typing import Any

from circuits import CONSTRUCTIONS
from measure import generate, route_tools, table

FIELDS = ["2^163", "3^57"]
MINUTES = 60
Case = tuple[str, str, int]


def measure_case(case: Case) -> dict[str, Any]:
    field, name, stages = case
    options = f"--algorithm {name} --optimize area --target lut4 --stages {stages}"
    return generate("route", field, options).route(MINUTES)


def row_for(case: Case, found: dict[str, Any]) -> list[object]:
    sizes = [*case, found["luts"], found["flip_flops"]]
    if "mhz" not in found:
        return [*sizes, "not routed", "", ""]
    throughput = round(found["mhz"] * 1e6 / found["luts"])
    return [*sizes, f"{found['mhz']:.1f}", throughput, "yes" if found["spread"] else "no"]


def gain(results: dict[Case, dict[str, Any]], field: str) -> str:
    one, six = (results[field, "crt", stages].get("mhz") for stages in (1, 6))
    return f"{six / one:.1f} times for {field}" if one and six else f"? for {field}"


def route() -> str:
    designs = [("crt", 1), *((name, 6) for name in CONSTRUCTIONS)]
    cases = [(field, name, stages) for field in FIELDS for name, stages in designs]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = dict(zip(cases, pool.map(measure_case, cases), strict=True))
    headings = ["Field", "Construction", "Stages", "LUT4", "Flip-flops", "MHz"]
    rows = [row_for(case, found) for case, found in results.items()]
    gains = " and ".join(gain(results, field) for field in FIELDS)
    return f"""## Placed and routed

On an ECP5-85k (LFE5U-85F, speed grade 6), from `gfgen generate --optimize area --target lut4` and
`gfgen synth --target ecp5 --route`, with {route_tools()} and one placement seed.
The clock rate is nextpnr's estimate, not a measurement on a device. The sizes leave out the
wrapper. A design is [spread out](fpga.md#congested-designs) only if the router stalls otherwise,
and that costs clock rate.

{table([*headings, "Products a second per LUT", "Spread"], rows)}
For `crt`, six stages clock faster than one by {gains}.
"""
