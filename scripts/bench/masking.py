"""Masked multipliers against the usual design, which masks at the level of the field."""

import re
import subprocess
from pathlib import Path

from measure import Design, generate, table

RIVAL = Path(__file__).with_name("field_level_dom.v")


def rival_size(multiplier: Design, shares: int) -> int:
    """Gates, and twice the flip-flops, of the rival around this multiplier."""
    script = (
        f"chparam -set N {multiplier.run.result['n']} -set S {shares} field_level_dom; "
        "hierarchy -top field_level_dom; proc -noopt; simplemap; opt_clean -purge; stat"
    )
    command = ["yosys", "-p", script, str(RIVAL), str(multiplier.folder / "gf_mul.v")]
    totals = subprocess.check_output(command, text=True).split("=== design hierarchy ===")[1]
    size = 0
    for line in totals.splitlines():
        cell, count = re.search(r"\$_\w+_", line), re.search(r"\b\d+\b", line)
        if cell and count:
            size += int(count[0]) * (2 if "DFF" in cell[0] else 1)
    return size


def masking() -> str:
    rows: list[list[object]] = []
    for field in ["ghash", "2^163"]:
        karatsuba = generate("masking", field, "--optimize area --algorithm karatsuba")
        for shares in [2, 3]:
            design = generate("masking", field, f"--optimize area --shares {shares}")
            found = design.synth()
            size, rival = found["gates"] + 2 * found["flip_flops"], rival_size(karatsuba, shares)
            rival_bits = shares * (shares - 1) // 2 * design.run.result["n"]
            ours = [size, design.run.result["random_bits"]]
            rows.append([field, shares, *ours, rival, rival_bits, f"{rival / size:.2f}"])
    headings = ["Field", "Shares", "Size", "Random bits", "Rival's size", "Rival's random bits"]
    return f"""## Masking

From `gfgen generate --optimize area --shares S` and `gfgen synth`. Size is gates, with a flip-flop
as two. The rival, `scripts/bench/field_level_dom.v`, is S^2 copies of our smallest Karatsuba
multiplier, masked at the level of the field. It is larger, and needs fewer random bits.

{table([*headings, "Times smaller"], rows)}"""
