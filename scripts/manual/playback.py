"""Reads a datasheet, and plays the inputs of its timing diagram to the real core in Icarus."""

import html
import re
import subprocess
from dataclasses import dataclass
from functools import reduce
from operator import xor
from pathlib import Path

DATA_PORTS = "abdrc"
NO_PAIR = -1


@dataclass
class Sheet:
    """`waves` has a level for each cycle, or on a data port the number of a pair."""

    page: str
    waves: dict[str, list[int]]
    values: dict[str, int]

    def listing(self, name: str) -> str:
        return html.unescape(re.findall(rf'(?s)<pre id="{name}">(.*?)</pre>', self.page)[0])

    def picture(self, name: str) -> str:
        return str(re.findall(rf'(?s)<svg id="{name}".*?</svg>\n', self.page)[0])


def read_sheet(path: Path) -> Sheet:
    page = path.read_text()
    waves = {
        port: [
            int(value)
            for value, cycles in re.findall(r"(-?\d+)\*(\d+)", runs)
            for _ in range(int(cycles))
        ]
        for port, runs in re.findall(r'data-port="(\w+)" data-runs="(.*?)"', page)
    }
    values = re.findall(r"<tr><td>([abdc]\d)</td><td>(\w+)</td>", page)
    return Sheet(page, waves, {name: int(digits, 16) for name, digits in values})


def literal(sheet: Sheet, port: str, cycle: int) -> str:
    """An operand is whole in share 0, and no mask is needed for a right result."""
    value = sheet.waves[port][cycle]
    if port not in DATA_PORTS:
        return str(value)
    number = sheet.values.get(f"{port}{value}", 0)
    return "'bx" if value == NO_PAIR else f"{number.bit_length() + 1}'h{number:x}"


def bench_for(sheet: Sheet) -> str:
    """Around the datasheet's own template. A first, hidden cycle has a reset too."""
    template = sheet.listing("verilog")
    ports = re.findall(r"(input|output) +wire (\[\d+:0\] |)(\w+)", template)
    inputs = [name for kind, _, name in ports if kind == "input" and name != "clk"]
    outputs = [name for kind, _, name in ports if kind == "output"]
    show = f'$display("{" %b" * len(outputs)}", {", ".join(outputs)});'
    edge = "clk = 1; #1 clk = 0;" if "clk" in sheet.waves else ""
    lines = ["module playback;"]
    lines += [f"{'reg' if kind == 'input' else 'wire'} {bits}{name};" for kind, bits, name in ports]
    lines += [f"{template.split()[1]} u ({', '.join(name for _, _, name in ports)});"]
    lines += ["initial begin"]
    for cycle in [0, *range(len(sheet.waves["c"]))]:
        lines += [f"{port} = {literal(sheet, port, cycle)};" for port in inputs]
        lines += [f"#1 {show} {edge}"]
    return "\n".join([template, *lines, "end", "endmodule", ""])


def play(folder: Path, name: str, shares: int) -> dict[str, list[int | None]]:
    """Each output in each cycle, with the shares of c summed. None stands for x."""
    sheet = read_sheet(folder / f"{name}.html")
    (folder / "playback.sv").write_text(bench_for(sheet))
    files = [path.name for path in folder.glob("*.v") if path.name != f"{name}_tb.v"]
    subprocess.run(["iverilog", "-o", "playback", "playback.sv", *files], cwd=folder, check=True)
    printed = subprocess.check_output(["vvp", "-n", "playback"], cwd=folder, text=True)

    def value(port: str, bits: str) -> int | None:
        size = len(bits) // (shares if port == "c" else 1)
        pieces = (int(bits[i : i + size], 2) for i in range(0, len(bits), size))
        return None if "x" in bits else reduce(xor, pieces)

    outputs = re.findall(r"output wire (?:\[\d+:0\] )?(\w+)", sheet.listing("verilog"))
    rows = [line.split() for line in printed.splitlines()[1:]]
    return {port: [value(port, row[i]) for row in rows] for i, port in enumerate(outputs)}
