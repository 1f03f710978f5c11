"""Runs the built program, and the tools that users run on its output."""

import json
import os
import re
import shlex
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
GFGEN = os.environ.get("GFGEN", str(ROOT / "build" / "gfgen"))
CASES = ROOT / "tests/data/cases"
NO_SIMULATOR = {"IVERILOG": "none", "VERILATOR": "none"}
NO_SLANG = {"YOSYS": "yosys"}
GENERATED = {}


def run(*command, status=0, env=None, **options):
    done = subprocess.run(
        [str(word) for word in command],
        capture_output=True,
        text=True,
        errors="replace",
        env={**os.environ, **(env or {})},
        **options,
    )
    assert status is None or done.returncode == status, done.stdout[-3000:] + done.stderr[-3000:]
    return done


def gfgen(*arguments, **options):
    return run(GFGEN, *arguments, **options)


def result_of(*arguments, **options):
    return json.loads(gfgen(*arguments, "--json", **options).stdout)


def large(*values):
    """A case of a test that only `scripts/test.sh --full` runs."""
    return pytest.param(*values, marks=pytest.mark.full)


def generate(folder, options, *more):
    """`options` starts with the field. Returns the manifest.

    Tests share designs: an empty folder gets a copy of what the same options wrote before.
    """
    words, folder = (*options.split(), *map(str, more)), Path(folder)
    if any(folder.glob("*")) or any(os.sep in word for word in words):
        return result_of("generate", "-o", folder, "--field", *words)
    if words in GENERATED:
        folder.mkdir(parents=True, exist_ok=True)
        for name, content in GENERATED[words][1].items():
            (folder / name).write_bytes(content)
    else:
        printed = gfgen("generate", "-o", folder, "--field", *words, "--json").stdout
        GENERATED[words] = printed, contents(folder)
    return json.loads(GENERATED[words][0])


def refusal(folder, options):
    done = gfgen("generate", "-o", folder / "none", "--field", *options.split(), status=2)
    assert not (folder / "none").exists()
    return done.stderr


def notes_of(done):
    """The notes of a run that printed nothing else to stderr."""
    lines = done.stderr.splitlines()
    assert all(line.startswith("gfgen: note: ") for line in lines), done.stderr
    return lines


def edit(path, pattern, replacement):
    """Replaces the first match of a regular expression, which must be there."""
    text, count = re.subn(pattern, replacement, path.read_text(), count=1)
    assert count == 1, pattern
    path.write_text(text)


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def command_in(path):
    """The arguments of the command at the head of a generated file."""
    return shlex.split(re.search(r"gfgen (generate .*)", path.read_text().replace("\\\n", ""))[1])


def bench_accepts(folder, vectors):
    """Runs the emitted test bench in Icarus on tuples of integers, such as (a, b, c)."""
    lines = (" ".join(f"{value:x}" for value in vector) + "\n" for vector in vectors)
    (folder / "vectors.txt").write_text("".join(lines))
    run("iverilog", "-g2005", "-o", folder / "bench", *folder.glob("gf_mul*.v"))
    done = run("vvp", "-n", "bench", "+vectors=vectors.txt", cwd=folder, status=None)
    return done.returncode == 0 and f"PASS: {len(vectors)} products" in done.stdout


def script(path, body):
    """An executable shell script, to stand in for a tool."""
    path.write_text(f"#!/bin/sh\n{body}\n")
    path.chmod(0o755)
    return str(path)
