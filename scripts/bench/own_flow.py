"""The sections on what a user's own flow may change."""

import shutil

from measure import Design, generate, table, yosys_version

ATTRIBUTE = '(* keep_hierarchy = "yes" *)'


def flattened(design: Design) -> Design:
    folder = design.folder.with_name(f"{design.folder.name}_flat")
    shutil.copytree(design.folder, folder, dirs_exist_ok=True)
    verilog = folder / "gf_mul.v"
    verilog.write_text(verilog.read_text().replace(ATTRIBUTE, ""))
    return Design(folder, design.run)


def hierarchy() -> str:
    rows: list[list[object]] = []
    for name in ["crt", "karatsuba", "schoolbook"]:
        options = f"--algorithm {name} --optimize area"
        packed = generate("hierarchy", "ghash", f"{options} --target lut6")
        designs = [packed, flattened(packed), generate("hierarchy", "ghash", options)]
        counts = [design.synth("--target lut6") for design in designs]
        rows.append([name, *(f"{found['luts']:,} ({found['depth']})" for found in counts)])
    headings = ["Construction", "As written", "Without the attribute", "Generated for `gates`"]
    return f"""## With and without `keep_hierarchy`

LUT6 for `ghash`, with the depth in brackets, from `gfgen generate --optimize area --target lut6`
and `gfgen synth --target lut6` ({yosys_version()}). In the middle column the attribute was deleted
from the file. In the last, `--target` was left out of `generate`.

{table(headings, rows)}"""


def stages() -> str:
    options = "--montgomery 32 --optimize area --target xilinx --stages 4 --handshake valid"
    found = generate("stages", "babybear", options).synth("--target xilinx")
    rows: list[list[object]] = [
        ["gfgen", found["dsps"], found["luts"], found["flip_flops"]],
        ["`genefer_montgomery_mul32_pipe`", 11, 208, 219],
    ]
    return f"""### In four stages

`babybear {options}`,
beside the peer that has that latency. Our LUTs include inverters, and its LUTs do not.

{table(["Core", "DSP", "LUTs", "Flip-flops"], rows)}"""
