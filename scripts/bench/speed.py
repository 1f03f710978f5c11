"""Time and memory."""

import os
import re
from pathlib import Path

from measure import Run, generate, gfgen, table


def processor() -> str:
    found = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    return f"{found[1] if found else 'an unnamed processor'}, {os.cpu_count()} cores"


def base_fields() -> str:
    """Each field over GF(p^e), beside the same field over GF(p)."""
    commands = [["verify"], ["sim"], ["sim", "--simulator", "icarus"]]
    rows: list[list[object]] = []
    for fields in [("243^11", "3^55"), ("256^8", "2^64"), ("125^7", "5^21"), ("169^10", "13^20")]:
        folders = [generate("speed", field).folder for field in fields]
        rows.append([" and ".join(fields)])
        for command in commands:
            tower, prime = (gfgen(*command, folder).seconds for folder in folders)
            rows[-1].append(f"{tower:.1f} / {prime:.1f} = {tower / prime:.1f}")
    return table(["Fields", *(f"`{' '.join(command)}`" for command in commands)], rows)


def speed() -> str:
    runs: list[tuple[str, Run]] = []
    for field, options, verify in [
        ("2^163", "", True),
        ("2^571", "", True),
        ("3^400", "", False),
        ("2^1630", "", False),
        ("2^163", "--optimize area", False),
        ("2^571", "--optimize area", False),
    ]:
        design = generate("speed", field, options)
        runs.append((f"`generate --field {field} {options}".rstrip() + "`", design.run))
        if len(runs) == 1:
            runs.append(("`synth` on that", gfgen("synth", design.folder)))
        if verify:
            runs.append(("`verify` on that", gfgen("verify", design.folder)))
    unit = runs[1][1].seconds
    rows: list[list[object]] = [
        [name, f"{run.seconds:.1f}", f"{run.seconds / unit:.2f}", run.megabytes]
        for name, run in runs
    ]
    return f"""## Speed

One run each on {processor()}. `generate` includes its proof, and `verify` includes
Yosys. The ratio is to the time that Yosys takes to count the gates of 2^163, in the same run.

{table(["Command", "Seconds", "Ratio", "Peak MB"], rows)}
Seconds for a field over GF(p^e), divided by those for the same field over GF(p):

{base_fields()}"""
