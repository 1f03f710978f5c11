"""The figures of docs/shapes.md. Each timing diagram is what Icarus saw at a real core's ports."""

import json
import subprocess
import tempfile
from pathlib import Path

import wavedrom  # type: ignore[import-untyped]
from playback import DATA_PORTS, NO_PAIR, Sheet, play, read_sheet
from transcripts import GFGEN, ROOT

FOR_FPGA = "--optimize area --target lut4"
SHAPES = {
    "combinational": f"aes {FOR_FPGA}",
    "valid": f"aes {FOR_FPGA} --stages 2 --handshake valid",
    "stream": f"aes {FOR_FPGA} --stages 2",
    "enable": f"aes {FOR_FPGA} --stages 2 --handshake enable",
    "serial": f"aes {FOR_FPGA} --digit 3",
    "hold": f"aes {FOR_FPGA} --digit 3 --hold",
    "late": "aes --target lut4 --prepared --late-b --stages 4 --handshake valid",
    "inverter": f"2^33 {FOR_FPGA} --operation invert",
    "masked": "aes --optimize area --shares 2",
}
# A longer diagram leaves out the cycles in which nothing changes.
MOST_CYCLES = 20
Levels = dict[str, list[str]]


def observed(sheet: Sheet, outputs: dict[str, list[int | None]]) -> Levels:
    """Each port's text in each cycle. A value that does not matter is an x."""

    def text(port: str, cycle: int) -> str:
        planned = sheet.waves[port][cycle]
        if port not in DATA_PORTS:
            return str(outputs[port][cycle] if port in outputs else planned)
        if planned == NO_PAIR or port == "r":
            return "x" if planned == NO_PAIR else f"r{planned}"
        return (
            f"{outputs[port][cycle] if port in outputs else sheet.values[port + str(planned)]:02x}"
        )

    return {port: [text(port, i) for i in range(len(wave))] for port, wave in sheet.waves.items()}


def timing_diagram(levels: Levels) -> str:
    rows = list(zip(*levels.values(), strict=True))
    idle = [
        len(rows) > MOST_CYCLES and 0 < i < len(rows) - 1 and rows[i - 1] == rows[i] == rows[i + 1]
        for i in range(len(rows))
    ]
    shown = [i for i in range(len(rows)) if not (idle[i] and idle[i - 1])]
    signals = []
    for port, texts in levels.items():
        wave, data = "", []
        for i in shown:
            if idle[i] or (i and texts[i] == texts[i - 1]):
                wave += "|" if idle[i] else "."
            elif port in DATA_PORTS and texts[i] != "x":
                data.append(texts[i])
                wave += str(2 + len(data))
            else:
                wave += "p" if port == "clk" else texts[i]
        signals.append({"name": port, "wave": wave, "data": data})
    if "clk" in levels:
        cycles = ["..." if idle[i] else str(i) for i in shown]
        signals.insert(0, {"name": "cycle", "wave": "=" * len(shown), "data": cycles})
    is_wide = max(len(text) for texts in levels.values() for text in texts) > 4
    source = {"signal": signals, "config": {"hscale": 1 + is_wide}}
    picture: str = wavedrom.render(json.dumps(source)).tostring()
    return picture.replace("<svg ", '<svg style="background: white" ', 1) + "\n"


def figures_of(shape: str, folder: Path) -> dict[str, str]:
    """By the name of each file."""
    words = [GFGEN, "generate", "--field", *SHAPES[shape].split(), "--format", "datasheet"]
    manifest = json.loads(subprocess.check_output([*words, "--json", "-o", str(folder)]))
    sheet = read_sheet(folder / "gf_mul.html")
    outputs = play(folder, "gf_mul", manifest["shares"])
    namespace = '<svg xmlns="http://www.w3.org/2000/svg" '
    return {
        f"{shape}-blocks.svg": sheet.picture("blocks").replace("<svg ", namespace),
        f"{shape}-timing.svg": timing_diagram(observed(sheet, outputs)),
    }


def main() -> None:
    for shape in SHAPES:
        with tempfile.TemporaryDirectory() as folder:
            for name, text in figures_of(shape, Path(folder)).items():
                (ROOT / "docs/figures" / name).write_text(text)


if __name__ == "__main__":
    main()
