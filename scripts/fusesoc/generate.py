"""The FuseSoC generator: passes a core file's parameters to `gfgen generate` as its options.

FuseSoC runs it in an empty folder, and takes the core file that gfgen writes there.
"""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import yaml


def find_program() -> str:
    """The one that GFGEN names, or that was installed or built with this file, or one on PATH."""
    above = Path(__file__).resolve().parents[2]
    beside = above.parent / "bin/gfgen" if above.name == "share" else above / "build/gfgen"
    named = os.environ.get("GFGEN")
    found = shutil.which(named) if named else shutil.which(str(beside)) or shutil.which("gfgen")
    if not found:
        raise SystemExit("gfgen: the program is missing. Put it on PATH, or name it in GFGEN.")
    return os.path.abspath(found)


def options_for(key: str, value: object) -> list[str]:
    if key in ("output", "help"):
        raise SystemExit(f"gfgen: `{key}` is not a parameter of the generator. Omit it.")
    if key == "constant" and not isinstance(value, str):
        raise SystemExit(
            'gfgen: YAML reads 27 and 0x1b as one number. Put `constant` in quotes, as in "0x1b".'
        )
    if value is None or isinstance(value, dict):
        raise SystemExit(f"gfgen: the parameter `{key}` needs a text, a number, true or false.")
    if isinstance(value, bool):
        return [f"--{key}"] if value else []
    return [f"--{key}={','.join(map(str, value)) if isinstance(value, list) else value}"]


def main(path: str) -> int:
    request = yaml.safe_load(Path(path).read_text(encoding="utf-8"))
    command = [find_program(), "generate", "-o", os.getcwd()]
    for key, value in (request["parameters"] or {}).items():
        command += options_for(str(key).replace("_", "-"), value)
    return subprocess.run(command, cwd=request["files_root"]).returncode


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
