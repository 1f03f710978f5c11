"""Writes a Reed-Solomon encoder and its syndromes to a folder. Other options go to gfgen."""

import argparse
import os
import re
import subprocess
from pathlib import Path


def times(a: int, b: int, modulus: int) -> int:
    product = 0
    for bit in reversed(range(b.bit_length())):
        product = min(product << 1, product << 1 ^ modulus) ^ a * (b >> bit & 1)
    return product


def generator(modulus: int, roots: range) -> list[int]:
    """The product of each x - alpha^root, from x^0 up."""
    product, root = [1], 1
    for exponent in range(roots.stop):
        if exponent in roots:
            pairs = zip([0, *product], [*product, 0], strict=True)
            product = [below ^ times(own, root, modulus) for below, own in pairs]
        root = times(root, 2, modulus)
    return product


def encoder(modulus: int, roots: range, symbols: int) -> list[str]:
    """y = s x^symbols + d x^parity, modulo the generator. Each f is a coefficient above that."""
    parity, g = len(roots), generator(modulus, roots)[:-1]
    lines, remainder = [], g
    rows = [[f"s[{i - symbols}]"] if i >= symbols else [] for i in range(parity)]
    for k in range(symbols):
        from_s = parity + k - symbols
        lines.append(f"f{k} = d[{k}]" + (f" + s[{from_s}]" if from_s >= 0 else ""))
        for row, coefficient in zip(rows, remainder, strict=True):
            row.append(f"{coefficient:#x} * f{k}")
        pairs = zip([0, *remainder[:-1]], g, strict=True)
        remainder = [below ^ times(remainder[-1], own, modulus) for below, own in pairs]
    return lines + [f"y[{i}] = {' + '.join(row)}" for i, row in enumerate(rows)]


def syndromes(roots: range, symbols: int) -> list[str]:
    """Horner's rule at each root."""
    return [
        f"y[{j}] = s[{j}] * alpha^{symbols * root} + "
        + " + ".join(f"d[{i}] * alpha^{i * root}" for i in range(symbols))
        for j, root in enumerate(roots)
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument("-o", dest="folder", type=Path, required=True)
    parser.add_argument("--modulus", type=lambda text: int(text, 0), required=True)
    parser.add_argument("--parity", type=int, required=True, help="n - k, in symbols")
    parser.add_argument("--first-root", type=int, default=0, help="as a power of alpha")
    parser.add_argument("--symbols", type=int, default=1, help="in each cycle")
    code, options = parser.parse_known_args()
    bits = code.modulus.bit_length() - 1
    roots = range(code.first_root, code.first_root + code.parity)
    ports = [f"input s[{code.parity}], d[{code.symbols}]", f"output y[{code.parity}]"]
    for name, lines in [
        ("rs_encoder_step", encoder(code.modulus, roots, code.symbols)),
        ("rs_syndromes_step", syndromes(roots, code.symbols)),
    ]:
        command = [os.environ.get("GFGEN", "gfgen"), "generate", "--field", f"2^{bits}"]
        command += ["--modulus", hex(code.modulus), "--formula", "\n".join(ports + lines)]
        command += ["--name", name, "-o", str(code.folder), "--optimize", "area", *options]
        if subprocess.run(command).returncode:
            raise SystemExit(1)
    top = Path(__file__).with_name("reed_solomon.v").read_text()
    for name, value in {"BITS": bits, "PARITY": code.parity, "SYMBOLS": code.symbols}.items():
        top = re.sub(rf"\b{name} = \d+", f"{name} = {value}", top)
    (code.folder / "reed_solomon.v").write_text(top)


if __name__ == "__main__":
    main()
