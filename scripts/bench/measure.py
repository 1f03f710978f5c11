"""Runs gfgen for the benchmarks."""

import hashlib
import json
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
GFGEN = ROOT / "build" / "gfgen"
WORK = ROOT / "build" / "bench"
TIMED_OUT = 124


@dataclass
class Run:
    """A command's JSON result, its wall time, and the peak memory of its largest process."""

    result: dict[str, Any]
    seconds: float
    megabytes: int


def gfgen(*arguments: str | Path) -> Run:
    print("gfgen", *arguments, flush=True)
    command = ["/usr/bin/time", "-f", "%e %M", GFGEN, *arguments, "--json"]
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

    def route(self, minutes: int) -> dict[str, Any]:
        """Routes for the ECP5. The result has no "mhz" if the router runs out of time.

        Routing is slow and repeats exactly, so a result is kept under the hash of its Verilog.
        """
        digest = hashlib.sha256((self.folder / "gf_mul.v").read_bytes()).hexdigest()
        kept = WORK / "routed" / f"{digest}-{minutes}.json"
        if not kept.exists():
            command = [
                str(GFGEN),
                "synth",
                str(self.folder),
                "--target",
                "ecp5",
                "--route",
                "--json",
            ]
            print(*command, flush=True)
            done = subprocess.run(
                ["timeout", f"{minutes}m", *command], capture_output=True, text=True
            )
            if done.returncode not in (0, TIMED_OUT) or not done.stdout:
                raise SystemExit(done.stderr)
            kept.parent.mkdir(parents=True, exist_ok=True)
            kept.write_text(done.stdout)
        result: dict[str, Any] = json.loads(kept.read_text())
        return result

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
