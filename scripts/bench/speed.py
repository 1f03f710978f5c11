"""Time and memory."""

import os
import re
import shutil
from pathlib import Path

from measure import WORK, Run, generate, gfgen, table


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


def fresh_run(field: str, options: str) -> tuple[Run, Path]:
    """Generates into an empty folder, so that no time goes to checking an earlier design."""
    folder = WORK / "speed" / "timed"
    shutil.rmtree(folder, ignore_errors=True)
    return gfgen("generate", "--field", field, *options.split(), "-o", folder), folder


def commands() -> str:
    runs: list[tuple[str, Run]] = []
    for field, options, verify in [
        ("2^163", "", False),
        ("2^283", "", True),
        ("2^571", "", True),
        ("3^400", "", False),
        ("2^1024", "--algorithm elliptic", False),
        ("2^1630", "", False),
        ("2^283", "--optimize area", False),
        ("2^571", "--optimize area", False),
        ("2^128", "--optimize area --basis native", False),
        ("4096^64", "--optimize area", False),
    ]:
        run, folder = fresh_run(field, options)
        runs.append((f"`generate --field {field} {options}".rstrip() + "`", run))
        if verify:
            runs.append(("`verify` on that", gfgen("verify", folder)))
    unit = runs[0][1].seconds
    return table(
        ["Command", "Seconds", "Times the first", "Peak MB"],
        [[name, f"{r.seconds:.1f}", f"{r.seconds / unit:.1f}", r.megabytes] for name, r in runs],
    )


def higher_genus() -> str:
    higher, elliptic = (
        fresh_run("2^163", f"--algorithm {name}")[0].seconds
        for name in ["higher-genus", "elliptic"]
    )
    return f"{higher / elliptic:.1f}"


def largest_fields() -> str:
    rows: list[list[object]] = []
    for field in ["2^2048", "3^1292", "4^1024"]:
        run, _ = fresh_run(field, "")
        rows.append([field, run.result["rank"], f"{run.seconds:.0f}", run.megabytes])
    return table(["Field", "Products", "Seconds", "Peak MB"], rows)


def own_files() -> str:
    rows: list[list[object]] = []
    for algorithm in ["schoolbook", "karatsuba", "elliptic"]:
        file = generate("speed", "ghash", f"--algorithm {algorithm}").folder / "gf_mul.v"
        run = gfgen("verify", file, "--top", "gf_mul", "--field", "ghash")
        rows.append([f"`{algorithm}`", run.result["simulation"]["vectors"], f"{run.seconds:.0f}"])
    return table(["`ghash`", "Vectors", "Seconds"], rows)


def speed() -> str:
    return f"""## Speed

One run each on {processor()}. `generate` includes its proof, and `verify` includes
Yosys. Memory is that of the largest process.

{commands()}
For 2^163, `higher-genus` takes {higher_genus()} times as long as `elliptic`.

`generate` on the largest fields:

{largest_fields()}
`verify FILE.v` on a 128-bit core in plain gates, with both readers and Icarus:

{own_files()}
Seconds for a field over GF(p^e), divided by those for the same field over GF(p):

{base_fields()}"""
