"""Writes a CRC to a folder, from a catalogue's parameters. Other options go to gfgen."""

import argparse
import os
import re
import subprocess
from pathlib import Path


def formula(width: int, bits: int) -> str:
    """The remainder s moves up by the new bits, and those come in at x^width."""
    count = -(-bits // width)
    terms = [f"s * alpha^{bits}", *(f"d[{i}] * alpha^{width * (i + 1)}" for i in range(count))]
    return f"input s, d[{count}]; output y; y = {' + '.join(terms)}"


def number(text: str) -> int:
    return int(text, 0)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument("-o", dest="folder", type=Path, required=True)
    parser.add_argument("--width", type=int, required=True)
    parser.add_argument("--poly", type=number, required=True, help="not reflected")
    parser.add_argument("--init", type=number, default=0)
    parser.add_argument("--refin", action="store_true")
    parser.add_argument("--refout", action="store_true")
    parser.add_argument("--xorout", type=number, default=0)
    parser.add_argument("--bits", type=int, default=8, help="in each cycle")
    crc, options = parser.parse_known_args()
    if crc.bits < 8 or crc.bits % 8:
        parser.error("--bits takes whole bytes")
    if (crc.init | crc.xorout | crc.poly >> 1) >> crc.width:
        parser.error("a parameter has more bits than --width")
    command = [os.environ.get("GFGEN", "gfgen"), "generate", "--field", f"2^{crc.width}", "--ring"]
    command += ["--modulus", hex(1 << crc.width | crc.poly), "--name", "crc_step"]
    command += ["--formula", formula(crc.width, crc.bits), "-o", str(crc.folder)]
    if subprocess.run([*command, "--optimize", "area", *options]).returncode:
        raise SystemExit(1)
    top = Path(__file__).with_name("crc.v").read_text()
    for name in "width", "bits", "init", "refin", "refout", "xorout":
        value = int(getattr(crc, name))
        text = f"{crc.width}'h{value:x}" if name in ("init", "xorout") else value
        top = re.sub(rf"\b{name.upper()} = [\w']+", f"{name.upper()} = {text}", top)
    (crc.folder / "crc.v").write_text(top)


if __name__ == "__main__":
    main()
