"""The section on formulas."""

import re
import subprocess
import sys

from measure import ROOT, SEEDS, WORK, Design, cells_of, gfgen, route_tools, table, yosys_version

EXAMPLES = ROOT / "docs/examples"
AREA = "--optimize area --target xilinx"
BUTTERFLY, LADDER = "ntt/butterfly.gf", "formulas/ladder.gf"
SIZES = [
    (BUTTERFLY, "mlkem --dsp 1"),
    (BUTTERFLY, "mldsa --dsp 2"),
    (BUTTERFLY, "goldilocks --dsp 9"),
    ("c = a^2", "babybear4 --montgomery 32 --dsp 18"),
    ("poseidon2/round.gf", "koalabear --montgomery 32 --dsp 96"),
    ("c = 1 / a", "babybear --montgomery 32"),
    (LADDER, "b163"),
    ("c = a * b", "b163"),
    (LADDER, "b163 --plan paper"),
    ("c = a * b", "b163 --plan paper"),
]
CLOCKED = ["--mhz 150", "--mhz 150 --optimize area --dsp 1"]
NTT_OPTIONS = f"mlkem {AREA} --dsp 1 --stages 4 --handshake valid"
MINUTES = 10


def design_for(formula: str, options: str, folder_name: str = "") -> Design:
    folder = WORK / "formulas" / (folder_name or re.sub(r"\W+", "_", f"{formula} {options}"))
    given = ["--formula", formula] if "=" in formula else ["--formula-file", EXAMPLES / formula]
    return Design(folder, gfgen("generate", *given, "-o", folder, "--field", *options.split()))


def size_row(formula: str, options: str) -> list[object]:
    design = design_for(formula, f"{options} {AREA}")
    found, run = design.synth("--target xilinx"), design.run
    name = f"`{formula}`" if "=" in formula else f"[{formula}](examples/{formula})"
    counts = [run.result["rank"], found["dsps"], found["luts"], found["depth"]]
    return [name, f"`{options}`", *counts, f"{run.seconds:.1f}", run.megabytes]


def clocked_row(options: str) -> list[object]:
    design = design_for(BUTTERFLY, f"mlkem --target ecp5 {options}")
    routes = [design.route(MINUTES, seed) for seed in SEEDS]
    counts = [routes[0][key] for key in ("dsps", "luts", "flip_flops", "depth")]
    rates = ", ".join(f"{route['mhz']:.0f}" for route in routes)
    return [f"`{options}`", design.run.result["latency"], *counts, rates]


def ntt_rows() -> list[list[object]]:
    rows: list[list[object]] = []
    for name in "butterfly", "inverse_butterfly":
        folder = design_for(f"ntt/{name}.gf", f"{NTT_OPTIONS} --name {name}", "ntt").folder
        rows.append([f"`{name}`", "", *cells_of(folder, name, f"{name}.v")])
    said = subprocess.check_output([sys.executable, EXAMPLES / "ntt/check_ntt.py", folder])
    cycles = max(map(int, re.findall(rb"(\d+) cycles", said)))
    whole = cells_of(folder, "ntt", f"{EXAMPLES}/ntt/ntt.v butterfly.v inverse_butterfly.v")
    return [
        *rows,
        ["The peer's butterfly, with several modes", "", 1, 320, 132, ""],
        ["`ntt.v`, with both", cycles, *whole],
        ["The peer's whole unit", 905, 1, 1125, 486, "4 RAMB18"],
    ]


def formulas() -> str:
    sizes = table(
        ["Formula", "Field and budget", "Products", "DSP", "LUTs", "Depth", "Seconds", "MB"],
        [size_row(*case) for case in SIZES],
    )
    sbox = design_for("formulas/sbox.gf", "aes --optimize area").synth()
    clocked = table(
        ["Options", "Stages", "DSP", "LUTs", "Flip-flops", "Depth", "MHz"],
        [clocked_row(options) for options in CLOCKED],
    )
    ntt = table(["Core", "Cycles", "DSP", "LUTs", "Flip-flops", "Memory"], ntt_rows())
    return f"""## Formulas

Cores with no flip-flops, from `gfgen generate {AREA}` and
`gfgen synth --target xilinx` ({yosys_version()}). LUTs include inverters. Depth is in LUTs and
carry cells, between DSP blocks. The seconds and the memory are those of `generate`. A ladder step
has five multiplications, so set it against five times the row below it.

{sizes}
[The S-box of AES](examples/formulas/sbox.gf) with `--optimize area` takes {sbox["gates"]} gates
at depth {sbox["depth"]}, where an XNOR is one. NIST's circuits take 103 at depth 32, or 115 at
depth 15.

ML-KEM's butterfly as a stream on an ECP5, by `gfgen synth --route` with the seeds {SEEDS[0]} to
{SEEDS[-1]} ({route_tools()}):

{clocked}
[Its whole transform](recipes.md#an-ntt-for-ml-kem-kyber), by
`synth_xilinx -flatten -nowidelut -noiopad`, around cores from
`{NTT_OPTIONS}`. It was not routed. The peer is `KyberHPM1PE` of
acmert/kyber-polmul-hw, by the same script. It takes one block where we take two, and also
multiplies two transforms.

{ntt}"""
