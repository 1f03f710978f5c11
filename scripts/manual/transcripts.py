"""Runs the commands that a page shows in its `console` blocks, as a reader would type them.

A command follows "$ ". The lines below it are its output, where "..." stands for any lines.
"""

import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
GFGEN = os.environ.get("GFGEN", str(ROOT / "build" / "gfgen"))
PAGES = ["README.md", *sorted(str(path.relative_to(ROOT)) for path in ROOT.glob("docs/*.md"))]
BLOCK = re.compile(r"(?s)(?<=```console\n).*?(?=```)")
STEP = re.compile(r"(?m)^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)")
SEPARATOR = "--- the next command ---"


def steps_of(page: str) -> list[tuple[str, str]]:
    """Each command, and the output that the page shows."""
    return [step for block in BLOCK.findall(page) for step in STEP.findall(block)]


def outputs_of(commands: list[str], folder: Path) -> list[str]:
    """One shell runs them all, in a folder that looks like the checkout. None may fail."""
    for name in ["build", "docs", "scripts", "tests"]:
        (folder / name).symlink_to(ROOT / name)
    script = "".join(f"{command}\necho '{SEPARATOR}'\n" for command in commands)
    done = subprocess.run(
        ["bash", "-e", "-o", "pipefail", "-c", script],
        cwd=folder,
        env={**os.environ, "PATH": f"{Path(GFGEN).parent}:{os.environ['PATH']}"},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    )
    outputs = done.stdout.split(f"{SEPARATOR}\n")
    if done.returncode:
        raise RuntimeError(f"{commands[len(outputs) - 1]}\nfailed with\n{outputs[-1]}")
    return outputs[:-1]


def matches(shown: str, output: str) -> bool:
    lines = shown.splitlines(keepends=True)
    pattern = "".join("(?:.*\n)*" if line == "...\n" else re.escape(line) for line in lines)
    return re.fullmatch(pattern, output) is not None


def refreshed(page: str, outputs: list[str]) -> str:
    """Where the page leaves lines out, it keeps those that start with the same two words."""
    remaining = iter(outputs)

    def start(line: str) -> list[str]:
        return [word for word in line.split()[:2] if not word[0].isdigit()]

    def step(found: re.Match[str]) -> str:
        output, shown = next(remaining), found[2].splitlines(keepends=True)
        if "...\n" in shown:
            fresh = {tuple(start(line)): line for line in output.splitlines(keepends=True)}
            output = "".join(
                line if line == "...\n" else fresh.get(tuple(start(line)), line) for line in shown
            )
        return f"$ {found[1]}\n{output}"

    return BLOCK.sub(lambda block: STEP.sub(step, block[0]), page)


def main(names: list[str]) -> None:
    for name in names or PAGES:
        page = (ROOT / name).read_text()
        with tempfile.TemporaryDirectory() as folder:
            outputs = outputs_of([command for command, _ in steps_of(page)], Path(folder))
        page = refreshed(page, outputs)
        (ROOT / name).write_text(page)
        for (command, shown), output in zip(steps_of(page), outputs, strict=True):
            if not matches(shown, output):
                print(f"{name}: mend the lines below {command}\nIt prints:\n{output}")


if __name__ == "__main__":
    main(sys.argv[1:])
