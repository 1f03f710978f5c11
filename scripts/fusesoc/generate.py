"""The FuseSoC generator: passes a core file's parameters to `gfgen generate` as its options.

FuseSoC runs it in an empty folder, and takes the core file that gfgen writes there.
"""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import yaml

RUN = "gfgen_run.txt"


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


def this_run() -> str:
    """Tells one run of FuseSoC from the earlier ones, whose folders may still be there."""
    status = Path(f"/proc/{os.getppid()}/stat")
    started = status.read_text().rpartition(")")[2].split()[19] if status.exists() else ""
    return f"{os.getppid()} {started}"


def check_name_is_free(vlnv: str) -> None:
    """Of two cores with one name, FuseSoC would silently keep the later."""
    here = Path.cwd()
    (here / RUN).write_text(f"{this_run()}\n{vlnv}", encoding="utf-8")
    [design] = (core.with_suffix(".v") for core in here.glob("*.core"))
    for mark in here.parent.glob(f"*/{RUN}"):
        run, other = mark.read_text(encoding="utf-8").split("\n", 1)
        rival = mark.with_name(design.name)
        if run == this_run() and rival.exists() and rival.read_bytes() != design.read_bytes():
            raise SystemExit(
                f"gfgen: {other} and {vlnv} are different cores, and both are named {design.stem}."
                "\nGive each its own `name:` among its parameters."
            )


def main(path: str) -> int:
    request = yaml.safe_load(Path(path).read_text(encoding="utf-8"))
    command = [find_program(), "generate", "-o", os.getcwd()]
    for key, value in (request["parameters"] or {}).items():
        command += options_for(str(key).replace("_", "-"), value)
    status = subprocess.run(command, cwd=request["files_root"]).returncode
    if status == 0:
        check_name_is_free(request["vlnv"])
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
