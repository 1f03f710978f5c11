"""Runs gfgen for the benchmarks."""

import json
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
WORK = ROOT / "build" / "bench"


@dataclass
class Run:
    """A command's JSON result, its wall time, and the peak memory of its largest process."""

    result: dict[str, Any]
    seconds: float
    megabytes: int


def gfgen(*arguments: str | Path) -> Run:
    print("gfgen", *arguments, flush=True)
    command = ["/usr/bin/time", "-f", "%e %M", ROOT / "build" / "gfgen", *arguments, "--json"]
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True)
    if done.returncode != 0:
        raise SystemExit(done.stderr)
    seconds, kilobytes = done.stderr.split()[-2:]
    return Run(json.loads(done.stdout), float(seconds), int(kilobytes) // 1024)


@dataclass
class Design:
    folder: Path
    run: Run

    def synth(self, options: str = "") -> dict[str, Any]:
        return gfgen("synth", self.folder, *options.split()).result

    def products_in_file(self) -> int:
        """Counts the AND gates or the multiplier instances in the Verilog."""
        product = r" & " if self.run.result["q"] == 2 else r"gf_mul_fq_mul u_"
        return len(re.findall(product, (self.folder / "gf_mul.v").read_text()))


def generate(section: str, field: str, options: str = "") -> Design:
    folder = WORK / section / re.sub(r"\W+", "_", f"{field} {options}")
    return Design(folder, gfgen("generate", "--field", field, *options.split(), "-o", folder))


def table(headings: list[str], rows: list[list[object]]) -> str:
    def cell(value: object) -> str:
        return f"{value:,}" if isinstance(value, int) else str(value)

    lines = [headings, ["---"] * len(headings), *([cell(value) for value in row] for row in rows)]
    return "".join("| " + " | ".join(line) + " |\n" for line in lines)
