"""The section on linear maps: the layers of ciphers, and codes."""

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from math import prod
from typing import Any

from ciphers import LAYERS, Layer
from measure import (
    GFGEN,
    ROOT,
    WORK,
    Design,
    announce,
    generate,
    gfgen,
    route_tools,
    table,
    yosys_version,
)

CRC32 = "crc/make_crc.py --width 32 --poly 0x04c11db7 --bits"
RS = "reed_solomon/make_code.py --modulus 0x409"
# What it is, the example's command, the core, the least depth, and a peer's LUTs.
CODES = [
    ("CRC-32, 64 bits a cycle", f"{CRC32} 64", "crc_step", 3, "416"),
    ("CRC-32, 512 bits", f"{CRC32} 512", "crc_step", 4, "2,633"),
    (
        "Syndromes of RS(544, 514), 8 symbols",
        f"{RS} --parity 30 --symbols 8",
        "rs_syndromes_step",
        3,
        "2,213",
    ),
    (
        "Encoder of RS(544, 522), 7 symbols",
        f"{RS} --parity 22 --symbols 7",
        "rs_encoder_step",
        3,
        "3,669, with its control",
    ),
]


def paper_row(field: str, objective: str) -> list[object]:
    options = f"--plan paper --optimize {objective}"
    gates = generate("linear", field, options).synth()
    luts = generate("linear", field, f"{options} --target lut6").synth("--target lut6")
    return [field, f"`{objective}`", gates["gates"], gates["depth"], luts["luts"], luts["depth"]]


def layer_row(layer: Layer) -> tuple[float, list[object]]:
    folder = WORK / "linear" / f"layer_{LAYERS.index(layer)}"
    options = ["--field", *layer.field.split(), "--formula", layer.formula(), "--optimize", "area"]
    design = Design(folder, gfgen("generate", *options, "-o", folder))
    found, seconds = design.synth(), f"{design.run.seconds:.1f}"
    row = [layer.name, found["gates"], found["depth"], seconds, layer.nist]
    return found["gates"] / layer.nist, row


def synthesized(command: str, options: str, name: str, more: str) -> dict[str, Any]:
    script, *words = f"{command} {options}".split()
    folder = WORK / "linear" / "_".join(words).replace("-", "")
    announce(script, *words)
    subprocess.run(
        [sys.executable, ROOT / "docs/examples" / script, *words, "-o", folder],
        env=os.environ | {"GFGEN": str(GFGEN)},
        check=True,
        capture_output=True,
    )
    return gfgen("synth", folder, "--name", name, *more.split()).result


def code_row(case: tuple[str, str, str, int, str]) -> list[object]:
    title, command, name, depth, peer = case
    found = [
        synthesized(command, f"--target lut6 {bound}", name, "--target lut6")
        for bound in ("", f"--max-depth {depth}")
    ]
    return [title, *(own[key] for own in found for key in ("luts", "depth")), peer]


def linear_maps() -> str:
    ratios, layers = zip(*map(layer_row, LAYERS), strict=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        codes = list(pool.map(code_row, CODES))
    spread = "--target ecp5 --route --spread always"
    routed = synthesized(f"{CRC32} 512", "--target ecp5", "crc_step", spread)
    papers = [paper_row(field, goal) for field in ("3^57", "2^163") for goal in ("area", "rank")]
    headings = ["Step", "LUT6", "Depth", "With `--max-depth`", "Depth", "Peer"]
    return f"""## Linear maps

The paper's own circuits, from `--plan paper` and `gfgen synth` ({yosys_version()}), with no
flip-flops:

{table(["Field", "`--optimize`", "Gates", "Depth", "LUT6", "Depth"], papers)}
The linear layers of ciphers, as formulas with `--optimize area`.
The last column is from usnistgov/Circuits, `data/slp/2021-linearmaps`. The
geometric mean of our counts over those is {prod(ratios) ** (1 / len(ratios)):.3f}. NIST also has
MixColumns in 88 XORs.

{table(["Cipher", "XORs", "Depth", "Seconds", "NIST"], list(layers))}
The steps of the [CRC](recipes.md#a-crc) and [Reed-Solomon](recipes.md#reed-solomon) recipes, which
have no flip-flops. The bound on the depth is 3, but a bit of the wider CRC adds more terms than
three levels can. The peers are crcgen 2.6, plain Verilog, and the encoder of
Illusion-coming/RS544522_Encoder-Decoder_Hardware.

{table(headings, codes)}
For an ECP5 the wider CRC's step has {routed["luts"]:,} LUT4 at depth {routed["depth"]}. Between
registers it routes at {routed["mhz"]:.0f} MHz, with seed 1 and `--spread always`
({route_tools()}). Packed densely, it keeps the router busy for many minutes."""
